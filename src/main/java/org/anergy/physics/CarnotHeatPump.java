package org.anergy.physics;

/**
 * A heat pump that reaches a fixed fraction {@code ξ} of Carnot's COP: {@code Q = P ξ Tc / (Tc - Te)}. It evaporates
 * as far below the inlet as it must to draw its heat, {@code Q - P = G (Tin - Te)}.
 *
 * @param evaporatorConductanceKwPerK {@code G}, as {@link HeatTransfer#effectiveConductance} gives it
 */
public record CarnotHeatPump(double carnotFraction, double condensingC, double evaporatorConductanceKwPerK) {
    private static final double ZERO_CELSIUS_K = 273.15;

    /** One over Carnot's COP between two temperatures. */
    public static double leastPowerPerHeat(double sourceC, double sinkC) {
        return (sinkC - sourceC) / (sinkC + ZERO_CELSIUS_K);
    }

    /** The heat at a power above 0. The two equations leave a quadratic in the lift {@code Tc - Te}. */
    public double heatKw(double powerKw, double inletC) {
        double heatTimesLift = powerKw * carnotFraction * (condensingC + ZERO_CELSIUS_K);
        double halfK = (condensingC - inletC - powerKw / evaporatorConductanceKwPerK) / 2;
        double liftK = halfK + Math.sqrt(halfK * halfK + heatTimesLift / evaporatorConductanceKwPerK);
        return heatTimesLift / liftK;
    }
}
