package org.anergy.simulation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;

/** Every number is finite, but for the temperature of a junction at rest, and no cluster's power is negative. */
final class CellCheck {
    private CellCheck() {}

    static void check(Network network, Schedule schedule, Checks checks, ViolationLog findings) {
        Map<String, boolean[]> inUse = new LinkedHashMap<>();
        network.junctions().forEach(junction -> inUse.put(junction, new boolean[network.hours()]));
        for (Edge edge : network.edges()) {
            double[] flowKgPerS = schedule.flowKgPerS(edge);
            finite(findings.inspect(edge.id()).part("flow_kg_s"), flowKgPerS);
            markFlow(Objects.requireNonNull(inUse.get(edge.link().from())), flowKgPerS);
            markFlow(Objects.requireNonNull(inUse.get(edge.link().to())), flowKgPerS);
        }
        inUse.forEach((junction, used) -> {
            double[] temperatureC = schedule.temperatureC(junction);
            findings.inspect(junction)
                    .part("temperature_c")
                    .hourly(ViolationKind.NOT_A_NUMBER, hour -> used[hour] ? unlessFinite(temperatureC[hour]) : 0);
        });
        for (Field field : network.fields()) {
            finite(findings.inspect(field.id()).part("extraction_kw"), schedule.extractionKw(field));
            finite(findings.inspect(field.id()).part("wall_c"), schedule.wallC(field));
        }
        for (Edge edge : network.edges()) {
            Set<Column> signed = checks.columns(edge).stream()
                    .filter(Check.Owned::signed)
                    .map(Check.Owned::column)
                    .collect(Collectors.toSet());
            for (Column written : schedule.written(edge).stream()
                    .sorted(Comparator.comparing(Column::name))
                    .toList()) {
                Inspector column = findings.inspect(edge.id()).part(written.name());
                double[] values = schedule.read(edge, written);
                finite(column, values);
                if (!signed.contains(written)) {
                    column.hourly(ViolationKind.NEGATIVE_POWER, hour -> -values[hour]);
                }
            }
        }
    }

    private static void markFlow(boolean[] used, double[] flowKgPerS) {
        for (int hour = 0; hour < used.length; hour++) {
            used[hour] |= Math.abs(flowKgPerS[hour]) > 0;
        }
    }

    private static void finite(Inspector column, double[] values) {
        column.hourly(ViolationKind.NOT_A_NUMBER, hour -> unlessFinite(values[hour]));
    }

    private static double unlessFinite(double value) {
        return Double.isFinite(value) ? 0 : Double.POSITIVE_INFINITY;
    }
}
