package org.anergy.planning.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.anergy.planning.days.TimeSteps;
import org.anergy.planning.days.TypicalDays;

/** The hours from {@code start} up to but without {@code end}. Periods chain the typical days through the year. */
record RelaxedPeriod(int start, int end) {
    /** The year in periods of nearly equal length, of whole days unless more periods than days are asked for. */
    static List<RelaxedPeriod> split(int hours, int wanted) {
        int unitHours = wanted * TypicalDays.HOURS_PER_DAY <= hours ? TypicalDays.HOURS_PER_DAY : 1;
        int units = (hours + unitHours - 1) / unitHours;
        int count = Math.min(wanted, units);
        IntFunction<Integer> boundary = index -> Math.min(hours, (int) ((long) index * units / count) * unitHours);
        return IntStream.range(0, count)
                .mapToObj(index -> new RelaxedPeriod(boundary.apply(index), boundary.apply(index + 1)))
                .toList();
    }

    /** The same periods with the last halved again and again, down to a day. */
    static List<RelaxedPeriod> finerTowardsEnd(List<RelaxedPeriod> periods) {
        List<RelaxedPeriod> finer = new ArrayList<>(periods);
        RelaxedPeriod last = finer.remove(finer.size() - 1);
        while (last.hours() >= 2 * TypicalDays.HOURS_PER_DAY) {
            int middle = last.start + (last.hours() / TypicalDays.HOURS_PER_DAY + 1) / 2 * TypicalDays.HOURS_PER_DAY;
            finer.add(new RelaxedPeriod(last.start, middle));
            last = new RelaxedPeriod(middle, last.end);
        }
        finer.add(last);
        return finer;
    }

    int hours() {
        return end - start;
    }

    /** The share of this period's hours that belongs to each step that has any. */
    Map<Integer, Double> shares(TimeSteps steps) {
        Map<Integer, Double> shares = new TreeMap<>();
        for (int hour = start; hour < end; hour++) {
            shares.merge(steps.stepOf(hour), 1.0 / hours(), Double::sum);
        }
        return shares;
    }
}
