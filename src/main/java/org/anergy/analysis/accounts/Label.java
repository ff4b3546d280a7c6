package org.anergy.analysis.accounts;

import org.anergy.network.Service;

/**
 * Something that the report names, with the colour that it has in every picture. Those of the core model are here.
 * The colours are Okabe and Ito's, with lighter and darker shades where those run out, so that readers with any common
 * colour blindness tell them apart: blues for the network, greens for free heat and oranges for backup. Those that
 * serve a demand share legends, so no two of them may share a colour.
 *
 * @param key its name in {@code report.json}
 */
public record Label(String key, String text, String colour) {
    public static final String GROUND = "#009e73";
    public static final String SOIL = "#a08050";
    public static final String STORED = "#cc79a7";
    public static final String LOST = "#a6adb4";
    public static final String BUILDINGS = "#44505c";

    public static final Label TANK_DISCHARGE = new Label("TANK_DISCHARGE", "From tank", "#cc79a7");
    public static final Label TANK_CHARGE = new Label("TANK_CHARGE", "Into tank", "#e5bcd3");
    public static final Label BOILER = new Label("BOILER", "Boiler", "#d55e00");
    public static final Label CHILLER = new Label("CHILLER", "Chiller", "#e69f00");
    public static final Label WATER_HEATER = new Label("WATER_HEATER", "Water heater", "#8c2d04");
    public static final Label BACKUP = new Label("BACKUP", "Backup", "#d55e00");
    public static final Label HEATER_LOSS = new Label("HEATER_LOSS", "Heater losses", LOST);
    public static final Label SURROUNDINGS = new Label("SURROUNDINGS", "Surroundings", LOST);
    public static final Label UNMET = new Label("UNMET", "Unmet", "#000000");
    public static final Label UNMET_COOLING = new Label("UNMET_COOLING", "Unmet cooling", "#000000");
    public static final Label DISSIPATED = new Label("DISSIPATED", "Dissipated", LOST);
    public static final Label DISSIPATED_COOLING = new Label("DISSIPATED_COOLING", "Dissipated cooling", LOST);
    public static final Label FIELD = new Label("FIELD", "Field", GROUND);
    public static final Label FROM_GROUND = new Label("FROM_GROUND", "From the ground", GROUND);
    public static final Label INTO_GROUND = new Label("INTO_GROUND", "Into the ground", GROUND);
    public static final Label FROM_SOIL = new Label("FROM_SOIL", "Gained by buried pipes", SOIL);
    public static final Label INTO_SOIL = new Label("INTO_SOIL", "Lost by buried pipes", SOIL);
    public static final Label NETWORK = new Label("NETWORK", "Network", "#56b4e9");
    public static final Label ELECTRICITY = new Label("ELECTRICITY", "Electricity", "#d9cc1e");
    public static final Label GAS = new Label("GAS", "Gas", "#7f4a1e");
    public static final Label PUMPS = new Label("PUMPS", "Pumping", LOST);
    public static final Label FLUE = new Label("FLUE", "Flue losses", LOST);
    public static final Label AIR = new Label("AIR", "Outside air", LOST);
    public static final Label CLUSTER = new Label("CLUSTER", "Cluster", BUILDINGS);
    public static final Label SOURCE = new Label("SOURCE", "Source", "#7cb342");
    public static final Label HEAT = new Label("HEAT", "Heat", BUILDINGS);
    public static final Label HEATING = new Label("HEATING", "Heating", BUILDINGS);
    public static final Label WATER_HEAT = new Label("WATER_HEAT", "Heat for hot water", BUILDINGS);
    public static final Label HOT_WATER = new Label("HOT_WATER", "Hot water", BUILDINGS);
    public static final Label LOW_COLD = new Label("LOW_COLD", "Cold made", BUILDINGS);
    public static final Label HIGH_COLD = new Label("HIGH_COLD", "Cold made", BUILDINGS);
    public static final Label LOW_COOLING = new Label("LOW_COOLING", "Low-temperature cooling", BUILDINGS);
    public static final Label HIGH_COOLING = new Label("HIGH_COOLING", "High-temperature cooling", BUILDINGS);

    public static Label demand(Service service) {
        return switch (service) {
            case HEAT -> HEATING;
            case LOW_COOLING -> LOW_COOLING;
            case HIGH_COOLING -> HIGH_COOLING;
            case HOT_WATER -> HOT_WATER;
        };
    }

    /** All that is made for a demand, before stores and dissipation take their part. */
    public static Label made(Service service) {
        return switch (service) {
            case HEAT -> HEAT;
            case LOW_COOLING -> LOW_COLD;
            case HIGH_COOLING -> HIGH_COLD;
            case HOT_WATER -> WATER_HEAT;
        };
    }

    public static Label backup(Service service) {
        return switch (service) {
            case HEAT -> BOILER;
            case LOW_COOLING -> CHILLER;
            case HIGH_COOLING -> CHILLER;
            case HOT_WATER -> WATER_HEATER;
        };
    }
}
