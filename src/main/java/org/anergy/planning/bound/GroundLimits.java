package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.planning.ground.LifeResponse;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The limits that tie a field's hours together. All are linear in its loads. */
record GroundLimits(FieldRange range, List<Hourly> hourly, List<Yearly> yearly) {
    private static final double KWH_PER_MWH = 1000;

    /**
     * In every hour, {@code minC <= restingC - response * loads <= maxC}.
     *
     * @param inLife where this limit only stands in for one on every year of a life, the most that the real one lets
     *     the loads be worth at given prices; else null
     */
    @SuppressWarnings("ArrayRecordComponent") // handed on, never compared
    record Hourly(
            Response response,
            double[] restingC,
            double minC,
            double maxC,
            @Nullable ToDoubleFunction<double[]> inLife) {
        Hourly(Response response, double[] restingC, double minC, double maxC) {
            this(response, restingC, minC, maxC, null);
        }

        /**
         * A stand-in for a life's limit. Its response is that of a year that repeats, so that its multipliers give
         * prices with no jump at the new year. Its limits are as much wider as a life can take more than such a year.
         */
        static Hourly ofLife(FieldRange range, LifeResponse life, double minC, double maxC) {
            int hours = range.restingC.length;
            Response response = Response.folded(life, life.life()::weight);
            double gain = life.worthOfOneKelvin(
                            response.pricesPerKw(Series.constant(hours, 1).toArray()))
                    / hours;
            double widening = gain > 1 && Double.isFinite(gain) ? gain - 1 : 0;
            double meanC = StatUtils.mean(range.restingC);
            double mostKw = Math.max(StatUtils.max(range.maxKw), -StatUtils.min(range.minKw));
            return new Hourly(
                    response,
                    range.restingC,
                    minC - widening * Math.max(0, meanC - minC),
                    maxC + widening * Math.max(0, maxC - meanC),
                    pricesPerKw -> life.mostWorth(pricesPerKw, minC, maxC, mostKw));
        }

        /** The least of {@code -price * fall} within the limits, summed over the hours. */
        double leastTerms(double[] pricesPerK) {
            if (inLife != null) {
                return -inLife.applyAsDouble(response.pricesPerKw(pricesPerK));
            }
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
        // The inlet that the load would need at full flow lies between the wall and the real inlet.
        double lagKPerKw = 1 / range.conductanceKwPerK;
        double minInletC = Math.min(field.minWallC(), network.fluid().minC());
        double maxInletC = Math.max(field.maxWallC(), network.fluid().maxC());
        if (range.life != null) {
            hourly.add(Hourly.ofLife(range, range.life, field.minWallC(), field.maxWallC()));
            hourly.add(Hourly.ofLife(range, range.life.plusAtOnce(lagKPerKw), minInletC, maxInletC));
        } else {
            hourly.add(new Hourly(range.response, range.restingC, field.minWallC(), field.maxWallC()));
            hourly.add(new Hourly(range.response.plusAtOnce(lagKPerKw), range.restingC, minInletC, maxInletC));
        }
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
