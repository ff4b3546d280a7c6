package org.anergy.planning.hour;

import java.util.List;
import java.util.SplittableRandom;
import org.anergy.planning.controls.ControlGraph;

/** Dispatches each hour at flows chosen elsewhere. Only the units that run are chosen here, or that nothing flows. */
public final class GivenFlows implements HourSolver {
    private final ControlGraph grid;
    private final double[][] flowsKgPerS;
    private final HourProgram program;
    private final Rerouter rerouter;
    private final FlowOptimiser optimiser;
    private final UnitGainEstimates estimates;

    /** Takes signed flows by edge and hour, which balance at every junction. They are rounded to whole steps. */
    public GivenFlows(ControlGraph grid, HourTerms terms, double[][] flowsKgPerS) {
        this.grid = grid;
        this.flowsKgPerS = flowsKgPerS;
        program = new HourProgram(grid, terms);
        rerouter = new Rerouter(grid, terms.headings);
        estimates = new UnitGainEstimates(grid, terms);
        optimiser = new FlowOptimiser(grid, terms, estimates, program, rerouter);
    }

    @Override
    public Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        program.startHour();
        estimates.startHour();
        Dispatch idle = optimiser.evaluate(Pattern.idle(grid));
        int[] steps = grid.balanced(head -> grid.stepsOf(head, edge -> flowsKgPerS[edge][hour]));
        if (!rerouter.mend(steps, random)) {
            return idle;
        }
        Dispatch best = fit(Pattern.allRunning(grid, steps), random);
        for (Pattern start : starts) {
            best = best.orBetter(fit(start.withSteps(grid, steps), random));
        }
        for (int place = 0; effort.polishSteps() > 0 && place < grid.places(); place++) {
            if (estimates.canRun(place) && best.pattern.feeds(grid, place)) {
                Pattern pattern = best.pattern;
                int first = estimates.otherMode(place, Pattern.OFF);
                best = best.orBetter(fit(
                        pattern.runs(place) ? pattern.without(place) : pattern.started(grid, place, first), random));
                int other = estimates.otherMode(place, pattern.runs(place) ? pattern.modes[place] : first);
                if (other != Pattern.OFF) {
                    best = best.orBetter(fit(pattern.started(grid, place, other), random));
                }
            }
        }
        return idle.orBetter(best);
    }

    private Dispatch fit(Pattern pattern, SplittableRandom random) {
        return optimiser.polish(
                optimiser.evaluate(estimates.withoutHopelessUnits(pattern)), 0, Double.POSITIVE_INFINITY, random);
    }
}
