package org.anergy.planning.year;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.anergy.technology.tank.Tank;

/**
 * Stands in for tanks where hours are solved out of their order. A tank lets its heat pump serve the day's mean demand,
 * however small, by running for part of the time.
 */
public final class StoreAveraging {
    private static final int DAY_HOURS = 24;

    private StoreAveraging() {}

    /** The network with each tank replaced by its effect. */
    public static Network apply(Network network) {
        return network.withEdges(network.edges().stream()
                .map(edge -> edge instanceof Cluster cluster ? averaged(cluster, network.fluid()) : edge)
                .toList());
    }

    private static Cluster averaged(Cluster cluster, Fluid fluid) {
        Tank tank = cluster.find(Tank.class);
        HeatPump pump = cluster.find(HeatPump.class);
        if (tank == null) {
            return cluster;
        }
        Demand heat = cluster.demand(Service.HEAT);
        Map<Service, Demand> demands = new EnumMap<>(cluster.demands());
        demands.put(
                Service.HEAT,
                new Demand(smoothed(heat.kw(), tank.maxCapacityKwh()), heat.backup(), heat.dissipationShare()));
        boolean bridgesAnHour = pump != null
                && tank.maxCapacityKwh() / tank.fullChargeHours() >= HeatPumpMap.leastHeatKw(pump, fluid) / 2;
        return cluster.withDemands(demands)
                .with(Tank.class, null)
                .with(HeatPump.class, pump != null && bridgesAnHour ? partTime(pump, fluid) : pump);
    }

    /** A heat pump of the same size with no minimum load, and everywhere the efficiency of its full load. */
    private static HeatPump partTime(HeatPump pump, Fluid fluid) {
        double middleC = (HeatPumpMap.coldestInletC(pump, fluid) + fluid.maxC()) / 2;
        double cop = HeatPumpMap.heatKw(pump, pump.maxPowerKw(), middleC) / pump.maxPowerKw();
        return cop > 1
                ? new HeatPump(pump.maxPowerKw(), 0, cop, 0, 0, pump.evaporatorKwPerK(), pump.minEvaporatingC())
                : pump;
    }

    /** Each day's hours, drawn towards their mean as far as a tank of that size can. */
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
