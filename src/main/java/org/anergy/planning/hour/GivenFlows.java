package org.anergy.planning.hour;

import java.util.List;
import java.util.SplittableRandom;

/** Dispatches each hour at flows chosen elsewhere. Only the units that run are chosen here, or that nothing flows. */
public final class GivenFlows implements HourSolver {
    private final FlowGraph grid;
    private final double[][] flowsKgPerS;
    private final HourProgram program;
    private final Rerouter rerouter;
    private final FlowOptimiser polisher;
    private final UnitGainEstimates prospects;

    /** Takes signed flows by edge and hour, which balance at every junction. They are rounded to whole steps. */
    public GivenFlows(FlowGraph grid, HourTerms terms, double[][] flowsKgPerS) {
        this.grid = grid;
        this.flowsKgPerS = flowsKgPerS;
        program = new HourProgram(grid, terms);
        rerouter = new Rerouter(grid, terms.headings);
        prospects = new UnitGainEstimates(grid, terms);
        polisher = new FlowOptimiser(grid, terms, prospects, program, rerouter);
    }

    @Override
    public Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        program.startHour();
        Dispatch idle = polisher.evaluate(Pattern.idle(grid));
        int[] steps = new int[grid.edges.length];
        for (int cycle = 0; cycle < grid.cycleEdges.length; cycle++) {
            grid.push(steps, cycle, (int) Math.round(flowsKgPerS[grid.cycleEdges[cycle][0]][hour] / grid.stepKgPerS));
        }
        if (!rerouter.mend(steps, random)) {
            return idle;
        }
        Dispatch best = fit(Pattern.allRunning(grid, steps), random);
        for (Pattern start : starts) {
            best = best.orBetter(fit(start.withSteps(steps), random));
        }
        for (int unit = 0; effort.polishSteps() > 0 && unit < grid.units(); unit++) {
            if (prospects.canRun(unit) && steps[unit / FlowGraph.UNITS_PER_CLUSTER] != 0) {
                Pattern pattern = best.pattern;
                best = best.orBetter(fit(
                        pattern.running[unit] ? pattern.without(unit) : pattern.started(grid, unit, false), random));
                if (prospects.canChill(unit) && prospects.canRunDirectly(unit)) {
                    best = best.orBetter(fit(pattern.started(grid, unit, !pattern.chilling[unit]), random));
                }
            }
        }
        return idle.orBetter(best);
    }

    private Dispatch fit(Pattern pattern, SplittableRandom random) {
        return polisher.polish(
                polisher.evaluate(prospects.withoutHopelessUnits(pattern)), 0, Double.POSITIVE_INFINITY, random);
    }
}
