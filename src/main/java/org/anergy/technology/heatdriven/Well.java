package org.anergy.technology.heatdriven;

import org.anergy.physics.WellLoop;

/**
 * A deep geothermal well. In an hour in which it gives any heat, its pumps run throughout.
 *
 * @param minReturnC the coldest that the loop may leave the plant
 * @param pumpKw the well's own pump and the loop's
 * @param pipeLengthM from the well to the plant, one way
 * @param liftKwPerM what each further metre of head would add to {@code pumpKw}
 */
public record Well(
        WellLoop loop, double minReturnC, double pumpKw, double pipeLengthM, double pipeDiameterM, double liftKwPerM) {
    /** The most heat that the plant can draw. */
    public double mostKw() {
        return loop.drawnKwAtReturn(minReturnC);
    }
}
