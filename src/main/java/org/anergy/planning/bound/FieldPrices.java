package org.anergy.planning.bound;

import org.anergy.network.Series;

/**
 * A field's limits turned into a cost: for every plan, {@code constant + Σ perKw * load <= 0}.
 *
 * @param pricesPerK the multipliers of each hourly limit
 * @param yearlyPrices the multiplier of each yearly limit
 */
@SuppressWarnings("ArrayRecordComponent") // handed on, never compared
record FieldPrices(GroundLimits limits, double[][] pricesPerK, double[] yearlyPrices, double[] perKw, double constant) {
    static FieldPrices none(GroundLimits limits) {
        int hours = limits.range().restingC.length;
        return of(
                limits,
                new double[limits.hourly().size()][hours],
                new double[limits.yearly().size()]);
    }

    static FieldPrices of(GroundLimits limits, double[][] pricesPerK, double[] yearlyPrices) {
        double[] perKw = new double[limits.range().restingC.length];
        double constant = 0;
        for (int i = 0; i < pricesPerK.length; i++) {
            if (!Series.of(pricesPerK[i]).isZero()) {
                GroundLimits.Hourly limit = limits.hourly().get(i);
                add(perKw, 1, limit.response().pricesPerKw(pricesPerK[i]));
                constant += limit.leastTerms(pricesPerK[i]);
            }
        }
        for (int i = 0; i < yearlyPrices.length; i++) {
            GroundLimits.Yearly limit = limits.yearly().get(i);
            add(perKw, yearlyPrices[i], limit.weights());
            constant -= Math.max(yearlyPrices[i] * limit.min(), yearlyPrices[i] * limit.max());
        }
        return new FieldPrices(limits, pricesPerK, yearlyPrices, perKw, constant);
    }

    /** The field at these prices alone. */
    Conductor conductor(HourlyTerms terms) {
        FieldRange range = limits.range();
        Conductor conductor = new Conductor(range.steps, range.minKw, range.maxKw, terms.powerPrice);
        System.arraycopy(perKw, 0, conductor.givingCost, 0, perKw.length);
        System.arraycopy(perKw, 0, conductor.takingCost, 0, perKw.length);
        conductor.constant = constant;
        return conductor;
    }

    private static void add(double[] sums, double factor, double[] values) {
        for (int hour = 0; hour < sums.length; hour++) {
            sums[hour] += factor * values[hour];
        }
    }
}
