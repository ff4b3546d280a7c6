package org.anergy.physics.ground;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;

/**
 * Recovers a function that is smooth in {@code ln t} from its Laplace-Carson transform
 * {@code F(p) = p ∫ f(t) exp(-p t) dt}, sampled once for each doubling of {@code p}.
 *
 * <p>The transform of {@code t^a} is {@code Γ(1 + a) p^-a}. A sum of such powers is fitted through the samples round
 * {@code p = 1 / t} and inverted term by term. Neighbouring times share all their samples but one.
 */
final class LaplaceInversion {
    /** The powers of time that are inverted exactly. They span the slopes that a g-function has on log-log axes. */
    private static final double[] POWERS = {-0.5, -0.25, 0, 0.25, 0.5, 0.75, 1};

    /** The highest rate in a fit is this many doublings above {@code 1 / t}, which centres the fit on that time. */
    private static final int LEAD_OCTAVES = 3;

    /** Turns a fit's samples into the coefficient of each power of time. */
    private static final RealMatrix FIT = fit();

    private final double[] samples;

    /** Samples a transform, whose argument is a rate per hour, for the times from hour 1 to the last. */
    LaplaceInversion(DoubleUnaryOperator transform, double lastHour) {
        samples = new double[sampleCount(lastHour)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = transform.applyAsDouble(ratePerHour(i));
        }
    }

    /** The lowest rate at which a transform will be sampled. */
    static double lowestRatePerHour(double lastHour) {
        return ratePerHour(sampleCount(lastHour) - 1);
    }

    /** Blends the fits of the octaves on either side, so that the result has no steps. */
    double at(double hour) {
        int octave = Math.getExponent(hour);
        double share = Math.log(Math.scalb(hour, -octave)) / Math.log(2);
        return (1 - share) * fitted(octave, hour) + share * fitted(octave + 1, hour);
    }

    private double fitted(int octave, double hour) {
        double[] coefficients = FIT.operate(Arrays.copyOfRange(samples, octave, octave + POWERS.length));
        double sum = 0;
        for (int i = 0; i < POWERS.length; i++) {
            sum += coefficients[i] * Math.pow(Math.scalb(hour, -octave), POWERS[i]);
        }
        return sum;
    }

    private static int sampleCount(double lastHour) {
        return Math.getExponent(lastHour) + 1 + POWERS.length;
    }

    private static double ratePerHour(int sample) {
        return Math.scalb(1.0, LEAD_OCTAVES - sample);
    }

    private static RealMatrix fit() {
        double[][] transforms = new double[POWERS.length][POWERS.length];
        for (int sample = 0; sample < POWERS.length; sample++) {
            for (int i = 0; i < POWERS.length; i++) {
                transforms[sample][i] = Gamma.gamma(1 + POWERS[i]) * Math.pow(ratePerHour(sample), -POWERS[i]);
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(transforms))
                .getSolver()
                .getInverse();
    }
}
