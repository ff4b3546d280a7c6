package org.anergy.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.anergy.network.GroundRule;
import org.anergy.planning.window.CheckedYear;
import org.anergy.planning.window.WindowPlanner;
import org.anergy.planning.window.WindowPlanner.Scope;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.Precedent;
import org.anergy.planning.year.Seeds;
import org.anergy.planning.year.YearPlanner;
import org.anergy.planning.year.YearProblem;
import org.anergy.planning.year.YearProposal;
import org.anergy.schedule.Schedule;

/** Stage 2 for one island: the search of every real hour, and then the windows. */
final class IslandSearch {
    /**
     * A year that is one window is cheap, so it is planned up to so many times. Sample hours cannot tell apart yearly
     * directions that differ only in how they serve the stores, and another search may meet demand that one left unmet.
     */
    private static final int MOST_TRIES = 3;

    /** Hours times stations of all tries together. A larger horizon gets fewer, since each takes up to a minute. */
    private static final int MOST_STATION_HOURS = 1500;

    private final YearProblem problem;
    private final Optional<Precedent> precedent;
    private final Optional<YearProposal> proposal;
    private final Deadline deadline;
    private final Scope scope;

    /** One search of the year. */
    final class Try {
        final YearPlanner.Outcome outcome;
        final WindowPlanner windows;
        final CheckedYear year;
        private final double[] gainsLeft;

        private Try(Schedule schedule, long seed, Consumer<String> progress, Runnable beforeSettling) {
            YearPlanner planner = new YearPlanner(problem, schedule, seed, progress);
            outcome = precedent.isPresent()
                    ? planner.planFrom(precedent.get(), deadline, beforeSettling)
                    : planner.plan(proposal, deadline, beforeSettling);
            progress.accept("Stage 2: solving the weakest hours together, by branch and bound");
            windows = new WindowPlanner(seed, deadline);
            gainsLeft = planner.gainsLeft();
            year = windows.improve(CheckedYear.of(planner.problem(), schedule), scope, gainsLeft);
        }

        /** Another year of the same island, after the same windows. */
        CheckedYear improve(CheckedYear other) {
            return windows.improve(other, scope, gainsLeft);
        }
    }

    IslandSearch(
            YearProblem problem, Optional<Precedent> precedent, Optional<YearProposal> proposal, Deadline deadline) {
        this.problem = problem;
        this.precedent = precedent;
        this.proposal = proposal;
        this.deadline = deadline;
        scope = problem.network.groundRule() instanceof GroundRule.Life
                ? Scope.BREACHES
                : precedent.isPresent() ? Scope.SHORTFALLS : Scope.ALL;
    }

    /**
     * The best try. The first has the given seed and works in the given schedule, and it alone tells of its progress.
     *
     * @param beforeSettling run once, when the work that is left needs only one thread
     */
    Try best(Schedule schedule, long seed, Consumer<String> progress, Runnable beforeSettling) {
        Try first = new Try(schedule, seed, progress, beforeSettling);
        boolean again = scope == Scope.ALL
                && WindowPlanner.isOneWindow(problem)
                && !deadline.passed()
                && (problem.hasDirectionsToChoose() || first.year.leavesDemandUnmet());
        List<Try> others = IntStream.range(1, again ? tries() : 1)
                .parallel()
                .mapToObj(index -> new Try(begun(), Seeds.of(seed, -7, index).nextLong(), line -> {}, () -> {}))
                .toList();
        return others.stream().reduce(first, (best, other) -> other.year.beats(best.year, true) ? other : best);
    }

    private int tries() {
        int stationHours = (problem.network.hours() - problem.past.hours()) * problem.grid.whole.stations;
        return Math.min(MOST_TRIES, MOST_STATION_HOURS / Math.max(1, stationHours));
    }

    private Schedule begun() {
        Schedule schedule = new Schedule(problem.network);
        problem.past.copyInto(schedule, problem.network);
        return schedule;
    }
}
