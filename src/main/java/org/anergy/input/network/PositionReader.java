package org.anergy.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.map.Position;
import org.anergy.network.map.Positions;
import org.jspecify.annotations.Nullable;

/** Reads where junctions, clusters, fields and sources lie, and which way the branches run. */
final class PositionReader {
    private static final String POSITION = "positionM";
    private static final String ROUTE = "routeM";

    /** No network fits in a square of this side in metres, and every network does in degrees. */
    private static final double LEAST_EXTENT_M = 1;

    private final Map<String, Position> junctions = new HashMap<>();
    private final Map<String, Position> stations = new HashMap<>();
    private final Map<String, List<Position>> routes = new HashMap<>();
    private final List<Position> all = new ArrayList<>();

    private PositionReader() {}

    /** Takes every edge of the file, lone buildings included. */
    static Positions read(Section root, List<TopologyCheck.Entry> edges, int branches) {
        PositionReader reader = new PositionReader();
        Set<String> named = new HashSet<>();
        for (int index = 0; index < edges.size(); index++) {
            TopologyCheck.Entry edge = edges.get(index);
            named.addAll(List.of(edge.link().from(), edge.link().to()));
            if (index < edges.size() - branches) {
                reader.place(edge.section(), edge.link().id(), reader.stations);
            } else {
                reader.route(edge.section(), edge.link().id());
            }
        }
        root.elements("junctions", "junction").forEach(junction -> reader.junction(junction, named));
        reader.warnOfDegrees(root);
        return new Positions(reader.junctions, reader.stations, reader.routes);
    }

    private void junction(Section junction, Set<String> named) {
        String id = junction.text("id");
        junction.require(POSITION, "[x, y] in metres");
        if (junctions.containsKey(id) && !id.isEmpty()) {
            junction.refuse("id", "an earlier junction has that id too. Keep one.");
        } else if (!named.contains(id)) {
            junction.doubt("id", "but no edge has it as from or to." + Spelling.suggestion(id, named));
        }
        place(junction, id, junctions);
    }

    private void place(Section owner, String id, Map<String, Position> places) {
        Node value = owner.find(POSITION);
        Position position = position(value);
        if (position != null) {
            places.put(id, position);
        } else if (value != null) {
            owner.report(value, POSITION, "must be two numbers, [x, y] in metres east and north.");
        }
    }

    private void route(Section branch, String id) {
        if (!(branch.find(ROUTE) instanceof Node.Sequence list) || list.items().size() < 2) {
            branch.refuse(ROUTE, "it must list at least two points [x, y], from the pipe's start to its end.");
            return;
        }
        List<Position> route = new ArrayList<>();
        for (Node item : list.items()) {
            Position position = position(item);
            if (position == null) {
                branch.report(item, ROUTE, "must hold only pairs of numbers, [x, y] in metres east and north.");
                return;
            }
            route.add(position);
        }
        routes.put(id, List.copyOf(route));
    }

    private @Nullable Position position(@Nullable Node value) {
        Position position = pair(value);
        if (position != null) {
            all.add(position);
        }
        return position;
    }

    /** Null unless the value is two numbers that a map projection could give. */
    private static @Nullable Position pair(@Nullable Node value) {
        return value instanceof Node.Sequence pair
                        && pair.items().size() == 2
                        && pair.items().get(0) instanceof Node.Numeral x
                        && pair.items().get(1) instanceof Node.Numeral y
                        && Math.hypot(x.value(), y.value()) <= BoreholeLayout.LARGEST_COORDINATE_M
                ? new Position(x.value(), y.value())
                : null;
    }

    private void warnOfDegrees(Section root) {
        double extentM = all.stream()
                .mapToDouble(other -> Math.hypot(
                        other.eastM() - all.get(0).eastM(),
                        other.northM() - all.get(0).northM()))
                .max()
                .orElse(0);
        if (extentM > 0 && extentM < LEAST_EXTENT_M) {
            root.warn(
                    root.nodeAt("junctions"),
                    "all of " + POSITION + " and " + ROUTE + " lie within 1 m of the first. Are they degrees? "
                            + "They must be metres, or the report's map has the wrong scale.");
        }
    }
}
