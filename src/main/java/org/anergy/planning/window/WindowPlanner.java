package org.anergy.planning.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.GroundRule;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.Seeds;
import org.anergy.planning.year.YearProblem;
import org.anergy.solver.MilpRun;

/** Chooses the windows of a year, and improves one after the other. All effort is counted, so a seed gives one plan. */
public final class WindowPlanner {
    /** A year is one window up to a week, if its hours times its stations are no more than this. */
    private static final int MOST_STATION_HOURS = 1200;

    private static final int MOST_WHOLE_HOURS = 168;

    /** A longer year's windows are a day. In less than a few hours no store can help, so a large network gets none. */
    private static final int WINDOW_HOURS = 24;

    private static final int LEAST_WINDOW_HOURS = 6;

    /** Each kind of weakness gets at most so many windows, and none after so many that failed. */
    private static final int MOST_WINDOWS = 8;

    private static final int MOST_FAILURES = 2;

    /** New flows are sought for a window that could gain this share of the year's baseline. */
    private static final double WORTH_NEW_FLOWS = 3e-3;

    /** A window that leaves more than this share of its unmet demand has failed. */
    private static final double STILL_UNMET_SHARE = 0.9;

    private final long seed;
    private final Deadline deadline;
    private final List<MilpRun> runs = new ArrayList<>();

    /** What a year's windows are for. */
    public enum Scope {
        /** Only to mend a year that fails the simulator. */
        BREACHES,
        /** Also a short year as a whole, and the unmet demand of a long one. */
        SHORTFALLS,
        /** Also a long year's ends, and the hours that are furthest from their best. */
        ALL
    }

    public WindowPlanner(long seed, Deadline deadline) {
        this.seed = seed;
        this.deadline = deadline;
    }

    /** Whether all the hours that are left are solved together. */
    public static boolean isOneWindow(YearProblem problem) {
        return problem.network.hours() - problem.past.hours() <= Math.min(MOST_WHOLE_HOURS, affordableHours(problem));
    }

    private static int affordableHours(YearProblem problem) {
        return MOST_STATION_HOURS / Math.max(1, problem.grid.whole.stations);
    }

    /** The branch-and-bound searches so far, one for each window. */
    public List<MilpRun> runs() {
        return List.copyOf(runs);
    }

    /**
     * A year that is no worse.
     *
     * @param gainsLeft by hour, what could be gained if only energy mattered
     */
    public CheckedYear improve(CheckedYear start, Scope scope, double[] gainsLeft) {
        YearProblem problem = start.problem();

        if (scope == Scope.BREACHES && start.replay().passed()) {
            return start;
        }
        if (isOneWindow(problem)) {
            return improve(start, new Window(IntStream.range(problem.past.hours(), problem.network.hours())), true);
        }
        int length = Math.min(WINDOW_HOURS, affordableHours(problem));
        if (length < LEAST_WINDOW_HOURS) {
            return start;
        }
        CheckedYear best = mendBreaches(start, length);
        if (scope == Scope.BREACHES || !best.replay().passed()) {
            return best;
        }
        best = meetDemand(best, length);
        return scope == Scope.ALL ? gain(best, new WeakHours(problem, gainsLeft, length), gainsLeft) : best;
    }

    /** One window takes in every breach, since only a year that passes is kept. */
    private CheckedYear mendBreaches(CheckedYear start, int length) {
        WeakHours weak = new WeakHours(start.problem(), WeakHours.breaches(start), length);
        List<Window> windows = Stream.generate(weak::takeRoundWeakest)
                .limit(MOST_WINDOWS / 2)
                .flatMap(Optional::stream)
                .toList();
        return windows.isEmpty()
                ? start
                : improve(start, new Window(windows.stream().flatMapToInt(Window::hours)), true);
    }

    private CheckedYear meetDemand(CheckedYear start, int length) {
        WeakHours weak = new WeakHours(start.problem(), WeakHours.unmetKw(start), length);
        CheckedYear best = start;
        int failures = 0;
        for (int taken = 0; taken < MOST_WINDOWS && failures < MOST_FAILURES; taken++) {
            Window window = weak.takeRoundWeakest().orElse(null);
            if (window == null) {
                break;
            }
            double beforeKwh = sum(WeakHours.unmetKw(best), window);
            best = improve(best, window, true);
            failures += sum(WeakHours.unmetKw(best), window) > STILL_UNMET_SHARE * beforeKwh ? 1 : 0;
        }
        return best;
    }

    /**
     * The ends are weak where a store or the ground rule ties them. Of the other windows, the weakest is always solved.
     */
    private CheckedYear gain(CheckedYear start, WeakHours weak, double[] gainsLeft) {
        Network network = start.problem().network;
        double worthFlows = WORTH_NEW_FLOWS * start.problem().tariff.typicalCost() * network.hours();
        List<Window> windows = new ArrayList<>();
        if (network.groundRule() instanceof GroundRule.EndTemperature
                || network.clusters().stream().anyMatch(cluster -> cluster.find(HeatStore.class) != null)) {
            windows.add(weak.takeEnds());
        }
        weak.takeWeakestRun(0).ifPresent(windows::add);
        Stream.generate(() -> weak.takeWeakestRun(worthFlows))
                .limit(MOST_WINDOWS - windows.size())
                .flatMap(Optional::stream)
                .forEach(windows::add);
        CheckedYear best = start;
        for (Window window : windows) {
            best = improve(best, window, sum(gainsLeft, window) > worthFlows);
        }
        return best;
    }

    private CheckedYear improve(CheckedYear start, Window window, boolean withNewFlows) {
        if (deadline.passed()) {
            return start;
        }
        WindowSearch search = new WindowSearch(start, window, deadline);
        if (withNewFlows) {
            search.chooseFlows(Seeds.of(seed, -4, runs.size()));
        }
        runs.add(search.switchUnits());
        return search.best();
    }

    private static double sum(double[] hourly, Window window) {
        return window.hours().mapToDouble(hour -> hourly[hour]).sum();
    }
}
