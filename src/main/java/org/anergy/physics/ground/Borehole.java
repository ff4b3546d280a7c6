package org.anergy.physics.ground;

/**
 * A vertical borehole.
 *
 * @param depthM its active length
 * @param buriedDepthM how far below the surface that length begins
 */
public record Borehole(double xM, double yM, double depthM, double buriedDepthM, double radiusM) {
    public Borehole {
        FiniteLineSource.requirePositive("a borehole's depth", depthM);
        FiniteLineSource.requirePositive("a borehole's radius", radiusM);
        if (!Double.isFinite(xM + yM + buriedDepthM) || buriedDepthM < 0) {
            throw new IllegalArgumentException("a borehole needs a finite position that is not above the surface");
        }
    }

    public double distanceM(Borehole other) {
        double eastM = xM - other.xM;
        double northM = yM - other.yM;
        return Math.sqrt(eastM * eastM + northM * northM);
    }
}
