package org.anergy.physics.ground;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Steady conduction across a grouted borehole, by the multipole method of Claesson and Hellström. Each pipe is a line
 * source with multipoles, whose strengths make the heat through every point of its wall suit the pipe's own resistance.
 * Images beyond the borehole's wall account for the ground, which conducts otherwise than the grout.
 *
 * <p>Lengths are in radii of the borehole, and places are complex numbers.
 */
final class Multipoles {
    /** Higher orders change a resistance by under 0.1%, unless metal pipes touch. */
    private static final int ORDER = 3;

    private final Complex[] centres;
    private final double radius;
    private final double groutWPerMK;
    private final double contrast;

    /** The real parts of the multipoles' strengths come first, by pipe and order, and then the imaginary parts. */
    private final int poles;

    /** How the strengths, and the pipes' heats, make up each harmonic of the temperature round each pipe. */
    private final RealMatrix harmonicsOfPoles;

    private final RealMatrix harmonicsOfHeats;

    /** Takes equal pipes that stand evenly on a circle. */
    Multipoles(int pipes, double offset, double radius, double groutWPerMK, double groundWPerMK) {
        this.radius = radius;
        this.groutWPerMK = groutWPerMK;
        contrast = (groutWPerMK - groundWPerMK) / (groutWPerMK + groundWPerMK);
        centres = new Complex[pipes];
        Arrays.setAll(
                centres,
                pipe -> new Complex(0, 2 * Math.PI * pipe / pipes).exp().multiply(offset));
        poles = pipes * ORDER;
        harmonicsOfPoles = MatrixUtils.createRealMatrix(2 * poles, 2 * poles);
        harmonicsOfHeats = MatrixUtils.createRealMatrix(2 * poles, pipes);
        for (int row = 0; row < poles; row++) {
            for (int pipe = 0; pipe < pipes; pipe++) {
                addPipe(row, pipe);
            }
        }
    }

    /**
     * How much warmer than the borehole's wall the fluid in the first pipe is.
     *
     * @param heatsWPerM what each pipe gives off
     * @param pipeMKPerW from the fluid to the outside of a pipe
     */
    double riseK(double[] heatsWPerM, double pipeMKPerW) {
        double beta = 2 * Math.PI * groutWPerMK * pipeMKPerW;
        RealMatrix system = harmonicsOfPoles.copy();
        RealVector known = new ArrayRealVector(harmonicsOfHeats.operate(heatsWPerM));
        for (int row = 0; row < 2 * poles; row++) {
            int order = row % ORDER + 1;
            double weight = (1 - order * beta) / (1 + order * beta);
            system.setRowVector(row, system.getRowVector(row).mapMultiply(weight));
            system.addToEntry(row, row, row < poles ? 1 : -1);
            known.setEntry(row, -weight * known.getEntry(row));
        }
        RealVector strengths = new LUDecomposition(system).getSolver().solve(known);

        Complex here = centres[0];
        double sum = beta * heatsWPerM[0];
        for (int pipe = 0; pipe < centres.length; pipe++) {
            Complex apart = here.subtract(centres[pipe]);
            Complex mirrored = mirrored(centres[pipe], here);
            sum -= heatsWPerM[pipe]
                    * (Math.log(pipe == 0 ? radius : apart.abs()) + contrast * Math.log(mirrored.abs()));
            for (int order = 1; order <= ORDER; order++) {
                int pole = pipe * ORDER + order - 1;
                Complex reach = power(here.conjugate().multiply(radius).divide(mirrored), order)
                        .multiply(contrast)
                        .add(pipe == 0 ? Complex.ZERO : power(apart.reciprocal().multiply(radius), order));
                sum += new Complex(strengths.getEntry(pole), strengths.getEntry(poles + pole))
                        .multiply(reach)
                        .getReal();
            }
        }
        return sum / (2 * Math.PI * groutWPerMK);
    }

    /** What a pipe and its image add to one harmonic, of the order {@code k}, round a pipe. */
    private void addPipe(int row, int pipe) {
        boolean own = row / ORDER == pipe;
        int k = row % ORDER + 1;
        Complex here = centres[row / ORDER];
        Complex there = centres[pipe];
        Complex near = own ? Complex.ZERO : here.subtract(there).reciprocal().multiply(radius);
        Complex far = mirrored(here, there).reciprocal();

        Complex line = power(near.negate(), k)
                .add(power(there.conjugate().multiply(far).multiply(radius), k).multiply(contrast))
                .divide(k);
        harmonicsOfHeats.setEntry(row, pipe, line.getReal());
        harmonicsOfHeats.setEntry(poles + row, pipe, line.getImaginary());
        for (int j = 1; j <= ORDER; j++) {
            Complex direct = power(near, j).multiply(power(near.negate(), k)).multiply(choose(j + k - 1, j - 1));
            // The image acts by the conjugate of the strength.
            Complex image = Complex.ZERO;
            for (int i = 0; i <= Math.min(j, k); i++) {
                image = image.add(power(here, j - i)
                        .multiply(power(there.conjugate(), k - i))
                        .multiply(power(far, j + k - i))
                        .multiply(contrast * choose(j, i) * choose(j + k - i - 1, j - 1) * Math.pow(radius, j + k)));
            }
            int pole = pipe * ORDER + j - 1;
            harmonicsOfPoles.setEntry(row, pole, direct.getReal() + image.getReal());
            harmonicsOfPoles.setEntry(row, poles + pole, image.getImaginary() - direct.getImaginary());
            harmonicsOfPoles.setEntry(poles + row, pole, direct.getImaginary() + image.getImaginary());
            harmonicsOfPoles.setEntry(poles + row, poles + pole, direct.getReal() - image.getReal());
        }
    }

    private static Complex mirrored(Complex place, Complex other) {
        return Complex.ONE.subtract(place.multiply(other.conjugate()));
    }

    /** The library's own power is not defined at zero. */
    private static Complex power(Complex base, int exponent) {
        return exponent == 0 ? Complex.ONE : base.multiply(power(base, exponent - 1));
    }

    private static double choose(int count, int chosen) {
        return CombinatoricsUtils.binomialCoefficientDouble(count, chosen);
    }
}
