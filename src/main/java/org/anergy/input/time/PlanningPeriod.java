package org.anergy.input.time;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.TableFile;
import org.jspecify.annotations.Nullable;

/**
 * The hours that a network asks for. Whatever is null follows from its files.
 *
 * @param firstHour the files' hour at which to begin, counted from 0, in place of a {@code start}
 */
public record PlanningPeriod(
        @Nullable LocalDateTime start,
        @Nullable ZoneOffset offset,
        @Nullable Integer firstHour,
        @Nullable Integer hours) {
    public static final PlanningPeriod WHOLE = new PlanningPeriod(null, null, null, null);

    /** A start in this range is more likely a year than the number of an hour. */
    private static final Range YEARS = Range.between(1970, 2100, "");

    /** Reads the keys, for a network of which some series has time stamps, or none. */
    public static PlanningPeriod read(Section period, boolean dated) {
        double count = period.has("hours") ? period.number("hours", Range.count(PlanningYear.MOST_HOURS)) : Double.NaN;
        Integer hours = Double.isNaN(count) ? null : (int) count;
        Node start = period.find("start");
        if (start instanceof Node.Numeral number) {
            if (dated && YEARS.contains(number.value())) {
                period.refuse(
                        "start",
                        "that may be a year or an hour. Give a date, such as \"" + number.shown() + "-01-01\".");
            }
            double first = period.number("start", Range.count(TableFile.MOST_ROWS));
            return new PlanningPeriod(null, null, Double.isNaN(first) ? 0 : (int) first - 1, hours);
        }
        Stamp stamp = start instanceof Node.Text text ? Stamp.parse(text.value().strip()) : null;
        LocalDateTime local = stamp == null || stamp.order() == null ? null : stamp.local(stamp.order());
        if (stamp == null || local == null) {
            period.refuse(
                    "start",
                    "it must be a date, such as \"2023-07-01\" or \"2023-07-01T00:00+02:00\", or an hour's number.");
            return new PlanningPeriod(null, null, null, hours);
        }
        return new PlanningPeriod(local, stamp.offset(), null, hours);
    }

    /** Whether it picks rows by their count, as it can in a file without stamps. */
    boolean countsRows() {
        return start == null && (firstHour != null || hours != null);
    }
}
