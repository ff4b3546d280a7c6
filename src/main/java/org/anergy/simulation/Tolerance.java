package org.anergy.simulation;

/** By how much a limit may be passed. This is room for a file's rounding, not room to plan in. */
public enum Tolerance {
    TEMPERATURE(0.02, "K"),
    POWER(0.1, "kW"),
    /** For the hot water of a single house, which is often less than {@link #POWER}. */
    SMALL_POWER(0.01, "kW"),
    /** For what is read from a table of ratings. */
    SHARE(0.2, "%"),
    FLOW(0.001, "kg/s"),
    ENERGY(0.5, "kWh"),
    /** The power above which a technology counts as running. */
    IDLE_POWER(0.001, "kW"),
    /** The stored energy above which a store counts as holding some. */
    IDLE_ENERGY(0.001, "kWh"),
    /** For sums over the year, so that the hourly tolerances cannot add up to a saving. */
    YEARLY_ENERGY(10, "kWh"),
    DURATION(0, "h"),
    /** For a fault that has no size. */
    NONE(0, "");

    private final double amount;
    private final String unit;

    Tolerance(double amount, String unit) {
        this.amount = amount;
        this.unit = unit;
    }

    public double amount() {
        return amount;
    }

    String unit() {
        return unit;
    }

    public static boolean isRunning(double powerKw) {
        return powerKw > IDLE_POWER.amount;
    }
}
