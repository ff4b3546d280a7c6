package org.anergy.physics.ammonia;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.anergy.physics.Axis;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.PerformanceMap.Point;
import org.jspecify.annotations.Nullable;

/**
 * A machine's full load over its driving and cooling water, each point a solved cycle.
 *
 * @param ratedHotC the driving water that it was built for
 * @param chilledC the water that it delivers
 */
public record CycleMap(CycleMachine machine, double ratedHotC, double chilledC, double minSinkC, double maxSinkC) {
    /** Water hotter than the rated by more than this is mixed down: the turbine's efficiency is for one point. */
    private static final double ABOVE_RATED_K = 20;

    /** Even with the coldest cooling water, a machine has stopped this far below its rated driving water. */
    private static final double BELOW_RATED_K = 40;

    /** Either step moves the cooling by about a tenth of the rated. */
    private static final double DRIVING_STEP_K = 2.5;

    private static final double SINK_STEP_K = 1;

    /**
     * Where less of the vapour goes to cooling, the machine counts as stopped. Heat and electricity for a kW of cooling
     * grow without limit there, and no table could follow them.
     */
    private static final double LEAST_SPLIT = 0.2;

    /** Leaves an error far below that of interpolating, for a third of the rounds. */
    private static final double SETTLED_KJ_PER_KG = 0.1;

    private record Inlets(double drivingC, double sinkC) {}

    /** Empty if the machine runs nowhere. A point where it stops has the ratios of the nearest where it runs. */
    public Optional<PerformanceMap> tabulate() {
        double[] drivingC = Axis.of(ratedHotC - BELOW_RATED_K, ratedHotC + ABOVE_RATED_K, DRIVING_STEP_K);
        double[] sinkC = Axis.of(minSinkC, maxSinkC, SINK_STEP_K);
        Map<Inlets, Point> running = new HashMap<>();
        int coldest = drivingC.length;
        for (double waterC : sinkC) {
            Cycle cycle = null;
            for (int row = drivingC.length - 1; row >= 0; row--) {
                cycle = solve(new Sources(drivingC[row], waterC, chilledC, true), cycle);
                if (cycle == null || cycle.splitRatio() < LEAST_SPLIT) {
                    break;
                }
                double coolingKw = cycle.coolingKw();
                running.put(
                        new Inlets(drivingC[row], waterC),
                        new Point(coolingKw, cycle.drivingKw() / coolingKw, cycle.netKw() / coolingKw));
                coldest = Math.min(coldest, row);
            }
        }
        if (running.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new PerformanceMap(
                Arrays.copyOfRange(drivingC, coldest, drivingC.length),
                sinkC,
                (driving, sink) -> pointAt(new Inlets(driving, sink), running)));
    }

    private @Nullable Cycle solve(Sources sources, @Nullable Cycle near) {
        CycleSolver solver = new CycleSolver(machine, sources, SETTLED_KJ_PER_KG);
        try {
            return (near == null ? solver : solver.from(near)).solve();
        } catch (CannotRunException e) {
            return null;
        }
    }

    private static Point pointAt(Inlets water, Map<Inlets, Point> running) {
        Point solved = running.get(water);
        if (solved != null) {
            return solved;
        }
        Point nearest = running.entrySet().stream()
                .min(Comparator.<Map.Entry<Inlets, Point>>comparingDouble(entry -> Math.hypot(
                                (entry.getKey().drivingC - water.drivingC) / DRIVING_STEP_K,
                                (entry.getKey().sinkC - water.sinkC) / SINK_STEP_K))
                        .thenComparingDouble(entry -> entry.getValue().generatedPerCooling()))
                .orElseThrow()
                .getValue();
        return new Point(0, nearest.heatPerCooling(), nearest.generatedPerCooling());
    }
}
