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
    private final Rerouter rerouter;
    private final ControlRules rules;

    public RuleControl(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        program = new HourProgram(grid, terms);
        estimates = new UnitGainEstimates(grid, terms);
        rerouter = new Rerouter(grid, terms.headings);
        rules = new ControlRules(grid, terms, estimates, program.sharing);
    }

    @Override
    public Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        if (grid.fields > 0) {
            rewardSources();
        }
        program.startHour();
        estimates.startHour();
        Dispatch ruled = program.atFixedFlows(rules.pattern(), HourLpBuilder.STRICT);
        for (int left = 2 * grid.places(); left > 0 && (ruled.worstPlace >= 0 || ruled.isThrottled()); left--) {
            ruled = program.atFixedFlows(
                    ruled.isThrottled() ? ruled.throttled(grid, rerouter) : yielding(ruled), HourLpBuilder.STRICT);
        }
        return ruled.feasible() ? ruled : program.atFixedFlows(Pattern.idle(grid), HourLpBuilder.STRICT);
    }
    /** Each place that breaks a limit takes its next mode, or rests. */
    private Pattern yielding(Dispatch broken) {
        Pattern pattern = broken.pattern;
        for (int place = broken.brokenPlaces.nextSetBit(0);
                place >= 0;
                place = broken.brokenPlaces.nextSetBit(place + 1)) {
            int mode = broken.pattern.modes[place];
            int next = estimates.otherMode(place, mode);
            pattern = next > mode && Places.station(place) < grid.clusters
                    ? pattern.started(grid, place, next)
                    : pattern.without(place);
        }
        return pattern;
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
