package org.anergy.planning.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.network.Direction;
import org.anergy.network.HeatStore;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.unit.Places;
import org.jgrapht.alg.util.UnionFind;

/**
 * Decides which edges follow and which share a control.
 *
 * <p>Passive edges always follow. So do the branches of a large network, all but a few that close rings: they carry
 * what the stations need, as passive ones would. Junctions that following edges join form one <em>node</em>.
 */
final class ControlLayout {
    /**
     * Up to so many stations and branches each has its own control. The hour's program is dense, so its cost grows with
     * about their cube.
     */
    static final int MOST_OWN_STATIONS = 12;

    private static final int MOST_OWN_BRANCHES = 48;
    /** A large network keeps so many branches as controls, such as the pump of a ring, and at most so many nodes. */
    private static final int MOST_RING_CONTROLS = 4;

    private static final int MOST_NODES = 4;
    /** Groups of each kind, unless unlike equipment or connections need more. */
    private static final int CLUSTER_GROUPS = 5;

    private static final int FIELD_GROUPS = 3;
    private static final int SOURCE_GROUPS = 3;

    final boolean[] follows;
    /** The stations' groups in the order of their kinds, and then the branches that are controls. */
    final List<EdgeGroup> groups = new ArrayList<>();

    private final EdgeGraph graph;
    private final UnionFind<Integer> nodes;
    /** The junctions that branches alone join, such as those along the warm pipe. */
    private final UnionFind<Integer> sides;

    private final int warmSide;

    ControlLayout(EdgeGraph graph, boolean mayShare) {
        this.graph = graph;
        follows = new boolean[graph.edges.length];
        Set<Integer> junctions =
                IntStream.range(0, graph.junctions).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        nodes = new UnionFind<>(junctions);
        sides = new UnionFind<>(junctions);
        int[] branches = IntStream.range(graph.stations, follows.length)
                .filter(this::isOpen)
                .toArray();
        Arrays.stream(branches).forEach(edge -> sides.union(graph.from[edge], graph.to[edge]));
        warmSide = graph.clusters == 0 ? -1 : sides.find(graph.from[0]);
        IntStream.range(0, follows.length)
                .filter(edge -> isOpen(edge) && graph.edges[edge].link().passive())
                .forEach(this::follow);
        boolean shares = mayShare && graph.stations > MOST_OWN_STATIONS;
        if (shares
                || (mayShare
                        && Arrays.stream(branches)
                                        .filter(edge -> !follows[edge])
                                        .count()
                                > MOST_OWN_BRANCHES)) {
            letBranchesFollow(branches);
        }
        if (shares) {
            groupStations();
        } else {
            IntStream.range(0, graph.stations).forEach(this::addAlone);
        }
        Arrays.stream(branches).filter(edge -> !follows[edge]).forEach(this::addAlone);
    }

    int node(int junction) {
        return nodes.find(junction);
    }
    /**
     * 1 if an edge's own direction is the usual one, and else -1. Clusters usually draw from the side that the first
     * one does, and all else feeds it.
     */
    int usualHeading(int edge) {
        int[] inlets = edge < graph.clusters ? graph.from : graph.to;
        int inlet = inlets[edge];
        return sides.find(inlet) != warmSide && sides.find(graph.across(edge, inlet)) == warmSide ? -1 : 1;
    }
    /** Whether some cluster gets no fluid from the fields by its own pump: it has none, or a pipe runs past it. */
    boolean needsMainPump() {
        return IntStream.range(0, graph.clusters)
                .anyMatch(edge -> isOpen(edge) && (follows[edge] || sides.inSameSet(graph.from[edge], graph.to[edge])));
    }

    private boolean isOpen(int edge) {
        return graph.capacitySteps(edge) > 0;
    }

    private void follow(int edge) {
        follows[edge] = true;
        nodes.union(graph.from[edge], graph.to[edge]);
    }

    private void addAlone(int edge) {
        groups.add(new EdgeGroup(new int[] {edge}, new int[] {1}, follows[edge]));
    }

    /** Wide branches that may flow either way follow first, so that the controls are where the limits are. */
    private void letBranchesFollow(int[] branches) {
        List<Integer> ordered = Arrays.stream(branches)
                .filter(edge -> !follows[edge])
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                edge -> graph.edges[edge].link().direction() != Direction.EITHER)
                        .thenComparingInt(edge -> -graph.capacitySteps(edge)))
                .toList();
        int controls = 0;
        for (int edge : ordered) {
            if (!nodes.inSameSet(graph.from[edge], graph.to[edge]) || controls++ >= MOST_RING_CONTROLS) {
                follow(edge);
            }
        }
    }

    private void groupStations() {
        // Stations in series leave many nodes. Then some of them follow too, the clusters last.
        for (int edge = graph.stations - 1; edge >= 0 && nodes.numberOfSets() > MOST_NODES; edge--) {
            if (isOpen(edge) && !nodes.inSameSet(graph.from[edge], graph.to[edge])) {
                follow(edge);
            }
        }
        group(0, graph.clusters, CLUSTER_GROUPS);
        group(graph.clusters, graph.clusters + graph.fields, FIELD_GROUPS);
        group(graph.clusters + graph.fields, graph.stations, SOURCE_GROUPS);
    }

    private void group(int first, int end, int count) {
        Places places = new Places(graph.network);
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int edge = first; edge < end; edge++) {
            alike.computeIfAbsent(kind(edge, places), any -> new ArrayList<>()).add(edge);
        }
        for (List<Integer> members : new LikeStations(graph, places).split(alike.values(), count)) {
            groups.add(new EdgeGroup(
                    members.stream().mapToInt(Integer::intValue).toArray(),
                    members.stream().mapToInt(this::usualHeading).toArray(),
                    follows[members.get(0)]));
        }
    }

    /** What the stations of a group must have in common. */
    private List<Object> kind(int edge, Places places) {
        int heading = usualHeading(edge);
        Direction direction = graph.edges[edge].link().direction();
        List<Object> connection = follows[edge]
                ? List.of()
                : List.of(
                        node(heading > 0 ? graph.from[edge] : graph.to[edge]),
                        node(heading > 0 ? graph.to[edge] : graph.from[edge]),
                        direction == Direction.EITHER ? 0 : direction == Direction.FORWARD ? heading : -heading);
        List<?> modes = places.of(graph.edges[edge]).stream()
                .map(units -> units.stream()
                        .map(unit -> List.of(unit.getClass(), unit.displacesHeating()))
                        .toList())
                .toList();
        return List.of(connection, modes, graph.edges[edge].find(HeatStore.class) == null);
    }
}
