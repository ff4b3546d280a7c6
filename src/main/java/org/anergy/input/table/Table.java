package org.anergy.input.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.anergy.input.units.SeriesUnit;
import org.jspecify.annotations.Nullable;

/** Rows of cells, whatever file they came from. Each row remembers its line. */
public final class Table {
    /**
     * How the records of an EPW file lie in time.
     *
     * @param lightSeconds how long after the start of its hour the light was taken; null for the hour's mean
     */
    public record Epw(
            int stepMinutes,
            EpwFile.@Nullable Site site,
            @Nullable Integer lightSeconds) {}

    public static final String NUMBER_RULE = "it must be a number, such as 1234.5.";

    private static final String FORMULA_RULE = "this formula was never calculated. Open the file in a spreadsheet,"
            + " have it recalculate all formulas, and save it.";

    /** A stray quote can make one cell of many lines. */
    private static final int SHOWN_CHARACTERS = 60;

    /** A group, a name, a symbol, a unit and two to spare. */
    private static final int MOST_HEADER_ROWS = 6;

    private final Path file;
    private final TableLayout layout;
    private final Numerals numerals;
    private final @Nullable Epw epw;

    /** How many days later than usual the serial numbers of dates begin. */
    private final int serialShiftDays;

    Table(Path file, TableLayout layout, Numerals numerals) {
        this(file, layout, numerals, null, 0);
    }

    Table(Path file, TableLayout layout, Numerals numerals, @Nullable Epw epw, int serialShiftDays) {
        this.serialShiftDays = serialShiftDays;
        this.file = file;
        this.layout = layout;
        this.numerals = numerals;
        this.epw = epw;
    }

    /** Reads a table with at least one row of data. */
    public static Table read(Path file) {
        return TableFile.read(file, TableFormat.DETECTED);
    }

    /** A number with a decimal point, or NaN. */
    public static double parse(String cell) {
        return DecimalMark.POINT.parse(cell);
    }

    public Path file() {
        return file;
    }

    public int rowCount() {
        return layout.rows().size();
    }

    /** The table without the rows after so many. */
    public Table first(int count) {
        List<Row> rows = layout.rows().subList(0, count);
        return new Table(
                file,
                new TableLayout(layout.titles(), layout.headings(), layout.header(), rows, width(), notes()),
                numerals,
                epw,
                serialShiftDays);
    }

    /** Whether a column has exactly this name. */
    public boolean has(String column) {
        return layout.header() != null && layout.header().cells().contains(column.strip());
    }

    /** A column in which every cell is a number. */
    public double[] numbers(String column) {
        return numbers(column, false);
    }

    /** A column of numbers, with NaN for each cell that is empty or says so. */
    public double[] numbersWithGaps(String column) {
        return numbers(column, true);
    }

    /** The error for a cell, in a row counted from 0, that breaks a rule. */
    public InputException refusal(int row, String column, String rule) {
        return refusal(row, indexOf(column), rule);
    }

    public InputException refusal(int row, int column, String rule) {
        return refusal(row, List.of(column), rule);
    }

    /** The same for cells that make up one value. */
    public InputException refusal(int row, List<Integer> columns, String rule) {
        String cell = columns.stream().map(row(row)::cell).collect(Collectors.joining(" "));
        String shown = cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
        return new InputException(location(row) + ": " + label(columns) + " is "
                + (cell.isEmpty() ? "empty" : '"' + shown + '"') + ", but "
                + (columns.stream().anyMatch(column -> isUncalculated(row, column)) ? FORMULA_RULE : rule));
    }

    public Location location(int row) {
        return new Location(file.toString(), row(row).line());
    }

    public Row row(int row) {
        return layout.rows().get(row);
    }

    public int width() {
        return layout.width();
    }

    public List<String> notes() {
        return layout.notes();
    }

    @Nullable
    public Epw epw() {
        return epw;
    }

    /** A column's name, or else its position. */
    public String label(int column) {
        String name = layout.header() == null ? "" : layout.header().cell(column);
        return name.isEmpty() ? "column " + (column + 1) : name;
    }

    public String label(List<Integer> columns) {
        return columns.stream().map(this::label).collect(Collectors.joining("/"));
    }

    public List<Row> titles() {
        return layout.titles();
    }

    /** What stands above a column, the lowest line last. */
    public List<String> headings(int column) {
        return layout.headings().stream().map(row -> row.cell(column)).toList();
    }

    /** The same with every line that is joined to the header from above, as in a header of several rows. */
    public List<String> allHeadings(int column) {
        return headerRows().stream().map(row -> row.cell(column)).toList();
    }

    private List<Row> headerRows() {
        List<Row> rows = new ArrayList<>(layout.headings());
        for (int i = titles().size() - 1; i >= 0 && !rows.isEmpty() && rows.size() < MOST_HEADER_ROWS; i--) {
            Row title = titles().get(i);
            if (title.line() == rows.get(0).line() - 1 && !title.isBlank()) {
                rows.add(0, title);
            }
        }
        return rows;
    }

    /** Whether the rows are declared as Modelica reads them, with the time in seconds first. */
    public boolean isModelicaTable() {
        return titles().stream().anyMatch(title -> TableLayout.declaresTable(title.cell(0)));
    }

    /** How long after the start of its hour the light was taken, if the file says so. */
    public @Nullable Integer lightSeconds() {
        return epw != null ? epw.lightSeconds() : Pvgis.lightSeconds(titles());
    }

    /** Whether a cell holds a formula in place of its result. */
    public boolean isUncalculated(int row, int column) {
        return row(row).cell(column).startsWith("=");
    }

    /** A cell's stamp in any spelling, a serial number included. */
    public @Nullable Stamp stampInTimeColumn(String cell) {
        return Stamp.inTimeColumn(cell, serialShiftDays);
    }

    /** Whether it is known which mark a column's numbers have for decimals. */
    public boolean showsMark(int column) {
        return numerals.mark(column) != null;
    }

    /** A column, with NaN for each cell that is not a number. */
    public double[] values(int column) {
        DecimalMark mark = numerals.mark(column);
        if (mark == null) {
            int row = numerals.firstAmbiguous(column);
            throw new InputException(location(row) + ": " + label(column) + " is \"" + row(row).cell(column)
                    + "\", and nothing in the file shows whether that mark is for decimals or thousands."
                    + " Set \"decimal\" to \"point\" or \"comma\".");
        }
        double[] values = new double[rowCount()];
        Arrays.setAll(values, row -> Numerals.value(row(row), column, mark));
        return values;
    }

    public int indexOf(ColumnChoice pick) {
        if (pick instanceof ColumnChoice.Named named) {
            return indexOf(named.name());
        }
        int position = ((ColumnChoice.Numbered) pick).position();
        if (has(String.valueOf(position)) && indexOf(String.valueOf(position)) != position - 1) {
            if (position > width()) {
                return indexOf(String.valueOf(position));
            }
            throw new InputException(file + ": column " + position + " may be a position or a name. Put the name of"
                    + " the column that you mean in quotes.");
        }
        if (position > width()) {
            throw new InputException(file + ": there is no column " + position + ", for it has only " + width() + ".");
        }
        return position - 1;
    }

    private double[] numbers(String column, boolean gapsAllowed) {
        int index = indexOf(column);
        double[] values = values(index);
        for (int row = 0; row < values.length; row++) {
            String cell = row(row).cell(index);
            if (Double.isNaN(values[row]) && !(gapsAllowed && (cell.isEmpty() || cell.equalsIgnoreCase("nan")))) {
                throw refusal(row, index, NUMBER_RULE);
            }
        }
        return values;
    }

    /** Tries the exact name first, so that a looser match never takes a column from its namesake. */
    private int indexOf(String name) {
        Row header = layout.header();
        if (header == null) {
            throw new InputException(file + ": there is no column " + name + ", for the file has no header. Give the"
                    + " column's position, counted from 1, without quotes.");
        }
        List<Predicate<Integer>> matches = List.of(
                column -> header.cell(column).equals(name.strip()),
                column -> key(header.cell(column)).equals(key(name)),
                column -> key(SeriesUnit.removedFrom(header.cell(column))).equals(key(name)),
                column -> isOtherHeading(column, name, false),
                column -> isOtherHeading(column, name, true));
        for (Predicate<Integer> match : matches) {
            List<Integer> found =
                    IntStream.range(0, width()).boxed().filter(match).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new InputException(
                        file + ": two columns are called " + name + ". Rename one, or give its position: "
                                + (found.get(0) + 1) + " or " + (found.get(1) + 1) + ".");
            }
        }
        List<String> names = headerRows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        String fix = Spelling.nearest(name, names)
                .map(near -> "The nearest is " + near + ".")
                .orElse("Its columns are "
                        + Spelling.listed(IntStream.range(0, width())
                                .mapToObj(this::label)
                                .toList()) + ".");
        boolean foreign = name.chars().anyMatch(c -> c > '~');
        throw new InputException(file + ": there is no column " + name + ". " + fix
                + (foreign ? " If the letters are garbled, set \"encoding\", such as \"windows-1250\"." : ""));
    }

    /**
     * Whether a name is one or several of a column's headings, from the top down.
     *
     * @param grouped whether an empty upper cell takes the heading to its left, as merged cells do
     */
    private boolean isOtherHeading(int column, String name, boolean grouped) {
        List<Row> rows = headerRows();
        String lowest = rows.get(rows.size() - 1).cell(column);
        // Such a line may be a first value that is mistyped.
        if (lowest.matches(width() == 1 ? ".*\\d.*" : "[-+]?\\d.*")) {
            return false;
        }
        Set<String> rests = new HashSet<>(Set.of(key(name)));
        for (Row row : rows) {
            int source = column;
            while (grouped
                    && source > 0
                    && row.cell(source).isEmpty()
                    && row.line() < rows.get(rows.size() - 1).line()) {
                source--;
            }
            for (String rest : List.copyOf(rests)) {
                Stream.of(row.cell(source), SeriesUnit.removedFrom(row.cell(source)))
                        .map(Table::key)
                        .filter(rest::startsWith)
                        .forEach(part -> rests.add(rest.substring(part.length())));
            }
        }
        return rests.contains("");
    }

    /** A name without its letter case, its spaces and its punctuation. */
    private static String key(String name) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}+]", "");
        return key.isEmpty() ? name : key;
    }
}
