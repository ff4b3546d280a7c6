package org.anergy.input.time;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.Table;
import org.anergy.input.table.YearLength;
import org.jspecify.annotations.Nullable;

/**
 * A column that gives the time since a simulation's or a year's start, as Modelica, TRNSYS and IDA ICE write it.
 *
 * @param rows those that have a time
 * @param seconds the time of each of them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ElapsedColumn(Table table, int column, ElapsedUnit unit, int[] rows, double[] seconds) {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:sim(?:ulations?|ulated)?|elapsed|model)?(?:time|zeit|tijd|temps|tiempo)(?:elapsed|stamp)?|elapsed");

    private static final Pattern BRACKETED_UNIT = Pattern.compile("\\w\\h*[(\\[](?:ms|s|sec|min|h|hr|d)[)\\]]$");

    /** What stands beside the unit in "Hour of the year" and "time in s". */
    private static final Set<String> FILLERS = Set.of("", "of", "the", "year", "in", "since", "start");

    /** Without a name, fewer rows rise evenly by chance. */
    private static final int LEAST_UNNAMED_ROWS = 4;

    /** Without a name, so many rows that rise unevenly from 0 to the end of a day are a solver's steps. */
    private static final int LEAST_UNEVEN_ROWS = 24;

    /** What the lines above a column say: that it holds times, and in which unit. */
    private record Heading(boolean time, @Nullable ElapsedUnit unit) {
        @Nullable
        ElapsedUnit unless(@Nullable ElapsedUnit stated) {
            return stated != null ? stated : unit;
        }

        private static @Nullable ElapsedUnit usualUnit(Table table, int column, boolean time) {
            return time && isFromSolver(table, column) ? ElapsedUnit.HOURS : null;
        }

        static Heading of(Table table, int column) {
            boolean time = column == 0 && table.isModelicaTable();
            ElapsedUnit unit = time ? ElapsedUnit.SECONDS : null;
            for (String heading : table.headings(column)) {
                String spaced = heading.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
                StringBuilder rest = new StringBuilder();
                ElapsedUnit own = null;
                for (String word : spaced.split("[^\\p{L}\\d]+", -1)) {
                    ElapsedUnit named = ElapsedUnit.named(word);
                    own = named != null ? named : own;
                    rest.append(named != null || FILLERS.contains(word) ? "" : word);
                }
                boolean symbol = own != null && "t".contentEquals(rest);
                time |= symbol || TIME.matcher(rest).matches();
                // A lone letter, such as D, is as likely the name of a building.
                boolean unitAlone = rest.isEmpty() && (heading.length() > 1 || time);
                unit = own != null
                                && (time
                                        || unitAlone
                                        || BRACKETED_UNIT.matcher(heading).find())
                        ? own
                        : unit;
            }
            return new Heading(time, unit != null ? unit : usualUnit(table, column, time));
        }
    }

    /** The chosen or the first such column. Null if there is none, or if it merely counts the rows. */
    static @Nullable ElapsedColumn find(Table table, TimeFormat format) {
        int chosen = format.column() == null ? -1 : table.indexOf(format.column());
        for (int column = 0; column < table.width() && table.rowCount() > 1; column++) {
            ElapsedColumn found = chosen < 0 || column == chosen ? at(table, column, format) : null;
            if (found != null) {
                return found;
            }
        }
        if (format.unit() != null && !format.inOrder()) {
            throw new InputException(table.file()
                    + ": no column of elapsed time was found. Set \"timeColumn\" to it, or remove \"timeUnit\".");
        }
        return null;
    }

    /** Whether a column that the user chose holds numbers or durations, and so no stamps. */
    static boolean mayBe(Table table, int column) {
        String first = table.row(0).cell(column);
        return DecimalMark.isNumber(first) || !Double.isNaN(Stamp.durationSeconds(first));
    }

    /** IDA ICE writes the order of its solver beside the time, which is in hours. */
    static boolean isFromSolver(Table table, int column) {
        return table.label(column + 1).equals("order");
    }

    private static @Nullable ElapsedColumn at(Table table, int column, TimeFormat format) {
        Heading heading = Heading.of(table, column);
        boolean stated = format.column() != null || (format.unit() != null && column == 0);
        boolean named = heading.time() || stated;
        if (table.width() == 1 || !(named || heading.unit() != null || column == 0)) {
            return null;
        }
        boolean durations = !Double.isNaN(Stamp.durationSeconds(table.row(1).cell(column)));
        double[] all = times(table, column, durations, named && !format.inOrder());
        int[] rows = oldestFirst(all, named || heading.unit() != null);
        Times times = new Times(Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
        ElapsedUnit said = durations ? ElapsedUnit.SECONDS : heading.unless(format.unit());
        if (2 * rows.length <= all.length || !isTime(times, named || durations, said, column)) {
            return null;
        }
        return !stated && isCount(table, column, times, heading)
                ? null
                : of(table, column, said != null ? said : unit(table, column, times, format), rows, times);
    }

    private static @Nullable ElapsedColumn of(
            Table table, int column, @Nullable ElapsedUnit unit, int[] rows, Times times) {
        return unit == null
                ? null
                : new ElapsedColumn(
                        table,
                        column,
                        unit,
                        rows,
                        Arrays.stream(times.values)
                                .map(time -> time * unit.seconds)
                                .toArray());
    }

    /** The rows that have a time, turned round if the column is known to hold times and they never rise. */
    private static int[] oldestFirst(double[] all, boolean known) {
        int[] rows = IntStream.range(0, all.length)
                .filter(row -> !Double.isNaN(all[row]))
                .toArray();
        boolean turned = known
                && rows.length > 2
                && IntStream.range(1, rows.length).allMatch(i -> all[rows[i]] < all[rows[i - 1]]);
        return turned
                ? IntStream.range(0, rows.length)
                        .map(i -> rows[rows.length - 1 - i])
                        .toArray()
                : rows;
    }

    private static double[] times(Table table, int column, boolean durations, boolean named) {
        IntStream rows = IntStream.range(0, table.rowCount());
        if (named) {
            IntStream.range(0, table.rowCount())
                    .filter(row -> table.isUncalculated(row, column))
                    .findFirst()
                    .ifPresent(row -> {
                        throw table.refusal(row, column, Table.NUMBER_RULE);
                    });
        }
        if (durations) {
            return rows.mapToDouble(row -> Stamp.durationSeconds(table.row(row).cell(column)))
                    .toArray();
        }
        return table.showsMark(column)
                ? table.values(column)
                : rows.mapToDouble(row -> TimeField.number(table.row(row).cell(column)))
                        .toArray();
    }

    /** The less a column's name says, the more its values must look like times. */
    private static boolean isTime(Times times, boolean named, @Nullable ElapsedUnit unit, int column) {
        if (!(times.step > 0)) {
            return false;
        }
        if (named) {
            return times.even || times.falls <= times.values.length / 100;
        }
        if (unit != null) {
            // Unlike the hours for which a pump has run, which stand still or fall again and again.
            return (times.even && times.falls + times.repeats <= 1 + times.values.length / 10)
                    || (column == 0 && times.falls == 0);
        }
        return looksLikeTime(times);
    }

    /** For a first column of which nothing is said. */
    private static boolean looksLikeTime(Times times) {
        double first = times.values[0];
        double last = times.values[times.values.length - 1];
        ElapsedUnit shown = ElapsedUnit.shownBy(times.step, times.span);
        if (shown == null || times.falls > 0 || times.span * shown.seconds < Steps.HOUR_S / 2.0) {
            return false;
        }
        return times.even
                ? times.values.length >= LEAST_UNNAMED_ROWS
                        && shown.isUsual(times.step)
                        && (first == 0 || Math.abs(first / times.step - 1) < 0.1 || isLaterInYear(times, shown))
                : times.values.length >= LEAST_UNEVEN_ROWS && first == 0 && last * shown.seconds % Steps.DAY_S == 0;
    }

    private static boolean isLaterInYear(Times times, ElapsedUnit unit) {
        double first = times.values[0];
        return unit == ElapsedUnit.SECONDS
                && times.values.length >= LEAST_UNEVEN_ROWS
                && first % times.step == 0
                && first < (double) YearLength.LEAP_HOURS * Steps.HOUR_S;
    }

    /** Whole numbers that count hours, or stay the same for all rows of an hour or a day, are no elapsed time. */
    private static boolean isCount(Table table, int column, Times times, Heading heading) {
        if (!times.whole || times.step != 1 || isFromSolver(table, column)) {
            return false;
        }
        if (times.repeats > 0 || times.falls > 0) {
            return true;
        }
        if (heading.unit() != null && heading.unit() != ElapsedUnit.HOURS) {
            return false;
        }
        return !heading.time() && !(heading.unit() != null && times.values[0] == 0 && YearLength.isWhole(times.span));
    }

    /** Null if the rows are taken in order anyway. */
    private static @Nullable ElapsedUnit unit(Table table, int column, Times times, TimeFormat format) {
        Integer minutes = format.stepMinutes();
        ElapsedUnit unit = minutes == null ? null : ElapsedUnit.making(times.step, minutes);
        unit = unit != null ? unit : ElapsedUnit.shownBy(times.step, times.span);
        if (unit == null && !format.inOrder() && minutes == null && times.falls == 0) {
            throw table.refusal(
                    1,
                    column,
                    "nothing shows its unit. Set \"timeUnit\" to \"seconds\", \"minutes\", \"hours\" or \"days\".");
        }
        return unit;
    }

    /** Whether the times place the rows. Those that begin again with each day or year only show the step. */
    boolean rises() {
        Times times = new Times(seconds);
        if (times.falls > 0 && !times.even) {
            int fall = IntStream.range(1, rows.length)
                    .filter(i -> seconds[i] < seconds[i - 1])
                    .findFirst()
                    .orElseThrow();
            throw table.refusal(rows[fall], column, "the time must not fall. Keep only one run in the file.");
        }
        return times.falls == 0;
    }

    /** The minutes from row to row, if they divide an hour. Else 60. */
    int apparentStepMinutes() {
        int minutes = (int) Math.round(new Times(seconds).step / 60);
        return minutes > 0 && 60 % minutes == 0 ? minutes : 60;
    }

    /** How a column of numbers moves from row to row. */
    private static final class Times {
        /** The share of rises that must equal the median, to within a tenth, for steps to be even. */
        private static final double EVEN_SHARE = 0.7;

        final double[] values;
        final long falls;
        final long repeats;
        final boolean whole;
        final boolean even;
        final double span;

        /** The usual rise: the mean of those near the median, which evens out their rounding. NaN if there is none. */
        final double step;

        Times(double[] values) {
            this.values = values;
            double[] changes = IntStream.range(1, values.length)
                    .mapToDouble(i -> values[i] - values[i - 1])
                    .sorted()
                    .toArray();
            double[] rises = Arrays.stream(changes).filter(change -> change > 0).toArray();
            falls = Arrays.stream(changes).filter(change -> change < 0).count();
            repeats = changes.length - rises.length - falls;
            whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
            span = Arrays.stream(values).max().orElse(0)
                    - Arrays.stream(values).min().orElse(0);
            double median = rises.length == 0 ? Double.NaN : rises[(rises.length - 1) / 2];
            double[] usual = Arrays.stream(rises)
                    .filter(rise -> Math.abs(rise / median - 1) < 0.1)
                    .toArray();
            even = usual.length >= EVEN_SHARE * rises.length;
            step = even ? Arrays.stream(usual).average().orElse(Double.NaN) : median;
        }
    }
}
