package org.anergy.planning.stores;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;

/** Chooses a store's size by operating several sizes through the year with look-ahead. */
public final class StoreSizing {
    /** Sizes tried between the limits, each a constant factor above the last. */
    private static final int RUNGS = 7;

    /** The smallest size tried above the minimum holds this many hours of the mean demand. */
    private static final double SMALLEST_HOURS = 0.5;

    /** Sizes whose costs lie within this share of the cluster's heating baseline do equally well. */
    private static final double EQUALLY_WELL = 1e-3;

    /** A store that gains less than this share of that baseline rests, or it would chase the prices' noise. */
    private static final double LEAST_GAIN = 1e-4;

    private StoreSizing() {}

    /**
     * The policy of the smallest size that does as well as any, for the store of the cluster with that index.
     *
     * @param proposedKwh a size to try beside the usual ones, or 0
     */
    public static StorePolicy best(
            Network network, int index, Past past, Tariff tariff, Outlook outlook, double proposedKwh) {
        Cluster cluster = network.clusters().get(index);
        HeatStore store = Objects.requireNonNull(cluster.find(HeatStore.class));
        HeatSupply supply = new HeatSupply(cluster, tariff, outlook);
        List<Corridor> sizes = past.hours() > 0
                ? List.of(begun(network, cluster, store, past, supply))
                : sizesKwh(store, cluster.demand(Service.HEAT).kw().sum() / network.hours(), proposedKwh)
                        .mapToObj(sizeKwh -> new StoreModel(store, sizeKwh, network.airTemperatureC()))
                        .toList()
                        .parallelStream()
                        .map(model -> wholeYear(model, supply, NewYearLevel.bestKwh(model, supply)))
                        .toList();
        Corridor chosen = sizes.size() == 1 ? sizes.get(0) : smallestOfTheBest(sizes, supply);
        LookAhead ahead = supply.lookAhead(chosen, tariff.startCharge(index), 1);
        Corridor emptiest = chosen.emptiest(supply);
        double gain = supply.lookAhead(emptiest, tariff.startCharge(index), 1).total() - ahead.total();
        return gain > LEAST_GAIN * supply.baseline(chosen.horizon) || chosen.needsNetwork()
                ? new StorePolicy(store, chosen, ahead, outlook)
                : new StorePolicy(store, emptiest, null, outlook);
    }

    /** The policy with no look-ahead: the store has its smallest size, and stays as empty as its rules allow. */
    public static StorePolicy resting(Network network, int index, Past past, Tariff tariff, Outlook outlook) {
        Cluster cluster = network.clusters().get(index);
        HeatStore store = Objects.requireNonNull(cluster.find(HeatStore.class));
        HeatSupply supply = new HeatSupply(cluster, tariff, outlook);
        StoreModel smallest = new StoreModel(store, store.minCapacityKwh(), network.airTemperatureC());
        Corridor corridor = past.hours() > 0
                ? begun(network, cluster, store, past, supply)
                : wholeYear(smallest, supply, NewYearLevel.leastKwh(smallest, supply));
        return new StorePolicy(store, corridor.emptiest(supply), null, outlook);
    }

    private static Corridor wholeYear(StoreModel model, HeatSupply supply, double newYearKwh) {
        return Corridor.between(model, Horizon.from(0, supply.hours()), supply, newYearKwh, newYearKwh);
    }

    /** The hours that have happened fix the size, and the levels at both ends of the rest. */
    private static Corridor begun(Network network, Cluster cluster, HeatStore store, Past past, HeatSupply supply) {
        Schedule executed = past.schedule();
        StoreModel model = new StoreModel(store, executed.storeCapacityKwh(cluster), network.airTemperatureC());
        return Corridor.between(
                model,
                Horizon.from(past.hours(), network.hours()),
                supply,
                executed.read(cluster, store.level())[past.hours() - 1],
                NewYearLevel.executedKwh(model, store, cluster, executed));
    }

    /** Starts are free here, as they are in a plan's figures. */
    private static Corridor smallestOfTheBest(List<Corridor> sizes, HeatSupply supply) {
        double[] costs = sizes.parallelStream()
                .mapToDouble(size -> supply.lookAhead(size, 0, 1).total())
                .toArray();
        double good = Arrays.stream(costs).min().orElseThrow() + EQUALLY_WELL * supply.baseline(sizes.get(0).horizon);
        return sizes.get(IntStream.range(0, costs.length)
                .filter(size -> costs[size] <= good)
                .findFirst()
                .orElseThrow());
    }

    /** Rising, from the minimum to the maximum, in two significant figures between them. */
    private static DoubleStream sizesKwh(HeatStore store, double meanDemandKw, double proposedKwh) {
        double min = store.minCapacityKwh();
        double max = store.maxCapacityKwh();
        double first = Math.min(max / 8, Math.max(max / 1e4, SMALLEST_HOURS * meanDemandKw));
        double lowest = Math.max(min, first);
        DoubleStream rungs = IntStream.range(0, max > min ? RUNGS : 0)
                .mapToDouble(rung -> lowest * Math.pow(max / lowest, (double) rung / RUNGS));
        DoubleStream between = DoubleStream.concat(rungs, DoubleStream.of(proposedKwh))
                .map(size -> BigDecimal.valueOf(size).round(new MathContext(2)).doubleValue())
                .filter(size -> size > min && size < max);
        return DoubleStream.concat(DoubleStream.of(min, max), between).sorted().distinct();
    }
}
