package org.anergy.physics.ground;

/** A borehole's extent in depth, cut into segments that each carry an even load. */
final class LineShape {
    static final int SEGMENTS = 8;

    /** Shares of the length. The load peaks at the ends, so segments start at 2% there and grow geometrically. */
    private static final double[] CUTS = {0, 0.02, 0.0697, 0.1932, 0.5, 0.8068, 0.9303, 0.98, 1};

    /** Beyond this argument, erf is 1 to double precision. */
    private static final double ERF_SATURATION = 6;

    private static final double SQRT_PI = Math.sqrt(Math.PI);

    private final double[] cutsM = new double[SEGMENTS + 1];

    LineShape(double depthM, double buriedDepthM) {
        for (int cut = 0; cut <= SEGMENTS; cut++) {
            cutsM[cut] = buriedDepthM + depthM * CUTS[cut];
        }
    }

    double lengthM(int segment) {
        return cutsM[segment + 1] - cutsM[segment];
    }

    /** The steady response, as a g-function, of a whole borehole of this shape to another at that distance. */
    double steadyResponse(double distanceM) {
        double topM = cutsM[0];
        double bottomM = cutsM[SEGMENTS];
        double direct = 2 * (potential(bottomM - topM, distanceM) - potential(0, distanceM));
        double mirrored = potential(2 * bottomM, distanceM)
                - 2 * potential(topM + bottomM, distanceM)
                + potential(2 * topM, distanceM);
        return (direct - mirrored) / (2 * (bottomM - topM));
    }

    /** The second antiderivative in {@code z} of {@code 1 / √(z² + d²)}. */
    private static double potential(double zM, double distanceM) {
        double slantM = Math.sqrt(zM * zM + distanceM * distanceM);
        return zM * Math.log((zM + slantM) / distanceM) - slantM;
    }

    /**
     * The vertical factor of the finite line source between each segment of this shape and each of another, less
     * that of the mirror image above the surface: {@code s / √π} times the integral of
     * {@code exp(-s² (z - z')²) - exp(-s² (z + z')²)} over both segments, in metres.
     */
    double[][] couplingM(LineShape other, double sPerM) {
        double[][] primitive = new double[SEGMENTS + 1][SEGMENTS + 1];
        for (int i = 0; i <= SEGMENTS; i++) {
            for (int j = 0; j <= SEGMENTS; j++) {
                primitive[i][j] = integralOfErf(sPerM * Math.abs(cutsM[i] - other.cutsM[j]))
                        + integralOfErf(sPerM * (cutsM[i] + other.cutsM[j]));
            }
        }
        double[][] coupling = new double[SEGMENTS][SEGMENTS];
        for (int i = 0; i < SEGMENTS; i++) {
            for (int j = 0; j < SEGMENTS; j++) {
                coupling[i][j] = (primitive[i + 1][j] + primitive[i][j + 1] - primitive[i][j] - primitive[i + 1][j + 1])
                        / (2 * sPerM);
            }
        }
        return coupling;
    }

    /** {@code x erf(x) - (1 - exp(-x²)) / √π}. A series stands in for the library's erf, which is slow to start. */
    static double integralOfErf(double x) {
        if (x > ERF_SATURATION) {
            return x - 1 / SQRT_PI;
        }
        double square = x * x;
        double sum = 0;
        double term = 2 * square;
        for (int odd = 3; term > Math.ulp(sum); odd += 2) {
            sum += term;
            term *= 2 * square / odd;
        }
        return (Math.exp(-square) * sum + Math.expm1(-square)) / SQRT_PI;
    }
}
