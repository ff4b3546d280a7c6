package org.anergy.physics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.MathArrays;

/** Superposition of loads in time, by FFT. */
public final class Convolution {
    private Convolution() {}

    /** The full linear convolution: element {@code t} is the sum of {@code a[k] b[t - k]} over all {@code k}. */
    public static double[] of(double[] a, double[] b) {
        if (a.length == 0 || b.length == 0) {
            return new double[0];
        }
        int length = a.length + b.length - 1;
        int size = Integer.highestOneBit(2 * length - 1);
        double sizeOfA = MathArrays.safeNorm(a);
        double sizeOfB = MathArrays.safeNorm(b);
        if (sizeOfA == 0 || sizeOfB == 0) {
            return new double[length];
        }
        // a + i b, convolved with itself, has twice the answer as its imaginary part, which spares a transform.
        // Both are scaled to one size, or the larger one's rounding would drown the smaller.
        double[][] z = new double[2][size];
        for (int i = 0; i < a.length; i++) {
            z[0][i] = a[i] / sizeOfA;
        }
        for (int i = 0; i < b.length; i++) {
            z[1][i] = b[i] / sizeOfB;
        }
        FastFourierTransformer.transformInPlace(z, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < size; i++) {
            double real = z[0][i] * z[0][i] - z[1][i] * z[1][i];
            z[1][i] *= 2 * z[0][i];
            z[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(z, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] sums = Arrays.copyOf(z[1], length);
        MathArrays.scaleInPlace(sizeOfA * sizeOfB / 2, sums);
        return sums;
    }
}
