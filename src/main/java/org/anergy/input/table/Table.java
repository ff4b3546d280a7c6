package org.anergy.input.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.anergy.input.units.SeriesUnit;
import org.jspecify.annotations.Nullable;
import org.anergy.run.Site;

/** Rows of cells, whatever file they came from. Each row remembers its line. */
public final class Table {
    /** How the records of an EPW file lie in time. */
    public record Epw(int stepMinutes, boolean fromNewYear, EpwFile.@Nullable Site site) {}

    public static final String NUMBER_RULE = "it must be a number, such as 1234.5.";

    /** A stray quote can make one cell of many lines. */
    private static final int SHOWN_CHARACTERS = 60;

    private final Path file;
    private final TableLayout layout;
    private final Numerals numerals;
    private final @Nullable Epw epw;

    Table(Path file, TableLayout layout, Numerals numerals) {
        this(file, layout, numerals, null);
    }

    Table(Path file, TableLayout layout, Numerals numerals, @Nullable Epw epw) {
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
                epw);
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
                + (cell.isEmpty() ? "empty" : '"' + shown + '"') + ", but " + rule);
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
                column -> isOtherHeading(column, name));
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
        String fix = Spelling.nearest(name, header.cells())
                .map(near -> "The nearest is " + near + ".")
                .orElse("Its columns are " + Spelling.listed(header.cells()) + ".");
        boolean foreign = name.chars().anyMatch(c -> c > '~');
        throw new InputException(file + ": there is no column " + name + ". " + fix
                + (foreign ? " If the letters are garbled, set \"encoding\", such as \"windows-1250\"." : ""));
    }

    /** In a header of two lines. A lower line with a digit may be a first value that is mistyped. */
    private boolean isOtherHeading(int column, String name) {
        List<String> headings = headings(column);
        return (headings.stream().anyMatch(heading -> key(heading).equals(key(name)))
                        || key(String.join("", headings)).equals(key(name)))
                && headings.get(headings.size() - 1).chars().noneMatch(Character::isDigit);
    }

    /** A name without its letter case, its spaces and its punctuation. */
    private static String key(String name) {
        String key = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}+]", "");
        return key.isEmpty() ? name : key;
    }
}
