package org.anergy.simulation;

import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.technology.networkchiller.NetworkChiller;

/** Counts how often a schedule starts a heat pump or turns a flow round. */
public final class Switching {
    private Switching() {}

    /** The hours in which the heat pump runs and did not in the hour before. It is off before the first hour. */
    public static int starts(Schedule schedule, Cluster cluster) {
        return starts(IntStream.range(0, schedule.hours())
                .mapToDouble(hour -> schedule.fromNetworkKw(cluster, Service.HEAT, hour)
                        + schedule.fromNetworkKw(cluster, Service.HOT_WATER, hour))
                .toArray());
    }

    /** The same for the network chiller of a kind of cooling. */
    public static int chillerStarts(Schedule schedule, Cluster cluster, Service cooling) {
        return starts(schedule.read(cluster, NetworkChiller.coolingKw(cooling)));
    }

    /** The same for any machine, from a column that is zero while it is off. */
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
