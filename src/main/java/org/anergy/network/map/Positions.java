package org.anergy.network.map;

import java.util.List;
import java.util.Map;

/**
 * The places that a network file gives. Any of them may be left out.
 *
 * @param junctions by name
 * @param stations those of clusters, fields and sources, by id
 * @param routes the course of branches from {@code from} to {@code to}, by id
 */
public record Positions(
        Map<String, Position> junctions, Map<String, Position> stations, Map<String, List<Position>> routes) {
    /** Those of a file without coordinates. */
    public static final Positions NONE = new Positions(Map.of(), Map.of(), Map.of());

    public Positions {
        junctions = Map.copyOf(junctions);
        stations = Map.copyOf(stations);
        routes = Map.copyOf(routes);
    }

    public boolean isEmpty() {
        return junctions.isEmpty() && stations.isEmpty() && routes.isEmpty();
    }
}
