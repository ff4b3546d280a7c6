package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.year.Deadline;

/** Proves how low a network's objective can be. */
public final class LowerBound {
    private LowerBound() {}

    /**
     * A value, in the objective's unit, that no plan of the whole year undercuts while it keeps the model's equations.
     * Past the deadline it is weaker, and as valid.
     */
    public static double of(Network network, Objective objective, Deadline deadline) {
        double[] powerCostPerKwh = new double[network.hours()];
        Arrays.setAll(powerCostPerKwh, hour -> objective.perKwh(network.electricity(), hour));
        double bound = 0;
        for (Network island : Pipework.islands(network)) {
            bound += pumpEarnings(island, powerCostPerKwh) + ofIsland(island, objective, powerCostPerKwh, deadline);
        }
        return bound;
    }

    /** Pumps cost nothing at best, and earn most at full flow in the hours when electricity pays. */
    private static double pumpEarnings(Network network, double[] powerCostPerKwh) {
        double fullPowerKw = network.edges().stream()
                .mapToDouble(edge -> network.pumpPowerKw(edge, edge.link().maxFlowKgPerS()))
                .sum();
        return fullPowerKw
                * Arrays.stream(powerCostPerKwh).filter(cost -> cost < 0).sum();
    }

    private static double ofIsland(Network island, Objective objective, double[] powerCostPerKwh, Deadline deadline) {
        List<ServiceBound> units = island.clusters().stream()
                .flatMap(cluster -> Service.HEATING_AND_COOLING.stream()
                        .map(service -> new ServiceBound(island, objective, cluster, service, powerCostPerKwh)))
                .toList();
        double priceScale =
                units.stream().mapToDouble(ServiceBound::priceScale).max().orElse(0);
        if (priceScale == 0) {
            return 0;
        }
        List<FieldRange> ranges = island.fields().stream()
                .map(field -> new FieldRange(field, island.fluid(), island.hours()))
                .toList();
        BoundTightening.narrow(island, units, ranges, deadline);
        List<GroundLimits> limits =
                ranges.stream().map(range -> GroundLimits.of(range, island)).toList();
        double free = new Lagrangian(
                        units, limits.stream().map(FieldPrices::none).toList(), priceScale)
                .value(new double[island.hours()]);
        if (deadline.passed()) {
            return free;
        }
        double priced = new PriceProgram(island, units, limits, priceScale)
                .solve(deadline)
                .map(suggestion ->
                        new Lagrangian(units, suggestion.fields(), priceScale).value(suggestion.heatPrices()))
                .orElse(free);
        return priced > free ? priced : free;
    }
}
