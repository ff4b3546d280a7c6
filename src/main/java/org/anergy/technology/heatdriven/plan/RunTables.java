package org.anergy.technology.heatdriven.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.physics.PerformanceMap;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;

/**
 * A chiller's runs from its least rate to its largest, kept for each kind of hour so that the look-ahead need not solve
 * them again. The climate and the hot water are rounded up, so a tabled rate can be reached.
 */
final class RunTables {
    /** A tenth of a kelvin moves a single effect's capacity by under a percent. */
    private static final double CLIMATE_STEP_K = 0.1;

    private static final int HOT_WATER_STEPS = 4;
    private static final int RATE_STEPS = 8;

    /** From a lean fan to a usual one; colder water than that costs more in the fan than it gives. */
    private static final double[] TOWER_APPROACHES_K = {ChillerSolver.WARMEST, 6, 3};

    private final DrivenPlant plant;
    private final ChillerSolver machine;
    private final double[] approachesK;
    private final Map<Long, List<Table>> tables = new HashMap<>();

    /** Runs at rising rates. */
    record Table(double approachK, List<ChillerSolver.Run> runs) {}

    RunTables(DrivenPlant plant, ChillerSolver machine) {
        this.plant = plant;
        this.machine = machine;
        DrivenChiller chiller = machine.chiller;
        PerformanceMap map = chiller.map();
        boolean coldPays = plant.solarField() != null
                || chiller.burner().maxGasKw() > 0
                || map.at(map.maxDrivingC(), map.minSinkC()).generatedPerCooling() > 0;
        approachesK = chiller.sink().tower() == null
                ? new double[] {0}
                : Arrays.copyOf(TOWER_APPROACHES_K, coldPays ? TOWER_APPROACHES_K.length : 1);
    }

    /** One for each way to run the sink; none where the chiller cannot run. */
    List<Table> of(int hour, boolean wellOpen, double hotWaterKw) {
        long climate = (long) Math.ceil(machine.chiller.sink().climateC().at(hour) / CLIMATE_STEP_K);
        double stepKw = plant.hotWater().exchangerKw() / HOT_WATER_STEPS;
        int steps = wellOpen && hotWaterKw > 0 ? (int) Math.min(HOT_WATER_STEPS, Math.ceil(hotWaterKw / stepKw)) : 0;
        long key = climate * (HOT_WATER_STEPS + 2) + (wellOpen ? 1 + steps : 0);
        List<Table> known = tables.get(key);
        if (known == null) {
            known = tabulate(climate * CLIMATE_STEP_K, wellOpen, steps * stepKw);
            tables.put(key, known);
        }
        return known;
    }

    private List<Table> tabulate(double climateC, boolean wellOpen, double hotWaterKw) {
        DrivingHeat feed = new DrivingHeat(plant, wellOpen ? 0 : Double.POSITIVE_INFINITY, wellOpen, true);
        // Whether the well has so much heat is each hour's to say.
        double drawnKw = Math.min(hotWaterKw, feed.circuitKw() / 2);
        List<Table> found = new ArrayList<>();
        for (double approachK : approachesK) {
            ChillerSolver.Setting setting =
                    new ChillerSolver.Setting(heatKw -> feed.drivingC(heatKw, drawnKw), climateC, approachK);
            ChillerSolver.Run most =
                    machine.upTo(machine.chiller.map().mostCapacityKw(), Double.POSITIVE_INFINITY, setting);
            if (most != null) {
                double leastKw = Math.max(machine.chiller.minKw(), DrivingHeat.LEAST_KW);
                Stream<ChillerSolver.Run> lower = IntStream.range(0, RATE_STEPS)
                        .mapToObj(step -> leastKw + (most.rateKw() - leastKw) * step / RATE_STEPS)
                        .flatMap(rateKw -> Stream.ofNullable(machine.at(rateKw, setting)));
                found.add(new Table(
                        approachK, Stream.concat(lower, Stream.of(most)).toList()));
            }
        }
        return found;
    }
}
