package org.anergy.starter.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Connects the buildings and fields of a map to its trenches, and adds the trenches that are missing. */
public final class TrenchRouter {
    /** A building within this of a drawn trench gets a service pipe of its own. */
    private static final double BESIDE_M = 50;

    /** A building that is further than this from every trench is not worth a pipe. */
    private static final double REACH_M = 500;

    /** A dead end of less than this is a slip of the hand. */
    private static final double STUB_M = 5;

    private final DistrictMap map;
    private final Remarks remarks;
    private final TrenchGraph graph = new TrenchGraph();
    private final Map<Feature, Integer> taps = new LinkedHashMap<>();

    /** The shortest way from a shape to a trench, or to the first node while there is no trench. */
    private record Approach(Coordinate from, int trench, Coordinate to) {
        double lengthM() {
            return from.distance(to);
        }
    }

    private TrenchRouter(DistrictMap map, Remarks remarks) {
        this.map = map;
        this.remarks = remarks;
    }

    /** The networks of a map. A building that is in none of them could not be connected, and has a warning. */
    public static List<Trenchwork> route(DistrictMap map, Remarks remarks) {
        return new TrenchRouter(map, remarks).route();
    }

    private List<Trenchwork> route() {
        new DrawnLines(map, graph, taps, remarks).lay();
        List<Feature> open = Stream.concat(map.buildings().stream(), map.fields().stream())
                .filter(place -> !taps.containsKey(place))
                .collect(Collectors.toCollection(ArrayList::new));
        if (graph.trenches().isEmpty()) {
            remarks.assume("The map has no trenches. They run straight from each building or field to its"
                    + " nearest neighbour, whatever is in the way.");
            seed(open);
        } else {
            open.removeIf(this::connectBeside);
        }
        grow(open);
        joinParts();
        Set<Integer> needed = new HashSet<>(taps.values());
        report(graph.prune(needed));
        graph.simplify(needed, (one, other) -> sizeOf(one).equals(sizeOf(other)));
        return graph.parts().stream().map(this::trenchwork).toList();
    }

    /** Begins at the building that is nearest to all the others. */
    private void seed(List<Feature> open) {
        List<Coordinate> centres = map.buildings().stream().map(Feature::centre).toList();
        Coordinate middle = Collections.min(
                centres,
                Comparator.comparingDouble(
                        centre -> centres.stream().mapToDouble(centre::distance).sum()));
        Feature first = map.buildings().get(centres.indexOf(middle));
        taps.put(first, graph.addNode(middle));
        open.remove(first);
    }

    private boolean connectBeside(Feature place) {
        Approach way = approach(place, trench -> trench.line() != null);
        if (way.lengthM() > BESIDE_M) {
            return false;
        }
        if (connect(place, way).isPresent()) {
            remarks.assume("connected to the nearest trench by a straight service pipe.", place.label());
        }
        return true;
    }

    /** Connects the nearest place to what is there, again and again, as in Prim's spanning tree. */
    private void grow(List<Feature> open) {
        Map<Feature, Double> distancesM = new LinkedHashMap<>();
        open.forEach(
                place -> distancesM.put(place, approach(place, trench -> true).lengthM()));
        Set<Feature> fields = new HashSet<>(map.fields());
        while (true) {
            Feature next = distancesM.entrySet().stream()
                    .filter(entry -> entry.getValue() <= REACH_M || fields.contains(entry.getKey()))
                    .min(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(null);
            if (next == null) {
                break;
            }
            double lengthM = Objects.requireNonNull(distancesM.remove(next));
            connect(next, approach(next, trench -> true))
                    .ifPresent(added -> distancesM.replaceAll(
                            (place, old) -> Math.min(old, place.geometry().distance(added))));
            if (lengthM > REACH_M) {
                remarks.warn(
                        "connected, although it is " + Math.round(lengthM) + " m from the nearest trench.",
                        next.label());
            } else if (!map.trenches().isEmpty()) {
                remarks.assume(
                        "over " + Math.round(BESIDE_M) + " m from the drawn trenches, so a straight one was added.",
                        next.label());
            }
        }
        distancesM.forEach((building, distanceM) -> remarks.warn(
                "cannot be connected, for it is " + Math.round(distanceM)
                        + " m from the nearest trench. It stands alone, with a boiler and a chiller. Draw"
                        + " a trench to connect it.",
                building.label()));
    }

    private Approach approach(Feature place, Predicate<Trench> allowed) {
        Geometry shape = place.geometry();
        Coordinate centre = place.centre();
        double radiusM = shape.getEnvelopeInternal().getDiameter();
        Approach best = null;
        double nearestM = graph.trenches().values().stream()
                .filter(allowed)
                .mapToDouble(trench -> trench.segment().distance(centre))
                .min()
                .orElse(0);
        for (Map.Entry<Integer, Trench> entry : graph.trenches().entrySet()) {
            LineSegment segment = entry.getValue().segment();
            if (allowed.test(entry.getValue()) && segment.distance(centre) <= nearestM + radiusM) {
                Approach way = approach(place, entry.getKey(), segment);
                if (best == null || way.lengthM() < best.lengthM()) {
                    best = way;
                }
            }
        }
        Coordinate first = graph.position(graph.nodes().get(0));
        return best != null ? best : approach(place, -1, new LineSegment(first, first));
    }

    /** Of ways that are equally short, as from a wall along the street, it takes the one nearest to the middle. */
    private static Approach approach(Feature place, int trench, LineSegment segment) {
        Coordinate facing = segment.closestPoint(place.centre());
        Coordinate[] middle = DistanceOp.nearestPoints(place.geometry(), GeoJsonFile.SHAPES.createPoint(facing));
        Coordinate[] shortest = DistanceOp.nearestPoints(place.geometry(), segment.toGeometry(GeoJsonFile.SHAPES));
        Coordinate[] ends = middle[0].distance(middle[1]) < shortest[0].distance(shortest[1]) + DrawnLines.TOUCH_M
                ? middle
                : shortest;
        return new Approach(ends[0], trench, ends[1]);
    }

    /** Returns the course of the trench that was added, if the place does not touch one that is there. */
    private Optional<Geometry> connect(Feature place, Approach way) {
        int tee = way.trench() < 0 ? graph.nodes().get(0) : graph.split(way.trench(), way.to());
        if (way.lengthM() < DrawnLines.TOUCH_M) {
            taps.put(place, tee);
            return Optional.empty();
        }
        int node = graph.addNode(way.from());
        graph.link(tee, node, null);
        taps.put(place, node);
        return Optional.of(new LineSegment(graph.position(tee), way.from()).toGeometry(GeoJsonFile.SHAPES));
    }

    /** Joins each network that lacks a field or a building to the nearest other one. */
    private void joinParts() {
        boolean joined = true;
        while (joined) {
            List<Trenchwork> parts =
                    graph.parts().stream().map(this::trenchwork).toList();
            joined = parts.size() > 1
                    && parts.stream()
                            .filter(part ->
                                    part.buildings().isEmpty() != part.fields().isEmpty())
                            .anyMatch(this::joinToNearest);
        }
    }

    private boolean joinToNearest(Trenchwork part) {
        double shortestM = part.buildings().isEmpty() ? Double.POSITIVE_INFINITY : REACH_M;
        Runnable join = null;
        Set<Integer> inside = part.nodes().keySet();
        Map<Boolean, List<Integer>> trenches = graph.trenches().keySet().stream()
                .collect(Collectors.partitioningBy(
                        number -> inside.contains(graph.trench(number).from())));
        for (int node : graph.nodes()) {
            Coordinate point = graph.position(node);
            for (int number : trenches.getOrDefault(!inside.contains(node), List.of())) {
                double gapM = graph.trench(number).segment().distance(point);
                if (gapM < shortestM) {
                    shortestM = gapM;
                    join = () -> graph.link(node, graph.split(number, point), null);
                }
            }
        }
        if (join != null) {
            join.run();
            Feature example = (part.buildings().isEmpty() ? part.fields() : part.buildings())
                    .keySet()
                    .iterator()
                    .next();
            remarks.warn(
                    "its trenches reach no " + (part.buildings().isEmpty() ? "building" : "field")
                            + ", so a straight one of " + Math.round(shortestM)
                            + " m was added across the gap to the next ones.",
                    example.label());
        }
        return join != null;
    }

    private void report(List<Trench> pruned) {
        Map<Feature, Double> lengthsM = new LinkedHashMap<>();
        pruned.stream()
                .filter(trench -> trench.line() != null)
                .forEach(trench -> lengthsM.merge(trench.line(), trench.lengthM(), Double::sum));
        lengthsM.forEach((line, lengthM) -> {
            if (lengthM < STUB_M) {
                remarks.assume("a loose end of under " + Math.round(STUB_M) + " m gets no pipe.", line.label());
            } else {
                remarks.assume(
                        Math.round(lengthM) + " m of it lead to no building or field, and get no pipe.", line.label());
            }
        });
    }

    /** What the map says of a trench's pipes. */
    private static List<Optional<String>> sizeOf(Trench trench) {
        return Stream.of(Attribute.OUTER_DIAMETER_MM, Attribute.INNER_DIAMETER_M, Attribute.NOMINAL_DIAMETER)
                .map(size -> Optional.ofNullable(trench.line())
                        .flatMap(line -> line.attributes().text(size)))
                .toList();
    }

    private Trenchwork trenchwork(Set<Integer> part) {
        Map<Integer, Coordinate> nodes = new LinkedHashMap<>();
        part.forEach(node -> nodes.put(node, graph.position(node)));
        return new Trenchwork(
                nodes,
                graph.trenches().values().stream()
                        .filter(trench -> part.contains(trench.from()))
                        .toList(),
                tapsIn(part, map.buildings()),
                tapsIn(part, map.fields()));
    }

    private Map<Feature, Integer> tapsIn(Set<Integer> part, List<Feature> places) {
        Map<Feature, Integer> found = new LinkedHashMap<>();
        places.stream()
                .filter(place -> part.contains(taps.getOrDefault(place, -1)))
                .forEach(place -> found.put(place, taps.get(place)));
        return found;
    }
}
