package org.anergy.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;

/** The demands that a schedule's first hours served, which outrank a forecast for hours that have happened. */
public final class ServedDemands {
    /** Half of what the year's balance allows, so that the hours still to plan have the other half. */
    private static final double MOST_SURPLUS_KWH = Tolerance.YEARLY_ENERGY.amount() / 2;

    private ServedDemands() {}

    /**
     * The network with the past hours of each demand that the schedule does not balance set to what it served, unmet
     * demand included. It equals the given network where every demand is balanced.
     */
    public static Network adopt(Network network, Past past) {
        Checks checks = new Checks(network);
        return network.withEdges(network.edges().stream()
                .map(edge -> edge instanceof Cluster cluster ? adopt(cluster, past, checks) : edge)
                .toList());
    }

    private static Cluster adopt(Cluster cluster, Past past, Checks checks) {
        if (past.hours() == 0) {
            return cluster;
        }
        Map<Service, Demand> demands = new EnumMap<>(cluster.demands());
        Schedule schedule = past.schedule();
        for (Service service : Service.ALL) {
            double[] suppliedKw = checks.suppliedKw(cluster, service, schedule);
            double[] backupKw = schedule.read(cluster, DemandColumns.backupKw(service));
            double[] unmetKw = schedule.read(cluster, DemandColumns.unmetKw(service));
            double[] dissipatedKw = schedule.read(cluster, DemandColumns.dissipatedKw(service));
            Demand demand = cluster.demand(service);
            Series kw = adopt(
                    demand.kw(),
                    past,
                    DemandCheck.tolerance(cluster, service),
                    hour -> suppliedKw[hour] + backupKw[hour] + unmetKw[hour] - dissipatedKw[hour]);
            demands.put(service, new Demand(kw, demand.backup(), demand.dissipationShare()));
        }
        return cluster.withDemands(demands);
    }

    private static Series adopt(Series forecastKw, Past past, Tolerance room, IntToDoubleFunction served) {
        double[] kw = forecastKw.toArray();
        double worstKw = 0;
        double surplusKwh = 0;
        for (int hour = 0; hour < past.hours(); hour++) {
            double servedKw = served.applyAsDouble(hour);
            // A missing or negative number is left for the replay to name.
            if (servedKw >= -Tolerance.POWER.amount()) {
                worstKw = Math.max(worstKw, Math.abs(servedKw - kw[hour]));
                surplusKwh += servedKw - kw[hour];
                kw[hour] = Math.max(0, servedKw);
            }
        }
        boolean differs = worstKw > room.amount() || Math.abs(surplusKwh) > MOST_SURPLUS_KWH;
        return differs ? Series.of(kw) : forecastKw;
    }
}
