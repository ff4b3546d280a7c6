package org.anergy.planning.ground;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Field;
import org.anergy.physics.Convolution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A temperature of one field in every hour of a life, as a linear function of the loads in all those hours. Hours are
 * counted from the start of the first year.
 */
public final class LifeResponse {
    private final Lifespan life;
    private final int hours;
    private final double[] pulseKPerKw;
    private final double[] restingC;

    /** The loads that lower the temperature by one kelvin in the first hour, and not at all after it. */
    private double @Nullable [] inverseKwPerK;

    private LifeResponse(Lifespan life, double[] pulseKPerKw, double[] restingC) {
        this.life = life;
        this.pulseKPerKw = pulseKPerKw;
        this.restingC = restingC;
        hours = restingC.length / life.years();
    }

    /** The field's wall, in years of so many hours. */
    public static LifeResponse ofWall(Field field, int hours, Lifespan life) {
        double[] pulse = new double[life.years() * hours];
        Arrays.setAll(pulse, lag -> field.stepResponseKPerKw(lag + 1.0) - field.stepResponseKPerKw(lag));
        double[] restingC = new double[pulse.length];
        for (int year = 0; year < life.years(); year++) {
            System.arraycopy(field.restingWallsC(year * hours, hours), 0, restingC, year * hours, hours);
        }
        return new LifeResponse(life, pulse, restingC);
    }

    /** The same with a further fall in the hour of the load alone. */
    public LifeResponse plusAtOnce(double moreKPerKw) {
        double[] changed = pulseKPerKw.clone();
        changed[0] += moreKPerKw;
        return new LifeResponse(life, changed, restingC);
    }

    public Lifespan life() {
        return life;
    }

    /** The fall for one hour's kW, by the hours since. */
    public double[] pulseKPerKw() {
        return pulseKPerKw.clone();
    }

    /** For each hour of the year, the life's mean of the temperature without any loads. */
    public double[] meanRestingC() {
        double[] meanC = new double[hours];
        for (int year = 0; year < life.years(); year++) {
            double share = life.weight(year) / life.totalWeight();
            for (int hour = 0; hour < hours; hour++) {
                meanC[hour] += share * restingC[year * hours + hour];
            }
        }
        return meanC;
    }

    /** One year's part of the temperature without any loads. */
    public double[] restingC(int year) {
        return ofYear(restingC, year, 1);
    }

    /** By year, the falls if every year has these loads. */
    public IntFunction<double[]> fallsK(double[] extractionKw) {
        double[] fallsK = Convolution.of(repeated(extractionKw, year -> 1), pulseKPerKw);
        return year -> ofYear(fallsK, year, 1);
    }

    /** By year, what a kW in each hour costs in that year's terms, if every year has these prices on its falls. */
    public IntFunction<double[]> pricesPerKw(double[] pricesPerK) {
        double[] prices = transposed(pulseKPerKw, repeated(pricesPerK, life::weight));
        return year -> ofYear(prices, year, 1 / life.weight(year));
    }

    /**
     * A value that the life's mean of {@code Σ price * load} cannot pass, if every year has these prices and the
     * temperature keeps its limits. The prices on the loads are turned into prices on the falls that give the same sum,
     * and each fall is then put at the limit that pays most. What rounding leaves of the prices meets the largest load.
     *
     * @param mostKw no load is larger, in either direction
     */
    public double mostWorth(double[] pricesPerKw, double minC, double maxC, double mostKw) {
        double[] asked = repeated(pricesPerKw, life::weight);
        double[] pricesPerK = transposed(inverse(), asked);
        double[] reached = transposed(pulseKPerKw, pricesPerK);
        double worth = mostKw * MathArrays.distance1(asked, reached);
        for (int hour = 0; hour < asked.length; hour++) {
            worth += pricesPerK[hour] * (restingC[hour] - (pricesPerK[hour] > 0 ? minC : maxC));
        }
        return worth / life.totalWeight();
    }

    /** The life's mean of {@code Σ price * load} under the loads that hold the temperature one kelvin down. */
    public double worthOfOneKelvin(double[] pricesPerKw) {
        return StatUtils.sum(transposed(inverse(), repeated(pricesPerKw, life::weight))) / life.totalWeight();
    }

    /** By Newton's method for the reciprocal of a power series, each step of which doubles the hours that are right. */
    private double[] inverse() {
        if (inverseKwPerK == null) {
            double[] known = {1 / pulseKPerKw[0]};
            while (known.length < pulseKPerKw.length) {
                int length = Math.min(pulseKPerKw.length, 2 * known.length);
                double[] missed = Arrays.copyOfRange(
                        Convolution.of(known, Arrays.copyOf(pulseKPerKw, length)), known.length, length);
                double[] more = Arrays.copyOf(Convolution.of(known, missed), missed.length);
                known = MathArrays.concatenate(known, MathArrays.scale(-1, more));
            }
            inverseKwPerK = known;
        }
        return inverseKwPerK;
    }

    private double[] repeated(double[] hourly, IntToDoubleFunction factor) {
        double[] values = new double[pulseKPerKw.length];
        for (int year = 0; year < life.years(); year++) {
            System.arraycopy(MathArrays.scale(factor.applyAsDouble(year), hourly), 0, values, year * hours, hours);
        }
        return values;
    }

    private double[] ofYear(double[] values, int year, double factor) {
        return MathArrays.scale(factor, Arrays.copyOfRange(values, year * hours, (year + 1) * hours));
    }

    /** Element {@code k} is the sum of {@code kernel[t - k] values[t]} over all {@code t} from {@code k} on. */
    private static double[] transposed(double[] kernel, double[] values) {
        int last = values.length - 1;
        double[] backwards = new double[values.length];
        Arrays.setAll(backwards, hour -> values[last - hour]);
        double[] sums = Convolution.of(backwards, kernel);
        Arrays.setAll(backwards, hour -> sums[last - hour]);
        return backwards;
    }
}
