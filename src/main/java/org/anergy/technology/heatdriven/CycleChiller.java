package org.anergy.technology.heatdriven;

import static org.anergy.input.network.UnitWarnings.rough;
import static org.anergy.technology.heatdriven.AbsorptionReader.MAX_WATER;
import static org.anergy.technology.heatdriven.AbsorptionReader.MIN_WATER;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.ClusterReader;
import org.anergy.input.network.CycleFile;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.PerformanceMap.Point;
import org.anergy.physics.Water;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleMachine;
import org.anergy.physics.ammonia.CycleMap;
import org.anergy.physics.ammonia.Surface;
import org.jspecify.annotations.Nullable;

/** The machine of a cycle file as a cluster's chiller, with every area and flow scaled to its rated cooling. */
record CycleChiller(
        double nominalKw,
        double chilledC,
        PerformanceMap map,
        double drivingKgPerS,
        double coolingWaterKgPerS,
        double chilledKgPerS) {
    static final String KEY = "cycle";

    /** Unless the limits are given, the cooling water may be this much colder or warmer than the rated. */
    private static final double SINK_REACH_K = 10;

    /** With less between cooling water and chilled water, the turbine has next to no pressure to work with. */
    private static final double LEAST_LIFT_K = 5;

    private static final Range CHILLED = Range.within(-30, 40, "C");
    private static final Range SINK = Range.within(0, 60, "C");

    /** Stands in where a problem was noted, so that reading goes on. */
    private static final CycleChiller FAULTY = new CycleChiller(
            Double.NaN,
            Double.NaN,
            new PerformanceMap(new double[] {0}, new double[] {0}, (drivingC, sinkC) -> new Point(0, 0, 0)),
            Double.NaN,
            Double.NaN,
            Double.NaN);

    /** A study reads its network once for each case, and mostly with the same few machines. */
    private static final Map<CycleMap, Optional<PerformanceMap>> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 64;

    /** Its {@code nominalKw} is NaN if a problem was noted. */
    static CycleChiller read(Section keys, Function<String, Path> files) {
        Cycle rated = rated(keys, files);
        double ratedSinkC = rated == null ? Double.NaN : rated.sources().intermediateC();
        double nominalKw = keys.number("nominalKw", ClusterReader.POWER, rated == null ? 0 : rated.coolingKw());
        double chilledC = keys.number("chilledC", CHILLED, rated == null ? Double.NaN : rated.chilledOutletC());
        double leastC = Math.ceil(chilledC + LEAST_LIFT_K);
        double minC = keys.number(MIN_WATER, SINK, Math.max(leastC, ratedSinkC - SINK_REACH_K));
        double maxC = keys.number(MAX_WATER, SINK, ratedSinkC + SINK_REACH_K);
        if (minC < leastC || (maxC < leastC && !keys.has(MAX_WATER))) {
            keys.refuse(
                    minC < leastC ? MIN_WATER : "chilledC",
                    "the cooling water must be at least " + rough(leastC) + " C, or the turbine has no pressure to"
                            + " work with.");
        }
        AbsorptionReader.checkCoolingWater(keys, minC, maxC);
        if (rated == null || !(leastC <= minC && minC <= maxC && nominalKw >= 0)) {
            return FAULTY;
        }
        CycleMachine machine = rated.machine();
        Optional<PerformanceMap> map =
                tabulated(new CycleMap(machine, rated.sources().hotC(), chilledC, minC, maxC));
        if (map.isEmpty()) {
            keys.refuse(
                    KEY,
                    "that machine cannot chill water to " + rough(chilledC) + " C with cooling water at " + rough(minC)
                            + " C or more: its turbine takes nearly all the vapour. Try it with anergy cycle.");
            return FAULTY;
        }
        double scale = nominalKw / rated.coolingKw();
        return new CycleChiller(
                nominalKw,
                chilledC,
                scaled(map.get(), scale),
                scale * machine.plates(Surface.DESORBER).waterKgPerS(),
                scale * machine.plates(Surface.ABSORBER).waterKgPerS()
                        + scale * machine.plates(Surface.CONDENSER).waterKgPerS(),
                scale * machine.plates(Surface.EVAPORATOR).waterKgPerS());
    }

    /** The pumps of its three circuits. The solution's pump is taken off what it generates. */
    double auxiliaryKw(double pumpEfficiency) {
        return Water.pumpKw(
                drivingKgPerS + coolingWaterKgPerS + chilledKgPerS, Water.EXCHANGER_DROP_KPA, pumpEfficiency);
    }

    private static @Nullable Cycle rated(Section keys, Function<String, Path> files) {
        String file = keys.text(KEY);
        try {
            return file.isEmpty() ? null : CycleFile.read(files.apply(file)).solve();
        } catch (InputException e) {
            keys.report(keys.nodeAt(KEY), KEY, "cannot be used: " + e.getMessage());
            return null;
        }
    }

    private static Optional<PerformanceMap> tabulated(CycleMap wanted) {
        if (KNOWN.size() >= MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(wanted, CycleMap::tabulate);
    }

    private static PerformanceMap scaled(PerformanceMap map, double scale) {
        return new PerformanceMap(map.drivingPointsC(), map.sinkPointsC(), (drivingC, sinkC) -> {
            Point point = map.at(drivingC, sinkC);
            return new Point(scale * point.capacityKw(), point.heatPerCooling(), point.generatedPerCooling());
        });
    }
}
