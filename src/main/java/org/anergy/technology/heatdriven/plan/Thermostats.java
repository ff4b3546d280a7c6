package org.anergy.technology.heatdriven.plan;

import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.Store;

/**
 * Runs a plant as its controls would, with no forecast and no regard for prices. The chiller starts when there is
 * demand and the sun or the well gives heat, and then runs for as long as the demand lasts, on its burner if need be.
 * Each store takes what its source has over, and is emptied before its backup starts.
 */
final class Thermostats {
    /** The tower's fan aims this far above the wet bulb, as in the plant of Maragna et al. */
    private static final double APPROACH_K = 3;

    private Thermostats() {}

    static Circuit run(DrivenPlantInputs duty, Circuit circuit) {
        while (circuit.hour() < duty.hours) {
            circuit.step(order(duty, circuit));
        }
        return circuit;
    }

    private static PlantOrder order(DrivenPlantInputs duty, Circuit circuit) {
        DrivenPlant plant = duty.plant;
        int hour = circuit.hour();
        boolean on = calls(duty, circuit);
        Intakes most = Intakes.of(kind -> circuit.intakeKw(
                kind, kind == Store.Kind.PHASE_CHANGE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
        double freeKw = plant.solarKw(hour) - most.heat();
        // A well that is too cold for the chiller must not cool the solar field's water.
        boolean wellOpen = new DrivingHeat(plant, freeKw, true, on).drives || freeKw == 0;
        double waterKw = duty.hotWater.kw().at(hour);
        double hotKw = Math.min(
                Math.min(waterKw + most.hotWater(), plant.hotWater().exchangerKw()),
                new DrivingHeat(plant, freeKw, wellOpen, on).circuitKw());
        DrivenChiller chiller = plant.chiller();
        double approachK = chiller == null || chiller.sink().tower() == null ? 0 : APPROACH_K;
        double rateKw = chiller == null ? 0 : chiller.map().mostCapacityKw();
        double cooledKw = circuit.coolingKw(new PlantOrder(on, wellOpen, rateKw, approachK, hotKw, most, true));
        Intakes intakes = new Intakes(
                most.heat(),
                circuit.intakeKw(
                        Store.Kind.CHILLED_WATER, cooledKw - duty.cooling.kw().at(hour) + DrivingHeat.LEAST_KW),
                circuit.intakeKw(Store.Kind.HOT_WATER, hotKw - waterKw));
        return new PlantOrder(on, wellOpen, rateKw, approachK, hotKw, intakes, true);
    }

    private static boolean calls(DrivenPlantInputs duty, Circuit circuit) {
        DrivenPlant plant = duty.plant;
        DrivenChiller chiller = plant.chiller();
        int hour = circuit.hour();
        double demandKw = duty.cooling.kw().at(hour);
        double roomKw = circuit.intakeKw(Store.Kind.CHILLED_WATER, Double.POSITIVE_INFINITY);
        if (chiller == null || demandKw == 0 || demandKw + roomKw < chiller.minKw()) {
            return false;
        }
        boolean waitsForSun = plant.solarField() != null && plant.well() == null && plant.solarKw(hour) == 0;
        return !waitsForSun
                || circuit.wasOn()
                || demandKw > duty.cooling.backupKw().at(hour);
    }
}
