package org.anergy.technology.heatdriven.steps;

/**
 * One step of a plant under its dead bands. The temperatures are those that the controllers saw at its start, and the
 * powers are its means.
 *
 * @param drivingC at the top of the driving tank
 * @param coolingWaterC at the chiller's inlet
 * @param chilledC at the bottom of the chilled-water tank
 * @param electricKw the electric chiller's cooling
 * @param missingKw the cooling that the tank was too warm to give
 * @param heaterKw the hot water that its tank was too cold to give
 * @param towerKw the electricity of its fan and its pump
 * @param pumpsKw all the plant's other electricity, less what it generates
 */
public record ControlStep(
        Switches switches,
        double drivingC,
        double coolingWaterC,
        double chilledC,
        double hotWaterC,
        double wellKw,
        double absorptionKw,
        double absorptionHeatKw,
        double electricKw,
        double missingKw,
        double exchangerKw,
        double heaterKw,
        double towerKw,
        double pumpsKw) {
    /**
     * What the four controllers decided.
     *
     * @param mode of the third, by table 5 of Maragna et al.: 0 rests, 1 and 2 cool, 3 makes hot water, and 4 does both
     */
    public record Switches(boolean well, boolean electricChiller, int mode, boolean tower) {
        public boolean absorption() {
            return mode != 0 && mode != 3;
        }

        public boolean hotWater() {
            return mode >= 3;
        }
    }
}
