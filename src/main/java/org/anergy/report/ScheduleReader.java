package org.anergy.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.anergy.input.table.Table;
import org.anergy.report.format.CellText;
import org.anergy.report.format.NumberColumn;

/**
 * Reads named columns of a schedule. A town's has a hundred million cells, so plain CSV is streamed into the arrays
 * that keep it. What a spreadsheet has saved in another form is small, and is read as any other {@link Table}.
 */
final class ScheduleReader {
    /** A table is held as text, which takes about twenty times the file's size. */
    private static final long MOST_TABLE_BYTES = 128L << 20;

    /** A row alone would touch each column's memory for one cell, which takes longer than parsing it. */
    private static final int BLOCK_ROWS = 64;

    private static final int BUFFER_BYTES = 1 << 16;

    /** Far longer than the header of the largest network, or any cell. */
    private static final int MOST_TEXT_BYTES = 1 << 25;

    /** So many digits, and their power of ten, are exact in a double. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    /**
     * A column to read. An empty cell becomes NaN.
     *
     * @param values where it goes, the same array each time; for a column that is not required, this is asked for only
     *     if a cell is not zero
     */
    record Wanted(String name, boolean required, Supplier<double[]> values) {}

    /** The file is more than numbers between commas under one header. */
    private static final class NotPlainException extends Exception {
        private static final long serialVersionUID = 1L;

        NotPlainException(String reason) {
            super(reason);
        }
    }

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int position;
    private int limit;
    private byte[] text = new byte[256];
    private int length;
    private int line = 1;

    private ScheduleReader(InputStream in) {
        this.in = in;
    }

    /**
     * Reads the first hours, and returns how many the file has.
     *
     * @param whole false to leave whatever follows those hours unread and uncounted
     */
    static int read(Path file, List<Wanted> columns, int hours, boolean whole) {
        try (InputStream in = Files.newInputStream(file)) {
            ScheduleReader reader = new ScheduleReader(in);
            try {
                return reader.stream(columns, hours, whole);
            } catch (NotPlainException e) {
                if (Files.size(file) > MOST_TABLE_BYTES) {
                    throw new InputException(new Location(file.toString(), reader.line) + ": " + e.getMessage());
                }
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        return fromTable(Table.read(file), columns, hours, whole);
    }

    private static int fromTable(Table all, List<Wanted> columns, int hours, boolean whole) {
        if (all.rowCount() < hours || (whole && all.rowCount() > hours)) {
            return all.rowCount();
        }
        Table table = all.first(hours);
        double[] counted = table.numbers(NumberColumn.HOUR);
        for (int row = 0; row < hours; row++) {
            if (counted[row] != row + 1) {
                throw table.refusal(row, NumberColumn.HOUR, hourRule(row));
            }
        }
        for (Wanted column : columns) {
            String heading = table.has(CellText.of(column.name)) ? CellText.of(column.name) : column.name;
            if (column.required || table.has(heading)) {
                System.arraycopy(table.numbersWithGaps(heading), 0, column.values.get(), 0, hours);
            }
        }
        return hours;
    }

    private static String hourRule(int row) {
        return "it must be " + (row + 1) + ": the hours count from 1, in order.";
    }

    private int stream(List<Wanted> columns, int hours, boolean whole) throws IOException, NotPlainException {
        List<String> header = header();
        Wanted[] wanted = place(columns, header);
        int hourColumn = header.indexOf(NumberColumn.HOUR);
        if (hourColumn < 0) {
            throw new NotPlainException("the header must have a column " + NumberColumn.HOUR + ".");
        }
        double[][] block = new double[BLOCK_ROWS][wanted.length];
        int row = 0;
        while ((whole || row < hours) && beginLine()) {
            double[] cells = block[row % BLOCK_ROWS];
            for (int column = 0; column < cells.length; column++) {
                if (readUpTo(',') == (column == cells.length - 1)) {
                    throw new NotPlainException("this line does not have the header's " + cells.length + " cells.");
                }
                if (wanted[column] != null || column == hourColumn) {
                    cells[column] = number(header.get(column));
                }
            }
            if (cells[hourColumn] != row + 1) {
                throw new NotPlainException(NumberColumn.HOUR + " is wrong: " + hourRule(row));
            }
            row++;
            if (row <= hours && (row % BLOCK_ROWS == 0 || row == hours)) {
                store(block, (row - 1) / BLOCK_ROWS * BLOCK_ROWS, row, wanted);
            }
        }
        return row;
    }

    /** Hands a block's rows to their columns. */
    private static void store(double[][] block, int firstRow, int endRow, Wanted[] wanted) {
        for (int column = 0; column < wanted.length; column++) {
            double[] values = wanted[column] != null && wanted[column].required ? wanted[column].values.get() : null;
            for (int row = firstRow; row < endRow && wanted[column] != null; row++) {
                double value = block[row - firstRow][column];
                if (values == null && value != 0) {
                    values = wanted[column].values.get();
                }
                if (values != null) {
                    values[row] = value;
                }
            }
        }
    }

    private List<String> header() throws IOException, NotPlainException {
        readUpTo('\n');
        List<String> names = new ArrayList<>();
        try (CsvParser parser = new CsvFactory()
                .createParser(new String(text, 0, length, StandardCharsets.UTF_8).replace("\uFEFF", ""))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                names.add(parser.getText().strip());
            }
        } catch (JsonProcessingException e) {
            throw new NotPlainException("this is not valid CSV: " + e.getOriginalMessage() + ".");
        }
        return names;
    }

    /** By the place in the header. Another program may have left out the apostrophe that guards a name. */
    private static Wanted[] place(List<Wanted> columns, List<String> header) throws NotPlainException {
        Map<String, Integer> places = new HashMap<>();
        for (int place = 0; place < header.size(); place++) {
            places.merge(header.get(place), place, (first, second) -> -1);
        }
        Wanted[] wanted = new Wanted[header.size()];
        for (Wanted column : columns) {
            Integer place = places.getOrDefault(CellText.of(column.name), places.get(column.name));
            if (place == null ? column.required : place < 0) {
                throw new NotPlainException(
                        "the header must have one column " + column.name + ", and commas between the columns.");
            }
            if (place != null) {
                wanted[place] = column;
            }
        }
        return wanted;
    }

    private double number(String column) throws NotPlainException {
        boolean negative = length > 0 && text[0] == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        int at = negative ? 1 : 0;
        for (; at < length && count < EXACT_DIGITS; at++) {
            if (text[at] >= '0' && text[at] <= '9') {
                digits = 10 * digits + (text[at] - '0');
                count++;
            } else if (text[at] == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        if (at < length || count == 0) {
            return unusualNumber(column);
        }
        double size = point < 0 ? (double) digits : digits / POWERS_OF_TEN[count - point];
        return negative ? -size : size;
    }

    private double unusualNumber(String column) throws NotPlainException {
        String cell = length == 0 ? "" : new String(text, 0, length, StandardCharsets.UTF_8).strip();
        if (cell.isEmpty() || cell.equalsIgnoreCase("nan")) {
            return Double.NaN;
        }
        try {
            return new BigDecimal(cell).doubleValue();
        } catch (NumberFormatException e) {
            throw new NotPlainException(column + " is \"" + Spelling.brief(cell) + "\", but " + Table.NUMBER_RULE);
        }
    }

    /** Skips empty lines; false at the end of the file. */
    private boolean beginLine() throws IOException {
        line++;
        while (fill() && (buffer[position] == '\n' || buffer[position] == '\r')) {
            line += buffer[position++] == '\n' ? 1 : 0;
        }
        return position < limit;
    }

    /** Takes the bytes before a mark as the text; false if the line or the file ends first. */
    private boolean readUpTo(char mark) throws IOException, NotPlainException {
        length = 0;
        while (fill()) {
            byte next = buffer[position++];
            if (next == mark || next == '\n') {
                return next == mark;
            }
            if (length == text.length) {
                if (length >= MOST_TEXT_BYTES) {
                    throw new NotPlainException("a line end or a comma is missing here.");
                }
                text = Arrays.copyOf(text, 2 * length);
            }
            text[length++] = next;
        }
        return false;
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }
}
