package org.anergy.starter.map;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Trenches and their nodes while they are being joined. Until {@link #simplify}, each trench is one straight piece. */
final class TrenchGraph {
    /** A new node keeps this far from the old ones, so that no pipe is only centimetres long. */
    private static final double SHORTEST_M = 1;

    private final Graph<Integer, Integer> graph = new Pseudograph<>(null, null, false);
    private final List<Coordinate> positions = new ArrayList<>();
    private final Map<Integer, Trench> trenches = new LinkedHashMap<>();
    private int nextTrench;

    int addNode(Coordinate position) {
        positions.add(position);
        graph.addVertex(positions.size() - 1);
        return positions.size() - 1;
    }

    Coordinate position(int node) {
        return positions.get(node);
    }

    List<Integer> nodes() {
        return List.copyOf(graph.vertexSet());
    }

    int degree(int node) {
        return graph.degreeOf(node);
    }

    /** The trenches by their numbers. */
    Map<Integer, Trench> trenches() {
        return Collections.unmodifiableMap(trenches);
    }

    Trench trench(int number) {
        return Objects.requireNonNull(trenches.get(number));
    }

    /** The trenches at a node, each leaving it. */
    List<Trench> at(int node) {
        return graph.edgesOf(node).stream()
                .map(number -> trench(number).leaving(node))
                .toList();
    }

    void add(Trench trench) {
        if (trench.from() != trench.to()) {
            graph.addEdge(trench.from(), trench.to(), nextTrench);
            trenches.put(nextTrench++, trench);
        }
    }

    /** Adds a straight trench between two nodes. */
    void link(int from, int to, @Nullable Feature line) {
        add(Trench.straight(from, to, position(from), position(to), line));
    }

    boolean areLinked(int one, int other) {
        return graph.containsEdge(one, other);
    }

    /** The node on a trench that is nearest to a point, which is made if need be. */
    int split(int number, Coordinate near) {
        Trench trench = trench(number);
        LineSegment segment = trench.segment();
        Coordinate point = segment.closestPoint(near);
        if (Math.min(point.distance(segment.p0), point.distance(segment.p1)) < SHORTEST_M) {
            return point.distance(segment.p0) <= point.distance(segment.p1) ? trench.from() : trench.to();
        }
        int node = addNode(point);
        remove(number);
        add(Trench.straight(trench.from(), node, segment.p0, point, trench.line()));
        add(Trench.straight(node, trench.to(), point, segment.p1, trench.line()));
        return node;
    }

    /** Lets the trenches of one node end at another, with their routes as they are. */
    void merge(int node, int into) {
        List<Trench> moved = graph.edgesOf(node).stream().map(this::trench).toList();
        removeNode(node);
        moved.forEach(old -> add(new Trench(
                old.from() == node ? into : old.from(),
                old.to() == node ? into : old.to(),
                old.route(),
                old.lengthM(),
                old.line())));
    }

    /** The nodes that lie within so many metres of trench from one. */
    Set<Integer> around(int node, double reachM) {
        Map<Integer, Double> distancesM = new HashMap<>(Map.of(node, 0.0));
        Deque<Integer> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty()) {
            for (Trench trench : at(open.remove())) {
                double distanceM = distancesM.getOrDefault(trench.from(), 0.0) + trench.lengthM();
                if (distanceM < distancesM.getOrDefault(trench.to(), reachM)) {
                    distancesM.put(trench.to(), distanceM);
                    open.add(trench.to());
                }
            }
        }
        return distancesM.keySet();
    }

    /** The sets of nodes that hang together. */
    List<Set<Integer>> parts() {
        return new ConnectivityInspector<>(graph)
                .connectedSets().stream().<Set<Integer>>map(TreeSet::new).toList();
    }

    /** Removes the trenches that lead to none of the given nodes, and returns them. */
    List<Trench> prune(Set<Integer> needed) {
        List<Trench> removed = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>(nodes());
        while (!open.isEmpty()) {
            int node = open.remove();
            if (graph.containsVertex(node) && !needed.contains(node) && degree(node) <= 1) {
                at(node).forEach(trench -> open.add(trench.to()));
                removed.addAll(removeNode(node));
            }
        }
        for (Set<Integer> part : parts()) {
            if (Collections.disjoint(part, needed)) {
                part.forEach(node -> removed.addAll(removeNode(node)));
            }
        }
        return removed;
    }

    /** Joins the two trenches at each node that is no more than a bend, unless they are unlike. */
    void simplify(Set<Integer> needed, BiPredicate<Trench, Trench> alike) {
        for (int node : nodes()) {
            List<Trench> two = at(node);
            if (two.size() == 2
                    && !needed.contains(node)
                    && two.get(0).to() != two.get(1).to()
                    && alike.test(two.get(0), two.get(1))) {
                boolean drawnInwards =
                        trench(graph.edgesOf(node).iterator().next()).to() == node;
                Trench joined = two.get(0).leaving(two.get(0).to()).followedBy(two.get(1));
                removeNode(node);
                add(drawnInwards ? joined : joined.leaving(joined.to()));
            }
        }
    }

    private List<Trench> removeNode(int node) {
        List<Trench> removed = at(node);
        List.copyOf(graph.edgesOf(node)).forEach(this::remove);
        graph.removeVertex(node);
        return removed;
    }

    private void remove(int number) {
        graph.removeEdge(number);
        trenches.remove(number);
    }
}
