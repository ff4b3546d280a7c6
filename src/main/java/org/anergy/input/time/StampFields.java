package org.anergy.input.time;

import static org.anergy.input.time.TimeField.ABSENT;
import static org.anergy.input.time.TimeField.number;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.input.table.MonthNames;
import org.anergy.input.table.Row;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Time stamps that are spread over columns: a date or its year, month and day, then an hour and perhaps a minute. */
final class StampFields {
    private static final int LAST_MONTH = 12;
    private static final int LAST_DAY = 31;
    private static final int LAST_HOUR = 24;
    private static final int MINUTES_PER_HOUR = 60;

    /** A smaller year counts those of a simulation, and is on no calendar. */
    private static final int FIRST_REAL_YEAR = 10;

    /** A later year is mistyped. */
    private static final int LAST_YEAR = 9999;

    private final Table table;
    private final int date;
    private final int year;
    private final int month;
    private final int day;
    private final int hour;
    private final int minute;

    /** Whether the hours run from 1 to 24, so that hour 1 is the one that ends at 1:00. */
    private final boolean ordinal;

    /** Whether the minutes divide such an hour, so that hour 1 and minute 15 are 0:15. */
    private final boolean minutesWithin;

    private final boolean typicalYear;

    private StampFields(Table table, int date) {
        this.table = table;
        this.date = date;
        year = date == ABSENT ? first(TimeField.YEAR, LAST_YEAR) : ABSENT;
        month = date == ABSENT ? first(TimeField.MONTH, LAST_MONTH) : ABSENT;
        day = date == ABSENT ? first(TimeField.DAY, LAST_DAY) : ABSENT;
        hour = first(TimeField.HOUR, LAST_HOUR);
        minute = hour == ABSENT ? ABSENT : minuteColumn(table);
        ordinal = any(hour, value -> value == LAST_HOUR) && !any(hour, value -> value == 0);
        minutesWithin = ordinal && any(minute, value -> value > 0);
        typicalYear = year == ABSENT || !any(year, value -> value >= FIRST_REAL_YEAR);
    }

    /** Null unless a table has columns for the month and the day. */
    static @Nullable StampFields of(Table table) {
        if (TimeField.MONTH.columns(table).findAny().isEmpty()) {
            return null;
        }
        StampFields fields = new StampFields(table, ABSENT);
        return fields.month == ABSENT || fields.day == ABSENT ? null : fields;
    }

    /** Null unless a table has a column for the hours of this column's dates. */
    static @Nullable StampFields withDate(Table table, int date) {
        StampFields fields = new StampFields(table, date);
        return fields.hour == ABSENT ? null : fields;
    }

    /** "Min" is more often a minimum, unless it follows the hour and no "Max" follows it. */
    static int minuteColumn(Table table) {
        return TimeField.MINUTE
                .columns(table)
                .filter(column -> table.label(column).length() > "min".length()
                        || (column > 0
                                && TimeField.HOUR.heads(table, column - 1)
                                && !table.label(column + 1).equalsIgnoreCase("max")))
                .filter(column -> numbers(table, column).findAny().isPresent()
                        && numbers(table, column).allMatch(value -> value == Math.rint(value)))
                .findFirst()
                .orElse(ABSENT);
    }

    /** The columns, the date's first. */
    List<Integer> columns() {
        return IntStream.of(date, year, month, day, hour, minute)
                .filter(column -> column != ABSENT)
                .boxed()
                .toList();
    }

    /** Whether the numbers of the hours show that each stamp marks the end of its interval. */
    boolean marksEnds() {
        return any(minute, value -> value == MINUTES_PER_HOUR) || (ordinal && !minutesWithin);
    }

    /** The stamp of a row that is counted from 0. Null if a field is missing or out of range. */
    @Nullable
    Stamp stamp(int index) {
        Row row = table.row(index);
        Stamp dated = date(row);
        if (dated == null || hour == ABSENT) {
            return dated;
        }
        double minutes = minute == ABSENT ? 0 : number(row.cell(minute));
        double ofDay = (hours(row.cell(hour)) - (minutesWithin ? 1 : 0)) * MINUTES_PER_HOUR + minutes;
        if (!(minutes >= 0 && minutes <= MINUTES_PER_HOUR && ofDay >= 0 && ofDay <= LAST_HOUR * MINUTES_PER_HOUR)) {
            return null;
        }
        // Some files close a date with hour 0, after its hour 23.
        boolean closesDay = ofDay == 0
                && index > 0
                && hours(table.row(index - 1).cell(hour)) >= LAST_HOUR - 1
                && dated.equals(date(table.row(index - 1)));
        return dated.atMinute(closesDay ? LAST_HOUR * MINUTES_PER_HOUR : (int) Math.round(ofDay));
    }

    private @Nullable Stamp date(Row row) {
        if (date != ABSENT) {
            return table.stampInTimeColumn(row.cell(date));
        }
        double y = typicalYear ? Stamp.NO_YEAR : number(row.cell(year));
        double m = month(row.cell(month));
        double d = number(row.cell(day));
        if (!DoubleStream.of(y, m, d).allMatch(value -> value == Math.rint(value) && Math.abs(value) <= LAST_YEAR)) {
            return null;
        }
        int fullYear = typicalYear ? Stamp.NO_YEAR : Stamp.fullYear((int) y);
        return new Stamp(fullYear, (int) m, (int) d, Stamp.Order.MONTH_FIRST, -1, null);
    }

    private static double month(String cell) {
        int named = MonthNames.number(cell);
        return named > 0 ? named : number(cell);
    }

    private static double hours(String cell) {
        Stamp timed = Stamp.isTimeOfDay(cell) ? Stamp.parse("2001-01-01", cell) : null;
        return timed == null ? number(cell) : timed.secondOfDay() / (60.0 * MINUTES_PER_HOUR);
    }

    /**
     * The first column of a field whose values mostly fit it, so that a bad one is refused and a count of the year's
     * hours or days is passed over.
     */
    private int first(TimeField field, int most) {
        return field.columns(table)
                .filter(column -> column != date && (field != TimeField.HOUR || fitsClock(column)))
                .filter(column -> 2
                                * IntStream.range(0, table.rowCount())
                                        .mapToObj(row -> table.row(row).cell(column))
                                        .mapToDouble(cell -> field == TimeField.MONTH ? month(cell) : hours(cell))
                                        .filter(value -> value >= 0 && value <= most)
                                        .count()
                        > table.rowCount())
                .findFirst()
                .orElse(ABSENT);
    }

    /** Hours up to 25 are a count and not the clock's, and a time that stays below 1 is a share of the day. */
    private boolean fitsClock(int column) {
        return !any(column, value -> value == LAST_HOUR + 1)
                && (any(column, value -> value >= 1) || !any(column, value -> value > 0));
    }

    private boolean any(int column, DoublePredicate test) {
        return column != ABSENT && numbers(table, column).anyMatch(test);
    }

    private static DoubleStream numbers(Table table, int column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> number(table.row(row).cell(column)))
                .filter(Double::isFinite);
    }
}
