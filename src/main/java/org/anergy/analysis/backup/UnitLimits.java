package org.anergy.analysis.backup;

/** What holds back a unit in the network's fluid, for one {@link BackupUse}. */
public interface UnitLimits {

    /** A temperature this close to a limit is held by it: plans keep a margin, and flows move in steps. */
    double AT_LIMIT_K = 0.1;

    /** Gives a reason to what the unit would not have served from any ground. */
    void explain(int hour);

    /** The heat that it exchanges with the fluid for each further kW that it delivers. */
    double fluidShare(int hour);

    /** The inlet at which it could just serve the whole load, at the cluster's full flow. */
    double neededInletC(int hour);

    /**
     * How much more it could have delivered.
     *
     * @param reserveKw the further load that the ground could carry
     * @param shareKw what this unit could deliver with its share of that reserve
     */
    double servableKw(int hour, double reserveKw, double shareKw);

    /** Whether the fluid that did pass it left no room for more. It is asked only while the fluid moves. */
    boolean fluidAtLimit(int hour);
}
