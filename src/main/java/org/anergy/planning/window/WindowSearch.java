package org.anergy.planning.window;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitReadings;
import org.anergy.planning.unit.UnitState;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearProblem;
import org.anergy.solver.BranchAndBound;
import org.anergy.solver.MilpRun;
import org.anergy.solver.Solution;

/** Improves one window of a year. An answer is kept only if the simulator passes it and it is better. */
final class WindowSearch {
    /** How far the walls may move in the first choice of flows. A choice that fails halves it. */
    private static final double FIRST_RADIUS_K = 0.6;

    private static final int MOST_CHOICES = 10;

    /** One badly rounded hour can spoil a choice for the whole window, so the next is made in so many parts. */
    private static final int PARTS = 4;

    /** The choices end after so many in a row that gained less than this share of the baseline. */
    private static final int MOST_FAILURES = 2;

    static final double WORTH_A_CHOICE = 5e-4;

    /** A choice that promised this share and missed it counts as half a failure, since the next may hit it. */
    private static final double WORTH_ANOTHER_TRY = 3e-3;

    /** Newton's method makes the units that are not linear exact in so many programs, or swings between two answers. */
    private static final int FREE_PASSES = 3;

    /** So each further program may move their outputs only by this share of what the one before could. */
    private static final double HELD_SHARE = 0.15;

    private static final int MOST_PASSES = 8;

    private final YearProblem year;
    private final Window window;
    private final Deadline deadline;
    private CheckedYear best;
    private WindowProblem problem;

    WindowSearch(CheckedYear start, Window window, Deadline deadline) {
        year = start.problem();
        this.window = window;
        this.deadline = deadline;
        best = start;
        problem = new WindowProblem(year, window, start.schedule());
    }

    CheckedYear best() {
        return best;
    }

    /** Chooses other flows for as long as that pays. */
    void chooseFlows(SplittableRandom random) {
        double radiusK = FIRST_RADIUS_K;
        double failures = 0;
        boolean inParts = false;
        for (int choice = 0; choice < MOST_CHOICES && failures < MOST_FAILURES; choice++) {
            CheckedYear before = best;
            double promisedShare = chooseOnce(inParts ? Math.min(PARTS, window.steps()) : 1, radiusK, random);
            boolean gained = best.beats(before, true)
                    && (!before.replay().passed()
                            || problem.scaled(before.score() - best.score()) > WORTH_A_CHOICE * problem.baseline());
            failures = gained ? 0 : failures + (promisedShare > WORTH_ANOTHER_TRY ? 0.5 : 1);
            radiusK = gained ? radiusK : radiusK / 2;
            inParts = gained ? inParts : !inParts;
        }
    }

    /** Chooses the flows of each part in turn, and returns the share of the baseline that they promised together. */
    private double chooseOnce(int parts, double radiusK, SplittableRandom random) {
        int steps = window.steps();
        int offset = random.nextInt(steps);
        double promisedShare = 0;
        for (int part = 0; part < parts; part++) {
            int open = part;
            FlowChoice flows = new FlowChoice(
                    problem, step -> (step + offset) % steps * parts / steps == open, radiusK, random, deadline);
            flows.choose().ifPresent(this::tryFlows);
            promisedShare += flows.promisedShare();
        }
        return promisedShare;
    }

    /** Solves the MILP at the flows that the year has now. */
    MilpRun switchUnits() {
        return switchUnits(window.hours()
                .mapToObj(hour -> HourState.planned(problem, hour))
                .toList());
    }

    /**
     * Hours that were fixed one by one may together run more minimum loads than the stores and caps can take. Which of
     * those units should rest is then a question for the MILP.
     */
    private void tryFlows(List<HourState> chosen) {
        asSwitched(chosen).ifPresent(tried -> {
            if (tried.replay().passed()) {
                keepIfBetter(tried);
            } else {
                switchUnits(chosen);
            }
        });
    }

    private MilpRun switchUnits(List<HourState> states) {
        FixedFlowProgram program = new FixedFlowProgram(problem, states);
        BranchAndBound.Result result = program.solveFreely(deadline);
        if (result.solution().found()) {
            asSwitched(program.states(result.solution())).ifPresent(this::keepIfBetter);
        }
        return result.run();
    }

    private void keepIfBetter(CheckedYear tried) {
        if (tried.beats(best, true)) {
            best = tried;
            problem = new WindowProblem(year, window, best.schedule());
        }
    }

    /** The year with the best heats for these flows and on/off states. */
    private Optional<CheckedYear> asSwitched(List<HourState> chosen) {
        List<HourState> states = chosen;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            FixedFlowProgram program = new FixedFlowProgram(problem, states);
            if (pass >= FREE_PASSES) {
                program.holdWithin(Math.pow(HELD_SHARE, pass - FREE_PASSES + 1));
            }
            Solution solution = program.solveAsSwitched(deadline);
            if (!solution.found()) {
                break;
            }
            states = program.states(solution);
            if (areExact(states)) {
                return Optional.of(CheckedYear.of(year, program.schedule(solution)));
            }
        }
        return Optional.empty();
    }

    /** Whether each running unit takes its true power in these states, and keeps its true limits. */
    private boolean areExact(List<HourState> states) {
        UnitForms forms = new UnitForms();
        for (int step = 0; step < states.size(); step++) {
            HourState hour = states.get(step);
            for (int place = 0; place < hour.modes.length; place++) {
                FluidUnit unit = hour.modes[place] == UnitReadings.OFF
                        ? null
                        : problem.units(place, window.hour(step)).get(hour.modes[place]);
                if (unit != null && !unit.isLinear()) {
                    UnitState state = hour.at(problem.graph, place);
                    double toleranceKw = Shortfall.ROUNDING_KW + unit.toleranceKw(state, forms.of(unit, state));
                    if (Math.abs(forms.power.value - hour.powerKw[place]) > toleranceKw
                            || IntStream.range(0, forms.limits())
                                    .mapToObj(forms::limit)
                                    .anyMatch(limit -> limit.breach(limit.value) > toleranceKw)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
