package org.anergy.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.network.Branch;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.map.Position;
import org.anergy.network.map.Positions;

/**
 * Where the map draws each edge. A junction that the file does not place lies at the end of a route, or else amid the
 * clusters, fields and sources on it, or else amid its neighbours.
 */
final class MapLayout {
    /** Enough to spread a row of twenty junctions evenly between its ends. */
    private static final int SWEEPS = 400;

    private final Positions given;
    private final Map<String, Position> junctions;
    private final int estimated;

    MapLayout(Network network) {
        given = network.positions();
        junctions = new HashMap<>(given.junctions());
        for (Branch branch : network.branches()) {
            List<Position> route = route(branch);
            if (!route.isEmpty()) {
                junctions.putIfAbsent(branch.link().from(), route.get(0));
                junctions.putIfAbsent(branch.link().to(), route.get(route.size() - 1));
            }
        }
        int known = junctions.size();
        Map<String, List<Position>> stations = new HashMap<>();
        Map<String, List<String>> neighbours = new LinkedHashMap<>();
        for (Edge edge : network.edges()) {
            // A lone building's junctions are no part of any picture.
            if (edge.link().maxFlowKgPerS() > 0) {
                note(edge.link().from(), edge.link().to(), edge, stations, neighbours);
                note(edge.link().to(), edge.link().from(), edge, stations, neighbours);
            }
        }
        stations.forEach((junction, places) -> junctions.putIfAbsent(junction, mean(places)));
        neighbours.keySet().removeAll(junctions.keySet());
        placeAmid(neighbours);
        estimated = junctions.size() - known;
    }

    private void note(
            String junction,
            String other,
            Edge edge,
            Map<String, List<Position>> stations,
            Map<String, List<String>> neighbours) {
        neighbours.computeIfAbsent(junction, id -> new ArrayList<>()).add(other);
        Position station = given.stations().get(edge.id());
        if (station != null) {
            stations.computeIfAbsent(junction, id -> new ArrayList<>()).add(station);
        }
    }

    /** Sweeps on while it still reaches new junctions. Those of a part without any position stay out. */
    private void placeAmid(Map<String, List<String>> neighbours) {
        int before = -1;
        for (int sweep = 0; sweep < SWEEPS || junctions.size() > before; sweep++) {
            before = junctions.size();
            neighbours.forEach((junction, others) -> {
                List<Position> places = placed(others.stream());
                if (!places.isEmpty()) {
                    junctions.put(junction, mean(places));
                }
            });
        }
    }

    private List<Position> placed(Stream<String> names) {
        return names.flatMap(name -> Stream.ofNullable(junctions.get(name))).toList();
    }

    private static Position mean(List<Position> places) {
        return new Position(
                places.stream().mapToDouble(Position::eastM).average().orElseThrow(),
                places.stream().mapToDouble(Position::northM).average().orElseThrow());
    }

    private List<Position> route(Edge edge) {
        return given.routes().getOrDefault(edge.id(), List.of());
    }

    /** How many junctions lie where they are drawn only by a guess. */
    int estimatedJunctions() {
        return estimated;
    }

    /** The points from {@code from} to {@code to}: a branch's route, or a station's own place between its junctions. */
    List<Position> course(Edge edge) {
        Position own = given.stations().get(edge.id());
        List<Position> ends = placed(Stream.of(edge.link().from(), edge.link().to()));
        if (ends.size() < 2) {
            return own == null ? List.of() : List.of(own, own, own);
        }
        List<Position> course = new ArrayList<>(List.of(ends.get(0)));
        course.addAll(edge instanceof Branch ? route(edge) : List.of(own == null ? mean(ends) : own));
        course.add(ends.get(1));
        return course;
    }
}
