package org.anergy.planning.stores;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** What an hour costs at some intakes of a store, and linearly between them. It is refilled in place. */
public final class IntakeCosts {
    private double[] intakesKw = new double[12];
    private double[] costs = new double[12];
    private int points;
    private double leastKw;
    private double mostKw;

    /** Starts again, with only the two ends of a range. */
    public IntakeCosts span(double fromKw, double toKw) {
        points = 0;
        leastKw = fromKw;
        mostKw = toKw;
        return add(fromKw).add(toKw);
    }

    /** Adds an intake, unless it is known or out of the range. */
    public IntakeCosts add(double kw) {
        int place = points;
        while (place > 0 && intakesKw[place - 1] > kw) {
            place--;
        }
        if (kw < leastKw || kw > mostKw || (place > 0 && intakesKw[place - 1] == kw)) {
            return this;
        }
        if (points == intakesKw.length) {
            intakesKw = Arrays.copyOf(intakesKw, 2 * points);
            costs = new double[2 * points];
        }
        for (int point = points++; point > place; point--) {
            intakesKw[point] = intakesKw[point - 1];
        }
        intakesKw[place] = kw;
        return this;
    }

    /** Gives each intake its cost, which is infinite where it is impossible. */
    public IntakeCosts price(DoubleUnaryOperator cost) {
        for (int point = 0; point < points; point++) {
            costs[point] = cost.applyAsDouble(intakesKw[point]);
        }
        return this;
    }

    public int points() {
        return points;
    }

    /** In rising order. */
    public double intakeKw(int point) {
        return intakesKw[point];
    }

    double cost(int point) {
        return costs[point];
    }

    /** The cost between a point and the next. It is infinite or NaN if either is impossible. */
    double costAfter(int point, double kw) {
        return costs[point]
                + (costs[point + 1] - costs[point])
                        * (kw - intakesKw[point])
                        / (intakesKw[point + 1] - intakesKw[point]);
    }
}
