package org.anergy.planning.hour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;

/** Finds a good pattern for an hour and its exact dispatch.  */
public final class HourSearch implements HourSolver {
    /** The search goes on only while all units together stand to gain more than this share of a typical hour. */
    private static final double WORTH_A_MOVE = 2e-3;

    /** An effort's moves are for a gain of this share. Other gains get them by their root, up to so many times. */
    private static final double WORTH_THE_EFFORT = 0.1;

    private static final double MOST_EFFORTS = 2;

    /** The share of its penalties by which a start is ranked, since the polish mends many broken limits. */
    private static final double LASTING_PENALTIES = 0.5;

    /** How often the first move switches every unit that stands to gain. It is a leap, and mostly fails. */
    private static final double LEAP_SHARE = 0.3;

    /** A start may leave this share of a typical hour more to be gained than the effort is content with. */
    private static final double FURTHER_GAIN_SHARE = 1e-3;

    /** A start whose flows lie this near those of a feasible one would be polished to the same. */
    private static final double SAME_START_SHARE = 0.25;

    private final ControlGraph grid;
    private final HourTerms terms;
    private final HourProgram program;
    private final Rerouter rerouter;
    private final FlowOptimiser optimiser;
    private final UnitGainEstimates estimates;
    private final PatternMoves moves;
    private final ControlRules rules;
    private final RingMoves rings;
    private final Pattern idle;

    public HourSearch(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        program = new HourProgram(grid, terms);
        rerouter = new Rerouter(grid, terms.headings);
        estimates = new UnitGainEstimates(grid, terms);
        optimiser = new FlowOptimiser(grid, terms, estimates, program, rerouter);
        moves = new PatternMoves(grid, terms, estimates, rerouter);
        rules = new ControlRules(grid, terms, estimates, program.sharing);
        rings = new RingMoves(grid, program.sharing);
        idle = Pattern.idle(grid);
    }

    @Override
    public Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        program.startHour();
        estimates.startHour();
        Dispatch best = optimiser.evaluate(idle);
        List<Dispatch> ranked = ranked(starts, effort, random);
        for (Dispatch start : ranked) {
            best = best.orBetter(start);
        }
        best = withEasySwitches(best);
        Pattern switched = best.pattern;
        if (estimates.assess(best, effort.doubt()) <= effort.contentGain() + FURTHER_GAIN_SHARE * terms.typicalCost
                && !estimates.leavesDemandUnmet(best)) {
            return acrossTransition(best, effort, random);
        }
        for (int rank = 0;
                rank < Math.min(ranked.size(), effort.starts()) && (rank == 0 || worthMore(best, effort));
                rank++) {
            double toBeat = rank == 0 ? Double.POSITIVE_INFINITY : best.cost;
            best = best.orBetter(optimiser.polish(ranked.get(rank), effort.polishSteps(), toBeat, random));
        }
        for (int move = 0; move < movesFor(best, effort); move++) {
            Pattern changed = best.pattern;
            if (move == 0 && (changed.sameAs(idle) || random.nextDouble() < LEAP_SHARE)) {
                changed = moves.switchAll(changed, FlowOptimiser.WORTH_A_STEP * terms.typicalCost, random);
            }
            if (changed.sameAs(best.pattern)) {
                changed = moves.any(best, random);
            }
            changed = rings.withIdlePipes(changed, random);
            if (!changed.sameAs(best.pattern)) {
                best = best.orBetter(
                        optimiser.polish(optimiser.evaluate(changed), effort.polishSteps(), best.cost, random));
            }
        }
        best = unreversed(acrossTransition(best, effort, random));
        best = best.pattern.resembles(switched, SAME_START_SHARE) ? best : withEasySwitches(best);
        best.gainLeft = estimates.assess(best, effort.doubt());
        return best;
    }

    /**
     * Energy alone does not show what turbulent flow in a field would gain, so every hour that may be polished tries
     * it.
     */
    private Dispatch acrossTransition(Dispatch best, SearchEffort effort, SplittableRandom random) {
        Pattern leap = effort.polishSteps() == 0 ? best.pattern : moves.acrossTransition(best.pattern, random);
        if (leap.sameAs(best.pattern)) {
            return best;
        }
        return best.orBetter(optimiser.polish(optimiser.evaluate(leap), effort.polishSteps(), best.cost, random));
    }

    /** Where the flows are there already, a place's other mode can be tried for one program. */
    private Dispatch withEasySwitches(Dispatch start) {
        Dispatch best = start;
        for (int place = 0; place < grid.places(); place++) {
            Pattern pattern = best.pattern;
            int last = grid.modes(place) - 1;
            int other = pattern.runs(place)
                    ? estimates.otherMode(place, pattern.modes[place])
                    : last > 0 && estimates.canRun(place, last) ? last : estimates.otherMode(place, Pattern.OFF);
            if (other != Pattern.OFF && pattern.feeds(grid, place) && isWorthTrying(best, place, other)) {
                best = best.orBetter(optimiser.evaluate(pattern.started(grid, place, other)));
            }
        }
        return best;
    }
    /**
     * An earlier mode is the cheaper where it works. A later one helps only where demand is left. A lone one is left to
     * the moves, unless it has a compressor that warms the fluid.
     */
    private boolean isWorthTrying(Dispatch dispatch, int place, int mode) {

        for (int member = 0; member < grid.members(Places.station(place)); member++) {
            int own = grid.placeOf(place, member);
            ModeTerms other = terms.units[own].modes[mode];
            if (other.possible
                    && other.likelyKw > 0
                    && (mode < dispatch.pattern.modes[place]
                            || ((grid.modes(place) > 1 || other.gainPerKw[0] > 1)
                                    && dispatch.outputKw(own, 0) < other.costs[0].maxX()))) {
                return true;
            }
        }
        return false;
    }

    /** A loop does the same whichever way it turns, so a pattern that reverses most stations is tried backwards. */
    private Dispatch unreversed(Dispatch best) {
        int[] steps = best.pattern.steps;
        int along = 0;
        for (int station = 0; station < grid.stations; station++) {
            along += Integer.signum(steps[station]) * terms.headings[station];
        }
        if (along >= 0) {
            return best;
        }
        int[] backwards = Arrays.stream(steps).map(flow -> -flow).toArray();
        return grid.allows(backwards)
                ? best.orBetter(optimiser.evaluate(best.pattern.withSteps(grid, backwards)))
                : best;
    }

    /** Assesses the estimates over a dispatch, and tells how many moves in all they justify. */
    private double movesFor(Dispatch dispatch, SearchEffort effort) {
        double share = effort.moves() == 0 ? 0 : estimates.assess(dispatch, effort.doubt()) / terms.typicalCost;
        return share > WORTH_A_MOVE ? effort.moves() * Math.min(MOST_EFFORTS, Math.sqrt(share / WORTH_THE_EFFORT)) : 0;
    }

    /** Assesses the estimates over a dispatch, and tells whether they justify more search. */
    private boolean worthMore(Dispatch dispatch, SearchEffort effort) {
        return estimates.assess(dispatch, effort.doubt()) > WORTH_A_MOVE * terms.typicalCost;
    }

    /** Plain networks aside, whose first patterns come from the relaxation, the rules' pattern is a start too. */
    private List<Dispatch> ranked(List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        List<Dispatch> tried = new ArrayList<>(starts.size() + 1);
        for (Pattern start : starts) {
            enter(
                    tried,
                    program.sharing.rescaled(
                            estimates.withoutHopelessUnits(rerouter.withinLimits(start, random)), rerouter, random));
        }
        if (!grid.isPlain() && (effort.starts() > 1 || tried.stream().allMatch(start -> start.pattern.sameAs(idle)))) {
            enter(tried, rules.pattern());
        }
        tried.sort(
                Comparator.comparingDouble(dispatch -> dispatch.cost - (1 - LASTING_PENALTIES) * dispatch.penalties));
        return tried;
    }

    private void enter(List<Dispatch> tried, Pattern pattern) {
        if (tried.stream()
                .noneMatch(other -> other.feasible()
                        ? pattern.resembles(other.pattern, SAME_START_SHARE)
                        : pattern.sameAs(other.pattern))) {
            tried.add(optimiser.evaluate(pattern));
        }
    }
}
