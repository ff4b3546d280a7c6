package org.anergy.planning.stores;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.Past;
import org.anergy.technology.tank.Tank;

/** Chooses a tank's size by operating several sizes through the year with look-ahead. */
public final class StoreSizing {
    /** Sizes tried between the limits, each a constant factor above the last. */
    private static final int RUNGS = 7;

    /** The smallest size tried above the minimum holds this many hours of the mean demand. */
    private static final double SMALLEST_HOURS = 0.5;

    /** Sizes whose costs lie within this share of the cluster's heating baseline do equally well. */
    private static final double EQUALLY_WELL = 1e-3;

    private StoreSizing() {}

    /** The policy of the smallest size that does as well as any, for the tank of the cluster with that index. */
    public static StorePolicy best(Network network, int index, Past past, Tariff tariff, Outlook outlook) {
        Cluster cluster = network.clusters().get(index);
        Tank tank = Objects.requireNonNull(cluster.find(Tank.class));
        Demand heat = cluster.demand(Service.HEAT);
        DoubleStream sizesKwh = past.hours() > 0
                ? DoubleStream.of(past.schedule().storeCapacityKwh(cluster))
                : sizesKwh(tank, heat.kw().sum() / network.hours());
        List<StoreModel> models = sizesKwh.mapToObj(size -> new StoreModel(network, cluster, tank, size, past))
                .toList();
        double[] costs = models.parallelStream()
                .mapToDouble(model ->
                        models.size() == 1 ? 0 : StorePolicy.expectedCost(network, index, tariff, model, outlook))
                .toArray();
        double baseline = IntStream.range(0, network.hours())
                .mapToDouble(hour -> Math.abs(tariff.backupPrice(heat, Service.HEAT, hour))
                        * heat.kw().at(hour))
                .sum();
        double good = Arrays.stream(costs).min().orElseThrow() + EQUALLY_WELL * baseline;
        int smallest = IntStream.range(0, costs.length)
                .filter(size -> costs[size] <= good)
                .findFirst()
                .orElseThrow();
        return StorePolicy.of(network, index, tariff, models.get(smallest), outlook);
    }

    /** Rising, from the minimum to the maximum, in two significant figures between them. */
    private static DoubleStream sizesKwh(Tank tank, double meanDemandKw) {
        double min = tank.minCapacityKwh();
        double max = tank.maxCapacityKwh();
        double first = Math.min(max / 8, Math.max(max / 1e4, SMALLEST_HOURS * meanDemandKw));
        double lowest = Math.max(min, first);
        DoubleStream between = IntStream.range(0, max > min ? RUNGS : 0)
                .mapToDouble(rung -> lowest * Math.pow(max / lowest, (double) rung / RUNGS))
                .map(size -> BigDecimal.valueOf(size).round(new MathContext(2)).doubleValue())
                .filter(size -> size > min && size < max);
        return DoubleStream.concat(DoubleStream.of(min, max), between).sorted().distinct();
    }
}
