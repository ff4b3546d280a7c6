package org.anergy.starter.map;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.util.SupplierUtil;
import org.locationtech.jts.geom.Coordinate;

/**
 * Trenches that hang together, with what they serve.
 *
 * @param nodes the position of each node, by its number
 * @param buildings the node at which each is connected; the same for the fields
 */
public record Trenchwork(
        Map<Integer, Coordinate> nodes,
        List<Trench> trenches,
        Map<Feature, Integer> buildings,
        Map<Feature, Integer> fields) {
    /** A graph of the nodes, whose edges are the trenches' places in their list, weighted by length. */
    public Graph<Integer, Integer> graph() {
        Graph<Integer, Integer> graph =
                new WeightedPseudograph<>(null, SupplierUtil.createIntegerSupplier(trenches.size()));
        nodes.keySet().forEach(graph::addVertex);
        for (int i = 0; i < trenches.size(); i++) {
            graph.addEdge(trenches.get(i).from(), trenches.get(i).to(), i);
            graph.setEdgeWeight(i, trenches.get(i).lengthM());
        }
        return graph;
    }

    public Coordinate position(int node) {
        return Objects.requireNonNull(nodes.get(node));
    }

    /** Whether the trenches make one ring and nothing else. */
    public boolean isRing() {
        Graph<Integer, Integer> graph = graph();
        return nodes.keySet().stream().allMatch(node -> graph.degreeOf(node) == 2);
    }
}
