package org.anergy.analysis.exergy;

import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/** Where exergy crosses the system's boundary, in either direction. */
public enum BoundaryCrossing {
    ELECTRICITY("electricity", "Electricity"),
    GAS("gas", "Gas", "as gas"),
    GROUND("ground", "Ground", "to the ground"),
    WELL("well", "Wells", "to the wells"),
    SUN("sun", "Solar heat", "to the solar fields"),
    HEATING("heating", "Heating"),
    LOW_COOLING("lowCooling", "Low-temperature cooling"),
    HIGH_COOLING("highCooling", "High-temperature cooling"),
    HOT_WATER("hotWater", "Hot water"),
    DISSIPATION("dissipation", "Dissipation", "by dissipation"),
    /** The stores' net: what is left in them at the end, and what their content gains or loses as the air changes. */
    STORES("stores", "Stores", "to the stores");

    private final String key;
    private final String title;
    private final @Nullable String whither;

    BoundaryCrossing(String key, String title) {
        this(key, title, null);
    }

    BoundaryCrossing(String key, String title, @Nullable String whither) {
        this.key = key;
        this.title = title;
        this.whither = whither;
    }

    static BoundaryCrossing of(Service service) {
        return switch (service) {
            case HOT_WATER -> HOT_WATER;
            case HEAT -> HEATING;
            case LOW_COOLING -> LOW_COOLING;
            case HIGH_COOLING -> HIGH_COOLING;
        };
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** Whether what leaves here counts as delivered. */
    public boolean useful() {
        return whither == null;
    }

    /** The words for what leaves here without being delivered; null where it is delivered. */
    public @Nullable String whither() {
        return whither;
    }
}
