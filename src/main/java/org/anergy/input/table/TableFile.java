package org.anergy.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.jspecify.annotations.Nullable;

/** Opens a table by what its bytes are, whatever its name ends in. */
public final class TableFile {
    /** Nine years of minutes. */
    public static final int MOST_ROWS = 5_000_000;

    /** Twice the schedule of two hundred clusters. */
    public static final int MOST_MEGABYTES = 512;

    /** Six times the widest sheet of a spreadsheet. */
    static final int MOST_COLUMNS = 100_000;

    /** Far more than any name or remark. */
    static final int MOST_CELL_CHARACTERS = 100_000;

    static final int MOST_BYTES = MOST_MEGABYTES << 20;

    /** Enough to tell UTF-16 from its zero bytes. */
    private static final int SNIFFED_BYTES = 400;

    private TableFile() {}

    static Table read(Path file, TableFormat format) {
        try {
            byte[] bytes = bytes(file);
            if (startsWith(bytes, 'P', 'K', 3, 4)) {
                return XlsxFile.read(file, format);
            }
            if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
                throw new InputException(
                        file + ": this is an old or a password-protected workbook. Save it as plain xlsx or as CSV.");
            }
            if (format.sheet() != null) {
                throw new InputException(
                        file + ": this is not an xlsx workbook, so it has no sheets. Remove \"sheet\".");
            }
            String text = decode(bytes, format.encoding());
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file + ": this is neither text nor an xlsx workbook. Save it as CSV.");
            }
            requireFewRows(file, lineEnds(text));
            return EpwFile.isOne(text) ? EpwFile.parse(file, text) : CsvFile.parse(file, text, format.decimal());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    static void requireFewRows(Path file, long rows) {
        if (rows > MOST_ROWS) {
            throw new InputException(
                    file + ": it spans more than " + MOST_ROWS + " rows, the most that are read. Cut out the year.");
        }
    }

    /** Counted before any row is built, which takes far longer. */
    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    private static byte[] bytes(Path file) throws IOException {
        if (Files.size(file) <= MOST_BYTES) {
            // A pipe has no size, so the reading has a limit too.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(MOST_BYTES);
                if (in.read() < 0) {
                    return bytes;
                }
            }
        }
        throw new InputException(file + ": it is larger than " + MOST_MEGABYTES
                + " MB, the most that is read. Keep only the columns and the year that you need.");
    }

    private static String decode(byte[] bytes, @Nullable Charset stated) {
        Charset charset = stated != null ? stated : wideCharset(bytes);
        String text = charset != null ? new String(bytes, charset) : narrowText(bytes);
        // DOS programs end a file with Ctrl-Z.
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    }

    /** Digits are the same in every code page, so a wrong one can only garble a name, which is then not found. */
    private static String narrowText(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0) {
            return utf8;
        }
        // A code page hardly ever forms a valid sequence, so one stray byte does not make a file Windows text.
        long broken = utf8.chars().filter(c -> c == '\uFFFD').count();
        long valid = utf8.chars().filter(c -> c > '~').count() - broken;
        return valid >= broken || utf8.startsWith("\uFEFF") ? utf8 : new String(bytes, Charset.forName("windows-1252"));
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }
}
