package org.anergy.study.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.topology.Configuration;
import org.anergy.network.topology.Topology;
import org.anergy.report.format.Amounts;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * Lists the distinct ways of giving each edge of a small network one direction for the year.
 *
 * <p>Only those in which every edge can flow are listed. A direction never forces a flow, so each of the others is a
 * special case of one of these. The edges are pinned one by one, and a pin that stops any edge is taken back. While all
 * can flow, the next edge can be pinned in at least one direction (F. Boesch and R. Tindell's theorem on mixed graphs),
 * so the search meets no dead end.
 */
final class FlowPaths {
    /** A network with more edges that can flow is not searched: each step of the search looks at all of them. */
    private static final int MOST_EDGES = 60;

    /** Sets of directions that are looked at, which keeps the search far cheaper than a plan. */
    private static final int MOST_ORIENTATIONS = 2000;

    private final List<Edge> edges;
    private final int most;
    private final Map<Feeds, Orientation> distinct = new LinkedHashMap<>();
    private int orientations;

    /**
     * What the search found.
     *
     * @param remark how many paths there are, or why none is listed
     */
    record Listing(List<Configuration> paths, String remark) {}

    /**
     * A direction for every edge.
     *
     * @param roomKgPerS the most that can circulate through each cluster and field in turn, summed
     */
    private record Orientation(List<Edge> edges, double roomKgPerS) {
        /** The widest pipes, and then the fewest edges against the way in which they were written. */
        static final Comparator<Orientation> BEST_FIRST =
                Comparator.comparingDouble(Orientation::roomKgPerS).reversed().thenComparingLong(Orientation::reversed);

        long reversed() {
            return edges.stream()
                    .filter(edge -> edge.link().direction() == Direction.REVERSE)
                    .count();
        }
    }

    private FlowPaths(List<Edge> edges, int most) {
        this.edges = new ArrayList<>(edges);
        this.most = most;
    }

    /** One configuration for each pattern of {@link Feeds}, or none if there are more than so many. */
    static Listing of(Network network, int most) {
        FlowPaths search = new FlowPaths(new Topology(network).edgesThatCanFlow(), most);
        if (search.edges.stream().anyMatch(edge -> edge.link().passive())) {
            return asDrawn(network, search.edges);
        }
        if (search.edges.size() > MOST_EDGES || !search.pinFrom(0)) {
            String reason = search.distinct.size() > most
                    ? "has more than " + most + " flow paths, so none is listed."
                    : "is too large to list its flow paths.";
            return new Listing(List.of(), "The network " + reason + " Name any that matter with --configurations.");
        }
        List<Configuration> paths = new ArrayList<>();
        search.distinct.forEach((feeds, orientation) -> paths.add(new Configuration(
                "path-" + (paths.size() + 1),
                feeds.description(),
                DirectionRule.YEARLY,
                orientation.edges().stream()
                        .collect(Collectors.toMap(Edge::id, edge -> edge.link().direction())),
                Set.of())));
        return new Listing(
                paths, "The network has " + Amounts.counted(paths.size(), "flow path", "distinct flow paths") + ".");
    }

    /**
     * Passive edges follow the pressures, and the houses of a district have too many directions to list. The one path
     * worth a plan is the ordinary one, in which every pump runs the way in which its edge was written.
     */
    private static Listing asDrawn(Network network, List<Edge> flowing) {
        Map<String, Direction> pins = flowing.stream()
                .filter(edge -> !edge.link().passive() && edge.link().direction() == Direction.EITHER)
                .collect(Collectors.toMap(Edge::id, edge -> Direction.FORWARD));
        Configuration drawn = new Configuration(
                "as-drawn",
                "every pump runs forward, and the passive edges follow",
                DirectionRule.HOURLY,
                pins,
                Set.of());
        String remark = "The network has passive edges, so its flow paths are not listed."
                + " Name any that matter with --configurations.";
        return new Listing(
                !pins.isEmpty() && drawn.flowing(network).size() == flowing.size() ? List.of(drawn) : List.of(),
                remark);
    }

    /** Tries every direction of the edges from an index on, and tells whether it stayed within the limits. */
    private boolean pinFrom(int index) {
        if (index == edges.size()) {
            return keep();
        }
        Edge edge = edges.get(index);
        if (edge.link().direction() != Direction.EITHER) {
            return pinFrom(index + 1);
        }
        for (Direction direction : List.of(Direction.FORWARD, Direction.REVERSE)) {
            edges.set(index, edge.withLink(edge.link().withDirection(direction)));
            if (new Topology(edges).edgesThatCanFlow().size() == edges.size() && !pinFrom(index + 1)) {
                return false;
            }
        }
        edges.set(index, edge);
        return true;
    }

    private boolean keep() {
        Feeds feeds = Feeds.of(edges);
        if (!feeds.fed().isEmpty()) {
            distinct.merge(
                    feeds,
                    new Orientation(List.copyOf(edges), roomKgPerS()),
                    BinaryOperator.minBy(Orientation.BEST_FIRST));
        }
        return distinct.size() <= most && ++orientations <= MOST_ORIENTATIONS;
    }

    private double roomKgPerS() {
        Graph<String, DefaultWeightedEdge> ways = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        for (Edge edge : edges) {
            Graphs.addEdgeWithVertices(
                    ways, Feeds.inlet(edge), Feeds.outlet(edge), edge.link().maxFlowKgPerS());
        }
        EdmondsKarpMFImpl<String, DefaultWeightedEdge> flows = new EdmondsKarpMFImpl<>(ways);
        return edges.stream()
                .filter(edge -> !(edge instanceof Branch))
                .mapToDouble(edge -> Math.min(
                        edge.link().maxFlowKgPerS(), flows.calculateMaximumFlow(Feeds.outlet(edge), Feeds.inlet(edge))))
                .sum();
    }
}
