package org.anergy.planning.unit;

/** What the units of a network do in one hour, by {@linkplain Places place}. */
public interface UnitReadings {
    /** The mode of a place at which no unit runs. */
    int OFF = -1;

    int mode(int place);

    double outputKw(int place, int output);

    double powerKw(int place);

    /** The heat that the unit adds to the fluid. */
    double gainKw(int place);
}
