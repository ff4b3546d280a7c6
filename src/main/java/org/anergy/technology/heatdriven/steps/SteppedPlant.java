package org.anergy.technology.heatdriven.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.WellLoop;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantController;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;

/**
 * A well, an absorption chiller and an electric one with their four tanks, as Maragna et al. simulate them. In each
 * step the controllers read the tanks, and the switches, the chiller's capacity and the fan then stay as they are.
 */
public final class SteppedPlant {
    /** Their step of 7.5 minutes. */
    public static final int STEPS_PER_HOUR = 8;

    /** The water moves in shorter passes, since a step's flow is more than a tank's layer holds. */
    private static final int PASSES = 10;

    static final double PASS_HOURS = 1.0 / (STEPS_PER_HOUR * PASSES);

    /** Their mains water. The hot-water tank is mixed, and is full at 30 K above that. */
    private static final double MAINS_C = 30;

    private static final double HOT_WATER_SPAN_K = 30;
    private static final double PINCH_K = 2;

    private final DrivenPlant plant;
    private final Well well;
    private final DrivenChiller chiller;
    private final Comparators comparators;
    private final LayeredTank driving;
    private final CoolingWaterSide sink;
    private final ChilledWaterSide cold;
    private final double hotKwhPerK;
    private double hotKwh;

    /** A cluster's plant at the start of an hour, with what its stores hold. It must have a well and a chiller. */
    public SteppedPlant(
            Cluster cluster, PlantController.DeadBands bands, int firstHour, ToDoubleFunction<Store.Kind> levelKwh) {
        plant = Objects.requireNonNull(cluster.find(DrivenPlant.class));
        well = Objects.requireNonNull(plant.well());
        chiller = Objects.requireNonNull(plant.chiller());
        comparators = new Comparators(bands, well.loop().wellC(), chiller.map());
        double generatorKwPerK = chiller.circuits().drivingKwPerK();
        driving = new LayeredTank(
                generatorKwPerK * bands.drivingTankHours(),
                Math.max(generatorKwPerK, well.loop().loopKwPerK()) * PASS_HOURS,
                well.loop().supplyC(0));
        sink = new CoolingWaterSide(bands, chiller, firstHour);
        cold = new ChilledWaterSide(
                bands,
                chiller,
                plant.store(Store.Kind.CHILLED_WATER),
                cluster.demand(plant.cooling()).kw().max(),
                levelKwh.applyAsDouble(Store.Kind.CHILLED_WATER));
        // A thermostat needs some water to measure, so there is at least what the exchanger heats in a step.
        hotKwhPerK = Math.max(
                        plant.store(Store.Kind.HOT_WATER).capacityKwh(),
                        plant.hotWater().exchangerKw() / STEPS_PER_HOUR)
                / HOT_WATER_SPAN_K;
        hotKwh = levelKwh.applyAsDouble(Store.Kind.HOT_WATER);
    }

    /** What the chilled-water tank or the hot-water tank holds. It may be more than the store's capacity. */
    public double levelKwh(Store.Kind kind) {
        return kind == Store.Kind.CHILLED_WATER ? cold.levelKwh() : hotKwh;
    }

    /** Runs the next hour, whose demands are steady. */
    public List<ControlStep> hour(int hour, double coolingKw, double electricMostKw, double hotWaterKw) {
        sink.beginHour(hour);
        List<ControlStep> steps = new ArrayList<>();
        while (steps.size() < STEPS_PER_HOUR) {
            steps.add(step(coolingKw, electricMostKw, hotWaterKw));
        }
        return steps;
    }

    private ControlStep step(double coolingKw, double electricMostKw, double hotWaterKw) {
        Comparators.Sensors seen =
                new Comparators.Sensors(driving.topC(), sink.inletC(), sink.towerGapK(), cold.bottomC(), hotWaterC());
        ControlStep.Switches on = comparators.decide(seen);
        PerformanceMap.Point full = chiller.map().at(seen.drivingC(), seen.coolingWaterC());
        double towerKw = sink.runTower(on.tower());
        double wellKw = 0;
        double absorptionKw = 0;
        double heatKw = 0;
        double electricKw = 0;
        double missingKw = 0;
        double exchangerKw = 0;
        double heaterKw = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            ChilledWaterSide.Cooling cooling = cold.pass(on, coolingKw, Math.max(0, full.capacityKw()), electricMostKw);
            double cooledKw = cooling.absorptionKw();
            double takenKw = cooledKw > 0
                    ? cooledKw * full.heatPerCooling() * chiller.partLoad().at(cooledKw / full.capacityKw())
                    : 0;
            sink.pass(on.absorption(), takenKw + cooledKw * (1 - full.generatedPerCooling()));
            double exchangedKw = on.hotWater() ? exchangerKw() : 0;
            heaterKw += passHotWater(exchangedKw, hotWaterKw) / PASSES;
            wellKw += passDrivingWater(on, takenKw + exchangedKw) / PASSES;
            absorptionKw += cooledKw / PASSES;
            heatKw += takenKw / PASSES;
            electricKw += cooling.electricKw() / PASSES;
            missingKw += cooling.missingKw() / PASSES;
            exchangerKw += exchangedKw / PASSES;
        }
        double pumpsKw = (on.well() ? well.pumpKw() : 0)
                + (on.absorption() ? chiller.auxiliaryKw() : 0)
                + (on.hotWater() ? plant.hotWater().pumpKw() : 0)
                - absorptionKw * full.generatedPerCooling();
        return new ControlStep(
                on,
                seen.drivingC(),
                seen.coolingWaterC(),
                seen.chilledC(),
                seen.hotWaterC(),
                wellKw,
                absorptionKw,
                heatKw,
                electricKw,
                missingKw,
                exchangerKw,
                heaterKw,
                towerKw,
                pumpsKw);
    }

    /** Without an exchanger or a tank, no hot water is ever wanted. */
    private double hotWaterC() {
        return MAINS_C + (hotKwhPerK > 0 ? hotKwh / hotKwhPerK : 2 * HOT_WATER_SPAN_K);
    }

    private double exchangerKw() {
        double roomKwh = hotKwhPerK * Math.max(0, driving.topC() - PINCH_K - hotWaterC());
        return Math.min(plant.hotWater().exchangerKw(), roomKwh / PASS_HOURS);
    }

    /** Returns what the heater must add to water that is too cold for the tap. */
    private double passHotWater(double exchangedKw, double demandKw) {
        double share = Math.min(1, (hotWaterC() - MAINS_C) / (Comparators.TAP_C - MAINS_C));
        double givenKw = Math.min(share * demandKw, hotKwh / PASS_HOURS);
        hotKwh += PASS_HOURS * (exchangedKw - givenKw);
        hotKwh *= 1 - PASS_HOURS * plant.store(Store.Kind.HOT_WATER).lossPerHour();
        return demandKw - givenKw;
    }

    /** Returns the well's heat. */
    private double passDrivingWater(ControlStep.Switches on, double drawnKw) {
        WellLoop loop = well.loop();
        double wellKw = on.well() ? Math.min(well.mostKw(), loop.drawnKwAtReturn(driving.bottomC())) : 0;
        double flowKwPerK = chiller.circuits().drivingKwPerK();
        driving.pass(
                on.well() ? loop.loopKwPerK() * PASS_HOURS : 0,
                driving.bottomC() + wellKw / loop.loopKwPerK(),
                on.mode() > 0 ? flowKwPerK * PASS_HOURS : 0,
                driving.topC() - drawnKw / flowKwPerK);
        return wellKw;
    }
}
