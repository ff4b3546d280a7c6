package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Service;

/** The decisions that make an hour linear: each edge's flow, and which units run, and how. Immutable. */
public final class Pattern {
    final int[] steps;
    final boolean[] running;

    /** For each unit, whether it runs as a network chiller. */
    final boolean[] chilling;

    private Pattern(int[] steps, boolean[] running, boolean[] chilling) {
        this.steps = steps;
        this.running = running;
        this.chilling = chilling;
    }

    /** Nothing flows and nothing runs. */
    public static Pattern idle(FlowGraph grid) {
        return new Pattern(new int[grid.edges.length], new boolean[grid.units()], new boolean[grid.units()]);
    }

    /** A pattern near the given flow of each station, with every unit running that has a flow. */
    public static Pattern near(FlowGraph grid, IntToDoubleFunction flowKgPerS, SplittableRandom random) {
        Rerouter rerouter = new Rerouter(grid, grid.headingsOf(idle(grid)));
        int[] steps = new int[grid.edges.length];
        for (int station = 0; station < grid.stations; station++) {
            rerouter.setFlow(
                    steps, station, (int) Math.round(flowKgPerS.applyAsDouble(station) / grid.stepKgPerS), random);
        }
        return allRunning(grid, steps);
    }

    static Pattern allRunning(FlowGraph grid, int[] steps) {
        boolean[] running = new boolean[grid.units()];
        Arrays.fill(running, true);
        return new Pattern(steps, running, new boolean[running.length]).withSteps(steps);
    }

    /** The edge's signed flow, in steps. */
    public int steps(int edge) {
        return steps[edge];
    }

    public boolean runs(int unit) {
        return running[unit];
    }

    public boolean chills(int unit) {
        return chilling[unit];
    }

    Pattern without(int unit) {
        return with(unit, false, false);
    }

    /** With a unit running if its cluster has a flow. A reversible heat pump then stops working the other way. */
    Pattern started(FlowGraph grid, int unit, boolean chills) {
        if (steps[unit / FlowGraph.UNITS_PER_CLUSTER] == 0) {
            return this;
        }
        Pattern changed = with(unit, true, chills);
        int reversed = grid.reversedUnit(unit / FlowGraph.UNITS_PER_CLUSTER);
        int heatPump = FlowGraph.unit(unit / FlowGraph.UNITS_PER_CLUSTER, Service.HEAT);
        if (reversed >= 0 && changed.chilling[reversed] && changed.running[heatPump]) {
            return changed.without(unit == heatPump ? reversed : heatPump);
        }
        return changed;
    }

    /** Other flows, with the units of any cluster that they leave dry switched off. */
    Pattern withSteps(int[] changed) {
        boolean[] stillRunning = running.clone();
        boolean[] stillChilling = chilling.clone();
        for (int unit = 0; unit < running.length; unit++) {
            stillRunning[unit] &= changed[unit / FlowGraph.UNITS_PER_CLUSTER] != 0;
            stillChilling[unit] &= stillRunning[unit];
        }
        return new Pattern(changed, stillRunning, stillChilling);
    }

    boolean sameAs(Pattern other) {
        return Arrays.equals(steps, other.steps)
                && Arrays.equals(running, other.running)
                && Arrays.equals(chilling, other.chilling);
    }

    private Pattern with(int unit, boolean runs, boolean chills) {
        Pattern changed = new Pattern(steps, running.clone(), chilling.clone());
        changed.running[unit] = runs;
        changed.chilling[unit] = chills;
        return changed;
    }
}
