package org.anergy.physics.ammonia;

/**
 * The temperatures of the three waters, at their inlets.
 *
 * @param hotC passes the superheater and then the desorber
 * @param intermediateC cools the absorber and the condenser, side by side
 * @param coldC is chilled in the evaporator
 * @param coldAtOutlet whether {@code coldC} is instead that of the water delivered
 */
public record Sources(double hotC, double intermediateC, double coldC, boolean coldAtOutlet) {
    public Sources(double hotC, double intermediateC, double coldC) {
        this(hotC, intermediateC, coldC, false);
    }

    /** At the evaporator's inlet. */
    WaterStream chilledWater(CycleMachine machine, double coolingKw) {
        return machine.water(Surface.EVAPORATOR, coldC).warmedBy(coldAtOutlet ? coolingKw : 0);
    }
}
