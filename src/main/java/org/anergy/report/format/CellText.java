package org.anergy.report.format;

import java.util.regex.Pattern;

/** Keeps a user's name or id on one line of a table, and keeps a spreadsheet from running it as a formula. */
public final class CellText {
    /**
     * A place where a cell may begin, if a formula's sign follows. Spreadsheets that split at semicolons begin cells
     * inside ours. Apostrophes are passed over so that two different names never become one.
     */
    private static final Pattern BEFORE_FORMULA = Pattern.compile("(?:^|(?<=;))(?=[ '\"]*+[=+\\-@])");

    /** Unicode has a visible sign for each control character, in the same order, from here on. */
    private static final int CONTROL_PICTURES = 0x2400;

    private CellText() {}

    /** Shows tabs and line breaks by their signs, and puts an apostrophe before formulas. CSV must still quote it. */
    public static String of(String text) {
        StringBuilder visible = new StringBuilder();
        text.codePoints().forEach(point -> visible.appendCodePoint(point < ' ' ? CONTROL_PICTURES + point : point));
        return BEFORE_FORMULA.matcher(visible).replaceAll("'");
    }
}
