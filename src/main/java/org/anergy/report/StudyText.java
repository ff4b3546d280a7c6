package org.anergy.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.TextTable;
import org.jspecify.annotations.Nullable;

/** A study's answer as a terminal shows it. */
public final class StudyText {
    private static final int PLOT_WIDTH = 60;
    private static final int PLOT_HEIGHT = 12;

    private StudyText() {}

    public static String of(StudyTable table) {
        StringBuilder text = new StringBuilder(table.title()).append("\n\n").append(ranking(table));
        if (table.picture().kind() == StudyTable.Picture.Kind.FRONT) {
            text.append(front(table));
        }
        text.append('\n');
        Stream.concat(table.findings().stream(), table.notes().stream())
                .forEach(line -> text.append(line).append('\n'));
        table.rows().stream()
                .filter(row -> row.containsKey(StudyTable.FAILURE))
                .forEach(row ->
                        text.append(row.get(StudyTable.CASE) + " failed: " + row.get(StudyTable.FAILURE) + "\n"));
        return text.toString();
    }

    private static TextTable ranking(StudyTable table) {
        List<StudyTable.Heading> shown = table.headings().stream()
                .filter(heading -> heading.prominent()
                        && values(table, heading.key()).findAny().isPresent())
                .toList();
        TextTable lines = new TextTable(shown.stream()
                .map(heading -> values(table, heading.key()).allMatch(Number.class::isInstance) ? ">" : "<")
                .collect(Collectors.joining()));
        lines.add(shown.stream().map(StudyTable.Heading::title).toArray(String[]::new));
        for (Map<String, Object> row : table.rows()) {
            lines.add(
                    shown.stream().map(heading -> cell(row.get(heading.key()))).toArray(String[]::new));
        }
        return lines;
    }

    private static Stream<Object> values(StudyTable table, String key) {
        return table.rows().stream().flatMap(row -> Stream.ofNullable(row.get(key)));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof BigDecimal typed) {
            return typed.toPlainString();
        }
        if (value instanceof Double number) {
            return Amounts.amount(number);
        }
        return value == null ? "" : value.toString();
    }

    /** The cases on the front as {@code o}, and its knee as {@code K}. */
    private static String front(StudyTable table) {
        String x = table.picture().xs().get(0);
        String y = table.picture().y();
        List<Map<String, Object>> points = table.rows().stream()
                .filter(row -> row.containsKey(StudyTable.Picture.PLACE))
                .toList();
        if (points.size() < 2) {
            return "";
        }
        DoubleSummaryStatistics across =
                points.stream().mapToDouble(row -> number(row, x)).summaryStatistics();
        DoubleSummaryStatistics up =
                points.stream().mapToDouble(row -> number(row, y)).summaryStatistics();
        List<StringBuilder> lines = Stream.generate(() -> new StringBuilder("|" + " ".repeat(PLOT_WIDTH)))
                .limit(PLOT_HEIGHT)
                .toList();
        for (Map<String, Object> point : points) {
            StringBuilder line = lines.get(PLOT_HEIGHT - 1 - place(number(point, y), up, PLOT_HEIGHT));
            int column = 1 + place(number(point, x), across, PLOT_WIDTH);
            if (line.charAt(column) != 'K') {
                line.setCharAt(column, StudyTable.Picture.KNEE.equals(point.get(StudyTable.Picture.PLACE)) ? 'K' : 'o');
            }
        }
        TextTable plot = new TextTable("><");
        plot.add("", table.titleOf(y));
        for (int row = 0; row < PLOT_HEIGHT; row++) {
            String label =
                    row == 0 ? Amounts.amount(up.getMax()) : row == PLOT_HEIGHT - 1 ? Amounts.amount(up.getMin()) : "";
            plot.add(label, lines.get(row).toString());
        }
        plot.add("", "+" + "-".repeat(PLOT_WIDTH));
        plot.add(
                "",
                " " + table.titleOf(x) + ": " + Amounts.amount(across.getMin()) + " to "
                        + Amounts.amount(across.getMax()));
        return "\n" + plot;
    }

    private static double number(Map<String, Object> row, String key) {
        return row.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    private static int place(double value, DoubleSummaryStatistics range, int cells) {
        return (int) Math.round((cells - 1) * (value - range.getMin()) / (range.getMax() - range.getMin()));
    }
}
