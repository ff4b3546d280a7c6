package org.anergy.analysis.accounts;

/**
 * A kind of plant that destroys exergy. Those of the core model are here.
 *
 * @param key its name in {@code summary.json}
 * @param title in the plural
 */
public record ExergyLoss(String key, String title) {
    public static final ExergyLoss BOILER = new ExergyLoss("boiler", "Boilers");
    public static final ExergyLoss CHILLER = new ExergyLoss("chiller", "Air-cooled chillers");
    public static final ExergyLoss WATER_HEATER = new ExergyLoss("waterHeater", "Water heaters");
    public static final ExergyLoss STORE = new ExergyLoss("store", "Stores' losses");
    public static final ExergyLoss FIELD = new ExergyLoss("field", "Fields");
    public static final ExergyLoss BURIED_PIPE = new ExergyLoss("buriedPipe", "Buried pipes");
    public static final ExergyLoss MIXING = new ExergyLoss("mixing", "Mixing");
    public static final ExergyLoss PUMP = new ExergyLoss("pump", "Network pumps");
}
