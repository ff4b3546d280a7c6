package org.anergy.planning.stores;

/** What a cluster can expect of the unit that heats it from the network, before the hours are planned. */
public interface Outlook {
    /** The least heat of the unit while it runs. */
    double leastHeatKw(int hour);
    /** The most heat that it could make for the rooms and the store; less than the least where it cannot run. */
    double mostHeatKw(int hour);
    /** What it gives in any hour, however cold the fluid. */
    double firmHeatKw();
    /**
     * The cost of running and making so much heat for the rooms: its power, the ground's heat and any cooling forgone,
     * less the cooling that the colder fluid makes possible.
     */
    double runCost(int hour, double heatKw);
    /** What a kWh of that heat costs more if it goes into the store, which may need a higher temperature. */
    double storedSurcharge(int hour);
}
