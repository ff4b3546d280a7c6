package org.anergy.planning.hour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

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
    private static final double CONTENT = 1e-3;

    /** Only unmet demand leaves one unit so many typical hours to gain, and it gets so many fresh starts. */
    private static final double DIRE = 2;

    private static final int RESCUES = 3;

    private final FlowGraph grid;
    private final HourTerms terms;
    private final HourProgram program;
    private final Rerouter rerouter;
    private final FlowOptimiser polisher;
    private final UnitGainEstimates prospects;
    private final PatternMoves moves;
    private final Pattern idle;

    public HourSearch(FlowGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        program = new HourProgram(grid, terms);
        rerouter = new Rerouter(grid, terms.headings);
        prospects = new UnitGainEstimates(grid, terms);
        polisher = new FlowOptimiser(grid, terms, prospects, program, rerouter);
        moves = new PatternMoves(grid, terms, prospects, rerouter);
        idle = Pattern.idle(grid);
    }

    @Override
    public Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        program.startHour();
        Dispatch best = polisher.evaluate(idle);
        List<Dispatch> ranked = ranked(starts, random);
        for (Dispatch start : ranked) {
            best = best.orBetter(start);
        }
        best = withEasySwitches(best);
        if (prospects.assess(best, effort.doubt()) <= effort.contentGain() + CONTENT * terms.typicalCost
                && prospects.shortUnit(best) < 0) {
            return best;
        }
        for (int rank = 0;
                rank < Math.min(ranked.size(), effort.starts()) && (rank == 0 || worthMore(best, effort));
                rank++) {
            double toBeat = rank == 0 ? Double.POSITIVE_INFINITY : best.cost;
            best = best.orBetter(polisher.polish(ranked.get(rank), effort.polishSteps(), toBeat, random));
        }
        for (int move = 0; move < movesFor(best, effort); move++) {
            Pattern changed = best.pattern;
            if (move == 0 && (changed.sameAs(idle) || random.nextDouble() < LEAP_SHARE)) {
                changed = moves.switchAll(changed, FlowOptimiser.WORTH_A_STEP * terms.typicalCost, random);
            }
            if (changed.sameAs(best.pattern)) {
                changed = moves.any(best, random);
            }
            if (!changed.sameAs(best.pattern)) {
                best = best.orBetter(
                        polisher.polish(polisher.evaluate(changed), effort.polishSteps(), best.cost, random));
            }
        }
        best = withEasySwitches(unreversed(effort.moves() > 0 ? rescued(best, effort, random) : best));
        best.gainLeft = prospects.assess(best, effort.doubt());
        return best;
    }

    /**
     * Works on for unmet demand. Other units' limits can bar every move towards it, so it is also tried from rest,
     * ahead of them.
     */
    private Dispatch rescued(Dispatch start, SearchEffort effort, SplittableRandom random) {
        Dispatch best = start;
        for (int rescue = 0; rescue < RESCUES && prospects.shortUnit(best) >= 0; rescue++) {
            Dispatch nudged = polisher.evaluate(moves.nudge(best.pattern, prospects.shortUnit(best), random));
            best = best.orBetter(polisher.polish(nudged, effort.polishSteps(), best.cost, random));
        }
        double dire = DIRE * terms.typicalCost;
        for (int rescue = 0;
                rescue < RESCUES
                        && prospects.assess(best, effort.doubt()) > dire
                        && Arrays.stream(prospects.gains).anyMatch(gain -> gain > dire);
                rescue++) {
            Dispatch fresh = polisher.evaluate(idle);
            for (double threshold : new double[] {dire, FlowOptimiser.WORTH_A_STEP * terms.typicalCost}) {
                prospects.assess(fresh, effort.doubt());
                Dispatch switched = polisher.evaluate(moves.switchAll(fresh.pattern, threshold, random));
                fresh = fresh.orBetter(
                        polisher.polish(switched, effort.polishSteps(), Double.POSITIVE_INFINITY, random));
            }
            best = best.orBetter(fresh);
        }
        return best;
    }

    /** Where the flows are there already, a chiller or its exchanger can be tried for one program each. */
    private Dispatch withEasySwitches(Dispatch start) {
        Dispatch best = start;
        for (int unit = 0; unit < grid.units(); unit++) {
            Pattern pattern = best.pattern;
            if (prospects.canChill(unit)
                    && pattern.steps[unit / FlowGraph.UNITS_PER_CLUSTER] != 0
                    && (pattern.chilling[unit]
                            ? prospects.canRunDirectly(unit)
                            : best.deliveredKw[unit]
                                    < terms.units.get(unit).chillingCost.maxX())) {
                best = best.orBetter(polisher.evaluate(pattern.started(grid, unit, !pattern.chilling[unit])));
            }
        }
        return best;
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
        return grid.allows(backwards) ? best.orBetter(polisher.evaluate(best.pattern.withSteps(backwards))) : best;
    }

    /** Assesses the prospects over a dispatch, and tells how many moves in all they justify. */
    private double movesFor(Dispatch dispatch, SearchEffort effort) {
        double share = effort.moves() == 0 ? 0 : prospects.assess(dispatch, effort.doubt()) / terms.typicalCost;
        return share > WORTH_A_MOVE ? effort.moves() * Math.min(MOST_EFFORTS, Math.sqrt(share / WORTH_THE_EFFORT)) : 0;
    }

    /** Assesses the prospects over a dispatch, and tells whether they justify more search. */
    private boolean worthMore(Dispatch dispatch, SearchEffort effort) {
        return prospects.assess(dispatch, effort.doubt()) > WORTH_A_MOVE * terms.typicalCost;
    }

    private List<Dispatch> ranked(List<Pattern> starts, SplittableRandom random) {
        List<Dispatch> tried = new ArrayList<>(starts.size());
        for (Pattern start : starts) {
            Pattern possible = prospects.withoutHopelessUnits(rerouter.withinLimits(start, random));
            if (tried.stream().noneMatch(other -> other.pattern.sameAs(possible))) {
                tried.add(polisher.evaluate(possible));
            }
        }
        tried.sort(
                Comparator.comparingDouble(dispatch -> dispatch.cost - (1 - LASTING_PENALTIES) * dispatch.penalties));
        return tried;
    }
}
