package org.anergy.input.time;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Row;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.Table;
import org.anergy.input.table.YearLength;
import org.jspecify.annotations.Nullable;

/**
 * The time stamps of a table.
 *
 * @param columns those that make up a stamp, the date's first
 * @param rows the rows that have one, oldest first
 * @param marksEnds whether the hours are numbered in a way that marks the end of each interval
 * @param firstYear the year in which stamps without one are to begin, or {@link Stamp#NO_YEAR} for any
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StampColumn(
        Table table, List<Integer> columns, int[] rows, List<Stamp> stamps, boolean marksEnds, int firstYear) {
    /** A column is told by so many first rows, so that one bad stamp is refused and does not hide the rest. */
    private static final int PROBED_ROWS = 5;

    /** Without years, so many days are several years, which nothing tells apart. */
    private static final int TWO_YEARS_DAYS = 730;

    /** That of 2001. */
    private static final double FIRST_UNIX_TIME = 1e9;

    private static final Pattern CLOCK_TIME = Pattern.compile("(?<!\\d)(\\d\\d?):(\\d\\d)");
    private static final Pattern SAYS_UTC = Pattern.compile("(?i)(?<![a-z])utc(?![a-z]| ?[+-])");

    /** The stamps of the chosen or the first column that has any; null if the rows are to be taken in order. */
    static @Nullable StampColumn find(Table table, @Nullable ColumnChoice pick, List<String> notes) {
        StampColumn found = pick != null ? chosen(table, table.indexOf(pick)) : detected(table);
        if (found == null) {
            IntStream.range(0, table.width())
                    .filter(c -> table.row(0).cell(c).matches(".*\\d:\\d\\d.*"))
                    .findFirst()
                    .ifPresent(c ->
                            notes.add(table.location(0) + ": \"" + table.row(0).cell(c)
                                    + "\" is not a full date and time, so the rows are taken in order."));
            return null;
        }
        String lack = found.lack();
        if (lack != null) {
            notes.add(table.file() + ": " + found.label() + " has no " + lack + ", so the rows are taken in order.");
            return null;
        }
        return found;
    }

    private static @Nullable StampColumn chosen(Table table, int column) {
        StampFields fields = StampFields.of(table);
        if (fields != null && fields.columns().contains(column)) {
            return read(table, fields);
        }
        return stamp(table, 0, column) == null && ElapsedColumn.mayBe(table, column) ? null : read(table, column);
    }

    private static @Nullable StampColumn detected(Table table) {
        OptionalInt column = IntStream.range(0, table.width())
                .filter(c -> holdsStamps(table, c))
                .findFirst();
        if (column.isPresent()) {
            return read(table, column.getAsInt());
        }
        StampFields fields = StampFields.of(table);
        return fields == null ? null : read(table, fields);
    }

    /** What the stamps would need to tell the rows apart; null if they do. */
    private @Nullable String lack() {
        if (stamps.stream().allMatch(stamp -> stamp.secondOfDay() < 0)) {
            return stamps.stream().distinct().count() < Math.max(2, stamps.size()) ? "times of day" : null;
        }
        if (isYearless() && changes(stamp -> stamp.atMinute(0)) + 1 >= TWO_YEARS_DAYS) {
            return "years";
        }
        return columns.size() > 1 && 2 * (changes(stamp -> stamp) + 1) <= stamps.size() ? "minutes" : null;
    }

    private long changes(UnaryOperator<Stamp> part) {
        return IntStream.range(1, stamps.size())
                .filter(i -> !part.apply(stamps.get(i)).equals(part.apply(stamps.get(i - 1))))
                .count();
    }

    boolean isYearless() {
        return stamps.get(0).year() == Stamp.NO_YEAR;
    }

    private String label() {
        return table.label(columns);
    }

    /** The minutes from row to row that times without dates, or dates without times, point to. Else 60. */
    static int apparentStepMinutes(Table table) {
        for (int column = 0; column < table.width() && table.rowCount() > 1; column++) {
            Matcher first = CLOCK_TIME.matcher(table.row(0).cell(column));
            Matcher second = CLOCK_TIME.matcher(table.row(1).cell(column));
            if (first.find() && second.find()) {
                int minutes = Math.floorMod(Integer.parseInt(second.group(2)) - Integer.parseInt(first.group(2)), 60);
                return minutes > 0 && 60 % minutes == 0 ? minutes : 60;
            }
        }
        return IntStream.range(0, table.width())
                .filter(column -> Stamp.parse(table.row(0).cell(column)) != null)
                .map(column -> (int) Math.round(rowsPerDate(table, column) / 24))
                .filter(perHour -> perHour > 1 && 60 % perHour == 0)
                .map(perHour -> 60 / perHour)
                .findFirst()
                .orElseGet(() -> RowCounters.apparentStepMinutes(table));
    }

    private static double rowsPerDate(Table table, int column) {
        return (double) table.rowCount()
                / IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.row(row).cell(column))
                        .distinct()
                        .count();
    }

    private static boolean holdsStamps(Table table, int column) {
        int probed = Math.min(PROBED_ROWS, table.rowCount());
        if (IntStream.range(0, probed)
                .mapToObj(row -> table.row(row).cell(column))
                .anyMatch(cell -> Stamp.withOrWithoutYear(cell) != null)) {
            return true;
        }
        double first = TimeField.number(table.row(0).cell(column));
        double rise = probed > 1 ? TimeField.number(table.row(1).cell(column)) - first : 0;
        if (first < FIRST_UNIX_TIME && rise >= 60) {
            // No serial numbers of days, but seconds that have elapsed.
            return false;
        }
        boolean unixSteps = column == 0
                && table.width() > 1
                && probed == PROBED_ROWS
                && rise >= 60
                && rise < Steps.HOUR_S
                && Steps.HOUR_S % rise == 0
                && IntStream.range(0, probed)
                        .allMatch(row -> TimeField.number(table.row(row).cell(column)) == first + row * rise);
        return (unixSteps || Stamp.isHeading(table.label(column)))
                && IntStream.range(0, probed)
                        .allMatch(row -> table.row(row).isBlank() || stamp(table, row, column) != null);
    }

    private static StampColumn read(Table table, int column) {
        StampColumn alone = read(table, List.of(column), row -> stamp(table, row, column), false);
        // A workbook may give its dates the time 00:00.
        boolean datesOnly = alone.stamps.stream().allMatch(stamp -> stamp.secondOfDay() <= 0);
        StampFields fields = datesOnly ? StampFields.withDate(table, column) : null;
        return fields == null ? alone : read(table, fields);
    }

    private static StampColumn read(Table table, StampFields fields) {
        return read(table, fields.columns(), fields::stamp, fields.marksEnds());
    }

    private static StampColumn read(
            Table table, List<Integer> columns, IntFunction<@Nullable Stamp> reader, boolean marksEnds) {
        String rule = "it must be a time stamp, such as 2023-01-31 14:00.";
        IntStream.Builder rows = IntStream.builder();
        List<Stamp> stamps = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Stamp stamp = reader.apply(row);
            if (stamp != null) {
                if (!stamps.isEmpty()
                        && (stamp.year() == Stamp.NO_YEAR) != (stamps.get(0).year() == Stamp.NO_YEAR)) {
                    throw table.refusal(row, columns, "either all stamps must have a year, or none.");
                }
                rows.add(row);
                stamps.add(stamp);
            } else if (holdsNumber(table.row(row))) {
                throw table.refusal(row, columns, rule + " Correct or remove this line.");
            }
        }
        if (stamps.isEmpty()) {
            throw table.refusal(0, columns, rule);
        }
        return new StampColumn(table, columns, rows.build().toArray(), stamps, marksEnds, Stamp.NO_YEAR);
    }

    private static @Nullable Stamp stamp(Table table, int index, int column) {
        Row row = table.row(index);
        String cell = row.cell(column);
        Stamp stamp = Stamp.parse(cell);
        if (stamp == null) {
            return table.stampInTimeColumn(cell);
        }
        if (stamp.secondOfDay() < 0) {
            for (int beside : new int[] {column + 1, column - 1}) {
                if (beside >= 0 && Stamp.isTimeOfDay(row.cell(beside))) {
                    return Stamp.parse(cell, row.cell(beside));
                }
            }
        }
        return stamp;
    }

    InputException refusal(int index, String rule) {
        return table.refusal(rows[index], columns, rule);
    }

    /** The zone that the column's name states, as in "time (UTC)". */
    @Nullable
    ZoneId headedZone() {
        return SAYS_UTC.matcher(label()).find() ? ZoneOffset.UTC : null;
    }

    /** The same rows with other stamps. */
    StampColumn with(List<Stamp> others) {
        return new StampColumn(table, columns, rows, others, marksEnds, firstYear);
    }

    /** The same stamps without a year, which begin in this one. */
    StampColumn from(int year) {
        return new StampColumn(table, columns, rows, stamps, marksEnds, year);
    }

    /** The same rows from last to first. */
    StampColumn reversed() {
        return picked(
                IntStream.range(0, rows.length).map(i -> rows.length - 1 - i).toArray());
    }

    /** Some exports keep a row without values for the hour that the clock skips in spring. */
    StampColumn withoutSkippedHour(long[] local) {
        int[] real = IntStream.range(0, rows.length)
                .filter(i ->
                        stamps.get(i).offset() != null || holdsValue(table.row(rows[i])) || !Clocks.maySkip(local[i]))
                .toArray();
        return real.length == 0 ? this : picked(real);
    }

    private static boolean holdsNumber(Row row) {
        return row.cells().stream().anyMatch(DecimalMark::isNumber);
    }

    /** Whether a row has a number that is no part of its stamp. */
    private boolean holdsValue(Row row) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> !columns.contains(column) && DecimalMark.isNumber(row.cell(column)));
    }

    private StampColumn picked(int[] indices) {
        return new StampColumn(
                table,
                columns,
                Arrays.stream(indices).map(i -> rows[i]).toArray(),
                Arrays.stream(indices).mapToObj(stamps::get).toList(),
                marksEnds,
                firstYear);
    }

    /** What the clock showed in each row, in seconds since 1970, whatever its offset. */
    long[] localSeconds(Stamp.@Nullable Order stated) {
        if (stated != null || stamps.stream().allMatch(stamp -> stamp.order() != null)) {
            return existing(seconds(Objects.requireNonNullElse(stated, Stamp.Order.DAY_FIRST)));
        }
        long[] dayFirst = seconds(Stamp.Order.DAY_FIRST);
        long[] monthFirst = seconds(Stamp.Order.MONTH_FIRST);
        if (dayFirst.length != monthFirst.length || dayFirst.length < rows.length) {
            return existing(dayFirst.length > monthFirst.length ? dayFirst : monthFirst);
        }
        int jumps = Long.compare(jumps(dayFirst), jumps(monthFirst));
        int differing = Arrays.mismatch(dayFirst, monthFirst);
        if (jumps == 0 && differing >= 0) {
            throw refusal(
                    differing,
                    "the file does not show whether the day or the month comes first. Set"
                            + " \"dateOrder\" to \"dayFirst\" or \"monthFirst\".");
        }
        return jumps < 0 ? dayFirst : monthFirst;
    }

    /** Up to the first date that does not exist in this order. */
    private long[] seconds(Stamp.Order order) {
        long[] seconds = new long[rows.length];
        List<Stamp> dated = isYearless() ? inStandInYears(order) : stamps;
        for (int i = 0; i < seconds.length; i++) {
            LocalDateTime local = dated.get(i).local(order);
            if (local == null) {
                return Arrays.copyOf(seconds, i);
            }
            seconds[i] = local.toEpochSecond(ZoneOffset.UTC);
        }
        return seconds;
    }

    /** The year turns between December and January, and is a leap year only where there is a 29 February. */
    private List<Stamp> inStandInYears(Stamp.Order order) {
        int december = Month.DECEMBER.getValue();
        int[] turns = new int[stamps.size()];
        for (int i = 1; i < turns.length; i++) {
            turns[i] = turns[i - 1]
                    + (stamps.get(i - 1).month(order) - stamps.get(i).month(order)) / (december - 1);
        }
        int first = firstYear != Stamp.NO_YEAR
                ? firstYear
                : IntStream.range(0, turns.length)
                        .filter(i -> stamps.get(i).month(order) == Month.FEBRUARY.getValue()
                                && stamps.get(i).day(order) == Month.FEBRUARY.maxLength())
                        .map(i -> YearLength.A_LEAP_YEAR - turns[i])
                        .findFirst()
                        .orElse(YearLength.A_COMMON_YEAR
                                - Arrays.stream(turns).min().orElseThrow());
        return IntStream.range(0, turns.length)
                .mapToObj(i -> stamps.get(i).inYear(first + turns[i]))
                .toList();
    }

    private long[] existing(long[] seconds) {
        if (seconds.length < rows.length) {
            throw refusal(seconds.length, "there is no such day.");
        }
        return seconds;
    }

    /** With day and month swapped, each midnight is a jump of about a month. */
    private static long jumps(long[] seconds) {
        long week = Duration.ofDays(7).toSeconds();
        return IntStream.range(1, seconds.length)
                .filter(i -> Math.abs(seconds[i] - seconds[i - 1]) > week)
                .count();
    }
}
