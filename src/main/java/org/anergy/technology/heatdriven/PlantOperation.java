package org.anergy.technology.heatdriven;

import org.jspecify.annotations.Nullable;

/**
 * How a heat-driven plant is to be run. None of it is a rule that the simulator holds a plan to.
 *
 * @param startChargeMinutes a start of a chiller without a generator counts as so many minutes of the mean baseline
 * @param minYearlyCoolingKwh what the optimiser is to cool by absorption at least, whatever that costs
 * @param controller what runs the plant by rules; null for plain thermostats
 */
public record PlantOperation(
        double startChargeMinutes,
        double minYearlyCoolingKwh,
        @Nullable PlantController controller) {
    public static final PlantOperation FREE = new PlantOperation(0, 0, null);
}
