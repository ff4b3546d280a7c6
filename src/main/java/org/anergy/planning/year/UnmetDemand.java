package org.anergy.planning.year;

import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.stat.StatUtils;

/** The demand that a schedule leaves unmet in the hours that are being planned. */
final class UnmetDemand {
    /** Less than this in an hour is rounding. */
    private static final double ROUNDING_KW = 1e-4;

    private final double[] heatKw;
    private final double[] coolingKw;
    /**
     * By hour, all that those demands need beyond their backups. A reserve must cover that, however little is unmet.
     */
    private final double[] heatAtStakeKw;

    private final double[] coolingAtStakeKw;

    UnmetDemand(Network network, Schedule schedule, int firstHour) {
        heatKw = new double[network.hours()];
        coolingKw = new double[network.hours()];
        heatAtStakeKw = new double[network.hours()];
        coolingAtStakeKw = new double[network.hours()];
        for (Cluster cluster : network.clusters()) {
            for (Service service : Service.ALL) {
                double[] unmetKw = schedule.read(cluster, DemandColumns.unmetKw(service));
                double[] sumKw = service.isCooling() ? coolingKw : heatKw;
                double[] atStakeKw = service.isCooling() ? coolingAtStakeKw : heatAtStakeKw;
                Demand demand = cluster.demand(service);
                for (int hour = firstHour; hour < sumKw.length; hour++) {
                    if (unmetKw[hour] > ROUNDING_KW) {
                        sumKw[hour] += unmetKw[hour];
                        atStakeKw[hour] += Math.max(
                                unmetKw[hour],
                                demand.kw().at(hour) - demand.backup().maxOutputKw(hour));
                    }
                }
            }
        }
    }

    double kwh() {
        return StatUtils.sum(heatKw) + StatUtils.sum(coolingKw);
    }

    double peakHeatKw() {
        return StatUtils.max(heatAtStakeKw);
    }

    double peakCoolingKw() {
        return StatUtils.max(coolingAtStakeKw);
    }

    IntStream hours() {
        return IntStream.range(0, heatKw.length).filter(hour -> heatKw[hour] + coolingKw[hour] > 0);
    }

    int lastHour() {
        return hours().max().orElse(0);
    }
}
