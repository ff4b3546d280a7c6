package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.year.Deadline;

/** Proves how low a network's objective can be. */
public final class LowerBound {
    private LowerBound() {}

    /**
     * A value, in the objective's unit, that no plan of the whole year undercuts while it keeps the model's equations.
     * Past the deadline it is weaker, and as valid. NaN for a year of a life, which has no bound of its own.
     */
    public static double of(Network network, Objective objective, Deadline deadline) {
        return network.groundRule() instanceof GroundRule.Life ? Double.NaN : ofMeanYear(network, objective, deadline);
    }

    /** The same for the {@linkplain Lifespan#mean mean} of all the years that the ground rule plans. */
    public static double ofMeanYear(Network network, Objective objective, Deadline deadline) {
        double[] powerCostPerKwh = new double[network.hours()];
        Arrays.setAll(powerCostPerKwh, hour -> objective.perKwh(network.electricity(), hour));
        double bound = 0;
        for (Network island : Pipework.islands(network)) {
            bound += pumpEarnings(island, powerCostPerKwh) + ofIsland(Island.of(island, objective), deadline);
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

    /** The best of several sets of multipliers. */
    private static double ofIsland(Island island, Deadline deadline) {
        double priceScale = island.priceScale();
        if (priceScale == 0) {
            return 0;
        }
        BoundTightening.narrow(island, deadline);
        List<GroundLimits> limits = island.fields().stream()
                .map(range -> GroundLimits.of(range, island.network()))
                .toList();
        PriceProgram.Suggestion none = new PriceProgram.Suggestion(
                limits.stream().map(FieldPrices::none).toList(),
                new double[island.network().hours()]);
        double bound = value(island, none, priceScale);
        if (deadline.passed()) {
            return bound;
        }
        Optional<PriceProgram.Suggestion> ground =
                new PriceProgram(island, limits, new double[island.network().hours()], priceScale).solve(deadline);
        if (ground.isPresent()) {
            bound = higher(bound, value(island, ground.get(), priceScale));
        }
        return higher(bound, new TemperaturePrices(island, limits, priceScale).bound(deadline));
    }

    private static double value(Island island, PriceProgram.Suggestion prices, double priceScale) {
        List<Conductor> fields = prices.fields().stream()
                .map(field -> field.conductor(island.terms()))
                .toList();
        return new Lagrangian(island, fields, priceScale).value(prices.heatPrices());
    }

    /** A second value that is not a number is passed over. */
    static double higher(double bound, double other) {
        return other > bound ? other : bound;
    }
}
