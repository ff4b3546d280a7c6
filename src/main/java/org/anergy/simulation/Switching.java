package org.anergy.simulation;

import org.anergy.network.Edge;
import org.anergy.schedule.Schedule;

/** Counts how often a schedule starts a machine or turns a flow round. */
public final class Switching {
    private Switching() {}

    /** The hours in which a machine runs and did not in the hour before. It is off before the first hour. */
    public static int starts(double[] running) {
        int starts = 0;
        boolean ran = false;
        for (double value : running) {
            boolean runs = Tolerance.isRunning(value);
            starts += runs && !ran ? 1 : 0;
            ran = runs;
        }
        return starts;
    }

    /** The hours in which an edge flows against its last flow, however long it rested between them. */
    public static int reversals(Schedule schedule, Edge edge) {
        int reversals = 0;
        double heading = 0;
        for (double flowKgPerS : schedule.flowKgPerS(edge)) {
            if (flowKgPerS != 0) {
                reversals += heading * flowKgPerS < 0 ? 1 : 0;
                heading = Math.signum(flowKgPerS);
            }
        }
        return reversals;
    }
}
