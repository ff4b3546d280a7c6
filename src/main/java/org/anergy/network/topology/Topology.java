package org.anergy.network.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The network as a graph of junctions, whose edges are the network's edge indices. */
public final class Topology {
    private final List<Edge> edges;
    private final Graph<String, Integer> graph = new WeightedPseudograph<>(null, null) {
        private static final long serialVersionUID = 1L;

        @Override
        public double getEdgeWeight(Integer edge) {
            return edges.get(edge) instanceof Branch ? 1 : edges.get(edge) instanceof Field ? 2 : 3;
        }
    };

    /**
     * A closed path. Pushing a flow round it changes each of its edges by that flow times the edge's sign.
     *
     * @param edges edge indices; the first is in no other cycle of the basis, and its sign is positive
     */
    public record Cycle(List<Integer> edges, List<Integer> signs) {}

    public Topology(Network network) {
        this(network.edges());
    }

    public Topology(List<? extends Edge> edges) {
        this.edges = List.copyOf(edges);
        for (int index = 0; index < edges.size(); index++) {
            Link link = edges.get(index).link();
            Graphs.addAllVertices(graph, List.of(link.from(), link.to()));
            graph.addEdge(link.from(), link.to(), index);
        }
    }

    /** The edges of each part of the network that shares no junction with the rest. */
    public List<List<Edge>> islands() {
        List<Set<String>> islands = new ConnectivityInspector<>(graph).connectedSets();
        Map<String, Integer> places = places(islands);
        return List.copyOf(edges.stream()
                .collect(Collectors.groupingBy(
                        edge -> Objects.requireNonNull(places.get(edge.link().from())),
                        TreeMap::new,
                        Collectors.toUnmodifiableList()))
                .values());
    }

    /** The index of the set that holds each junction. */
    private static Map<String, Integer> places(List<Set<String>> sets) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, sets.size()).forEach(set -> sets.get(set).forEach(junction -> places.put(junction, set)));
        return places;
    }

    /**
     * Cycles whose sums give every flow that balances at the junctions. They close a spanning forest that prefers
     * branches, and then fields, so that nearly every cluster heads a cycle of its own.
     */
    public List<Cycle> cycleBasis() {
        Set<Integer> forest =
                new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getEdges();
        BreadthFirstIterator<String, Integer> tree =
                new BreadthFirstIterator<>(new AsSubgraph<>(graph, graph.vertexSet(), forest));
        tree.forEachRemaining(junction -> {});
        return IntStream.range(0, edges.size())
                .filter(edge -> !forest.contains(edge))
                .mapToObj(edge -> close(edge, tree))
                .toList();
    }

    /** The edges through which fluid can circulate: all but bridges. */
    public List<Edge> edgesOnCycles() {
        return cycleBasis().stream()
                .flatMap(cycle -> cycle.edges().stream())
                .distinct()
                .sorted()
                .map(edges::get)
                .toList();
    }

    /**
     * The edges on a loop that keeps to the pinned directions. Such a loop lies in one strongly connected part, and
     * there every edge but a bridge is on one.
     */
    public List<Edge> edgesThatCanFlow() {
        Graph<String, DefaultEdge> ways = new DefaultDirectedGraph<>(DefaultEdge.class);
        for (Edge edge : edges) {
            Link link = edge.link();
            if (link.direction() != Direction.REVERSE) {
                Graphs.addEdgeWithVertices(ways, link.from(), link.to());
            }
            if (link.direction() != Direction.FORWARD) {
                Graphs.addEdgeWithVertices(ways, link.to(), link.from());
            }
        }
        // Kosaraju's search is not recursive, so a long street cannot exhaust the stack.
        Map<String, Integer> parts = places(new KosarajuStrongConnectivityInspector<>(ways).stronglyConnectedSets());
        List<Edge> within = edges.stream()
                .filter(edge -> Objects.equals(
                        parts.get(edge.link().from()), parts.get(edge.link().to())))
                .toList();
        return new Topology(within).edgesOnCycles();
    }

    /** Climbs the tree from both ends of the chord until the two ways meet. */
    private Cycle close(int chord, BreadthFirstIterator<String, Integer> tree) {
        Link first = edges.get(chord).link();
        List<Integer> path = new ArrayList<>(List.of(chord));
        Deque<Integer> down = new ArrayDeque<>();
        String out = first.to();
        String back = first.from();
        while (!out.equals(back)) {
            if (tree.getDepth(out) >= tree.getDepth(back)) {
                path.add(tree.getSpanningTreeEdge(out));
                out = tree.getParent(out);
            } else {
                down.push(tree.getSpanningTreeEdge(back));
                back = tree.getParent(back);
            }
        }
        path.addAll(down);
        List<Integer> signs = new ArrayList<>();
        String at = first.from();
        for (int edge : path) {
            Link link = edges.get(edge).link();
            boolean forward = link.from().equals(at);
            signs.add(forward ? 1 : -1);
            at = forward ? link.to() : link.from();
        }
        return new Cycle(List.copyOf(path), List.copyOf(signs));
    }
}
