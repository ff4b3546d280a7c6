package org.anergy.technology.heatdriven.plan;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Backup;
import org.anergy.physics.CoolingTower;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.PlantController;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.steps.ControlStep;
import org.anergy.technology.heatdriven.steps.SteppedPlant;

/**
 * Runs each hour of a plant in short steps under its dead bands, and orders what they did: so much cooling by
 * absorption on so warm a cooling water, and the levels at which they left the tanks.
 */
final class DeadBandOrders implements Supplier<PlantOrder> {
    private final DrivenPlantInputs duty;
    private final Circuit circuit;
    private final SteppedPlant plant;
    private final DrivenChiller chiller;
    private final double towerApproachK;

    DeadBandOrders(DrivenPlantInputs duty, Circuit circuit, PlantController.DeadBands bands) {
        this.duty = duty;
        this.circuit = circuit;
        towerApproachK = bands.approachK();
        chiller = Objects.requireNonNull(duty.plant.chiller());
        plant = new SteppedPlant(duty.cluster, bands, Math.min(circuit.hour(), duty.hours - 1), circuit::levelKwh);
    }

    @Override
    public PlantOrder get() {
        int hour = circuit.hour();
        double coolingKw = duty.cooling.kw().at(hour);
        double waterKw = duty.hotWater.kw().at(hour);
        List<ControlStep> steps =
                plant.hour(hour, coolingKw, duty.cooling.backupKw().at(hour), waterKw);
        double absorbedKw = mean(steps, ControlStep::absorptionKw);
        boolean electricRuns = mean(steps, step -> step.electricKw() + step.missingKw()) > Backup.IDLE_KW;
        double coldKw = toLevelKw(Store.Kind.CHILLED_WATER);
        double warmKw = toLevelKw(Store.Kind.HOT_WATER);

        boolean on = absorbedKw > 0;
        double rateKw = Math.max(chiller.minKw(), electricRuns ? absorbedKw : coolingKw + coldKw);
        double sinkC = on ? mean(steps, step -> step.absorptionKw() * step.coolingWaterC()) / absorbedKw : 0;
        double rejectedKw = absorbedKw + mean(steps, ControlStep::absorptionHeatKw);
        double approachK = Math.max(
                steadyApproachK(rejectedKw), sinkC - chiller.sink().climateC().at(hour));
        double hotKw = mean(steps, ControlStep::exchangerKw) == 0
                ? 0
                : Math.min(
                        duty.plant.hotWater().exchangerKw(),
                        Math.max(0, waterKw - mean(steps, ControlStep::heaterKw) + warmKw));
        double cooledKw =
                circuit.coolingKw(new PlantOrder(on, true, rateKw, approachK, hotKw, new Intakes(0, coldKw, 0), false));
        // A backup that rested in every step does not fill its tank.
        double coldIntakeKw = electricRuns ? coldKw : circuit.intakeKw(Store.Kind.CHILLED_WATER, cooledKw - coolingKw);
        return new PlantOrder(
                on,
                true,
                rateKw,
                approachK,
                hotKw,
                new Intakes(0, coldIntakeKw, circuit.intakeKw(Store.Kind.HOT_WATER, hotKw - waterKw)),
                false);
    }

    /**
     * The chiller's inlet over the wet bulb, if the tower held its aim all hour. A chiller that cycles gets colder
     * water than that from its buffer tank, which a steady hour could match only with far more air.
     */
    private double steadyApproachK(double rejectedKw) {
        CoolingTower tower = chiller.sink().tower();
        return tower == null ? 0 : towerApproachK + tower.bypassK(rejectedKw);
    }

    /** The intake that brings a store of the hourly plan nearest to its tank in the steps. */
    private double toLevelKw(Store.Kind kind) {
        double keptKwh = DrivenPlantInputs.keptKwh(duty.plant.store(kind), circuit.levelKwh(kind));
        return circuit.intakeKw(kind, plant.levelKwh(kind) - keptKwh);
    }

    private static double mean(List<ControlStep> steps, ToDoubleFunction<ControlStep> figure) {
        return steps.stream().mapToDouble(figure).sum() / steps.size();
    }
}
