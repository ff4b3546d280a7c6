package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** The limits that tie a field's hours together. All are linear in its loads. */
record GroundLimits(FieldRange range, List<Hourly> hourly, List<Yearly> yearly) {
    private static final double KWH_PER_MWH = 1000;

    /** In every hour, {@code minC <= restingC - response * loads <= maxC}. */
    @SuppressWarnings("ArrayRecordComponent") // handed on, never compared
    record Hourly(Response response, double[] restingC, double minC, double maxC) {
        /** The least of {@code -price * fall} within the limits, summed over the hours. */
        double leastTerms(double[] pricesPerK) {
            double sum = 0;
            for (int hour = 0; hour < restingC.length; hour++) {
                sum -= pricesPerK[hour] * (restingC[hour] - (pricesPerK[hour] > 0 ? minC : maxC));
            }
            return sum;
        }
    }

    /** {@code min <= Σ weight * load <= max}. */
    @SuppressWarnings("ArrayRecordComponent") // handed on, never compared
    record Yearly(double[] weights, double min, double max) {}

    static GroundLimits of(FieldRange range, Network network) {
        Field field = range.field;
        int hours = network.hours();
        List<Hourly> hourly = new ArrayList<>();
        List<Yearly> yearly = new ArrayList<>();
        hourly.add(new Hourly(range.response, range.restingC, field.minWallC(), field.maxWallC()));
        // The inlet that the load would need at full flow lies between the wall and the real inlet.
        hourly.add(new Hourly(
                range.response.plusAtOnce(1 / range.conductanceKwPerK),
                range.restingC,
                Math.min(field.minWallC(), network.fluid().minC()),
                Math.max(field.maxWallC(), network.fluid().maxC())));
        GroundRule rule = network.groundRule();
        if (rule instanceof GroundRule.Balanced balanced) {
            double toleranceKwh = balanced.toleranceMwh() * KWH_PER_MWH;
            yearly.add(new Yearly(Series.constant(hours, 1).toArray(), -toleranceKwh, toleranceKwh));
        } else if (rule instanceof GroundRule.EndTemperature end) {
            double[] weights = new double[hours];
            Arrays.setAll(weights, hour -> range.response.at(hours - 1 - hour));
            double fallK = range.restingC[hours - 1] - field.undisturbedC(hours - 1);
            yearly.add(new Yearly(weights, fallK - end.toleranceK(), fallK + end.toleranceK()));
        } else if (rule.years() > 1) {
            hourly.add(new Hourly(
                    Response.ofWall(field, hours, rule.years()),
                    field.restingWallsC((rule.years() - 1) * hours, hours),
                    field.minWallC(),
                    field.maxWallC()));
        }
        return new GroundLimits(range, hourly, yearly);
    }

    boolean areKeptBy(double[] loadsKw) {
        for (Hourly limit : hourly) {
            double[] temperaturesC = MathArrays.ebeSubtract(limit.restingC, limit.response.fallsK(loadsKw));
            if (StatUtils.min(temperaturesC) < limit.minC || StatUtils.max(temperaturesC) > limit.maxC) {
                return false;
            }
        }
        return yearly.stream().allMatch(limit -> {
            double sum = MathArrays.linearCombination(limit.weights, loadsKw);
            return sum >= limit.min && sum <= limit.max;
        });
    }
}
