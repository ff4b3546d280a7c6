package org.anergy.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of a workbook. No other class touches the xlsx library, so text files never load it. */
final class XlsxFile {
    /** The formats of dates and times that a workbook uses without spelling them out. */
    private static final Set<Integer> BUILT_IN_TIME_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    private static final Pattern FORMAT_LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?!(?i:h+|m+|s+)])[^\\]]*]|[\\\\_*].|(?i)general");
    private static final Pattern TIME_CODES = Pattern.compile("(?i)[ydh]|\\[[ms]+]");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[yd]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Workbooks from old Macs count their days from 1904, which is so much later than the others' 1900. */
    private static final int DAYS_TO_1904 = 1462;

    /** A time of so many days is a date from 1954 on, of which the format shows only the hours. */
    private static final double FIRST_DATE_SERIAL = 20_000;

    /** The serial number of 31 December 9999, the last day that a workbook knows. */
    private static final double LAST_SERIAL = 2_958_465;

    /** Over two thousand hourly columns. Empty cells count, for they take memory but no room in the file. */
    private static final int MOST_CELLS = 20_000_000;

    private XlsxFile() {}

    static Table read(Path file, TableFormat format) {
        List<Row> rows;
        boolean from1904;
        try {
            XlsxPackage parts = XlsxPackage.open(file);
            ReadingOptions options = new ReadingOptions(true, true);
            try (ReadableWorkbook workbook = parts.mended() == null
                    ? new ReadableWorkbook(file.toFile(), options)
                    : new ReadableWorkbook(new ByteArrayInputStream(parts.mended()), options)) {
                rows = chosenRows(file, workbook.getSheets().toList(), format.sheet(), parts.uncalculated());
                from1904 = workbook.isDate1904();
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library signals a damaged workbook with many kinds of exception.
            throw new InputException(file + ": this cannot be read as an xlsx workbook (" + e.getMessage()
                    + "). Save it as xlsx or CSV.");
        }
        TableLayout layout = TableLayout.of(file, rows);
        return new Table(
                file, layout, new Numerals(layout.rows(), format.decimal(), ';'), null, from1904 ? DAYS_TO_1904 : 0);
    }

    private static List<Row> chosenRows(
            Path file, List<Sheet> sheets, @Nullable ColumnChoice pick, boolean uncalculated) throws IOException {
        Map<String, List<Row>> candidates = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            if (pick == null ? !isHidden(sheet) : matches(pick, sheet)) {
                List<Row> rows = rows(file, sheet, uncalculated);
                if (pick != null || sheets.size() == 1 || holdsNumbers(rows)) {
                    candidates.put(sheet.getName(), rows);
                }
            }
        }
        if (candidates.size() == 1) {
            return candidates.values().iterator().next();
        }
        String cause = pick == null ? candidates.size() + " sheets hold numbers." : "there is no such sheet.";
        throw new InputException(file + ": " + cause + " Set \"sheet\" to one of "
                + Spelling.listed(sheets.stream().map(Sheet::getName).toList()) + ".");
    }

    private static boolean isHidden(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.HIDDEN || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
    }

    private static boolean matches(ColumnChoice pick, Sheet sheet) {
        if (pick instanceof ColumnChoice.Numbered numbered) {
            // A sheet is often called after its year.
            return numbered.position() == sheet.getIndex() + 1
                    || sheet.getName().equals(String.valueOf(numbered.position()));
        }
        return pick instanceof ColumnChoice.Named named
                && named.name().strip().equalsIgnoreCase(sheet.getName().strip());
    }

    private static boolean holdsNumbers(List<Row> rows) {
        return rows.stream().flatMap(row -> row.cells().stream()).anyMatch(DecimalMark::isNumber);
    }

    private static List<Row> rows(Path file, Sheet sheet, boolean uncalculated) throws IOException {
        List<Cell> zeroFormulas = new ArrayList<>();
        BitSet calculatedColumns = new BitSet();
        List<Row> rows = new ArrayList<>();
        Map<String, Boolean> timeFormats = new HashMap<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
            long cellCount = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = stored.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = each.next();
                cellCount += row.getCellCount();
                if (cellCount > MOST_CELLS) {
                    throw new InputException(file + ": sheet " + sheet.getName() + " spans more than " + MOST_CELLS
                            + " cells, the most that are read. Keep only the columns that you need.");
                }
                TableFile.requireFewRows(file, row.getRowNum());
                while (rows.size() + 1 < row.getRowNum()) {
                    rows.add(new Row(rows.size() + 1, List.of()));
                }
                List<String> cells = new ArrayList<>();
                BitSet typed = new BitSet();
                for (Cell cell : row) {
                    boolean numeric = cell != null && cell.getValue() instanceof BigDecimal;
                    typed.set(cells.size(), numeric);
                    if (uncalculated && numeric && cell.getFormula() != null) {
                        if (((BigDecimal) cell.getValue()).signum() == 0) {
                            zeroFormulas.add(cell);
                        } else {
                            calculatedColumns.set(cells.size());
                        }
                    }
                    cells.add(numeric && isTime(cell, timeFormats) ? time(cell) : text(cell));
                }
                Row read = new Row(rows.size() + 1, cells, typed);
                rows.add(read.isBlank() ? new Row(read.line(), List.of()) : read);
            }
        }
        // Scripts store 0 for each formula. One that stores real results has some that are not 0.
        zeroFormulas.stream()
                .filter(cell -> !calculatedColumns.get(cell.getColumnIndex()))
                .forEach(cell -> rows.get(cell.getAddress().getRow())
                        .cells()
                        .set(cell.getColumnIndex(), "=" + cell.getFormula()));
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (value != null) {
            return unescaped(value.toString()).strip();
        }
        if (cell == null) {
            return "";
        }
        // A formula that no spreadsheet has calculated yet must not pass for an empty row.
        return cell.getFormula() != null ? "=" + cell.getFormula() : Objects.requireNonNullElse(cell.getRawValue(), "");
    }

    /** A workbook writes a control character as {@code _x000D_}. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private static boolean isTime(Cell cell, Map<String, Boolean> timeFormats) {
        Integer id = cell.getDataFormatId();
        String code = cell.getDataFormatString();
        double serial = ((BigDecimal) cell.getValue()).doubleValue();
        if (id == null || serial < 0 || serial > LAST_SERIAL) {
            return false;
        }
        return BUILT_IN_TIME_FORMATS.contains(id)
                || (code != null
                        && timeFormats.computeIfAbsent(
                                code,
                                key -> TIME_CODES
                                        .matcher(FORMAT_LITERALS.matcher(key).replaceAll(""))
                                        .find()));
    }

    /** To the nearest minute, because times that were filled down drift by fractions of a second. */
    private static String time(Cell cell) {
        double serial = ((BigDecimal) cell.getValue()).doubleValue();
        String code = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (serial <= 1
                || (serial < FIRST_DATE_SERIAL
                        && !DATE_CODES
                                .matcher(FORMAT_LITERALS.matcher(code).replaceAll(""))
                                .find())) {
            long minutes = Math.round(serial * 24 * 60);
            return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
        }
        LocalDateTime time = cell.asDate().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return serial == Math.rint(serial) ? time.toLocalDate().toString() : time.toString();
    }
}
