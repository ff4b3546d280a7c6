package org.anergy.input.table;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.Location;

/** Finds the totals, statistics and remarks below a table's data, and the totals that are put above it instead. */
final class Footer {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand |annual |yearly |jahres)?"
            + "(?:totals?|totaal|totale|sum|summe|somme|gesamt\\w*|m(?:ax|in)(?:imum)?|peak|mean|average|avg"
            + "|mittel(?:wert)?|durchschnitt|moyenne)\\b.*");

    private static final Pattern BLOCK_TITLE =
            Pattern.compile("(?i)\\b(?:summar|totals?\\b|sums?\\b|summe|statisti|month|monat"
                    + "|mensuel|annual|yearly|jahres|daily|zusammenfassung|m(?:ax|in)im|peak|average)");

    /** Room for the sums of each day of a year, and some more tables. */
    private static final int MOST_BLOCK_LINES = 500;

    /** A table of sums has a line for a day at most, and so far fewer than the data. */
    private static final int ROWS_PER_SUMMARY = 10;

    /** A longer tail is no footer, and is refused where it is read. */
    private static final int MOST_LINES = 50;

    /** No hour is so many times the largest other one and also the sum of them all. */
    private static final double LEAST_SUM_PER_PEAK = 10;

    /** The share by which a total may differ from the sum of values that were saved with few decimals. */
    private static final double ROUNDING = 1e-3;

    private Footer() {}

    /** The lines above the footer, with a note on each line of it. */
    static List<Row> strip(Path file, List<Row> lines, List<String> notes) {
        List<Row> kept = withoutEmptyEnd(withoutBlocks(file, withoutEmptyEnd(lines), notes));
        for (int dropped = 0; dropped < MOST_LINES && kept.size() > 1; dropped++) {
            Row last = kept.get(kept.size() - 1);
            List<Row> above = withoutEmptyEnd(kept.subList(0, kept.size() - 1));
            if (above.isEmpty()) {
                break;
            }
            Row typical = typical(above);
            boolean total = isSummary(last, typical) || addsUp(last, above);
            if (!total && !isRemark(last, typical, above.size())) {
                break;
            }
            notes.add(new Location(file.toString(), last.line()) + ": this line of " + (total ? "totals" : "text")
                    + " is left out.");
            kept = above;
        }
        return kept;
    }

    /** The lines above the first block of summaries, which may have titles, headers and numbers of its own. */
    private static List<Row> withoutBlocks(Path file, List<Row> lines, List<String> notes) {
        for (int start = Math.max(2, lines.size() - MOST_BLOCK_LINES); start < lines.size() - 1; start++) {
            Row first = lines.get(start);
            boolean title = (lines.get(start - 1).isBlank() && hasLabel(first)) || hasBlockTitle(first);
            if ((title || hasSummaryLabel(first))
                    && isBlock(withoutEmptyEnd(lines.subList(0, start)), lines.subList(start, lines.size()))) {
                notes.add(new Location(file.toString(), first.line())
                        + ": the summaries from this line on are left out.");
                return lines.subList(0, start);
            }
        }
        return lines;
    }

    /** Whether lines below the data hold numbers, and none of them carries the data on. */
    private static boolean isBlock(List<Row> above, List<Row> tail) {
        List<Row> numbered =
                tail.stream().filter(row -> !row.isBlank() && !isText(row)).toList();
        int data = above.size();
        while (data > 0 && !isText(above.get(data - 1)) && !hasSummaryLabel(above.get(data - 1))) {
            data--;
        }
        int dataLines = above.size() - data;
        if (dataLines < 2
                || numbered.isEmpty()
                || tail.stream().filter(row -> !row.isBlank()).count() < 2) {
            return false;
        }
        if (numbered.stream().allMatch(Footer::hasSummaryLabel) && tail.stream().noneMatch(Footer::isText)) {
            // Plain lines of totals each get a note of their own.
            return false;
        }
        Row last = above.get(above.size() - 1);
        if (TableLayout.isWord(last.cell(0))) {
            return false;
        }
        int key = IntStream.range(0, last.cells().size())
                .filter(column -> TableLayout.isValue(last.cell(column)))
                .findFirst()
                .orElse(0);
        boolean labelled = numbered.stream()
                .allMatch(row -> (hasLabel(row) && !TableLayout.isValue(row.cell(key))) || hasSummaryLabel(row));
        if (labelled) {
            return dataLines > tail.size() || numbered.stream().anyMatch(Footer::hasSummaryLabel);
        }
        // A table of months or sums under a title. Under the header of a new page, the data goes on.
        return dataLines > ROWS_PER_SUMMARY * numbered.size()
                && hasBlockTitle(tail.get(0))
                && above.subList(0, data).stream()
                        .noneMatch(row -> row.cells().equals(tail.get(0).cells()))
                && numbered.stream().noneMatch(row -> row.cells().stream().anyMatch(Footer::isHourStamp));
    }

    private static boolean hasBlockTitle(Row row) {
        return isText(row) && BLOCK_TITLE.matcher(String.join(" ", row.cells())).find();
    }

    private static boolean hasLabel(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(TableLayout::isWord);
    }

    private static boolean isHourStamp(String cell) {
        Stamp stamp = Stamp.withOrWithoutYear(cell);
        return stamp != null && stamp.secondOfDay() > 0;
    }

    private static boolean isText(Row row) {
        return row.cells().stream().noneMatch(TableLayout::isValue)
                && row.cells().stream().anyMatch(TableLayout::isWord);
    }

    private static boolean hasSummaryLabel(Row row) {
        return row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(1)
                        .anyMatch(cell -> SUMMARY.matcher(cell).matches())
                && !isText(row);
    }

    /** The rows of data without any totals that come first, with a note on each of those. */
    static List<Row> stripTop(Path file, List<Row> rows, List<String> notes) {
        List<Row> kept = rows;
        for (int dropped = 0; dropped < MOST_LINES; dropped++) {
            List<Row> filled = withoutEmptyStart(kept);
            List<Row> below = filled.isEmpty() ? filled : withoutEmptyStart(filled.subList(1, filled.size()));
            if (below.isEmpty()) {
                break;
            }
            Row first = filled.get(0);
            boolean stamped = first.cells().stream().anyMatch(cell -> Stamp.parse(cell) != null);
            if (stamped || !(isSummary(first, typical(below)) || addsUp(first, below))) {
                break;
            }
            notes.add(new Location(file.toString(), first.line()) + ": this line of totals is left out.");
            kept = below;
        }
        return kept;
    }

    private static List<Row> withoutEmptyStart(List<Row> lines) {
        return lines.subList((int) lines.stream().takeWhile(Row::isBlank).count(), lines.size());
    }

    private static List<Row> withoutEmptyEnd(List<Row> lines) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isBlank()) {
            end--;
        }
        return lines.subList(0, end);
    }

    private static Row typical(List<Row> rows) {
        return rows.subList(rows.size() / 2, rows.size()).stream()
                .filter(row -> row.cells().stream().anyMatch(TableLayout::isValue))
                .findFirst()
                .orElse(rows.get(rows.size() - 1));
    }

    /** A column of names may well hold "Max Planck Institute". */
    private static boolean isSummary(Row last, Row typical) {
        int label = IntStream.range(0, last.cells().size())
                .filter(column -> !last.cell(column).isEmpty())
                .findFirst()
                .orElseThrow();
        return SUMMARY.matcher(last.cell(label)).matches() && !TableLayout.isWord(typical.cell(label));
    }

    /** Text in a row as wide as the data is a gap, unless a header and a whole year stand above it. */
    private static boolean isRemark(Row last, Row typical, int linesAbove) {
        boolean afterYear = YearLength.isWholeInRows(linesAbove - 1);
        boolean narrower =
                last.cells().size() < typical.cells().size() || (last.isBlankFrom(1) && !typical.isBlankFrom(1));
        return TableLayout.isWord(last.cell(0))
                && last.cells().stream().noneMatch(TableLayout::isValue)
                && (afterYear || narrower);
    }

    /** A spreadsheet's sum often has no label. */
    private static boolean addsUp(Row last, List<Row> above) {
        return last.cells().stream().allMatch(cell -> Stamp.parse(cell) == null)
                && IntStream.range(0, last.cells().size())
                        .anyMatch(column -> addsUp(last, above, column, DecimalMark.POINT)
                                || addsUp(last, above, column, DecimalMark.COMMA));
    }

    private static boolean addsUp(Row last, List<Row> above, int column, DecimalMark mark) {
        double total = Numerals.value(last, column, mark);
        double previous = Numerals.value(above.get(above.size() - 1), column, mark);
        if (Double.isNaN(total) || Math.abs(total) <= LEAST_SUM_PER_PEAK * Math.abs(previous)) {
            return false;
        }
        DoubleSummaryStatistics values = above.stream()
                .mapToDouble(row -> Numerals.value(row, column, mark))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Math.abs(total) > LEAST_SUM_PER_PEAK * Math.max(values.getMax(), -values.getMin())
                && Math.abs(total - values.getSum()) < ROUNDING * Math.abs(total);
    }
}
