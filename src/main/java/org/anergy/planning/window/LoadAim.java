package org.anergy.planning.window;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.anergy.solver.ConvexCurve;

/**
 * What the other hours of a window ask of one load in one hour, such as a field's extraction.
 *
 * @param price what a kWh more costs them, in the objective's unit
 * @param usualKw the size by which a departure from the aim is judged
 */
record LoadAim(double kw, double price, double leastKw, double mostKw, double usualKw) {
    /** Departures, in usual loads, at which the price changes. */
    private static final double[] KNOTS = {-2, -0.6, -0.15, 0, 0.15, 0.6, 2};

    /** The share of the rise that the least departure pays, so that an hour with no reason to depart keeps the aim. */
    private static final double STEP_SHARE = 0.15;

    LoadAim within(double least, double most) {
        return new LoadAim(kw, price, Math.max(leastKw, least), Math.min(mostKw, most), usualKw);
    }

    /**
     * Fills in the cost of the load.
     *
     * @param rise by how much the price rises for a departure of one usual load
     * @param priced the quantity that the price is for, against the load; straight on either side of 0
     */
    ConvexCurve fill(ConvexCurve cost, double rise, DoubleUnaryOperator priced) {
        cost.clear();
        DoubleStream.concat(
                        DoubleStream.of(leastKw, 0, mostKw),
                        Arrays.stream(KNOTS).map(knot -> kw + knot * usualKw))
                .map(load -> Math.max(leastKw, Math.min(mostKw, load)))
                .sorted()
                .forEach(load -> cost.add(load, price * priced.applyAsDouble(load) + rise * departure(load)));
        return cost;
    }

    private double departure(double loadKw) {
        double loads = usualKw > 0 ? Math.abs(loadKw - kw) / usualKw : 0;
        double rising = Math.min(loads, KNOTS[KNOTS.length - 1]);
        return usualKw * (STEP_SHARE * loads + rising * (loads - rising / 2));
    }
}
