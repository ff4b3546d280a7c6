package org.anergy.planning.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** What the graph alone says of the flows. The work grows in proportion to the network. */
final class Pipework {
    /** The flow that can return to an edge is sought among about so many edges near it. The rest count as wide open. */
    private static final int NEAR_EDGES = 60;

    private static final String FAR = "";

    private final List<Edge> edges;

    /** The indices of the edges at each junction. */
    private final Map<String, List<Integer>> touching = new LinkedHashMap<>();

    private Pipework(List<Edge> edges) {
        this.edges = edges;
        for (int index = 0; index < edges.size(); index++) {
            Link link = edges.get(index).link();
            touching.computeIfAbsent(link.from(), any -> new ArrayList<>()).add(index);
            touching.computeIfAbsent(link.to(), any -> new ArrayList<>()).add(index);
        }
    }

    /**
     * The parts of a network between which no heat can pass, with no edge but a branch larger than the flow that can
     * return to it through the others. Every plan's flows fit them. A cluster that nothing can pass stands alone.
     */
    static List<Network> islands(Network network) {
        Pipework all = new Pipework(network.edges());
        boolean[] onLoop = all.onLoops();
        List<Edge> open = new ArrayList<>();
        List<Network> islands = new ArrayList<>();
        for (int index = 0; index < onLoop.length; index++) {
            Edge edge = all.edges.get(index);
            double maxKgPerS = onLoop[index] ? edge.link().maxFlowKgPerS() : 0;
            if (maxKgPerS > 0 && !(edge instanceof Branch)) {
                maxKgPerS = Math.min(maxKgPerS, all.returnFlowKgPerS(index));
            }
            Edge narrowed = edge.withLink(limited(edge.link(), maxKgPerS));
            if (maxKgPerS > 0) {
                open.add(narrowed);
            } else if (edge instanceof Cluster) {
                islands.add(network.withEdges(List.of(narrowed)));
            }
        }
        new Pipework(open).parts().forEach(island -> islands.add(network.withEdges(island)));
        return islands;
    }

    /** The clusters that fluid reaches only from fields, through pipes that leave its temperature alone. */
    static Set<String> fedByFields(Network island) {
        Set<String> fed = new HashSet<>();
        List<Edge> rest =
                island.edges().stream().filter(edge -> !(edge instanceof Field)).toList();
        for (List<Edge> part : new Pipework(rest).parts()) {
            boolean alone =
                    part.stream().skip(1).allMatch(edge -> edge instanceof Branch branch && branch.soil() == null);
            if (alone && part.get(0) instanceof Cluster cluster && !new Pipework(part).onLoops()[0]) {
                fed.add(cluster.id());
            }
        }
        return fed;
    }

    static Link limited(Link link, double maxKgPerS) {
        return new Link(link.id(), link.from(), link.to(), maxKgPerS, link.direction(), link.pressureDrop());
    }

    /** The edges of each connected part, in their order. */
    private Collection<List<Edge>> parts() {
        UnionFind<String> joined = new UnionFind<>(touching.keySet());
        edges.forEach(edge -> joined.union(edge.link().from(), edge.link().to()));
        return edges.stream()
                .collect(Collectors.groupingBy(
                        edge -> joined.find(edge.link().from()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** An edge outside a spanning forest is on a loop, and so is the forest's path between its ends. */
    private boolean[] onLoops() {
        Map<String, Integer> depths = new HashMap<>();
        Map<String, Integer> waysUp = new HashMap<>();
        touching.keySet().forEach(root -> growTree(root, depths, waysUp));
        Set<Integer> forest = new HashSet<>(waysUp.values());
        boolean[] onLoop = new boolean[edges.size()];
        for (int index = 0; index < onLoop.length; index++) {
            if (!forest.contains(index)) {
                onLoop[index] = true;
                String[] ends = {
                    edges.get(index).link().from(), edges.get(index).link().to()
                };
                while (!ends[0].equals(ends[1])) {
                    int deeper = depths.getOrDefault(ends[0], 0) > depths.getOrDefault(ends[1], 0) ? 0 : 1;
                    int up = Objects.requireNonNull(waysUp.get(ends[deeper]));
                    onLoop[up] = true;
                    ends[deeper] = across(up, ends[deeper]);
                }
            }
        }
        return onLoop;
    }

    private void growTree(String root, Map<String, Integer> depths, Map<String, Integer> waysUp) {
        Deque<String> front = new ArrayDeque<>(depths.putIfAbsent(root, 0) == null ? List.of(root) : List.of());
        while (!front.isEmpty()) {
            String junction = front.remove();
            for (int index : at(junction)) {
                String next = across(index, junction);
                if (depths.putIfAbsent(next, depths.getOrDefault(junction, 0) + 1) == null) {
                    waysUp.put(next, index);
                    front.add(next);
                }
            }
        }
    }

    /** An upper limit, since taking all far junctions as one can only let more through. */
    private double returnFlowKgPerS(int own) {
        Link link = edges.get(own).link();
        Set<String> near = nearJunctions(link);
        if (link.from().equals(link.to()) || !near.contains(link.from()) || !near.contains(link.to())) {
            return link.maxFlowKgPerS();
        }
        Graph<String, DefaultWeightedEdge> others = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        Graphs.addAllVertices(others, near);
        near.stream()
                .flatMap(junction -> at(junction).stream())
                .distinct()
                .filter(index -> index != own)
                .forEach(index -> {
                    Link other = edges.get(index).link();
                    String from = near.contains(other.from()) ? other.from() : FAR;
                    String to = near.contains(other.to()) ? other.to() : FAR;
                    if (other.direction() != Direction.REVERSE) {
                        Graphs.addEdgeWithVertices(others, from, to, other.maxFlowKgPerS());
                    }
                    if (other.direction() != Direction.FORWARD) {
                        Graphs.addEdgeWithVertices(others, to, from, other.maxFlowKgPerS());
                    }
                });
        EdmondsKarpMFImpl<String, DefaultWeightedEdge> flows = new EdmondsKarpMFImpl<>(others);
        return Math.max(
                link.direction() == Direction.REVERSE ? 0 : flows.calculateMaximumFlow(link.to(), link.from()),
                link.direction() == Direction.FORWARD ? 0 : flows.calculateMaximumFlow(link.from(), link.to()));
    }

    private Set<String> nearJunctions(Link link) {
        Set<String> near = new LinkedHashSet<>();
        Deque<String> front = new ArrayDeque<>(List.of(link.from(), link.to()));
        int endsLeft = 2 * NEAR_EDGES;
        while (!front.isEmpty()) {
            String junction = front.remove();
            if (at(junction).size() <= endsLeft && near.add(junction)) {
                endsLeft -= at(junction).size();
                at(junction).forEach(index -> front.add(across(index, junction)));
            }
        }
        return near;
    }

    private List<Integer> at(String junction) {
        return touching.getOrDefault(junction, List.of());
    }

    private String across(int edge, String junction) {
        Link link = edges.get(edge).link();
        return link.from().equals(junction) ? link.to() : link.from();
    }
}
