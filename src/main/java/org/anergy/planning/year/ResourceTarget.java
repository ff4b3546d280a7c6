package org.anergy.planning.year;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Series;
import org.anergy.solver.ConvexCurve;
import org.anergy.solver.PiecewiseLp;
import org.apache.commons.math3.util.MathArrays;

/** One resource's plan for the year: a mean load and a price for each block. Immutable. */
final class ResourceTarget {
    /**
     * The price's rise for one usual load, as a share of the price's size and a typical kWh's together. It starts high,
     * so that a price of zero can reach any height, and shrinks, so that small differences come to move the loads.
     */
    private static final double FIRST_RISE_SHARE = 0.4;

    private static final double RISE_SHRINKAGE = 0.85;

    /** Below this, the noise of the sample hours would throw the loads about. */
    private static final double LAST_RISE_SHARE = 0.08;

    /** A resource that is not scarce is steered as if its price were this share of a typical kWh's. */
    private static final double LEAST_SIZE_SHARE = 0.05;

    /** Departures, in usual loads, at which the reconciliation's quadratic cost is exact; each doubles the last. */
    private static final double FIRST_KNOT = 0.005;

    private static final int KNOTS = 17;

    /** Passing a limit costs this many times the price's size, which no price reaches in one step. */
    private static final double BREACH_FACTOR = 1000;

    /**
     * A block's price grows with its weight in a limit, so only a higher power than 1 takes it out of the reckoning.
     */
    private static final double SATURATION_POWER = 3;

    /** How many times its limits' own price a binding resource is steered by, up to two typical prices. */
    private static final double BINDING_FACTOR = 5;

    /** A target that is carried over from another year moves as freely as after so many steps. */
    private static final int RESUMED_STEPS = 8;

    final Resource resource;
    final double[] loadsKw;
    final double[] prices;

    /** The part of the prices that is for moving the walls. The rest is for the limits. */
    private final double[] wallPrices;

    /** The size of the prices, never zero. */
    final double priceSize;

    private final YearProblem problem;
    private final int steps;

    /** A target without its problem. */
    record Memory(Series loadsKw, Series prices, Series wallPrices) {
        /** The target for a resource of another problem, with its prices scaled and then shifted. */
        ResourceTarget resumed(YearProblem problem, Resource resource, double scale, double[] shift) {
            UnaryOperator<double[]> moved = old -> MathArrays.ebeAdd(MathArrays.scale(scale, old), shift);
            return new ResourceTarget(
                    problem,
                    resource,
                    loadsKw.toArray(),
                    moved.apply(prices.toArray()),
                    moved.apply(wallPrices.toArray()),
                    RESUMED_STEPS);
        }
    }

    /** A first guess, whose prices come on top of what later years ask. */
    ResourceTarget(YearProblem problem, Resource resource, double[] loadsKw, double[] prices) {
        this(
                problem,
                resource,
                loadsKw,
                MathArrays.ebeAdd(prices, problem.laterPrices(resource)),
                problem.laterPrices(resource),
                0);
    }

    private ResourceTarget(
            YearProblem problem, Resource resource, double[] loadsKw, double[] prices, double[] wallPrices, int steps) {
        this.wallPrices = wallPrices;
        this.steps = steps;
        this.problem = problem;
        this.resource = resource;
        this.loadsKw = loadsKw;
        this.prices = prices;
        Blocks blocks = problem.blocks;
        double sizeHours = IntStream.range(0, prices.length)
                .mapToDouble(block -> Math.abs(prices[block]) * blocks.hours(block))
                .sum();
        priceSize = sizeHours / (problem.network.hours() - blocks.start(0))
                + LEAST_SIZE_SHARE * problem.tariff.typicalPrice();
    }

    Memory memory() {
        return new Memory(Series.of(loadsKw), Series.of(prices), Series.of(wallPrices));
    }

    /** By how much a block's price passes what is usual; 0 for nearly all. */
    double excessPrice(int block) {
        return Math.max(0, Math.abs(prices[block]) - priceSize - problem.tariff.typicalPrice());
    }

    /** This target's prices, with loads halfway between its own and another's. */
    ResourceTarget halfwayTo(ResourceTarget other) {
        return new ResourceTarget(
                problem,
                resource,
                MathArrays.scale(0.5, MathArrays.ebeAdd(loadsKw, other.loadsKw)),
                prices,
                wallPrices,
                steps);
    }

    /** This target's prices with another's loads. */
    ResourceTarget withLoadsOf(ResourceTarget other) {
        return new ResourceTarget(problem, resource, other.loadsKw, prices, wallPrices, steps);
    }

    /**
     * The price by which a march is steered. Where a limit binds at all, missing it would cost a full kWh's worth in
     * the end, so the steering is firmer than the price alone suggests.
     */
    double steeringSize() {
        double forLimits = MathArrays.distance1(prices, wallPrices) / prices.length;
        return Math.max(priceSize, Math.min(2 * problem.tariff.typicalPrice(), BINDING_FACTOR * forLimits));
    }

    double rise() {
        double share = Math.max(LAST_RISE_SHARE, FIRST_RISE_SHARE * Math.pow(RISE_SHRINKAGE, steps));
        return share * (priceSize + problem.tariff.typicalPrice());
    }

    /**
     * The next target, by one step of the alternating direction method of multipliers. With {@code q} the loads that
     * the hours took, the new loads {@code z} keep the limits and minimise
     *
     * <pre>sum over blocks of hours * ((wallPrice - price) z + rise (z - q)^2 / (2 usualLoad))</pre>
     *
     * <p>The new prices are the new wall prices plus what the limits' duals make of a kWh in each block. A change of
     * the wall prices thus moves no target by itself, which would move the walls and with them those prices again.
     */
    ResourceTarget reconciled(double[] takenKw, double[] nextWallPrices, List<Resource.Limit> limits) {
        Blocks blocks = problem.blocks;
        int count = blocks.count();
        double usualKw = resource.usualLoadKw();
        PiecewiseLp program = new PiecewiseLp();
        for (int block = 0; block < count; block++) {
            double least = (resource.leastLoadKw() - takenKw[block]) / usualKw;
            program.addVariable(departureCost(block, (wallPrices[block] - prices[block]) / priceSize, least));
        }
        double[][] rows =
                limits.stream().map(limit -> addLimit(program, limit, takenKw)).toArray(double[][]::new);
        if (program.solve() == Double.POSITIVE_INFINITY) {
            return this;
        }
        double[] loads = new double[count];
        double[] next = nextWallPrices.clone();
        double dearest = problem.tariff.unmetPrice();
        for (int block = 0; block < count; block++) {
            loads[block] = takenKw[block] + usualKw * program.value(block);
            for (int row = 0; row < rows.length; row++) {
                next[block] += program.dual(row) * rows[row][block] * priceSize / blocks.hours(block);
            }
            next[block] = Math.max(-dearest, Math.min(dearest, next[block]));
        }
        return new ResourceTarget(problem, resource, loads, next, nextWallPrices, steps + 1);
    }

    /**
     * The cost of departing from what was taken, in usual loads and price sizes. A block whose price is far above the
     * year's, as the last hours' is under the end-temperature rule, already does all that it can, and hardly moves.
     */
    private ConvexCurve departureCost(int block, double slope, double least) {
        double saturation = 1 + excessPrice(block) / (priceSize + problem.tariff.typicalPrice());
        double curvature = rise() / priceSize * Math.pow(saturation, SATURATION_POWER);
        int hours = problem.blocks.hours(block);
        ConvexCurve cost = new ConvexCurve();
        for (int knot = -KNOTS; knot <= KNOTS; knot++) {
            double departure = Math.max(least, Integer.signum(knot) * Math.scalb(FIRST_KNOT, Math.abs(knot) - 1));
            cost.add(departure, hours * departure * (slope + curvature * departure / 2));
        }
        return cost;
    }

    /** Adds a limit, scaled so that a departure of one usual load all year gives 1, and returns its row. */
    private double[] addLimit(PiecewiseLp program, Resource.Limit limit, double[] takenKw) {
        double[] weights = limit.weights().toArray();
        double size = Math.max(Double.MIN_NORMAL, limit.weights().sum()) * resource.usualLoadKw();
        double[] row = Arrays.copyOf(MathArrays.scale(resource.usualLoadKw() / size, weights), weights.length + 1);
        row[weights.length] = MathArrays.linearCombination(weights, takenKw) / size;
        program.addRow(row, limit.min() / size, limit.max() / size, 0, BREACH_FACTOR * problem.network.hours());
        return row;
    }
}
