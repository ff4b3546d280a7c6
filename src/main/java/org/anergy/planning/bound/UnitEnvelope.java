package org.anergy.planning.bound;

/** What a unit in the fluid can do for one demand, in any plan. It is used by one thread. */
public interface UnitEnvelope {
    /** All that it can do in an hour while its inlet lies in a range, which may be empty. */
    Supply supply(int hour, double minInletC, double maxInletC);

    /** The coldest to which it can cool the fluid; positive infinity if it never cools it. */
    double coldestC();

    /** The warmest to which it can warm the fluid; negative infinity if it never warms it. */
    double warmestC();

    /** Whether nothing in its cluster can heat while it runs. */
    default boolean excludesHeating() {
        return false;
    }

    /** Whether its supply depends on the hour, and not on the range alone. */
    default boolean variesByHour() {
        return false;
    }
}
