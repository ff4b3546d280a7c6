package org.anergy.input.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.anergy.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a workbook, checked before the library reads them.
 *
 * @param mended the whole archive, if some cells had to be written in a form that the library knows
 * @param uncalculated whether the program that wrote it left the formulas for a spreadsheet to calculate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record XlsxPackage(byte @Nullable [] mended, boolean uncalculated) {
    /** The library makes room for all columns up to a cell's, so four letters or more may exhaust the memory. */
    private static final Pattern FAR_CELL = Pattern.compile("<(?:\\w{1,20}:)?c\\s(?:[^<>]{0,200}?\\s)?"
            + "r\\s*=\\s*[\"'](?!\\$?[A-Za-z]{1,3}\\$?\\d+[\"'])([^\"'<>]{0,20})");

    /** A date in ISO 8601, which is as well read as a text. */
    private static final Pattern DATE_CELL =
            Pattern.compile("(<(?:\\w{1,20}:)?c\\s(?:[^<>]{0,200}?\\s)?t=[\"'])d(?=[\"'])");

    private static final Pattern UNCALCULATED =
            Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)|calcCompleted=[\"'](?:0|false)");

    /** Unpacks each part once, for the sizes that an archive states may be false. */
    static XlsxPackage open(Path file) throws IOException {
        Map<String, String> changed = new HashMap<>();
        boolean uncalculated = false;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long room = TableFile.MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                room -= entry.getSize();
                if (room < 0 || entry.getSize() < 0) {
                    throw new InputException(file + ": it unpacks to more than " + TableFile.MOST_MEGABYTES
                            + " MB, the most that is read. Save the sheet that you need on its own.");
                }
                // One character for each byte, which keeps all text as it is.
                String part = new String(bytes(zip, entry), StandardCharsets.ISO_8859_1);
                uncalculated |= (part.contains("calcPr") || part.contains("sheetCalcPr"))
                        && UNCALCULATED.matcher(part).find();
                if (part.contains("sheetData")) {
                    requireNearCells(file, part);
                    if (part.contains("t=\"d\"") || part.contains("t='d'")) {
                        changed.put(entry.getName(), DATE_CELL.matcher(part).replaceAll("$1str"));
                    }
                }
            }
            return new XlsxPackage(changed.isEmpty() ? null : packed(zip, changed), uncalculated);
        }
    }

    private static void requireNearCells(Path file, String sheet) {
        Matcher far = FAR_CELL.matcher(sheet);
        if (far.find()) {
            throw new InputException(file + ": it has a cell at " + far.group(1)
                    + ", but a sheet's columns run from A to XFD. Open it in a spreadsheet and save it again.");
        }
    }

    private static byte[] bytes(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream part = zip.getInputStream(entry)) {
            byte[] bytes = part.readNBytes((int) entry.getSize());
            if (part.read() >= 0) {
                throw new ZipException(entry.getName() + " is larger than it states");
            }
            return bytes;
        }
    }

    private static byte[] packed(ZipFile zip, Map<String, String> changed) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(archive)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String text = changed.get(entry.getName());
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(text == null ? bytes(zip, entry) : text.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return archive.toByteArray();
    }
}
