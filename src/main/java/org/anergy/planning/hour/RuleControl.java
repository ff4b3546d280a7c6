package org.anergy.planning.hour;

import java.util.List;
import java.util.SplittableRandom;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;

/**
 * Dispatches each hour by the {@link ControlRules}. Nothing is searched: a unit that cannot keep its limits gives less,
 * or rests.
 */
public final class RuleControl implements HourSolver {
    private final ControlGraph grid;
    private final HourTerms terms;
    private final HourProgram program;
    private final UnitGainEstimates estimates;
    private final FlowOptimiser optimiser;
    private final ControlRules rules;

    public RuleControl(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        program = new HourProgram(grid, terms);
        estimates = new UnitGainEstimates(grid, terms);
        optimiser = new FlowOptimiser(grid, terms, estimates, program, new Rerouter(grid, terms.headings));
        rules = new ControlRules(grid, terms, estimates, program.sharing);
    }

    @Override
    public Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        if (grid.fields > 0) {
            rewardSources();
        }
        program.startHour();
        estimates.startHour();
        Dispatch ruled = optimiser.polish(optimiser.evaluate(rules.pattern()), 0, Double.POSITIVE_INFINITY, random);
        return ruled.feasible() ? ruled : optimiser.evaluate(Pattern.idle(grid));
    }
    /**
     * A source that is on gives all that it can, whatever that costs. One that burns gas gives only what the hour
     * needs.
     */
    private void rewardSources() {
        double reward = terms.typicalPrice + Math.abs(terms.powerPrice);
        for (int place = (grid.whole.clusters + grid.whole.fields) * Places.PER_STATION;
                place < terms.units.length;
                place++) {
            for (ModeTerms mode : terms.units[place].modes) {
                double mostKw = mode.costs[0].maxX();
                if (mode.unit.gasPerKw() == 0) {
                    mode.costs[0].clear().add(0, 0).add(mostKw, -reward * mostKw);
                }
            }
        }
    }
}
