package org.anergy.schedule;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Service;

/** Which columns the elements have in a schedule. */
public final class ScheduleColumns {
    public static final Column FLOW =
            new Column("flow_kg_s", "Positive from the junction \"from\" to the junction \"to\"; 0 when idle.");
    public static final Column TEMPERATURE = new Column("temperature_c", "After mixing; empty when nothing flows.");
    public static final Column EXTRACTION =
            new Column("extraction_kw", "Positive when it warms the fluid and cools the ground.");
    public static final Column WALL =
            new Column("wall_c", "The wall of the boreholes or the loop, with that hour's load included.");

    /** Format 1 gives these to every cluster, whatever its plant is, and people's scripts rely on them. */
    private static final List<Column> EVERY_CLUSTER = Stream.of(
                    "heat_pump_heat_kw",
                    "heat_pump_power_kw",
                    "boiler_heat_kw",
                    "low_exchanger_kw",
                    "high_exchanger_kw",
                    "low_chiller_kw",
                    "high_chiller_kw",
                    "tank_charge_kw",
                    "tank_discharge_kw",
                    "tank_level_kwh",
                    "dissipated_heat_kw",
                    "dissipated_low_kw",
                    "dissipated_high_kw",
                    "unmet_heat_kw",
                    "unmet_low_kw",
                    "unmet_high_kw")
            .map(Column::new)
            .toList();

    private ScheduleColumns() {}

    /**
     * All but its flow and a field's own two, in the order of {@code schedule.csv}: those of every cluster, then the
     * equipment's, then those of hot water.
     */
    public static List<Column> of(Edge edge) {
        Set<Column> columns = new LinkedHashSet<>(edge instanceof Cluster ? EVERY_CLUSTER : List.of());
        edge.equipment().forEach(piece -> columns.addAll(piece.columns()));
        if (edge instanceof Cluster cluster
                && !cluster.demand(Service.HOT_WATER).kw().isZero()) {
            columns.addAll(DemandColumns.of(Service.HOT_WATER));
        }
        return List.copyOf(columns);
    }
}
