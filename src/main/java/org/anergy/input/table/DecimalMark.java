package org.anergy.input.table;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways to write a number. Each takes the other's mark, a space or an apostrophe between thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern form;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + thousands + " '\u2019]\\d{3}){1,6})";
        form = Pattern.compile("[+-]?(?:" + whole + "(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)(?:[eE][+-]?\\d+)?");
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** The mark with which alone a cell is a number, if there is one. */
    static @Nullable DecimalMark shownBy(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return null;
        }
        boolean point = !Double.isNaN(POINT.parse(cell));
        boolean comma = !Double.isNaN(COMMA.parse(cell));
        if (point == comma) {
            return null;
        }
        return point ? POINT : COMMA;
    }

    /** Whether a cell, such as {@code 1.234}, is a different number with each mark. */
    static boolean isAmbiguous(String cell) {
        return (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
                && Math.abs(POINT.parse(cell) - COMMA.parse(cell)) > 0;
    }

    /** A finite number, or NaN. Java's own spellings, such as {@code 12d} and {@code 0x1p3}, are not numbers here. */
    public double parse(String cell) {
        String plain = cell;
        if (!isPlain(cell)) {
            // Turns no-break spaces and full-width digits into ordinary ones, but would also turn m² into m2.
            String normal = Normalizer.normalize(
                            cell, cell.matches(".*\\p{No}.*") ? Normalizer.Form.NFC : Normalizer.Form.NFKC)
                    .replace('\u2212', '-')
                    .strip();
            if (!form.matcher(normal).matches()) {
                return Double.NaN;
            }
            plain = normal.replaceAll("[^-+\\deE" + mark + "]", "");
        }
        double value = Double.parseDouble(plain.replace(mark, '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Digits with at most a minus and one mark. Nearly every cell is so, and needs no pattern. */
    private boolean isPlain(String cell) {
        int marks = 0;
        int digits = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == mark) {
                marks++;
            } else if (c >= '0' && c <= '9') {
                digits++;
            } else {
                return false;
            }
        }
        return digits > 0 && marks <= 1;
    }
}
