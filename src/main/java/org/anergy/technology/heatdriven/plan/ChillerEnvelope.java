package org.anergy.technology.heatdriven.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.physics.Axis;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.PerformanceMap;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Well;
import org.jspecify.annotations.Nullable;

/**
 * Encloses all that a heat-driven chiller can do, for the bound. Its rates and its two temperatures are cut into small
 * boxes, each within one cell of its map, where every figure has its extremes at the corners.
 */
final class ChillerEnvelope {
    private static final int RATE_STEPS = 96;
    private static final double DRIVING_STEP_K = 0.25;
    private static final double SINK_STEP_K = 0.1;

    /** More than the tower's air flow is rounded up by. */
    private static final double AIR_ROUNDING = 1e-5;

    private final DrivenPlant plant;
    private final DrivenChiller chiller;
    private final double stepKw;
    private final double[] sinksC;

    /** By step of the rate and of the sink: the best of all boxes there or at warmer sinks; null if there is none. */
    private final @Nullable Box[][] boxes;

    private final Map<Long, List<Cell>> byClimate = new HashMap<>();
    private final Map<Long, List<Cell>> partTimeByClimate = new HashMap<>();

    /** A range of cooling, with no more heat and electricity than any run within it needs. */
    record Cell(double leastKw, double mostKw, double heatKw, double powerKw) {}

    private record Box(double capacityKw, double heatPerCooling, double generatedPerCooling, double warmestSinkC) {
        Box or(@Nullable Box other) {
            return other == null
                    ? this
                    : new Box(
                            Math.max(capacityKw, other.capacityKw),
                            Math.min(heatPerCooling, other.heatPerCooling),
                            Math.max(generatedPerCooling, other.generatedPerCooling),
                            Math.max(warmestSinkC, other.warmestSinkC));
        }
    }

    ChillerEnvelope(DrivenPlant plant, DrivenChiller chiller) {
        this.plant = plant;
        this.chiller = chiller;
        PerformanceMap map = chiller.map();
        stepKw = Math.max(0, map.mostCapacityKw() - chiller.minKw()) / RATE_STEPS;
        sinksC = refined(map.sinkPointsC(), SINK_STEP_K);
        boxes = new Box[RATE_STEPS][sinksC.length];
        double[] drivingC = refined(map.drivingPointsC(), DRIVING_STEP_K);
        for (int sink = sinksC.length - 2; sink >= 0; sink--) {
            for (int rate = 0; rate < RATE_STEPS; rate++) {
                boxes[rate][sink] = boxes[rate][sink + 1];
            }
            for (int driving = 1; driving < drivingC.length; driving++) {
                enclose(drivingC[driving - 1], drivingC[driving], sink);
            }
        }
    }

    /**
     * The cells of an hour, at rising rates.
     *
     * @param warming whether the generator may take a part of the hour, so that the cells are of the hour's mean
     */
    List<Cell> at(int hour, boolean warming) {
        long climate = (long) Math.floor(chiller.sink().climateC().at(hour) / SINK_STEP_K);
        List<Cell> steady = byClimate.computeIfAbsent(climate, key -> cells(key * SINK_STEP_K));
        return warming ? partTimeByClimate.computeIfAbsent(climate, key -> partTime(steady)) : steady;
    }

    private void enclose(double coolerC, double hotterC, int sink) {
        if (hotterC < Math.min(coldestDrivingC(), chiller.map().maxDrivingC()) || coolerC > hottestDrivingC(0)) {
            return;
        }
        double leastCapacityKw = Double.POSITIVE_INFINITY;
        Box full = null;
        for (int corner = 0; corner < 4; corner++) {
            PerformanceMap.Point point = chiller.map().at(corner < 2 ? coolerC : hotterC, sinksC[sink + corner % 2]);
            leastCapacityKw = Math.min(leastCapacityKw, point.capacityKw());
            full = new Box(point.capacityKw(), point.heatPerCooling(), point.generatedPerCooling(), sinksC[sink + 1])
                    .or(full);
        }
        for (int rate = 0; full != null && rate < RATE_STEPS && rateKw(rate) <= full.capacityKw; rate++) {
            double mostLoad = Math.min(1, rateKw(rate + 1) / leastCapacityKw);
            double heatPerCooling =
                    full.heatPerCooling * chiller.partLoad().least(rateKw(rate) / full.capacityKw, mostLoad);
            if (coolerC <= hottestDrivingC(rateKw(rate) * heatPerCooling)) {
                boxes[rate][sink] = new Box(
                                full.capacityKw, heatPerCooling, full.generatedPerCooling, full.warmestSinkC)
                        .or(boxes[rate][sink]);
            }
        }
    }

    private double coldestDrivingC() {
        Well well = plant.well();
        SolarField solar = plant.solarField();
        return Math.min(
                well == null ? Double.POSITIVE_INFINITY : well.loop().supplyC(well.mostKw()),
                solar == null ? Double.POSITIVE_INFINITY : solar.supplyC());
    }

    /** A well that alone gives a steady chiller its heat is colder by what that draws. */
    private double hottestDrivingC(double heatKw) {
        Well well = plant.well();
        SolarField solar = plant.solarField();
        if (chiller.burner().maxGasKw() > 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(
                well == null
                        ? Double.NEGATIVE_INFINITY
                        : well.loop().supplyC(solar == null && chiller.generator() == null ? heatKw : 0),
                solar == null ? Double.NEGATIVE_INFINITY : solar.supplyC());
    }

    /** No sink is colder than its climate, and a tower needs the least air for the least heat and the warmest water. */
    private List<Cell> cells(double climateC) {
        int sink = 0;
        while (sink < sinksC.length - 1 && sinksC[sink + 1] < climateC) {
            sink++;
        }
        CoolingTower tower = chiller.sink().tower();
        List<Cell> cells = new ArrayList<>();
        for (int rate = 0; rate < RATE_STEPS; rate++) {
            Box box = boxes[rate][sink];
            if (box == null) {
                continue;
            }
            double leastKw = rateKw(rate);
            double mostKw = Math.min(rateKw(rate + 1), box.capacityKw);
            double rejectedKw = leastKw * (1 + box.heatPerCooling - box.generatedPerCooling);
            double air = tower == null ? 0 : tower.airShareFor(rejectedKw, box.warmestSinkC, climateC);
            if (air <= 1) {
                double towerKw = tower == null ? 0 : tower.pumpKw() + tower.fanKw(Math.max(0, air - AIR_ROUNDING));
                cells.add(new Cell(
                        leastKw,
                        mostKw,
                        leastKw * box.heatPerCooling,
                        chiller.auxiliaryKw() + towerKw - mostKw * box.generatedPerCooling));
            }
        }
        return cells;
    }

    /** A mean may come from any higher rate in a part of the hour, or from none. */
    private List<Cell> partTime(List<Cell> steady) {
        double topKw = steady.isEmpty() ? 0 : steady.get(steady.size() - 1).mostKw;
        List<Cell> cells = new ArrayList<>();
        for (int step = 0; step < (steady.isEmpty() ? 1 : RATE_STEPS); step++) {
            double leastKw = topKw * step / RATE_STEPS;
            double heatPerCooling = Double.POSITIVE_INFINITY;
            double powerKw = chiller.auxiliaryKw();
            for (Cell cell : steady) {
                if (cell.mostKw >= leastKw) {
                    heatPerCooling = Math.min(heatPerCooling, cell.leastKw > 0 ? cell.heatKw / cell.leastKw : 0);
                    powerKw = Math.min(powerKw, cell.powerKw);
                }
            }
            cells.add(new Cell(
                    leastKw, topKw * (step + 1) / RATE_STEPS, step == 0 ? 0 : leastKw * heatPerCooling, powerKw));
        }
        return cells;
    }

    private double rateKw(int step) {
        return chiller.minKw() + step * stepKw;
    }

    /** At least two points, with more between the given ones. */
    private static double[] refined(double[] points, double step) {
        DoubleStream between = IntStream.range(1, points.length)
                .mapToObj(index -> Axis.of(points[index - 1], points[index], step))
                .flatMapToDouble(part -> Arrays.stream(part).skip(1));
        return DoubleStream.concat(
                        DoubleStream.of(points[0]), points.length == 1 ? DoubleStream.of(points[0]) : between)
                .toArray();
    }
}
