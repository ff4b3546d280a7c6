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

    /** A longer tail is no footer, and is refused where it is read. */
    private static final int MOST_LINES = 50;

    /** No hour is so many times the largest other one and also the sum of them all. */
    private static final double LEAST_SUM_PER_PEAK = 10;

    /** The share by which a total may differ from the sum of values that were saved with few decimals. */
    private static final double ROUNDING = 1e-3;

    private Footer() {}

    /** The lines above the footer, with a note on each line of it. */
    static List<Row> strip(Path file, List<Row> lines, List<String> notes) {
        List<Row> kept = withoutEmptyEnd(lines);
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
