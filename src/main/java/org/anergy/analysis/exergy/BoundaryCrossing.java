package org.anergy.analysis.exergy;

import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/**
 * Where exergy crosses the system's boundary, in either direction. Those of the core model are here.
 *
 * @param whither the words for what leaves here without being delivered; null where it is delivered
 */
public record BoundaryCrossing(
        String key, String title, @Nullable String whither) {
    public static final BoundaryCrossing ELECTRICITY = new BoundaryCrossing("electricity", "Electricity", null);
    public static final BoundaryCrossing GAS = new BoundaryCrossing("gas", "Gas", "as gas");
    public static final BoundaryCrossing GROUND = new BoundaryCrossing("ground", "Ground", "to the ground");
    public static final BoundaryCrossing SOIL = new BoundaryCrossing("soil", "Soil round the pipes", "to the soil");
    public static final BoundaryCrossing HEATING = new BoundaryCrossing("heating", "Heating", null);
    public static final BoundaryCrossing LOW_COOLING =
            new BoundaryCrossing("lowCooling", "Low-temperature cooling", null);
    public static final BoundaryCrossing HIGH_COOLING =
            new BoundaryCrossing("highCooling", "High-temperature cooling", null);
    public static final BoundaryCrossing HOT_WATER = new BoundaryCrossing("hotWater", "Hot water", null);
    public static final BoundaryCrossing DISSIPATION =
            new BoundaryCrossing("dissipation", "Dissipation", "by dissipation");

    /** The stores' net: what is left in them at the end, and what their content gains or loses as the air changes. */
    public static final BoundaryCrossing STORES = new BoundaryCrossing("stores", "Stores", "to the stores");

    static BoundaryCrossing of(Service service) {
        return switch (service) {
            case HEAT -> HEATING;
            case LOW_COOLING -> LOW_COOLING;
            case HIGH_COOLING -> HIGH_COOLING;
            case HOT_WATER -> HOT_WATER;
        };
    }

    /** Whether what leaves here counts as delivered. */
    public boolean useful() {
        return whither == null;
    }
}
