package org.anergy.simulation;

/**
 * The year of one cluster, or of all together.
 *
 * @param heatPumpHeatKwh heating, hot water and the charge of a store
 * @param pumpElectricityKwh that of its own edge, and its share by flow of the pipes, fields and sources
 * @param coldestInletC while it flows; NaN if it never does
 * @param standbyHours in which its standby heater runs; for all together, in which any does
 */
public record ClusterFigures(
        String id,
        double heatPumpHeatKwh,
        double heatPumpElectricityKwh,
        double pumpElectricityKwh,
        double coldestInletC,
        int standbyHours,
        double standbyKwh) {

    ClusterFigures withMorePumping(double kwh) {
        return new ClusterFigures(
                id,
                heatPumpHeatKwh,
                heatPumpElectricityKwh,
                pumpElectricityKwh + kwh,
                coldestInletC,
                standbyHours,
                standbyKwh);
    }
}
