package org.anergy.physics;

import org.apache.commons.math3.util.FastMath;

/**
 * The wall of a round pipe, or a layer of insulation round it.
 *
 * @param innerM the diameter inside
 * @param outerM the diameter outside
 */
public record PipeWall(double innerM, double outerM, double conductivityWPerMK) {
    /** Across the wall, for each metre of pipe. */
    public double resistanceMKPerW() {
        return Math.log(outerM / innerM) / (2 * Math.PI * conductivityWPerMK);
    }

    /** A further layer that lies on this one. */
    public PipeWall coveredBy(double thicknessM, double layerWPerMK) {
        return new PipeWall(outerM, outerM + 2 * thicknessM, layerWPerMK);
    }

    /**
     * From its outside to the surface of uniform soil, in the steady state, by the method of images.
     *
     * @param depthM of its axis, more than its radius
     * @param pairSpacingM from its axis to that of a pipe beside it which passes as much heat; infinite if it lies
     *     alone
     */
    public double soilResistanceMKPerW(double depthM, double pairSpacingM, double soilWPerMK) {
        return (FastMath.acosh(2 * depthM / outerM) + Math.log(Math.hypot(1, 2 * depthM / pairSpacingM)))
                / (2 * Math.PI * soilWPerMK);
    }
}
