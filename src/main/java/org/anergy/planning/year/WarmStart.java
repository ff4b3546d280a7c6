package org.anergy.planning.year;

/** A first guess at a network's year. Stations are numbered as the network's edges, and fields from 0. */
public interface WarmStart {
    double extractionKw(int field, int hour);

    /** What a kWh taken from the field then costs the rest of the year. */
    double groundPrice(int field, int hour);

    double flowKgPerS(int station, int hour);
}
