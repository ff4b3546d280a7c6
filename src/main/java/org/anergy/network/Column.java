package org.anergy.network;

import org.jspecify.annotations.Nullable;

/**
 * One hourly number of an edge in a plan. Columns of one name are the same column.
 *
 * @param name in {@code schedule.csv}, after the edge's id; it ends in the unit
 * @param meaning for the reference in the docs
 */
public record Column(String name, String meaning) {
    /** Stands for a column that is declared elsewhere. */
    public Column(String name) {
        this(name, "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && name.equals(column.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
