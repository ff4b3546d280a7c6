package org.anergy.planning.buildings;

import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** Writes one column of a schedule, and takes no memory for it while it holds only zeros. */
public final class ColumnWriter {
    private final Schedule schedule;
    private final Edge edge;
    private final Column column;
    private double @Nullable [] values;

    public ColumnWriter(Schedule schedule, Edge edge, Column column) {
        this.schedule = schedule;
        this.edge = edge;
        this.column = column;
        values = schedule.written(edge).contains(column) ? schedule.of(edge, column) : null;
    }

    public void set(int hour, double value) {
        if (values == null && value != 0) {
            values = schedule.of(edge, column);
        }
        if (values != null) {
            values[hour] = value;
        }
    }
}
