package org.anergy.input.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the weather files of PVGIS, the European Commission's solar database, say of their times. */
final class Pvgis {
    private static final Pattern OFFSET =
            Pattern.compile("(?i)Irradiance Time Offset \\(h\\):[\\s,]*(-?[01](?:\\.\\d+)?)(?!\\d)");

    private Pvgis() {}

    /** Whether these are the header lines of one of its EPW files, whose rows are in UTC whatever zone they name. */
    static boolean wrote(List<Row> header) {
        Row location = header.get(0);
        return lightSeconds(header) != null
                || (location.cell(1).equals("unknown") && location.cell(4).equals("ECMWF/ERA"));
    }

    /**
     * How long after the start of its hour the light was taken; null if no line says so. A CSV file counts the offset
     * from that start. An EPW file counts it back from the hour's end, and so has it below 0.
     */
    static @Nullable Integer lightSeconds(List<Row> header) {
        for (Row line : header) {
            Matcher offset = OFFSET.matcher(String.join(",", line.cells()));
            if (offset.find()) {
                double hours = Double.parseDouble(offset.group(1));
                return (int) Math.round(3600 * (hours < 0 ? 1 + hours : hours));
            }
        }
        return null;
    }
}
