package org.anergy.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;
import org.anergy.technology.Quantity;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.tank.Tank;

/** Every number is finite, but for the temperature of a junction at rest, and no cluster's power is negative. */
final class CellCheck {
    /** The powers of a heat-driven plant that have no sign. */
    private static final Set<Column> ONE_WAY = Set.of(
            PlantColumns.WELL_HEAT_KW,
            PlantColumns.SOLAR_HEAT_KW,
            PlantColumns.BURNER_HEAT_KW,
            PlantColumns.ABSORPTION_COOLING_KW,
            PlantColumns.ABSORPTION_HEAT_KW,
            PlantColumns.HOT_WATER_EXCHANGER_KW,
            PlantColumns.WATER_HEATER_KW,
            PlantColumns.UNMET_HOT_WATER_KW);

    private CellCheck() {}

    static void check(Network network, Schedule schedule, ViolationLog findings) {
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
        for (Cluster cluster : network.clusters()) {
            for (Column quantity : Quantity.ALL) {
                Inspector column = findings.inspect(cluster.id()).part(quantity.name());
                double[] values = schedule.of(cluster, quantity);
                finite(column, values);
                if (quantity != Tank.LEVEL_KWH) {
                    column.hourly(ViolationKind.NEGATIVE_POWER, hour -> -values[hour]);
                }
            }
            if (cluster.find(DrivenPlant.class) != null) {
                checkPlant(cluster, schedule, findings.inspect(cluster.id()));
            }
        }
    }

    private static void checkPlant(Cluster cluster, Schedule schedule, Inspector inspector) {
        for (Column quantity : PlantColumns.ALL) {
            Inspector column = inspector.part(quantity.name());
            double[] values = schedule.of(cluster, quantity);
            finite(column, values);
            if (ONE_WAY.contains(quantity)) {
                column.hourly(ViolationKind.NEGATIVE_POWER, hour -> -values[hour]);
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
