package org.anergy.physics.ground;

import org.anergy.physics.GFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Equal, straight, parallel trenches side by side, each with one pipe in uniform soil.
 *
 * @param lengthM of one trench
 * @param depthM of the pipe's axis
 * @param radiusM the pipe's, outside
 */
public record Trenches(int count, double lengthM, double spacingM, double depthM, double radiusM) {
    /** The integrand changes over about one unit of ln s, so Gauss's rule on such pieces is exact to nine digits. */
    private static final double PIECE = 0.25;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6);

    /** Where distance times s passes this, a line's term is below 1e-15. */
    private static final double OUT_OF_REACH = 6;

    private static final double SECONDS_PER_HOUR = 3600;

    /**
     * The mean response of the pipes' outer wall to the same load on every metre, from hour 1 to {@code lastHour} or a
     * little beyond. Each pipe is a finite line source. Its image above the surface, of the opposite sign, keeps the
     * surface undisturbed, so the response levels off. For {@code N} lines of length {@code H} at depth {@code z},
     *
     * <pre>g(t) = ∫ from 1 / √(4 α t) to ∞ of ierf(H s) / (H s²) · (1 − exp(−4 z² s²)) · Σ exp(−d² s²) / N ds</pre>
     *
     * where the sum runs over all ordered pairs of lines, {@code d} apart, and a line is one radius from itself.
     */
    public GFunction gFunction(double diffusivityM2PerS, double lastHour) {
        FiniteLineSource.requirePositive("the soil's diffusivity", diffusivityM2PerS);
        double[] hours = FiniteLineSource.tableHours(lastHour);
        double[] values = new double[hours.length];
        double upper = Math.log(OUT_OF_REACH / radiusM);
        double sum = 0;
        for (int point = 0; point < hours.length; point++) {
            double lower = Math.min(upper, -Math.log(4 * diffusivityM2PerS * SECONDS_PER_HOUR * hours[point]) / 2);
            sum += integral(logS -> perLogS(Math.exp(logS)), lower, upper);
            values[point] = sum;
            upper = lower;
        }
        return new GFunction(hours, values);
    }

    private double perLogS(double sPerM) {
        double lines = Math.exp(-Math.pow(radiusM * sPerM, 2));
        for (int apart = 1; apart < count && apart * spacingM * sPerM < OUT_OF_REACH; apart++) {
            lines += 2.0 * (count - apart) / count * Math.exp(-Math.pow(apart * spacingM * sPerM, 2));
        }
        double lessImages = -Math.expm1(-Math.pow(2 * depthM * sPerM, 2));
        return LineShape.integralOfErf(lengthM * sPerM) / (lengthM * sPerM) * lessImages * lines;
    }

    private static double integral(UnivariateFunction function, double lower, double upper) {
        int pieces = (int) Math.ceil((upper - lower) / PIECE);
        double sum = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double half = (upper - lower) / pieces / 2;
            double middle = lower + (2 * piece + 1) * half;
            sum += half * GAUSS.integrate(share -> function.value(middle + half * share));
        }
        return sum;
    }
}
