package org.anergy.planning.hour;

import java.util.SplittableRandom;
import org.anergy.planning.controls.ControlGraph;

/**
 * Improves a pattern's flows by sequential linear programming in a trust region. Each step is judged by an exact solve
 * at its own flows. Units may break their limits at a mild price on the way, which lets the flows find a way to meet
 * them; a unit whose limits the flows cannot meet is stopped.
 *
 * <p>The price is mild because a harsh one traps the search. Unmet demand raises it only for its own unit, so that
 * other units can give way to that one.
 */
final class FlowOptimiser {
    /** The price of a broken limit during the search, in the hour's dearest kWh. Harsher prices trap the search. */
    private static final double LENIENT = 2;

    /** A step that promises less than this share of a typical hour's cost is not worth its two programs. */
    static final double WORTH_A_STEP = 3e-4;

    /** The share by which the first step may change a flow, and the most by which any may. */
    private static final double FIRST_RADIUS = 0.6;

    private static final double LARGEST_RADIUS = 1.5;

    /** A rival is given up when this many steps like the next would not make it the best. */
    private static final double STEPS_IN_PROSPECT = 4;

    /** Flows are taken to be unable to meet a limit when a step promises less than this share of the penalties. */
    private static final double STALLED_SHARE = 0.4;

    /** The same share once the search insists on a unit, and the price of its limits then. */
    private static final double STALLED_SHARE_WHEN_FIRM = 0.1;

    private static final double FIRM = 10;

    /** It insists on a unit that is worth this many times its penalties, as one just short of its minimum load is. */
    private static final double WORTH_INSISTING = 3;

    private final ControlGraph grid;
    private final HourTerms terms;
    private final UnitGainEstimates estimates;
    private final HourProgram program;
    private final Rerouter rerouter;

    FlowOptimiser(
            ControlGraph grid, HourTerms terms, UnitGainEstimates estimates, HourProgram program, Rerouter rerouter) {
        this.grid = grid;
        this.estimates = estimates;
        this.terms = terms;
        this.program = program;
        this.rerouter = rerouter;
    }

    /** The best heats at a pattern's flows, which may break limits. */
    Dispatch evaluate(Pattern pattern) {
        return program.atFixedFlows(pattern, LENIENT);
    }

    /** The best feasible dispatch on the way from a start; or an infeasible one, if that cannot beat the given cost. */
    Dispatch polish(Dispatch start, int mostSteps, double toBeat, SplittableRandom random) {
        Dispatch current = start;
        Dispatch best = start;
        double radius = FIRST_RADIUS;
        double strictness = LENIENT;
        for (int step = 0; step < mostSteps && current.cost < Double.POSITIVE_INFINITY; step++) {
            HourProgram.Proposal proposal = program.withFreeFlows(current, radius, strictness);
            double expected =
                    proposal.pattern().sameAs(current.pattern) ? 0 : Math.max(0, current.cost - proposal.cost());
            if ((current.feasible() && expected < WORTH_A_STEP * terms.typicalCost)
                    || current.cost - STEPS_IN_PROSPECT * expected > toBeat) {
                break;
            }
            if (expected < (strictness == LENIENT ? STALLED_SHARE : STALLED_SHARE_WHEN_FIRM) * current.penalties) {
                Dispatch enforced = enforce(current);
                boolean insist = strictness == LENIENT
                        && Math.min(enforced.cost, toBeat) - current.cost > WORTH_INSISTING * current.penalties;
                strictness = insist ? FIRM : LENIENT;
                current = insist ? program.atFixedFlows(current.pattern, FIRM) : enforced;
                radius = insist ? LARGEST_RADIUS : FIRST_RADIUS;
            } else {
                int[] steps = proposal.pattern().steps.clone();
                Dispatch tried = rerouter.mend(steps, random)
                        ? program.atFixedFlows(current.pattern.withSteps(grid, steps), strictness)
                        : current;
                radius = nextRadius(radius, (current.cost - tried.cost) / expected);
                current = tried.cost < current.cost ? tried : current;
            }
            best = best.orBetter(current);
        }
        return best.orBetter(makeFeasible(current, best.feasible() ? Math.min(toBeat, best.cost) : toBeat));
    }

    private static double nextRadius(double radius, double shareOfPromise) {
        return shareOfPromise < 0.25
                ? radius / 3
                : shareOfPromise > 0.7 ? Math.min(LARGEST_RADIUS, 1.5 * radius) : radius;
    }

    private Dispatch makeFeasible(Dispatch start, double toBeat) {
        Dispatch current = start;
        for (int left = 2 * grid.places();
                left > 0
                        && (current.worstPlace >= 0 || current.isThrottled())
                        && current.cost - (current.isThrottled() ? current.penalties : 0) < toBeat;
                left--) {
            current = enforce(current);
        }
        return !current.feasible() && current.cost < toBeat
                ? program.atFixedFlows(current.pattern, HourLpBuilder.STRICT)
                : current;
    }

    /** Holds the heats to the limits, stops the worst offender or tries its next mode, whichever costs least. */
    private Dispatch enforce(Dispatch broken) {
        if (broken.isThrottled()) {
            return evaluate(broken.throttled(grid, rerouter));
        }
        Dispatch strict = program.atFixedFlows(broken.pattern, HourLpBuilder.STRICT);
        int place = broken.worstPlace >= 0 ? broken.worstPlace : strict.worstPlace;
        if (place < 0) {
            return strict;
        }
        Dispatch without = evaluate(broken.pattern.without(place));
        int other = estimates.otherMode(place, broken.pattern.modes[place]);
        if (other > broken.pattern.modes[place]) {
            Dispatch switched = evaluate(broken.pattern.started(grid, place, other));
            without = switched.cost < without.cost ? switched : without;
        }
        return strict.feasible() && strict.cost < without.cost ? strict : without;
    }
}
