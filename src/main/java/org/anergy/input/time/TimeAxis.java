package org.anergy.input.time;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.anergy.input.table.YearLength;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/** When the rows of a table lie: by their stamps, by the time that has elapsed, or else by their order. */
public final class TimeAxis {
    private final Table table;
    private final Steps steps;
    private final @Nullable Timeline dates;
    private final boolean yearless;
    private final List<Integer> timeColumns;
    private final List<String> notes;

    /**
     * Refuses steps that make up no hour.
     *
     * @param yearless whether the year of the dates only stands in for a missing one
     */
    TimeAxis(
            Table table,
            Steps steps,
            @Nullable Timeline dates,
            boolean yearless,
            List<Integer> timeColumns,
            List<String> notes) {
        if (steps.hours() < 1) {
            throw new InputException(table.file() + ": its rows do not make up one whole hour.");
        }
        this.table = table;
        this.steps = steps;
        this.dates = dates;
        this.yearless = yearless;
        this.timeColumns = timeColumns;
        this.notes = new ArrayList<>(notes);
        if (steps.outsideHours() > 0) {
            this.notes.add(table.file() + ": rows of an incomplete first or last hour are left out: "
                    + steps.outsideHours() + ".");
        }
    }

    public static TimeAxis of(Table table, TimeFormat stated) {
        List<String> notes = new ArrayList<>(table.notes());
        Table.Epw epw = table.epw();
        TimeFormat format = epw == null ? stated : TimeFormat.of(epw);
        boolean mayBeStamped = !format.inOrder() && format.unit() == null;
        StampColumn stamps = mayBeStamped ? StampColumn.find(table, format.column(), notes) : null;
        if (stamps != null) {
            return StampedRows.axis(stamps, format, notes);
        }
        ElapsedColumn elapsed = ElapsedColumn.find(table, format);
        if (!format.inOrder()) {
            RowCounters.refuseMonths(table);
            if (elapsed != null && elapsed.rises()) {
                // Times without dates do place these rows, so the note that they do not is dropped.
                return ElapsedRows.axis(elapsed, format, new ArrayList<>(table.notes()));
            }
        }
        return inOrder(table, format, stepInOrder(table, format, elapsed), notes);
    }

    private static int stepInOrder(Table table, TimeFormat format, @Nullable ElapsedColumn elapsed) {
        Integer stated = format.stepMinutes();
        if (stated != null) {
            return stated;
        }
        int apparent = elapsed != null ? elapsed.apparentStepMinutes() : StampColumn.apparentStepMinutes(table);
        if (apparent != 60) {
            throw new InputException(table.file() + ": its rows are taken in order, but seem to be " + apparent
                    + " minutes apart. Set \"stepMinutes\" to " + apparent + ", or to 60 if each row is an hour.");
        }
        return apparent;
    }

    private static TimeAxis inOrder(Table table, TimeFormat format, int stepMinutes, List<String> notes) {
        int[] rows = format.inOrder() ? IntStream.range(0, table.rowCount()).toArray() : RowCounters.rows(table);
        int count = format.readings() ? rows.length - 1 : rows.length;
        if (count % (60 / stepMinutes) != 0) {
            throw new InputException(table.file() + ": its " + rows.length + " rows of " + stepMinutes
                    + " minutes do not make whole hours. Is a row missing?");
        }
        double[] edges = IntStream.rangeClosed(0, count)
                .mapToDouble(step -> 60.0 * stepMinutes * step)
                .toArray();
        Steps steps = format.readings() ? Steps.between(edges, rows) : Steps.ofSpans(edges, rows);
        return new TimeAxis(table, steps, null, false, List.of(), notes);
    }

    public Table table() {
        return table;
    }

    public Steps steps() {
        return steps;
    }

    public int hours() {
        return steps.hours();
    }

    /** Null if the rows have no stamps, or stamps without a year. */
    public @Nullable Timeline timeline() {
        return yearless ? null : dates;
    }

    /** Null unless the rows have days without a year. Its own year only stands in for the missing one. */
    public @Nullable Timeline calendar() {
        return yearless ? dates : null;
    }

    /** Null unless the file states the zone of its days, with or without a year. */
    public @Nullable Timeline zonedDates() {
        return dates != null && dates.zoned() ? dates : null;
    }

    /** How a message names a step that has no row. */
    public String missing(int step) {
        if (dates == null) {
            return "an hour that the count of hours skips";
        }
        Timeline from = new Timeline(dates.start().plusSeconds((long) steps.start(step)), dates.clock(), dates.zoned());
        return "the interval from " + (yearless ? YearlessHours.label(from, 0) : from.label(0));
    }

    /** Whether this is a whole year of weather, which fits any year and sets none. */
    boolean isTypicalYear() {
        return table.epw() != null && YearLength.isWhole(hours());
    }

    /** Whether the rows are even hours, first to last with none missing, so that their order says all. */
    boolean isHourlyInOrder() {
        return steps.evenMinutes() == 60
                && hours() == table.rowCount()
                && IntStream.range(0, steps.count()).allMatch(step -> steps.row(step) == step);
    }

    public boolean isTimeColumn(int column) {
        return timeColumns.contains(column);
    }

    /** Whether a column gives the rows their times, so that their length is not merely assumed. */
    public boolean isTimed() {
        return !timeColumns.isEmpty();
    }

    public List<String> notes() {
        return notes;
    }
}
