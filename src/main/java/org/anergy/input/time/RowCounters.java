package org.anergy.input.time;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.Spelling;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.MonthNames;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.Table;
import org.anergy.input.table.TableFile;
import org.anergy.input.table.TableLayout;
import org.anergy.input.table.YearLength;

/** What the columns that count hours, minutes or months tell of a table that has no time stamps. */
final class RowCounters {
    /** Fewer rows that are named after months may be named so by chance. */
    private static final int LEAST_MONTHS = 3;

    private static final int MONTHS_PER_YEAR = 12;

    /** The day on which the clock is set back has so many. */
    private static final int MOST_HOURS_OF_DAY = 25;

    /** The year in "Jan 2023", "Jan-23", "2023-01" or "01/2023". */
    private static final Pattern YEAR_BESIDE_MONTH =
            Pattern.compile("^(?:19|20)\\d\\d[-/ ]|[-/ ](?:19|20)\\d\\d$|(?<=[\\p{L}.])[-/ ]\\d\\d$");

    /** Safe only for a whole year of rows. In any other, one that is missing or repeated shifts the rest. */
    private static final String IN_ORDER_FIX = "If the rows are the year's hours in order, set \"timeColumn\": false.";

    private RowCounters() {}

    /** Refuses a table in which each row is a month. */
    static void refuseMonths(Table table) {
        for (int column = 0; column < table.width() && table.rowCount() >= LEAST_MONTHS; column++) {
            if (countsMonths(table, column)) {
                throw table.refusal(
                        0,
                        column,
                        "each row must be an hour or a part of one, and these are months. To make hours from totals,"
                                + " use anergy profiles.");
            }
        }
    }

    /** The minutes from row to row that a column of minutes, or of repeated or broken hours, points to. Else 60. */
    static int apparentStepMinutes(Table table) {
        if (table.rowCount() < 2) {
            return 60;
        }
        int minute = StampFields.minuteColumn(table);
        IntStream byMinutes = IntStream.of(minute)
                .filter(column -> column != TimeField.ABSENT)
                .map(column -> Math.floorMod(Math.round(rise(table, column, 1)), 60));
        IntStream byHours = TimeField.HOUR.columns(table).map(column -> minutesPerRow(table, column));
        return IntStream.concat(byMinutes, byHours)
                .filter(minutes -> minutes > 0 && 60 % minutes == 0)
                .findFirst()
                .orElse(60);
    }

    /** The rows in order, with {@link Steps#NO_ROW} for each hour that a count of the hours skips. */
    static int[] rows(Table table) {
        for (int column : TimeField.HOUR.columns(table).toArray()) {
            double[] counts = IntStream.range(0, table.rowCount())
                    .mapToDouble(row -> count(table.row(row).cell(column)))
                    .toArray();
            if (countsHours(counts)) {
                return withGaps(table, column, counts);
            }
        }
        return IntStream.range(0, table.rowCount()).toArray();
    }

    /** A count is whole, so the mark in "1,000" stands between thousands. */
    private static double count(String cell) {
        double point = DecimalMark.POINT.parse(cell);
        return point == Math.rint(point) && !cell.matches("[1-9]\\d?\\.000") ? point : DecimalMark.COMMA.parse(cell);
    }

    /** Unlike the hours of a day, which begin again, and numbers such as 2023013114. */
    private static boolean countsHours(double[] counts) {
        double[] known = Arrays.stream(counts).filter(Double::isFinite).toArray();
        long byOne = IntStream.range(1, known.length)
                .filter(i -> known[i] == known[i - 1] + 1)
                .count();
        boolean falls = IntStream.range(1, known.length).anyMatch(i -> known[i] < known[i - 1]);
        double most = Arrays.stream(known).max().orElse(0);
        return byOne > 0
                && 2 * byOne >= known.length - 1
                && most <= TableFile.MOST_ROWS
                && !(falls && most <= MOST_HOURS_OF_DAY)
                && Arrays.stream(known).allMatch(count -> count >= 0 && count == Math.rint(count));
    }

    private static int[] withGaps(Table table, int column, double[] counts) {
        IntStream.Builder rows = IntStream.builder();
        long steps = counts.length;
        int last = -1;
        for (int row = 0; row < counts.length; row++) {
            if (!Double.isNaN(counts[row])) {
                // A count may begin again at 0 or 1 with a new year.
                if (last >= 0 && counts[row] <= counts[last] && counts[row] > 1) {
                    throw table.refusal(
                            row,
                            column,
                            "it must be above the " + Spelling.plain(counts[last]) + " of line "
                                    + table.row(last).line() + ". "
                                    + (YearLength.isWhole(counts.length)
                                            ? IN_ORDER_FIX
                                            : "Correct or remove this line."));
                }
                int skipped = last < 0 ? 0 : Math.max(0, (int) (counts[row] - counts[last]) - (row - last));
                steps += skipped;
                if (steps > TableFile.MOST_ROWS) {
                    throw table.refusal(row, column, "that is too far from the hour before it.");
                }
                IntStream.range(0, skipped).forEach(hour -> rows.add(Steps.NO_ROW));
                last = row;
            }
            rows.add(row);
        }
        for (int row = last + 1; row < counts.length; row++) {
            if (TableLayout.isWord(table.row(row).cell(column)) && !YearLength.isWhole(counts.length)) {
                throw table.refusal(row, column, "it must be the number of an hour. Correct or remove this line.");
            }
        }
        return rows.build().toArray();
    }

    /** 0 where the column shows nothing. "Time" may count days or seconds, unless it says "(h)". */
    private static int minutesPerRow(Table table, int column) {
        if (Stamp.isHeading(table.label(column)) && !table.label(column).matches("(?i)heure.*|.*[(\\[]h.*")) {
            return 0;
        }
        double first = rise(table, column, 1);
        if (first > 0 && first < 1) {
            boolean even = IntStream.range(1, Math.min(table.rowCount(), (int) Math.round(1 / first)))
                    .allMatch(row -> Math.round(60 * rise(table, column, row)) == Math.round(60 * first));
            return even ? (int) Math.round(60 * first) : 0;
        }
        long hours = 1
                + IntStream.range(1, table.rowCount())
                        .filter(row -> rise(table, column, row) != 0)
                        .count();
        return hours > 1 && table.rowCount() % hours == 0 ? (int) (60 * hours / table.rowCount()) : 0;
    }

    private static double rise(Table table, int column, int row) {
        return TimeField.number(table.row(row).cell(column))
                - TimeField.number(table.row(row - 1).cell(column));
    }

    private static boolean countsMonths(Table table, int column) {
        boolean headed = TimeField.MONTH.heads(table, column);
        return IntStream.range(1, table.rowCount()).allMatch(row -> {
            double before = month(table.row(row - 1).cell(column), headed);
            return before > 0 && month(table.row(row).cell(column), headed) == before % MONTHS_PER_YEAR + 1;
        });
    }

    /** A bare number is a month only under such a heading. 0 or NaN if the cell is none. */
    private static double month(String cell, boolean headed) {
        Matcher year = YEAR_BESIDE_MONTH.matcher(cell);
        boolean dated = year.find();
        String month = year.replaceFirst("");
        int named = MonthNames.number(month);
        return named == 0 && (headed || dated) ? Table.parse(month) : named;
    }
}
