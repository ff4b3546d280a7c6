package org.anergy.technology.heatdriven.plan;

import java.util.function.Supplier;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantController;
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

    /** By the plant's own controller, if it has one. */
    static Circuit run(DrivenPlantInputs duty, Circuit circuit) {
        PlantController controller = duty.plant.operation().controller();
        Supplier<PlantOrder> orders;
        if (controller instanceof PlantController.DeadBands bands) {
            orders = new DeadBandOrders(duty, circuit, bands);
        } else if (controller instanceof PlantController.SolarModes modes) {
            orders = new SolarModeOrders(duty, circuit, modes);
        } else {
            orders = () -> order(
                    duty, circuit, calls(duty, circuit, sunShines(duty, circuit)), Double.POSITIVE_INFINITY, true);
        }
        while (circuit.hour() < duty.hours) {
            circuit.step(orders.get());
        }
        return circuit;
    }

    /**
     * The next hour's order, once the chiller's switch is set.
     *
     * @param mostKw a limit on its cooling
     * @param storeGives whether the phase-change store may discharge
     */
    static PlantOrder order(DrivenPlantInputs duty, Circuit circuit, boolean on, double mostKw, boolean storeGives) {
        DrivenPlant plant = duty.plant;
        int hour = circuit.hour();
        double storedKw = storeGives ? Double.NEGATIVE_INFINITY : 0;
        Intakes most = Intakes.of(
                kind -> circuit.intakeKw(kind, kind == Store.Kind.PHASE_CHANGE ? storedKw : Double.POSITIVE_INFINITY));
        double freeKw = plant.solarKw(hour) - most.heat();
        // A well that is too cold for the chiller must not cool the solar field's water.
        boolean wellOpen = new DrivingHeat(plant, freeKw, true, on).drives || freeKw == 0;
        double waterKw = duty.hotWater.kw().at(hour);
        double hotKw = Math.min(
                Math.min(waterKw + most.hotWater(), plant.hotWater().exchangerKw()),
                new DrivingHeat(plant, freeKw, wellOpen, on).circuitKw());
        DrivenChiller chiller = plant.chiller();
        double approachK = chiller == null || chiller.sink().tower() == null ? 0 : APPROACH_K;
        double rateKw = chiller == null ? 0 : Math.min(mostKw, chiller.map().mostCapacityKw());
        double cooledKw = circuit.coolingKw(new PlantOrder(on, wellOpen, rateKw, approachK, hotKw, most, true));
        Intakes intakes = new Intakes(
                most.heat(),
                circuit.intakeKw(
                        Store.Kind.CHILLED_WATER, cooledKw - duty.cooling.kw().at(hour) + DrivingHeat.LEAST_KW),
                circuit.intakeKw(Store.Kind.HOT_WATER, hotKw - waterKw));
        return new PlantOrder(on, wellOpen, rateKw, approachK, hotKw, intakes, true);
    }

    private static boolean sunShines(DrivenPlantInputs duty, Circuit circuit) {
        return duty.plant.solarKw(circuit.hour()) > 0;
    }

    /** Whether the chiller is to be on in the next hour, where a solar field is ready for it or not. */
    static boolean calls(DrivenPlantInputs duty, Circuit circuit, boolean fieldReady) {
        DrivenPlant plant = duty.plant;
        DrivenChiller chiller = plant.chiller();
        int hour = circuit.hour();
        double demandKw = duty.cooling.kw().at(hour);
        double roomKw = circuit.intakeKw(Store.Kind.CHILLED_WATER, Double.POSITIVE_INFINITY);
        if (chiller == null || demandKw == 0 || demandKw + roomKw < chiller.minKw()) {
            return false;
        }
        boolean waitsForSun = plant.solarField() != null && plant.well() == null && !fieldReady;
        return !waitsForSun
                || circuit.wasOn()
                || demandKw > duty.cooling.backupKw().at(hour);
    }
}
