package org.anergy.analysis.exergy;

/** The kinds of plant that destroy exergy. */
public enum ExergyLossKind {
    HEAT_PUMP("heatPump", "Heat pumps"),
    HEAT_PUMP_COOLING("heatPumpCooling", "Heat pumps' cooling"),
    EXCHANGER("exchanger", "Exchangers"),
    NETWORK_CHILLER("networkChiller", "Network chillers"),
    BOILER("boiler", "Boilers"),
    CHILLER("chiller", "Air-cooled chillers"),
    STORE("store", "Stores' losses"),
    FIELD("field", "Fields"),
    MIXING("mixing", "Mixing"),
    PUMP("pump", "Network pumps"),
    WELL("well", "Wells and their pipes"),
    SOLAR_FIELD("solarField", "Solar pumps"),
    ABSORPTION("absorptionChiller", "Absorption chillers"),
    HOT_WATER_EXCHANGER("hotWaterExchanger", "Hot-water exchangers"),
    WATER_HEATER("waterHeater", "Water heaters");

    private final String key;
    private final String title;

    ExergyLossKind(String key, String title) {
        this.key = key;
        this.title = title;
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }
}
