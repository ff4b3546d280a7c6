package org.anergy.planning.ground;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Series;
import org.anergy.physics.Convolution;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * One field's wall as a linear function of its hourly loads, and its ground rule in those terms.
 *
 * <p>Under the long-term rule the wall of the last year is this year's less a <em>drift</em>: what the years between
 * have taken. Each other rule holds one weighted sum of the year's loads within a range.
 */
public final class Ground {
    /** A rule missed by less than this is met. The simulator allows twenty times as much, or more. */
    private static final double ROUNDING_K = 1e-3;

    private static final double ROUNDING_KWH = 0.1;

    private final Field field;
    private final int hours;
    private final double[] step;
    private final double[] pulse;
    private final double[] restingWallsC;
    private final double[] lastRestingWallsC;

    /** The earlier years' step response, by lag from {@code -hours} to {@code hours}; empty without any. */
    private final double[] driftStep;

    private final @Nullable YearSum yearSum;
    private final double sumRounding;

    /**
     * A rule of the form {@code min <= sum of weight(hour) extraction(hour) <= max}.
     *
     * @param weights positive
     */
    public record YearSum(Series weights, double min, double max) {}

    public Ground(Field field, GroundRule rule, int hours) {
        this.field = field;
        this.hours = hours;
        step = new double[hours + 1];
        Arrays.setAll(step, field::stepResponseKPerKw);
        pulse = differences(step);
        restingWallsC = field.restingWallsC(0, hours);
        lastRestingWallsC = rule.years() > 1 ? field.restingWallsC((rule.years() - 1) * hours, hours) : restingWallsC;
        driftStep = new double[rule.years() > 1 ? 2 * hours + 1 : 0];
        for (int year = 1; year < rule.years(); year++) {
            for (int lag = -hours; lag <= hours; lag++) {
                driftStep[lag + hours] += field.stepResponseKPerKw((double) year * hours + lag);
            }
        }
        yearSum = sumOf(rule);
        sumRounding = rule instanceof GroundRule.Balanced ? ROUNDING_KWH : ROUNDING_K;
    }

    public Field field() {
        return field;
    }

    public int hours() {
        return hours;
    }

    /** By how much the rule's sum may be missed. */
    public double sumRounding() {
        return sumRounding;
    }

    public boolean drifts() {
        return driftStep.length > 0;
    }

    public @Nullable YearSum yearSum() {
        return yearSum;
    }

    /** The wall in an hour of this year if the year had no loads. */
    public double restingWallC(int hour) {
        return restingWallsC[hour];
    }

    /** The drift in an hour if no year had loads. */
    public double restingDriftK(int hour) {
        return restingWallsC[hour] - lastRestingWallsC[hour];
    }

    /** The wall's fall in {@code hour} for a kW in each hour from {@code start} to before {@code end}. */
    public double fallKPerKw(int start, int end, int hour) {
        return step[Math.max(0, hour - start + 1)] - step[Math.max(0, hour - end + 1)];
    }

    /** The same for the drift. */
    public double driftKPerKw(int start, int end, int hour) {
        return driftStep[hours + hour - start + 1] - driftStep[hours + hour - end + 1];
    }

    /** The wall's fall for one hour's kW, by the hours since. */
    public double[] pulseKPerKw() {
        return pulse.clone();
    }

    /** The wall in each hour of this year. */
    public double[] wallsC(double[] extractionKw) {
        double[] falls = Convolution.of(extractionKw, pulse);
        return IntStream.range(0, hours)
                .mapToDouble(hour -> restingWallC(hour) - falls[hour])
                .toArray();
    }

    /** The drift in each hour. */
    public double[] driftsK(double[] extractionKw) {
        if (!drifts()) {
            return new double[hours];
        }
        double[] falls = Convolution.of(extractionKw, differences(driftStep));
        return IntStream.range(0, hours)
                .mapToDouble(hour -> restingDriftK(hour) + falls[hours + hour])
                .toArray();
    }

    /** By how many kelvin the wall passes its limits, this year or in the last; 0 if it keeps them. */
    public double wallBreachK(double[] extractionKw) {
        double[] walls = wallsC(extractionKw);
        double[] drifts = driftsK(extractionKw);
        double breach = 0;
        for (int hour = 0; hour < hours; hour++) {
            breach = Math.max(breach, field.minWallC() - walls[hour] + Math.max(0, drifts[hour]));
            breach = Math.max(breach, walls[hour] - Math.min(0, drifts[hour]) - field.maxWallC());
        }
        return breach > ROUNDING_K ? breach : 0;
    }

    /** By how much the weighted sum, if the rule has one, misses its range; 0 if it lies in it. */
    public double sumBreach(double[] extractionKw) {
        if (yearSum == null) {
            return 0;
        }
        double sum = MathArrays.linearCombination(yearSum.weights().toArray(), extractionKw);
        double breach = Math.max(yearSum.min() - sum, sum - yearSum.max());
        return breach > sumRounding ? breach : 0;
    }

    private @Nullable YearSum sumOf(GroundRule rule) {
        if (rule instanceof GroundRule.Balanced balanced) {
            double toleranceKwh = 1000 * balanced.toleranceMwh();
            return new YearSum(Series.constant(hours, 1), -toleranceKwh, toleranceKwh);
        }
        if (rule instanceof GroundRule.EndTemperature end) {
            double[] weights = new double[hours];
            Arrays.setAll(weights, hour -> pulse[hours - 1 - hour]);
            double headStartK = restingWallC(hours - 1) - field.undisturbedC(hours - 1);
            return new YearSum(Series.of(weights), headStartK - end.toleranceK(), headStartK + end.toleranceK());
        }
        return null;
    }

    private static double[] differences(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(index -> values[index] - values[index - 1])
                .toArray();
    }
}
