package org.anergy.planning.stores;

/**
 * The hours that a look-ahead steps through.
 *
 * @param skippedHours how many it leaves out after half of its steps
 */
record Horizon(int firstHour, int steps, int skippedHours) {
    /** Every hour from the first to the year's end. */
    static Horizon from(int firstHour, int hours) {
        return new Horizon(firstHour, hours - firstHour, 0);
    }

    /** So many hours at each end of the year, or all of a year that is shorter than the two. */
    static Horizon ends(int endHours, int hours) {
        int steps = Math.min(hours, 2 * endHours);
        return new Horizon(0, steps, hours - steps);
    }

    int hour(int step) {
        return firstHour + step + (step < steps / 2 ? 0 : skippedHours);
    }
}
