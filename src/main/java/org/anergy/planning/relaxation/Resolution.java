package org.anergy.planning.relaxation;

import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;

/**
 * How finely the model sees the grid and the year.
 *
 * @param stepsPerDay from 1 to 24; below 24, a unit may run for a share of a step
 * @param pooled whether junctions that branches join share one temperature
 * @param groundPeriods into how many periods of constant extraction the year is cut, at most one an hour
 * @param storePeriods how often in the year a store's level is tracked, at most once an hour
 * @param method how the days are tied together
 */
record Resolution(int stepsPerDay, boolean pooled, int groundPeriods, int storePeriods, TimeMethod method) {
    /** Enough for a warm start: fortnights follow the seasons, and the hourly engine finds the rest. */
    static final Resolution COARSE = new Resolution(1, true, 26, 26, TimeMethod.M1);

    double stepHours() {
        return (double) TypicalDays.HOURS_PER_DAY / stepsPerDay;
    }

    boolean hourly() {
        return stepsPerDay == TypicalDays.HOURS_PER_DAY;
    }
}
