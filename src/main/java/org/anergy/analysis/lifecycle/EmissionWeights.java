package org.anergy.analysis.lifecycle;

/**
 * The weights of the French building rule RE2020, by which a later emission counts less. Each is the share of a
 * century's warming that an emission of CO2 still causes before that century ends, counted from the building's start.
 */
final class EmissionWeights {
    /** The life that the rule gives a building. */
    static final int YEARS = 50;

    private static final int HORIZON_YEARS = 100;

    /** The air's response to a pulse of CO2 in the IPCC's fifth report: a share that stays, and three that decay. */
    private static final double LASTING_SHARE = 0.2173;

    private static final double[] SHARES = {0.2240, 0.2824, 0.2763};
    private static final double[] DECAY_YEARS = {394.4, 36.54, 4.304};

    private EmissionWeights() {}

    /** From 1 in year 0 to 0.578 in year 50. */
    static double of(int year) {
        return airborneYears(HORIZON_YEARS - year) / airborneYears(HORIZON_YEARS);
    }

    private static double airborneYears(int years) {
        double sum = LASTING_SHARE * years;
        for (int term = 0; term < SHARES.length; term++) {
            sum -= SHARES[term] * DECAY_YEARS[term] * Math.expm1(-years / DECAY_YEARS[term]);
        }
        return sum;
    }
}
