package org.anergy.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.units.SeriesUnit;
import org.jspecify.annotations.Nullable;

/**
 * Which lines of a file are its header and which its data.
 *
 * @param titles the lines above the data but for the header, comments included
 * @param headings the lines that may name a column or its unit: the header, the line above it, and units below it
 * @param header null if the file has none
 * @param rows the data, at least one row; an empty one among them is a gap
 */
public record TableLayout(
        List<Row> titles, List<Row> headings, @Nullable Row header, List<Row> rows, int width, List<String> notes) {
    /** So many rows from the later half of a file show which columns hold values. */
    private static final int SAMPLED_ROWS = 30;

    private static final Pattern ERROR_CELL = Pattern.compile("#(?:#+|N/?[AV]|[A-Z/0]+[!?])(?:[,;|\\t].*)?");
    private static final Pattern DECLARATION = Pattern.compile("(?:double|float)(?:$|\\h+\\w+\\h*\\(\\h*\\d)");
    private static final Pattern GAP_WORD = Pattern.compile("(?i)|nan|n/?a|null|none|-+|[+-]?inf(?:inity)?|[#=].*");
    private static final Pattern NUMBER_AMONG_WORDS = Pattern.compile("(?<![\\w-])\\d");
    private static final Pattern DECIMAL_AMONG_WORDS = Pattern.compile("(?<![\\w.-])\\d+[.,]\\d+(?![.\\d])");

    static boolean isComment(String start) {
        return (start.startsWith("#") && !ERROR_CELL.matcher(start).matches())
                || start.startsWith("//")
                || declaresTable(start);
    }

    /** Modelica puts a line such as {@code double loads(8760,2)} above the rows. */
    static boolean declaresTable(String start) {
        return (start.startsWith("double") || start.startsWith("float"))
                && DECLARATION.matcher(start).lookingAt();
    }

    static boolean isValue(String cell) {
        return DecimalMark.isNumber(cell)
                || Stamp.isTimeOfDay(cell)
                || !Double.isNaN(Stamp.durationSeconds(cell))
                || Stamp.withOrWithoutYear(cell) != null;
    }

    /** Whether a cell is text that does not just stand for a missing value. */
    public static boolean isWord(String cell) {
        return !isValue(cell) && !GAP_WORD.matcher(cell).matches();
    }

    static TableLayout of(Path file, List<Row> all) {
        List<String> notes = new ArrayList<>();
        List<Row> lines = Footer.strip(
                file, all.stream().filter(row -> !isComment(row.cell(0))).toList(), notes);
        Kinds kinds = Kinds.of(lines);
        int clean = IntStream.range(kinds.preamble(lines), lines.size())
                .filter(i -> kinds.isClean(lines.get(i)) && !numbersItsColumns(lines, i))
                .findFirst()
                .orElse(lines.size());
        if (kinds.width() == 1 && clean > 0 && isMistypedValue(lines, clean - 1)) {
            clean--;
        }
        int header = kinds.header(lines.subList(0, clean));
        int start =
                header < 0 ? startWithoutHeader(file, lines, kinds, clean, notes) : startBelow(header, lines, clean);
        List<Row> rows = withoutSpacing(file, Footer.stripTop(file, lines.subList(start, lines.size()), notes), notes);
        if (rows.isEmpty()) {
            throw new InputException(file + ": at least one line of values is needed.");
        }
        if (header >= 0) {
            Row names = lines.get(header);
            if (kinds.values(names) > 0) {
                notes.add(new Location(file.toString(), names.line()) + ": this line is taken as the header.");
            }
            List<Row> headings = List.copyOf(lines.subList(Math.max(0, header - 1), start));
            // The lowest of several rows of names may end early.
            int above = headings.get(0).isBlankFrom(1)
                    ? 0
                    : Math.min(kinds.width(), headings.get(0).cells().size());
            return new TableLayout(
                    titles(all, names, lines.get(start)),
                    headings,
                    names,
                    rows,
                    Math.max(above, names.cells().size()),
                    notes);
        }
        Row names = commentedHeader(all, rows.get(0));
        return new TableLayout(
                titles(all, names, rows.get(0)),
                names == null ? List.of() : List.of(names),
                names,
                rows,
                kinds.width(),
                notes);
    }

    private static List<Row> titles(List<Row> all, @Nullable Row header, Row firstData) {
        return all.stream()
                .takeWhile(row -> row.line() < firstData.line())
                .filter(row -> !row.equals(header))
                .toList();
    }

    /** The first line of data, past any rows of units. */
    private static int startBelow(int header, List<Row> lines, int clean) {
        int start = header + 1;
        while (start < clean && (holdsUnits(lines.get(start)) || hasNoUnits(lines, start))) {
            start++;
        }
        return start;
    }

    /** The first line of data, which may have gaps and so lie above the first clean one. */
    private static int startWithoutHeader(Path file, List<Row> lines, Kinds kinds, int clean, List<String> notes) {
        int start = clean;
        while (start > 0 && kinds.isSparse(lines.get(start - 1))) {
            start--;
        }
        if (start == 1 && lines.get(0).isBlank() && !YearLength.isWholeInRows(lines.size() - 1)) {
            if (YearLength.isWholeInRows(lines.size())) {
                // The year's first value is missing.
                return 0;
            }
            notes.add(new Location(file.toString(), lines.get(0).line()) + ": this empty line is skipped.");
        }
        return start;
    }

    /** In a single column, whether the text above the first number is a first value, such as "12 kW", and no name. */
    private static boolean isMistypedValue(List<Row> lines, int index) {
        int below = lines.size() - index - 1;
        if (!NUMBER_AMONG_WORDS.matcher(lines.get(index).cell(0)).find() || YearLength.isWholeInRows(below)) {
            return false;
        }
        return YearLength.isWholeInRows(below + 1)
                || DECIMAL_AMONG_WORDS.matcher(lines.get(index).cell(0)).find()
                || (index > 0 && !lines.get(index - 1).isBlank());
    }

    /** pandas heads unnamed columns {@code ,0,1}. */
    private static boolean numbersItsColumns(List<Row> lines, int index) {
        Row row = lines.get(index);
        return index == 0
                && row.cell(0).isEmpty()
                && lines.size() > 1
                && !lines.get(1).cell(0).isEmpty()
                && IntStream.range(1, row.cells().size())
                        .allMatch(i -> row.cell(i).equals(String.valueOf(i - 1)));
    }

    private static boolean holdsUnits(Row row) {
        return row.cells().stream().anyMatch(SeriesUnit::isBare)
                && row.cells().stream().noneMatch(TableLayout::isValue);
    }

    /** A row of dashes is a gap, unless a whole year follows it. */
    private static boolean hasNoUnits(List<Row> lines, int index) {
        return lines.get(index).cells().stream().allMatch("-"::equals)
                && YearLength.isWholeInRows(lines.size() - index - 1);
    }

    /** NumPy and gnuplot write the header as a comment. */
    private static @Nullable Row commentedHeader(List<Row> all, Row firstData) {
        int above = all.indexOf(firstData) - 1;
        if (above < 0
                || !isComment(all.get(above).cell(0))
                || declaresTable(all.get(above).cell(0))) {
            return null;
        }
        List<String> cells = new ArrayList<>(all.get(above).cells());
        cells.set(0, cells.get(0).replaceFirst("^[#/]+\\s*", ""));
        if (cells.size() > firstData.cells().size() && cells.get(0).isEmpty()) {
            cells.remove(0);
        }
        return cells.size() == firstData.cells().size() ? new Row(all.get(above).line(), cells) : null;
    }

    /** Drops the empty rows that are mere spacing. To drop one that stands for an hour would shift the later hours. */
    private static List<Row> withoutSpacing(Path file, List<Row> rows, List<String> notes) {
        List<Row> filled = rows.stream().filter(row -> !row.isBlank()).toList();
        if (filled.size() == rows.size() || YearLength.isWholeInRows(filled.size())) {
            return filled;
        }
        if (YearLength.isWholeInRows(rows.size())
                || filled.stream().allMatch(row -> row.cells().size() == 1)) {
            return List.copyOf(rows);
        }
        List<Row> kept = rows.stream()
                .filter(row -> row.cells().size() > 1 || !row.isBlank())
                .toList();
        if (kept.size() < rows.size()) {
            notes.add(file + ": empty lines are skipped: " + (rows.size() - kept.size()) + ".");
        }
        return kept;
    }

    /** The columns that hold numbers or times, by which a line is told to be data or a heading. */
    private record Kinds(List<Integer> valueColumns, int width) {
        static Kinds of(List<Row> lines) {
            List<Row> filled = lines.stream().filter(row -> !row.isBlank()).toList();
            int stride = Math.max(1, filled.size() / 2 / SAMPLED_ROWS);
            List<Row> sample = IntStream.iterate(filled.size() / 2, i -> i < filled.size(), i -> i + stride)
                    .mapToObj(filled::get)
                    .toList();
            int width =
                    sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            List<Integer> valueColumns = IntStream.range(0, width)
                    .filter(column -> isMostlyValues(sample, column))
                    .boxed()
                    .toList();
            return new Kinds(valueColumns, width);
        }

        private static boolean isMostlyValues(List<Row> sample, int column) {
            long values =
                    sample.stream().filter(row -> isValue(row.cell(column))).count();
            return values > 0
                    && values
                            >= sample.stream()
                                    .filter(row -> isWord(row.cell(column)))
                                    .count();
        }

        private long values(Row row) {
            return valueColumns.stream()
                    .map(row::cell)
                    .filter(TableLayout::isValue)
                    .count();
        }

        private long words(Row row) {
            return valueColumns.stream()
                    .map(row::cell)
                    .filter(TableLayout::isWord)
                    .count();
        }

        /** How many narrower lines, which may hold numbers of their own, stand above a complete header. */
        int preamble(List<Row> lines) {
            int first = (int) lines.stream()
                    .takeWhile(row -> row.isBlankFrom(Math.max(0, width - 1)))
                    .count();
            return width > 1 && first < lines.size() - 1 && words(lines.get(first)) == valueColumns.size() ? first : 0;
        }

        boolean isClean(Row row) {
            return !valueColumns.isEmpty() && words(row) == 0 && 2 * values(row) >= valueColumns.size();
        }

        /** Data with many gaps, or with a stamp and a bad cell. */
        boolean isSparse(Row row) {
            return !row.isBlank()
                    && row.cells().size() == width
                    && (words(row) == 0 || (width > 1 && Stamp.parse(row.cell(0)) != null));
        }

        /** The header's index among the lines above the first clean data, or -1. */
        int header(List<Row> above) {
            List<Integer> full = IntStream.range(0, above.size())
                    .filter(i -> spansTable(above.get(i)))
                    .boxed()
                    .toList();
            if (valueColumns.isEmpty()) {
                // With no value to go by, each cell is refused when it is asked for.
                return full.isEmpty() ? -1 : full.get(0);
            }
            // Names may be numbers, such as those of buildings, but a line with a stamp is data with a bad cell.
            return last(full, i -> isAllWords(above.get(i)) && !holdsUnits(above.get(i)))
                    .or(() -> last(full, i -> isAllWords(above.get(i))))
                    .or(() -> last(
                            full,
                            i -> (words(above.get(i)) > 0 || numbersItsColumns(above.get(i)))
                                    && !hasStamp(above.get(i))))
                    .map(found -> namedByNumbers(above, found))
                    .orElse(-1);
        }

        /** A line such as {@code time,101,102} is the header even if a line of words stands above it. */
        private int namedByNumbers(List<Row> above, int found) {
            int last = above.size() - 1;
            boolean named = values(above.get(last)) > 0
                    && Stamp.isHeading(above.get(last).cell(0));
            return named ? last : found;
        }

        private static boolean numbersItsColumns(Row row) {
            return row.cell(0).isEmpty() && row.cell(1).equals("0");
        }

        private static boolean hasStamp(Row row) {
            return row.cells().stream().anyMatch(cell -> Stamp.parse(cell) != null);
        }

        private boolean isAllWords(Row row) {
            return words(row) > 0 && values(row) == 0;
        }

        /** Unlike a title, which fills only the first cell. */
        private boolean spansTable(Row row) {
            long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
            return 2 * filled >= valueColumns.size()
                    && filled > 0
                    && (!row.isBlankFrom(1) || valueColumns.stream().allMatch(column -> column == 0));
        }

        private static Optional<Integer> last(List<Integer> indices, Predicate<Integer> test) {
            return indices.stream().filter(test).reduce((earlier, later) -> later);
        }
    }
}
