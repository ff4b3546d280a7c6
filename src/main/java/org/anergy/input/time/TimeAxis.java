package org.anergy.input.time;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.anergy.input.table.TableFile;
import org.anergy.input.table.YearLength;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/** The rows of a table, laid on even steps that make up whole hours. */
public final class TimeAxis {
    /** The row of a step for which the file has none. */
    public static final int NO_ROW = -1;

    static final String IN_ORDER_FIX = "To take the rows in order instead, set \"timeColumn\": false.";

    private static final String DESIGN_DAYS_FIX = "Remove any design days. " + IN_ORDER_FIX;

    private static final int HOUR_S = 3600;
    private static final int DAY_S = 24 * HOUR_S;

    private final Table table;
    private final int[] rows;
    private final int stepMinutes;
    private final @Nullable Timeline timeline;
    private final @Nullable StampColumn stamps;
    private final List<String> notes;

    private TimeAxis(
            Table table,
            int[] rows,
            int stepMinutes,
            @Nullable Timeline timeline,
            @Nullable StampColumn stamps,
            List<String> notes) {
        this.table = table;
        this.rows = rows;
        this.stepMinutes = stepMinutes;
        this.timeline = timeline;
        this.stamps = stamps;
        this.notes = notes;
    }

    public static TimeAxis of(Table table, TimeFormat format) {
        List<String> notes = new ArrayList<>(table.notes());
        Table.Epw epw = table.epw();
        if (epw != null) {
            return inOrder(table, allRows(table), epw.stepMinutes(), notes);
        }
        StampColumn stamps = format.inOrder() ? null : StampColumn.find(table, format.column(), notes);
        if (stamps != null) {
            return stamped(stamps, format, notes);
        }
        if (!format.inOrder()) {
            RowCounters.refuseMonths(table);
        }
        Integer stated = format.stepMinutes();
        int apparent = stated != null ? stated : StampColumn.apparentStepMinutes(table);
        if (stated == null && apparent != 60) {
            throw new InputException(table.file() + ": its rows are taken in order, but seem to be " + apparent
                    + " minutes apart. Set \"stepMinutes\" to " + apparent + " or to 60.");
        }
        return inOrder(table, format.inOrder() ? allRows(table) : RowCounters.rows(table), apparent, notes);
    }

    public Table table() {
        return table;
    }

    public int stepMinutes() {
        return stepMinutes;
    }

    public int stepsPerHour() {
        return 60 / stepMinutes;
    }

    public int hours() {
        return rows.length / stepsPerHour();
    }

    public int steps() {
        return rows.length;
    }

    public int row(int step) {
        return rows[step];
    }

    /** Null if the rows have no stamps, or stamps without a year. */
    @Nullable
    public Timeline timeline() {
        return stamps == null || stamps.isYearless() ? null : timeline;
    }

    /** Null unless the stamps have no year. Its own year only stands in for the missing one. */
    @Nullable
    public Timeline calendar() {
        return stamps != null && stamps.isYearless() ? timeline : null;
    }

    /** How a message names a step that has no row. */
    public String missing(int step) {
        if (timeline == null) {
            return "an hour that the count of hours skips";
        }
        Timeline from = new Timeline(
                timeline.start().plus(Duration.ofMinutes((long) step * stepMinutes)),
                timeline.clock(),
                timeline.zoned());
        return "the interval from " + (calendar() == null ? from.label(0) : YearlessHours.label(from, 0));
    }

    /** Whether this is a whole year of weather, which fits any year. */
    boolean isTypicalYear() {
        Table.Epw epw = table.epw();
        return epw != null && epw.fromNewYear() && YearLength.isWhole(hours());
    }

    public boolean isStampColumn(int column) {
        return stamps != null && stamps.columns().contains(column);
    }

    public List<String> notes() {
        return notes;
    }

    private static int[] allRows(Table table) {
        return IntStream.range(0, table.rowCount()).toArray();
    }

    private static TimeAxis inOrder(Table table, int[] rows, int stepMinutes, List<String> notes) {
        if (rows.length % (60 / stepMinutes) != 0) {
            throw new InputException(table.file() + ": its " + rows.length + " rows of " + stepMinutes
                    + " minutes do not make whole hours. Is a row missing?");
        }
        return new TimeAxis(table, rows, stepMinutes, null, null, notes);
    }

    private static TimeAxis stamped(StampColumn written, TimeFormat format, List<String> notes) {
        long[] asWritten = written.localSeconds(format.dateOrder());
        StampColumn real = written.withoutSkippedHour(asWritten);
        StampColumn stamps = asWritten[0] > asWritten[asWritten.length - 1] ? real.reversed() : real;
        long[] local = stamps.localSeconds(format.dateOrder());
        Path file = stamps.table().file();
        long step = step(stamps, local, format);
        TimeFormat.Mark mark = format.mark();
        if (mark == null && stamps.marksEnds()) {
            mark = TimeFormat.Mark.END;
            notes.add(file + ": the hours run to 24 or the minutes to 60, so each stamp is taken to mark the end of its"
                    + " interval. If not, set \"stamps\": \"start\".");
        }
        if (mark == null && Math.floorMod(local[0], DAY_S) == step && local[local.length - 1] % DAY_S == 0) {
            mark = TimeFormat.Mark.END;
            notes.add(file + ": the stamps end at midnight, so each is taken to mark the end of its interval. If not,"
                    + " set \"stamps\": \"start\".");
        }
        long lag = mark == null ? 0 : mark.lagSeconds(step);
        Clocks.Reading reading = reading(stamps, local, format, step, lag);
        if (!reading.zoned() && !reading.clock().isFixedOffset()) {
            notes.add(file + ": the stamps are taken to follow daylight saving time.");
        }
        return onSteps(stamps, reading, (int) step, lag, notes);
    }

    /** The commonest time between two rows, in seconds. */
    private static long step(StampColumn stamps, long[] local, TimeFormat format) {
        long[] sorted = Arrays.stream(local).sorted().toArray();
        Map<Long, Integer> counts = new TreeMap<>();
        for (int i = 1; i < sorted.length; i++) {
            counts.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
        }
        counts.remove(0L);
        long step = counts.isEmpty()
                ? HOUR_S
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
        Integer stated = format.stepMinutes();
        if (stated != null && stated * 60L != step) {
            throw stamps.refusal(
                    0, "the stamps are " + step / 60 + " minutes apart, not " + stated + ". Remove \"stepMinutes\".");
        }
        if (HOUR_S % step != 0) {
            throw stamps.refusal(
                    1,
                    "the stamps must be an hour apart, or an even part of one, and most are " + step / 60
                            + " minutes apart. To make hours from totals, use anergy profiles.");
        }
        return step;
    }

    private static Clocks.Reading reading(StampColumn stamps, long[] local, TimeFormat format, long step, long lag) {
        boolean withOffsets = stamps.stamps().get(0).offset() != null;
        List<ZoneOffset> offsets = new ArrayList<>();
        for (int i = 0; i < local.length; i++) {
            ZoneOffset offset = stamps.stamps().get(i).offset();
            if ((offset != null) != withOffsets) {
                throw stamps.refusal(i, "either all stamps must have an offset, or none.");
            }
            if (offset != null) {
                offsets.add(offset);
            }
        }
        if (withOffsets) {
            Clocks.Reading reading = Clocks.byOffsets(local, offsets);
            return format.zone() == null
                    ? reading
                    : new Clocks.Reading(reading.instants(), format.zone().getRules(), true);
        }
        ZoneId zone = format.zone() != null ? format.zone() : stamps.headedZone();
        return zone == null ? Clocks.inferred(local, step, lag) : Clocks.inZone(local, zone.getRules(), step, lag);
    }

    private static TimeAxis onSteps(
            StampColumn stamps, Clocks.Reading reading, int step, long lag, List<String> notes) {
        Table table = stamps.table();
        long[] starts =
                Arrays.stream(reading.instants()).map(instant -> instant - lag).toArray();
        long first = Arrays.stream(starts).min().orElseThrow();
        long steps = (Arrays.stream(starts).max().orElseThrow() - first) / step + 1;
        if (steps > TableFile.MOST_ROWS) {
            int jump = IntStream.range(1, starts.length)
                    .boxed()
                    .max(Comparator.comparingLong(i -> Math.abs(starts[i] - starts[i - 1])))
                    .orElseThrow();
            throw stamps.refusal(jump, "that is too far from the stamp before it. Is the year mistyped?");
        }
        if (YearLength.isWholeInRows(starts.length) && steps > 2L * starts.length) {
            throw new InputException(table.file() + ": its stamps jump between years. If it is a typical year, set"
                    + " \"timeColumn\": false to take the rows in order.");
        }
        if (stamps.isYearless() && steps > starts.length && steps * step > (long) YearLength.LEAP_HOURS * HOUR_S) {
            throw new InputException(
                    table.file() + ": its stamps have no year, and span more than one with gaps. " + DESIGN_DAYS_FIX);
        }
        int[] rows = new int[(int) steps];
        Arrays.fill(rows, NO_ROW);
        for (int i = 0; i < starts.length; i++) {
            if ((starts[i] - first) % step != 0) {
                throw stamps.refusal(i, "the stamps must keep to steps of " + step / 60 + " minutes.");
            }
            int slot = (int) ((starts[i] - first) / step);
            if (rows[slot] != NO_ROW && stamps.isYearless()) {
                throw stamps.refusal(
                        i, "line " + table.row(rows[slot]).line() + " has the same time. " + DESIGN_DAYS_FIX);
            }
            if (rows[slot] != NO_ROW) {
                throw stamps.refusal(
                        i,
                        "line " + table.row(rows[slot]).line() + " has the same time. Remove one. If"
                                + " the clock changed there, set \"timeZone\" to the file's,"
                                + " such as \"Europe/Zurich\" or \"+01:00\".");
            }
            rows[slot] = stamps.rows()[i];
        }
        int perHour = HOUR_S / step;
        long localFirst =
                first + reading.clock().getOffset(Instant.ofEpochSecond(first)).getTotalSeconds();
        boolean onTheHour = first % HOUR_S == 0 || localFirst % HOUR_S == 0;
        int lead = onTheHour ? 0 : Math.floorMod(-localFirst, HOUR_S) / step;
        int hours = (rows.length - lead) / perHour;
        if (hours < 1) {
            throw new InputException(table.file() + ": its rows do not make up one whole hour.");
        }
        if (hours * perHour < rows.length) {
            notes.add(table.file() + ": rows of an incomplete first or last hour are left out: "
                    + (rows.length - hours * perHour) + ".");
        }
        Timeline timeline =
                new Timeline(Instant.ofEpochSecond(first + (long) lead * step), reading.clock(), reading.zoned());
        return new TimeAxis(
                table, Arrays.copyOfRange(rows, lead, lead + hours * perHour), step / 60, timeline, stamps, notes);
    }
}
