package org.anergy.planning.window;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.DemandColumns;
import org.anergy.solver.Matrices;
import org.apache.commons.math3.stat.StatUtils;

/** Where a long year's plan is weakest, by one measure. Each window that is taken leaves its hours out of the next. */
final class WeakHours {
    private final double[] weakness;
    private final int first;
    private final int length;

    /** Takes how weak each hour is, and the hours in a window. */
    WeakHours(YearProblem problem, double[] weakness, int length) {
        this.weakness = weakness.clone();
        this.length = length;
        first = problem.past.hours();
        Arrays.fill(this.weakness, 0, first, 0);
    }

    /** A broken rule of the year as a whole lies with its last hour. */
    static double[] breaches(CheckedYear year) {
        double[] weakness = new double[year.schedule().hours()];
        year.replay()
                .violations()
                .forEach(violation -> weakness[Math.floorMod(violation.worstHour() - 1, weakness.length)]++);
        return weakness;
    }

    static double[] unmetKw(CheckedYear year) {
        double[] kw = new double[year.schedule().hours()];
        for (Cluster cluster : year.problem().network.clusters()) {
            Service.ALL.forEach(service -> Matrices.addMultiple(
                    kw, 1, year.schedule().read(cluster, DemandColumns.unmetKw(service)), kw.length));
        }
        return kw;
    }

    /**
     * The window that leads up to the weakest hour, since stores and ground can only be prepared before it. A third of
     * it follows that hour.
     */
    Optional<Window> takeRoundWeakest() {
        int weakest = IntStream.range(first, weakness.length)
                .boxed()
                .max(Comparator.comparingDouble(hour -> weakness[hour]))
                .orElseThrow();
        return weakness[weakest] > 0 ? Optional.of(take(weakest + 1 + length / 3 - length)) : Optional.empty();
    }

    /** The window whose hours are weakest together, if they pass a threshold. */
    Optional<Window> takeWeakestRun(double threshold) {
        int start = IntStream.rangeClosed(first, weakness.length - length)
                .boxed()
                .max(Comparator.comparingDouble(hour -> StatUtils.sum(weakness, hour, length)))
                .orElse(first);
        return StatUtils.sum(weakness, start, Math.min(length, weakness.length - start)) > threshold
                ? Optional.of(take(start))
                : Optional.empty();
    }

    /** The window that spans the new year. */
    Window takeEnds() {
        return take(weakness.length - length / 2);
    }

    /** A window runs on from the year's last hour into its first, unless that has passed. */
    private Window take(int start) {
        int hours = weakness.length;
        int from = first == 0 ? start : Math.min(Math.max(first, start), hours - length);
        Window window = new Window(IntStream.range(from, from + length)
                .filter(hour -> first == 0 || hour >= first)
                .map(hour -> Math.floorMod(hour, hours)));
        window.hours().forEach(hour -> weakness[hour] = 0);
        return window;
    }
}
