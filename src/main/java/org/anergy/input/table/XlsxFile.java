package org.anergy.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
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

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i)general");
    private static final Pattern TIME_CODES = Pattern.compile("(?i)[ydh]");

    /** The serial number of 31 December 9999, the last day that a workbook knows. */
    private static final double LAST_SERIAL = 2_958_465;

    /** Over two thousand hourly columns. Empty cells count, for they take memory but no room in the file. */
    private static final int MOST_CELLS = 20_000_000;

    private XlsxFile() {}

    static Table read(Path file, TableFormat format) {
        List<Row> rows;
        try {
            requireSmallContent(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                rows = chosenRows(file, workbook.getSheets().toList(), format.sheet());
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library signals a damaged workbook with many kinds of exception.
            throw new InputException(file + ": this cannot be read as an xlsx workbook (" + e.getMessage()
                    + "). Save it as xlsx or CSV.");
        }
        TableLayout layout = TableLayout.of(file, rows);
        return new Table(file, layout, new Numerals(layout.rows(), format.decimal(), ';'));
    }

    /** Unpacks each part once, for the sizes that an archive states may be false. */
    private static void requireSmallContent(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long room = TableFile.MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                room -= entry.getSize();
                if (room < 0 || entry.getSize() < 0) {
                    throw new InputException(file + ": it unpacks to more than " + TableFile.MOST_MEGABYTES
                            + " MB, the most that is read. Save the sheet that you need on its own.");
                }
                try (InputStream part = zip.getInputStream(entry)) {
                    part.skipNBytes(entry.getSize());
                    if (part.read() >= 0) {
                        throw new ZipException(entry.getName() + " is larger than it states");
                    }
                }
            }
        }
    }

    private static List<Row> chosenRows(Path file, List<Sheet> sheets, @Nullable ColumnChoice pick) throws IOException {
        Map<String, List<Row>> candidates = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            if (pick == null ? !isHidden(sheet) : matches(pick, sheet)) {
                List<Row> rows = rows(file, sheet);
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

    private static List<Row> rows(Path file, Sheet sheet) throws IOException {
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
                    cells.add(numeric && isTime(cell, timeFormats) ? time(cell) : text(cell));
                }
                Row read = new Row(rows.size() + 1, cells, typed);
                rows.add(read.isBlank() ? new Row(read.line(), List.of()) : read);
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (value != null) {
            return value.toString().strip();
        }
        if (cell == null) {
            return "";
        }
        // A formula that no spreadsheet has calculated yet must not pass for an empty row.
        return cell.getFormula() != null ? "=" + cell.getFormula() : Objects.requireNonNullElse(cell.getRawValue(), "");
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
        if (serial <= 1) {
            long minutes = Math.round(serial * 24 * 60);
            return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
        }
        LocalDateTime time = cell.asDate().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return serial == Math.rint(serial) ? time.toLocalDate().toString() : time.toString();
    }
}
