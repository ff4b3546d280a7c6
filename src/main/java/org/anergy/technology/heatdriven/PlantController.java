package org.anergy.technology.heatdriven;

/** The settings of a real plant's controller. */
public sealed interface PlantController {
    /** A switch that closes when a difference of temperatures reaches {@code onK}, and opens below {@code offK}. */
    record Band(double onK, double offK) {
        public boolean isOn(boolean wasOn, double differenceK) {
            return differenceK >= (wasOn ? offK : onK);
        }
    }

    /**
     * The four controllers of Maragna et al., section 2.2.7, with their two buffer tanks.
     *
     * @param well on the well less the top of the driving tank
     * @param electricChiller on the bottom of the chilled-water tank less {@code supplyC}, as is {@code absorption}
     * @param tower on the top of the cooling-water tank less the wet bulb
     * @param approachK how far above the wet bulb the tower's fan aims its outlet
     * @param supplyC the chilled water that the building is to get
     * @param electricC the water that the electric chiller delivers
     * @param inSeries whether the electric chiller takes the absorption chiller's water, and not the tank's
     * @param drivingTankHours its water over the generator's flow
     * @param coolingWaterTankHours its water over the tower's flow
     */
    record DeadBands(
            Band well,
            Band electricChiller,
            Band absorption,
            Band tower,
            double approachK,
            double supplyC,
            double electricC,
            boolean inSeries,
            double drivingTankHours,
            double coolingWaterTankHours)
            implements PlantController {}

    /**
     * The five modes of Guerrero Delgado et al., section 3.1.
     *
     * @param loopKjPerK the heat capacity of the collector's tube and pipes, with their water
     * @param preheatC the loop's temperature from which the store helps to warm it
     * @param startC the loop's temperature at which the chiller starts
     * @param heldKw the cooling that the burner keeps up
     */
    record SolarModes(double loopKjPerK, double preheatC, double startC, double heldKw) implements PlantController {}
}
