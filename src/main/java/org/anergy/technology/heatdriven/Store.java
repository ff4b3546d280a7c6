package org.anergy.technology.heatdriven;

import org.anergy.network.EnergyStore;

/**
 * A store of heat or of cold, which is empty when the year begins. Its level follows
 * {@code E(t) = E(t - 1) (1 - lossPerHour) + in - out}, with both flows at most {@code maxKw}.
 */
public record Store(double capacityKwh, double lossPerHour, double maxKw) implements EnergyStore {
    static final Store NONE = new Store(0, 0, 0);

    /** What a store holds, and what may charge it. */
    public enum Kind {
        /** Driving heat, from the solar field. */
        PHASE_CHANGE,
        /** Cold, from the heat-driven chiller or the electric one. */
        CHILLED_WATER,
        /** Hot water, from the circuit or the water heater. */
        HOT_WATER
    }

    @Override
    public double minCapacityKwh() {
        return capacityKwh;
    }

    @Override
    public double maxCapacityKwh() {
        return capacityKwh;
    }

    @Override
    public double maxKw(double sizeKwh) {
        return maxKw;
    }

    @Override
    public boolean cyclic() {
        return false;
    }
}
