package org.anergy.planning.buildings;

import java.util.Arrays;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.FluidUnits;
import org.anergy.planning.unit.Places;

/**
 * Stands in for stores where hours are solved out of their order. A store lets the unit that heats serve the day's mean
 * demand, however small, by running for part of the time.
 */
public final class StoreAveraging {
    private static final int DAY_HOURS = 24;

    private StoreAveraging() {}

    /** The network with the effect of each store, which is then to be left unused. */
    public static Network apply(Network network) {
        return network.withEdges(network.edges().stream()
                .map(edge -> edge instanceof Cluster cluster ? averaged(cluster, network) : edge)
                .toList());
    }

    private static Cluster averaged(Cluster cluster, Network network) {
        HeatStore store = cluster.find(HeatStore.class);
        if (store == null) {
            return cluster;
        }
        Demand heat = cluster.demand(Service.HEAT);
        Cluster averaged = cluster.withDemand(
                Service.HEAT,
                new Demand(smoothed(heat.kw(), store.maxCapacityKwh()), heat.backup(), heat.dissipationShare()));
        FluidUnit heating = new Places(network).heating(cluster);
        if (heating != null && store.maxCapacityKwh() / store.fullChargeHours() >= heating.leastKw() / 2) {
            for (FluidUnits technology : network.parts(FluidUnits.class)) {
                averaged = technology.partTime(averaged, network.fluid());
            }
        }
        return averaged;
    }

    /** Each day's hours, drawn towards their mean as far as a store of that size can. */
    private static Series smoothed(Series demandKw, double capacityKwh) {
        double[] kw = demandKw.toArray();
        for (int start = 0; start < kw.length; start += DAY_HOURS) {
            int end = Math.min(kw.length, start + DAY_HOURS);
            double meanKw = Arrays.stream(kw, start, end).average().orElse(0);
            double shiftedKwh = Arrays.stream(kw, start, end)
                    .map(value -> Math.max(0, value - meanKw))
                    .sum();
            double share = shiftedKwh > capacityKwh ? capacityKwh / shiftedKwh : 1;
            for (int hour = start; hour < end; hour++) {
                kw[hour] += share * (meanKw - kw[hour]);
            }
        }
        return Series.of(kw);
    }
}
