package org.anergy.planning.unit;

/** Where a unit runs. It is refilled in place, since hot loops make millions. */
public final class UnitState {
    /** Of the fluid as it enters this unit. */
    public double inletC;
    /** The flow times the specific heat; above 0. */
    public double rateKwPerK;

    public final double[] outputKw = new double[FluidUnit.MOST_OUTPUTS];
    /** The part of the first output that goes into a store. */
    public double storedKw;
}
