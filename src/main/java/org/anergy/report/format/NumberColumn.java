package org.anergy.report.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/** A named column of numbers in a result table. It shares its array with whoever made it. */
public final class NumberColumn {
    public static final String HOUR = "hour";

    /** From so many columns on, several threads are faster than one. */
    private static final int WIDE = 2000;

    /** A town's rows take 100 kB each. */
    private static final int ROWS_AT_ONCE = 64;

    private final String name;
    private final double[] values;
    private final int decimals;

    public NumberColumn(String name, double[] values, int decimals) {
        this.name = name;
        this.values = values;
        this.decimals = decimals;
    }

    /** The hours, counted from 1. */
    public static NumberColumn ofHours(int hours) {
        return new NumberColumn(
                HOUR, IntStream.rangeClosed(1, hours).asDoubleStream().toArray(), 0);
    }

    public String name() {
        return name;
    }

    /** The name as it is written. */
    /** The live array. */
    public double[] values() {
        return values;
    }

    String heading() {
        return CellText.of(name);
    }

    /** The values as they read back from the file. */
    public double[] asWritten() {
        double unit = Math.pow(10, decimals);
        double[] written = new double[values.length];
        for (int row = 0; row < written.length; row++) {
            double value = values[row];
            if (value != 0) {
                long digits = Math.round(Math.abs(value) * unit);
                written[row] = Double.isFinite(value) ? (value < 0 ? -digits : digits) / unit : Double.NaN;
            }
        }
        return written;
    }

    /** Writes columns of one length as CSV. Only the names can need quotes, so the numbers bypass the generator. */
    public static void writeCsv(List<NumberColumn> columns, Writer out) throws IOException {
        writeCsv(columns, null, out);
    }

    /** The same, with each row's time after the first column if there is a timeline. */
    public static void writeCsv(List<NumberColumn> columns, @Nullable Timeline timeline, Writer out)
            throws IOException {
        List<String> names =
                new ArrayList<>(columns.stream().map(NumberColumn::heading).toList());
        if (timeline != null) {
            names.add(1, "time");
        }
        writeLine(names, out);
        int rows = columns.get(0).values.length;
        int[] decimals = columns.stream().mapToInt(column -> column.decimals).toArray();
        double[][] cells = new double[ROWS_AT_ONCE][decimals.length];
        for (int first = 0; first < rows; first += ROWS_AT_ONCE) {
            int firstRow = first;
            int count = Math.min(ROWS_AT_ONCE, rows - first);
            // Gathered column by column, for a row alone would touch each column's memory for one cell.
            for (int column = 0; column < decimals.length; column++) {
                double[] values = columns.get(column).values;
                for (int row = 0; row < count; row++) {
                    cells[row][column] = values[first + row];
                }
            }
            IntStream block = decimals.length > WIDE ? IntStream.range(0, count).parallel() : IntStream.range(0, count);
            for (String line : block.mapToObj(
                            row -> line(cells[row], decimals, timeline == null ? null : timeline.label(firstRow + row)))
                    .toList()) {
                out.write(line);
            }
        }
    }

    private static String line(double[] cells, int[] decimals, @Nullable String time) {
        StringBuilder line = new StringBuilder(8 * cells.length);
        for (int column = 0; column < cells.length; column++) {
            Decimals.append(line, cells[column], decimals[column]);
            line.append(',');
            if (column == 0 && time != null) {
                line.append(time).append(',');
            }
        }
        line.setCharAt(line.length() - 1, '\n');
        return line.toString();
    }

    /** Writes one line of CSV, with quotes where they are needed. */
    public static void writeLine(List<String> cells, Writer out) throws IOException {
        try (CsvGenerator line = new CsvFactory().createGenerator(out)) {
            line.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            line.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            line.writeArray(cells.toArray(String[]::new), 0, cells.size());
        }
    }
}
