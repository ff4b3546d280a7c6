package org.anergy.physics.ground;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * How the segments of a field's equivalent boreholes warm one another.
 *
 * <p>After a time {@code t}, the response between two segments a distance {@code d} apart is the integral of
 * {@code exp(-d² s²) V(s)} over {@code ln s}, from {@code s = 1 / √(4 α t)} upwards, where {@code V} is their
 * vertical coupling. Its Laplace-Carson transform is the integral over all {@code s} with the weight
 * {@code exp(-p / (4 α s²))}. The integrand knows neither {@code t} nor {@code p}, so it is tabulated once.
 */
final class SegmentResponses {
    /** The step in ln s. The trapezoidal rule converges exponentially here, and errs by about 1e-6 at this step. */
    private static final double STEP = 1.0 / 3;

    /** A Gaussian is taken as zero beyond this argument, where it is about 1e-11. */
    private static final double GAUSSIAN_REACH = 5;

    /** The fewest nodes that a spline needs, for ground so slow that no heat reaches the wall in time. */
    private static final int MIN_NODES = 3;

    private final double diffusivityM2PerH;
    private final double[] logNodes;
    private final RealVector lengthsM;
    private final double totalLengthM;

    /** For each node, the lower triangle of the integrand between segments, summed over their boreholes, in metres. */
    private final double[][][] integrands;

    /** For each node, the integrand of the mean wall response to the same load on every metre. */
    private final double[] uniformIntegrand;

    SegmentResponses(EquivalentBoreholes groups, double diffusivityM2PerH, double lowestRatePerHour) {
        this.diffusivityM2PerH = diffusivityM2PerH;
        double top = Math.log(GAUSSIAN_REACH / groups.bins().distanceM(0));
        double bottom = logLowerLimit(1 / lowestRatePerHour) - Math.log(GAUSSIAN_REACH);
        logNodes = new double[Math.max(MIN_NODES, (int) Math.ceil((top - bottom) / STEP) + 1)];
        for (int node = 0; node < logNodes.length; node++) {
            logNodes[node] = top - (logNodes.length - 1 - node) * STEP;
        }
        lengthsM = new ArrayRealVector(groups.count() * LineShape.SEGMENTS);
        for (int row = 0; row < lengthsM.getDimension(); row++) {
            int group = row / LineShape.SEGMENTS;
            lengthsM.setEntry(row, groups.size(group) * groups.shape(group).lengthM(row % LineShape.SEGMENTS));
        }
        totalLengthM = lengthsM.getL1Norm();

        double[][][] distances = new double[groups.count()][][];
        for (int group = 0; group < distances.length; group++) {
            distances[group] = new double[group + 1][];
            for (int other = 0; other <= group; other++) {
                distances[group][other] = groups.distances(group, other);
            }
        }
        integrands = new double[logNodes.length][][];
        uniformIntegrand = new double[logNodes.length];
        for (int node = 0; node < logNodes.length; node++) {
            integrands[node] = integrand(groups, distances, Math.exp(logNodes[node]));
            for (double[] row : integrands[node]) {
                uniformIntegrand[node] += sumWithMirror(row) / totalLengthM;
            }
        }
    }

    /** The g-function if every metre carried the same load, at rising hours. */
    double[] underUniformLoad(double[] hours) {
        double[] logIntegrand = new double[logNodes.length];
        for (int node = 0; node < logNodes.length; node++) {
            logIntegrand[node] = Math.log(Math.max(uniformIntegrand[node], Double.MIN_NORMAL));
        }
        UnivariateFunction spline = new SplineInterpolator().interpolate(logNodes, logIntegrand);
        double[] values = new double[hours.length];
        double upper = logNodes[logNodes.length - 1];
        double sum = 0;
        for (int i = 0; i < hours.length; i++) {
            double limit = logLowerLimit(hours[i]);
            while (upper > limit) {
                // Simpson's rule, on pieces of at most half a step.
                double lower = Math.max(limit, upper - STEP / 2);
                double middle = Math.exp(spline.value((lower + upper) / 2));
                sum += (upper - lower)
                        * (Math.exp(spline.value(lower)) + 4 * middle + Math.exp(spline.value(upper)))
                        / 6;
                upper = lower;
            }
            values[i] = sum;
        }
        return values;
    }

    /**
     * The transform of how much lower the g-function is with one wall temperature than with one load.
     *
     * <p>With {@code M} the transformed responses and {@code b} the segments' lengths, the loads {@code q} that give
     * all walls the temperature {@code G} solve {@code M q = G b}. Their mean is 1, so {@code G = Σb / (b' M⁻¹ b)}.
     */
    double transformedRelief(double ratePerHour) {
        int size = lengthsM.getDimension();
        double[][] matrix = new double[size][size];
        double uniform = 0;
        for (int node = 0; node < logNodes.length; node++) {
            double exponent = ratePerHour / (4 * diffusivityM2PerH * Math.exp(2 * logNodes[node]));
            if (exponent < GAUSSIAN_REACH * GAUSSIAN_REACH) {
                double weight = STEP * Math.exp(-exponent);
                uniform += weight * uniformIntegrand[node];
                for (int row = 0; row < size; row++) {
                    addScaled(matrix[row], weight, integrands[node][row]);
                }
            }
        }
        if (uniform < Math.exp(-GAUSSIAN_REACH * GAUSSIAN_REACH / 2)) {
            return 0; // Next to no heat has reached the wall yet, and the matrix is rounding noise.
        }
        for (int row = 0; row < size; row++) {
            mirror(matrix, row);
        }
        RealVector loads = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0)
                .getSolver()
                .solve(lengthsM);
        return uniform - totalLengthM / loads.dotProduct(lengthsM);
    }

    private double logLowerLimit(double hours) {
        return -Math.log(4 * diffusivityM2PerH * hours) / 2;
    }

    private static double[][] integrand(EquivalentBoreholes groups, double[][][] distances, double sPerM) {
        double[] gaussian = new double[groups.bins().count()];
        for (int bin = 0; bin < gaussian.length; bin++) {
            double argument = groups.bins().distanceM(bin) * sPerM;
            gaussian[bin] = Math.exp(-argument * argument);
        }
        double[][] triangle = new double[groups.count() * LineShape.SEGMENTS][];
        for (int row = 0; row < triangle.length; row++) {
            triangle[row] = new double[row + 1];
        }
        Map<List<LineShape>, double[][]> couplings = new HashMap<>();
        for (int group = 0; group < groups.count(); group++) {
            for (int other = 0; other <= group; other++) {
                double radial = DistanceBins.sum(distances[group][other], gaussian);
                double[][] couplingM = couplings.computeIfAbsent(
                        List.of(groups.shape(group), groups.shape(other)),
                        pair -> pair.get(0).couplingM(pair.get(1), sPerM));
                for (int segment = 0; segment < LineShape.SEGMENTS; segment++) {
                    double[] row = triangle[group * LineShape.SEGMENTS + segment];
                    int start = other * LineShape.SEGMENTS;
                    for (int j = 0; j < LineShape.SEGMENTS && start + j < row.length; j++) {
                        row[start + j] = radial * couplingM[segment][j];
                    }
                }
            }
        }
        return triangle;
    }

    /** The sum of a row of a lower triangle and of its mirror image above the diagonal. */
    private static double sumWithMirror(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += value;
        }
        return 2 * sum - row[row.length - 1];
    }

    private static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] += factor * source[i];
        }
    }

    private static void mirror(double[][] matrix, int row) {
        for (int column = 0; column < row; column++) {
            matrix[column][row] = matrix[row][column];
        }
    }
}
