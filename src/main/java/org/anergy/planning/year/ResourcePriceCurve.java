package org.anergy.planning.year;

import org.anergy.solver.ConvexCurve;

/**
 * What the year asks of one resource in one hour. The price rises with the load, since at one price a network that is
 * short of heat would take all or nothing.
 *
 * @param price what a kWh costs the rest of the year, at the load aimed for
 * @param rise how much the price rises for a departure of one usual load
 */
record ResourcePriceCurve(double loadKw, double price, double rise, double usualLoadKw) {
    /** Departures, in usual loads, at which the price changes. Beyond the last it stays, so a need is never refused. */
    private static final double[] KNOTS = {-4, -1.5, -0.5, -0.1, 0.1, 0.5, 1.5, 4};

    /** Fills in the cost of a load over a range. It is zero for no load. */
    void fill(ConvexCurve cost, double leastKw, double mostKw) {
        extend(cost.clear(), leastKw, mostKw);
    }

    /** The same for a range round zero, of which so much at each end costs a surcharge. */
    void fill(
            ConvexCurve cost, double leastKw, double mostKw, double keptBelowKw, double keptAboveKw, double surcharge) {
        double lowKw = Math.min(0, leastKw + keptBelowKw);
        double highKw = Math.max(0, mostKw - keptAboveKw);
        cost.clear().add(leastKw, cost(leastKw) - cost(0) + surcharge * (lowKw - leastKw));
        extend(cost, lowKw, highKw);
        cost.add(mostKw, cost(mostKw) - cost(0) + surcharge * (mostKw - highKw));
    }

    private void extend(ConvexCurve cost, double leastKw, double mostKw) {
        double none = cost(0);
        cost.add(leastKw, cost(leastKw) - none);
        for (double knot : KNOTS) {
            double kw = Math.min(mostKw, loadKw + knot * usualLoadKw);
            cost.add(kw, cost(kw) - none);
        }
        cost.add(mostKw, cost(mostKw) - none);
    }

    private double cost(double kw) {
        double departure = Math.abs(kw - loadKw) / usualLoadKw;
        double rising = Math.min(departure, KNOTS[KNOTS.length - 1]);
        return price * kw + rise * usualLoadKw * rising * (departure - rising / 2);
    }
}
