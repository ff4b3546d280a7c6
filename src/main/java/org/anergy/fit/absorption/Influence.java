package org.anergy.fit.absorption;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anergy.fit.absorption.ChillerLog.Reading;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * A quantity that a curve follows.
 *
 * @param rated its value at the rating point, where every curve is 1
 * @param resolution values that lie closer are one setting and its noise
 */
record Influence(String name, ToDoubleFunction<Reading> quantity, double rated, double resolution) {
    /** Rated as by Eurovent: the water leaves the evaporator at 7 C, and enters the condenser at 30 C. */
    static final Influence CHILLED = new Influence("chilled_c", Reading::chilledC, 7, 1);

    static final Influence COOLING_WATER = new Influence("cooling_water_c", Reading::coolingWaterC, 30, 1);

    /** The share of the readings at each end that may be strays, and do not count as a setting. */
    private static final double STRAY_SHARE = 0.02;

    /** Beyond this, the errors of two effects are over three times what independent readings would give. */
    private static final double MOST_CORRELATION = 0.95;

    /** 0 where it was not measured. */
    double aboveRated(Reading reading) {
        double value = quantity.applyAsDouble(reading);
        return Double.isNaN(value) ? 0 : value - rated;
    }

    /** The highest degree, up to a limit, that the readings can fix: one less than the settings among them. */
    int degree(List<Reading> readings, int most) {
        double[] values =
                readings.stream().mapToDouble(this::aboveRated).sorted().toArray();
        int strays = (int) (STRAY_SHARE * values.length);
        int degree = 0;
        double setting = values[strays];
        for (int index = strays; index < values.length - strays; index++) {
            if (values[index] - setting >= resolution) {
                setting = values[index];
                degree++;
            }
        }
        return Math.min(degree, most);
    }

    /** A polynomial in {@link #aboveRated} as one in the quantity itself. */
    double[] inOwnUnit(double... coefficients) {
        return PolynomialsUtils.shift(coefficients, -rated);
    }

    /** Says why a curve got a lower degree in this quantity than it may have. */
    void explain(String curve, int fitted, int most, List<Reading> readings, AbsorptionFit fit) {
        if (fitted < most) {
            String reason = Double.isNaN(quantity.applyAsDouble(readings.get(0)))
                    ? "there is no such column."
                    : degree(readings, most) == fitted
                            ? "that varies too little to show more."
                            : "the readings show no more above their noise.";
            fit.note(curve + " has "
                    + List.of("no effect of ", "only a linear effect of ", "no cubic effect of ")
                            .get(fitted) + name + ": " + reason);
        }
    }

    /** Warns where a curve cannot tell this quantity's effect from another's. */
    void warnIfInStep(Influence other, List<Reading> readings, AbsorptionFit fit) {
        if (degree(readings, 1) == 1 && other.degree(readings, 1) == 1) {
            double correlation = new PearsonsCorrelation()
                    .correlation(
                            readings.stream().mapToDouble(this::aboveRated).toArray(),
                            readings.stream().mapToDouble(other::aboveRated).toArray());
            if (Math.abs(correlation) > MOST_CORRELATION) {
                fit.note(name + " and " + other.name + " move in step, so their effects cannot be told apart."
                        + " The curves hold only where they do.");
            }
        }
    }
}
