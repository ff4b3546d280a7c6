package org.anergy.analysis.hydraulics;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Edge;
import org.anergy.network.PressureDrop;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * The circuit that loses most pressure in the year: through one pump's edge, and back to its inlet.
 *
 * @param hour counted from 0
 * @param steps in the order in which that pump drives the fluid through them; the first is its own edge
 */
public record CriticalPath(int hour, List<Step> steps) {
    /** A step against the flow weighs more than any way with it, whose weights are at most 1 each. */
    private static final double AGAINST_THE_FLOW = 1e5;

    /**
     * One edge on the way.
     *
     * @param dropKpa negative where the circuit passes the edge against its flow
     */
    public record Step(Edge edge, double dropKpa) {
        /** 0 for all but a pipe of known size. */
        public double lengthM() {
            return edge.link().pressureDrop() instanceof PressureDrop.Pipe pipe ? pipe.lengthM() : 0;
        }
    }

    /** All ways back lose the same, so this takes the one along the strongest flows. */
    static CriticalPath through(int pump, int hour, List<Edge> edges, PumpHeads heads) {
        heads.moveTo(hour);
        // An edge's index stands for passing it with its flow, and the complement for passing it against.
        Graph<Integer, Integer> ways = new DirectedPseudograph<>(null, null, false);
        double[] weights = new double[edges.size()];
        for (int edge = 0; edge < edges.size(); edge++) {
            if (heads.tiesLevels(edge)) {
                Graphs.addAllVertices(ways, List.of(heads.inlet(edge), heads.outlet(edge)));
                ways.addEdge(heads.inlet(edge), heads.outlet(edge), edge);
                ways.addEdge(heads.outlet(edge), heads.inlet(edge), ~edge);
                weights[edge] = heads.flowKgPerS(edge) > 0 ? 1 / (1 + heads.flowKgPerS(edge)) : AGAINST_THE_FLOW;
            }
        }
        Graph<Integer, Integer> weighted =
                new AsWeightedGraph<>(ways, way -> way >= 0 ? weights[way] : AGAINST_THE_FLOW, false, false);
        List<Step> steps = new ArrayList<>(List.of(new Step(edges.get(pump), heads.dropKpa(pump))));
        for (int way : DijkstraShortestPath.findPathBetween(weighted, heads.outlet(pump), heads.inlet(pump))
                .getEdgeList()) {
            steps.add(
                    way >= 0
                            ? new Step(edges.get(way), heads.dropKpa(way))
                            : new Step(edges.get(~way), -heads.dropKpa(~way)));
        }
        return new CriticalPath(hour, List.copyOf(steps));
    }

    /** The edge whose pump drives it. */
    public Edge pump() {
        return steps.get(0).edge();
    }

    /** The head that the pumps on it give together. */
    public double lossKpa() {
        return steps.stream().mapToDouble(Step::dropKpa).sum();
    }

    public double lengthM() {
        return steps.stream().mapToDouble(Step::lengthM).sum();
    }
}
