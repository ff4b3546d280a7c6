package org.anergy.network.topology;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.Pseudograph;

/** Finds the branches to close so that groups of clusters and fields each have a circuit of their own. */
public final class Circuits {
    private final Graph<String, String> pipes = new Pseudograph<>(null, null, false);

    /** The index of the group that each junction serves. */
    private final Map<String, Integer> owners = new LinkedHashMap<>();

    private Circuits(Network network, Set<String> closed) {
        Graphs.addAllVertices(pipes, network.junctions());
        network.branches().stream()
                .map(Branch::link)
                .filter(link -> !closed.contains(link.id()))
                .forEach(link -> pipes.addEdge(link.from(), link.to(), link.id()));
    }

    /**
     * The ids of the branches between the groups. Each group in turn takes the shortest runs of pipe that join its
     * members without passing another's junctions, and a junction that is left goes to the nearest group.
     *
     * @param groups no two of which share a junction
     * @param closed the ids of edges that are closed already
     */
    public static Set<String> branchesBetween(List<List<Edge>> groups, Network network, Set<String> closed) {
        Circuits circuits = new Circuits(network, closed);
        List<List<String>> ends = groups.stream()
                .map(group -> network.withEdges(group).junctions())
                .toList();
        IntStream.range(0, groups.size())
                .forEach(group -> ends.get(group).forEach(junction -> circuits.owners.put(junction, group)));
        IntStream.range(0, groups.size()).forEach(group -> circuits.join(group, ends.get(group)));
        circuits.shareOutTheRest();
        return circuits.pipes.edgeSet().stream()
                .filter(circuits::joinsTwoGroups)
                .collect(Collectors.toSet());
    }

    private void join(int group, List<String> ends) {
        Graph<String, String> usable =
                new MaskSubgraph<>(pipes, junction -> owners.getOrDefault(junction, group) != group, pipe -> false);
        Set<String> apart = new LinkedHashSet<>(ends);
        while (!apart.isEmpty()) {
            SingleSourcePaths<String, String> paths =
                    new BFSShortestPath<>(usable).getPaths(apart.iterator().next());
            for (String end : List.copyOf(apart)) {
                GraphPath<String, String> path = paths.getPath(end);
                if (path != null) {
                    path.getVertexList().forEach(junction -> owners.put(junction, group));
                    apart.remove(end);
                }
            }
        }
    }

    private void shareOutTheRest() {
        Deque<String> front = new ArrayDeque<>(owners.keySet());
        while (!front.isEmpty()) {
            String junction = front.remove();
            for (String next : Graphs.neighborListOf(pipes, junction)) {
                if (owners.putIfAbsent(next, owners.get(junction)) == null) {
                    front.add(next);
                }
            }
        }
    }

    private boolean joinsTwoGroups(String pipe) {
        return !Objects.equals(owners.get(pipes.getEdgeSource(pipe)), owners.get(pipes.getEdgeTarget(pipe)));
    }
}
