package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Field;
import org.anergy.physics.Convolution;
import org.anergy.planning.ground.LifeResponse;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A temperature's fall in hour {@code t} for each kW extracted in hour {@code k}, which depends on {@code t - k}. */
final class Response {
    private final int hours;

    /** Element {@code hours - 1 + t - k}. */
    private final double[] kPerKw;

    private Response(double[] kPerKw) {
        this.kPerKw = kPerKw;
        hours = (kPerKw.length + 1) / 2;
    }

    /** The wall's response in a year, counted from 1, when every year so far has had the same loads. */
    static Response ofWall(Field field, int hours, int year) {
        double[] kPerKw = new double[2 * hours - 1];
        double stepKPerKw = 0;
        for (int back = 0; back < year; back++) {
            for (int lag = 0; lag < hours; lag++) {
                double nextKPerKw = field.stepResponseKPerKw((double) back * hours + lag + 1);
                kPerKw[hours - 1 + lag] += nextKPerKw - stepKPerKw;
                if (lag > 0 && back < year - 1) {
                    // The same lag also joins an hour of one year to an earlier hour of the next.
                    kPerKw[lag - 1] += nextKPerKw - stepKPerKw;
                }
                stepKPerKw = nextKPerKw;
            }
        }
        return new Response(kPerKw);
    }

    /**
     * A life's response, folded into one year.
     *
     * @param weight of a load's effect on a year so many after its own
     */
    static Response folded(LifeResponse life, IntToDoubleFunction weight) {
        double[] pulse = life.pulseKPerKw();
        int hours = pulse.length / life.life().years();
        double[] kPerKw = new double[2 * hours - 1];
        for (int apart = 0; apart <= life.life().years(); apart++) {
            double factor = weight.applyAsDouble(apart);
            for (int lag = Math.max(0, (apart - 1) * hours + 1);
                    lag < Math.min(pulse.length, (apart + 1) * hours);
                    lag++) {
                kPerKw[hours - 1 + lag - apart * hours] += factor * pulse[lag];
            }
        }
        return new Response(kPerKw);
    }

    /** That of the life's mean year, if every year has the same loads. */
    static Response ofMeanYear(LifeResponse life) {
        return folded(life, apart -> life.life().mean(year -> year >= apart ? 1 : 0));
    }

    /** That of all a life's hours, shrunk with the lag by the root of what the years' weights lose meanwhile. */
    static Response tilted(LifeResponse life) {
        double[] pulse = life.pulseKPerKw();
        double perHour = Math.log(life.life().yearlyFactor()) / 2 * life.life().years() / pulse.length;
        double[] kPerKw = new double[2 * pulse.length - 1];
        for (int lag = 0; lag < pulse.length; lag++) {
            kPerKw[pulse.length - 1 + lag] = pulse[lag] * Math.exp(perHour * lag);
        }
        return new Response(kPerKw);
    }

    /** The same with a further fall in the hour of the load alone. */
    Response plusAtOnce(double moreKPerKw) {
        double[] changed = kPerKw.clone();
        changed[hours - 1] += moreKPerKw;
        return new Response(changed);
    }

    /** The least response that is nowhere below this one or zero, and that never rises with the lag. */
    Response fading() {
        double[] envelope = kPerKw.clone();
        double laterKPerKw = 0;
        for (int index = envelope.length - 1; index >= hours - 1; index--) {
            laterKPerKw = Math.max(laterKPerKw, envelope[index]);
            envelope[index] = laterKPerKw;
        }
        return new Response(envelope);
    }

    double at(int lag) {
        return kPerKw[hours - 1 + lag];
    }

    /** The part of the response, if a table has one, in which extraction warms the wall; as a sum of magnitudes. */
    double contraryKPerKw() {
        return -Arrays.stream(kPerKw).filter(value -> value < 0).sum();
    }

    double[] fallsK(double[] extractionKw) {
        return Arrays.copyOfRange(Convolution.of(extractionKw, kPerKw), hours - 1, 2 * hours - 1);
    }

    /** The transpose: what a kW in each hour costs, when each hour's fall has a price. */
    double[] pricesPerKw(double[] pricesPerK) {
        return reversed(fallsK(reversed(pricesPerK)));
    }

    /** Element {@code hours + d} is the sum of the response over all lags up to {@code d}. */
    double[] cumulated() {
        double[] sums = new double[2 * hours];
        for (int i = 0; i < kPerKw.length; i++) {
            sums[i + 1] = sums[i] + kPerKw[i];
        }
        return sums;
    }

    private static double[] reversed(double[] values) {
        double[] result = new double[values.length];
        Arrays.setAll(result, i -> values[values.length - 1 - i]);
        return result;
    }

    /**
     * A number {@code e} with {@code Σ x(t) fall(t) >= e Σ x(t)²} for any loads {@code x}. Its symmetric part
     * is a corner of a circulant matrix, whose least eigenvalue is the least real part of its spectrum.
     */
    double leastEigenvalue() {
        int size = Integer.highestOneBit(4 * hours - 1);
        double[][] parts = {new double[size], new double[size]};
        for (int lag = 1 - hours; lag < hours; lag++) {
            parts[0][Math.floorMod(lag, size)] = at(lag);
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        return StatUtils.min(parts[0]);
    }
}
