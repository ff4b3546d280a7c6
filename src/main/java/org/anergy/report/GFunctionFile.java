package org.anergy.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.report.format.NumberColumn;

/** Writes {@code g-functions.csv}, from which another program can recompute the wall temperatures. */
final class GFunctionFile {
    static final String NAME = "g-functions.csv";

    /** The wall depends on differences of g over many hours, so g keeps more digits than a temperature. */
    private static final int DECIMALS = 8;

    /** Points closer than this share of their hour are one point: they could be written as the same number. */
    private static final double SAME_POINT = 1e-7;

    private GFunctionFile() {}

    static void write(Network network, Writer out) throws IOException {
        double[] hours = points(network);
        List<NumberColumn> columns = new ArrayList<>();
        columns.add(new NumberColumn("hours", hours, DECIMALS));
        for (Field field : network.fields()) {
            columns.add(new NumberColumn(
                    field.id(), Arrays.stream(hours).map(field.gFunction()::at).toArray(), DECIMALS));
        }
        NumberColumn.writeCsv(columns, out);
    }

    /** The points of every field's table, so that interpolating the file gives each g-function as it was used. */
    private static double[] points(Network network) {
        int historyHours = network.fields().stream()
                .mapToInt(field -> field.historyKw().hours())
                .max()
                .orElse(0);
        double lastHour = historyHours + (double) network.groundRule().years() * network.hours();
        TreeSet<Double> points = new TreeSet<>(List.of(1.0, lastHour));
        for (Field field : network.fields()) {
            for (double hour : field.gFunction().hours()) {
                boolean isNew = points.subSet(hour * (1 - SAME_POINT), hour * (1 + SAME_POINT))
                        .isEmpty();
                if (hour > 1 && hour < lastHour && isNew) {
                    points.add(hour);
                }
            }
        }
        return points.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
