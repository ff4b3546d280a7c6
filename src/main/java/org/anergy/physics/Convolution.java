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
        Spectrum product = new Spectrum(Integer.highestOneBit(2 * length - 1));
        product.add(a, b);
        return Arrays.copyOf(product.values(), length);
    }

    /**
     * Only those elements to which all of {@code a} contributes: from {@code a.length - 1} to {@code b.length - 1}. For
     * a long past and a year's hours this is many times faster, since the past is taken in short pieces.
     */
    public static double[] whereWhole(double[] a, double[] b) {
        int count = b.length - a.length + 1;
        int size = Integer.highestOneBit(2 * Math.min(b.length, 3 * count) - 1);
        int piece = size - count + 1;
        Spectrum product = new Spectrum(size);
        for (int start = 0; start < a.length; start += piece) {
            int end = Math.min(a.length, start + piece);
            // A short piece is padded in front, so that the answer lies at the same place for all.
            double[] part = new double[piece];
            System.arraycopy(a, start, part, piece - (end - start), end - start);
            product.add(part, Arrays.copyOfRange(b, a.length - end, a.length - start + count - 1));
        }
        return Arrays.copyOfRange(product.values(), piece - 1, size);
    }

    /** A sum of circular convolutions. */
    private static final class Spectrum {
        private final double[][] sum;

        Spectrum(int size) {
            sum = new double[2][size];
        }

        /**
         * {@code a + i b}, convolved with itself, has twice the answer as its imaginary part, which spares a transform.
         * Both are scaled to one size, or the larger one's rounding would drown the smaller.
         */
        void add(double[] a, double[] b) {
            double sizeOfA = MathArrays.safeNorm(a);
            double sizeOfB = MathArrays.safeNorm(b);
            if (sizeOfA == 0 || sizeOfB == 0) {
                return;
            }
            double[][] z = new double[2][sum[0].length];
            for (int i = 0; i < a.length; i++) {
                z[0][i] = a[i] / sizeOfA;
            }
            for (int i = 0; i < b.length; i++) {
                z[1][i] = b[i] / sizeOfB;
            }
            FastFourierTransformer.transformInPlace(z, DftNormalization.STANDARD, TransformType.FORWARD);
            double scale = sizeOfA * sizeOfB / 2;
            for (int i = 0; i < z[0].length; i++) {
                sum[0][i] += scale * (z[0][i] * z[0][i] - z[1][i] * z[1][i]);
                sum[1][i] += scale * 2 * z[0][i] * z[1][i];
            }
        }

        double[] values() {
            FastFourierTransformer.transformInPlace(sum, DftNormalization.STANDARD, TransformType.INVERSE);
            return sum[1];
        }
    }
}
