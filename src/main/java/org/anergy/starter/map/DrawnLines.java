package org.anergy.starter.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.Spelling;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** Turns the lines of a map into a graph, joined wherever they meet or nearly do. */
final class DrawnLines {
    /** Lines that come closer than this meet, and so does a line's end with a building. */
    static final double TOUCH_M = 1;

    /** A loose end that stops short of another line by up to this was meant to reach it. */
    private static final double GAP_M = 5;

    private final DistrictMap map;
    private final TrenchGraph graph;
    private final Map<Feature, Integer> taps;
    private final Remarks remarks;
    private final List<Feature> places;
    private final Map<String, Integer> junctions = new HashMap<>();

    /** Fills the graph, and notes the node of each building and field at which a line ends. */
    DrawnLines(DistrictMap map, TrenchGraph graph, Map<Feature, Integer> taps, Remarks remarks) {
        this.map = map;
        this.graph = graph;
        this.taps = taps;
        this.remarks = remarks;
        places = Stream.concat(map.buildings().stream(), map.fields().stream()).toList();
    }

    void lay() {
        Map<Boolean, List<Feature>> byEnds = map.trenches().stream()
                .collect(Collectors.partitioningBy(line -> line.geometry() instanceof LineString
                        && line.attributes().has(Attribute.START_JUNCTION, Attribute.START_FEATURE)
                        && line.attributes().has(Attribute.END_JUNCTION, Attribute.END_FEATURE)));
        byEnds.getOrDefault(true, List.of()).forEach(this::layConnector);
        layPlain(byEnds.getOrDefault(false, List.of()));
        looseEnds().forEach(this::endAtPlace);
        looseEnds().forEach(this::closeGap);
    }

    /** URBANopt's connectors name their ends, so they do not meet where they cross. */
    private void layConnector(Feature line) {
        Coordinate[] points = line.geometry().getCoordinates();
        int node = end(line, Attribute.START_JUNCTION, Attribute.START_FEATURE, points[0]);
        for (int i = 1; i < points.length; i++) {
            int next = i < points.length - 1
                    ? graph.addNode(points[i])
                    : end(line, Attribute.END_JUNCTION, Attribute.END_FEATURE, points[i]);
            graph.add(Trench.straight(node, next, points[i - 1], points[i], line));
            node = next;
        }
    }

    private int end(Feature line, Attribute junctionKey, Attribute featureKey, Coordinate point) {
        Optional<String> junction = line.attributes().text(junctionKey);
        Optional<String> feature = line.attributes().text(featureKey);
        String owner = junction.flatMap(map::ownerOf).or(() -> feature).orElse("");
        return places.stream()
                .filter(place -> !owner.isEmpty() && place.attributes().id().equals(owner))
                .min(Comparator.comparingDouble(place -> place.centre().distance(point)))
                .map(place -> taps.computeIfAbsent(place, absent -> graph.addNode(point)))
                .orElseGet(() -> junctions.computeIfAbsent(
                        owner.isEmpty() ? junction.orElse("") : owner, absent -> graph.addNode(point)));
    }

    /** Lines that lie on one another, such as a flow and a return pipe, become one trench. */
    private void layPlain(List<Feature> lines) {
        List<SegmentString> strings = new ArrayList<>();
        for (Feature line : lines) {
            for (Object part : LinearComponentExtracter.getLines(line.geometry())) {
                strings.add(new NodedSegmentString(((Geometry) part).getCoordinates(), line));
            }
        }
        SnappingNoder noder = new SnappingNoder(TOUCH_M);
        noder.computeNodes(strings);
        Map<Coordinate, Integer> nodes = new HashMap<>();
        Set<Feature> laid = new HashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString string = (SegmentString) noded;
            for (int i = 1; i < string.size(); i++) {
                int from = nodes.computeIfAbsent(string.getCoordinate(i - 1), graph::addNode);
                int to = nodes.computeIfAbsent(string.getCoordinate(i), graph::addNode);
                if (from != to && !graph.areLinked(from, to)) {
                    graph.link(from, to, (Feature) string.getData());
                    laid.add((Feature) string.getData());
                }
            }
        }
        if (lines.size() > 1) {
            remarks.assume("Lines are joined wherever they cross or come within " + Spelling.plain(TOUCH_M)
                    + " m of each other.");
        }
        lines.stream()
                .filter(line -> !laid.contains(line))
                .forEach(line -> remarks.warn(
                        "adds no trench, for it lies on other lines or is shorter than " + Spelling.plain(TOUCH_M)
                                + " m.",
                        line.label()));
    }

    private List<Integer> looseEnds() {
        Set<Integer> tapped = new HashSet<>(taps.values());
        return graph.nodes().stream()
                .filter(node -> graph.degree(node) == 1 && !tapped.contains(node))
                .toList();
    }

    /** Lines that end at the same building or field meet there. */
    private void endAtPlace(int node) {
        Geometry end = GeoJsonFile.SHAPES.createPoint(graph.position(node));
        places.stream()
                .filter(place -> place.geometry().isWithinDistance(end, TOUCH_M))
                .min(Comparator.comparingDouble(place -> place.geometry().distance(end)))
                .ifPresent(place -> {
                    Integer earlier = taps.putIfAbsent(place, node);
                    if (earlier != null) {
                        graph.merge(node, earlier);
                    }
                });
    }

    /** The end is not joined to what it reaches along the trench in a few steps anyway, such as its own line. */
    private void closeGap(int node) {
        if (graph.degree(node) != 1) {
            return;
        }
        Coordinate end = graph.position(node);
        Feature line = Objects.requireNonNull(graph.at(node).get(0).line());
        Set<Integer> own = graph.around(node, 2 * GAP_M);
        ToDoubleFunction<Integer> gapM =
                number -> graph.trench(number).segment().distance(end);
        graph.trenches().keySet().stream()
                .filter(number -> !own.contains(graph.trench(number).from())
                        && !own.contains(graph.trench(number).to()))
                .filter(number -> gapM.applyAsDouble(number) <= GAP_M)
                .min(Comparator.comparingDouble(gapM))
                .ifPresent(number -> {
                    graph.link(node, graph.split(number, end), line);
                    remarks.assume(
                            "lengthened to reach a line that it misses by up to " + Spelling.plain(GAP_M) + " m.",
                            line.label());
                });
    }
}
