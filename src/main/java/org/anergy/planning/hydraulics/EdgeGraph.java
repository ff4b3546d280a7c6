package org.anergy.planning.hydraulics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Edge;
import org.anergy.network.Network;

/** A network's topology as arrays, numbered as its edges and junctions are. Nothing changes it. */
public final class EdgeGraph {
    /** Keeps sums of flows within an int. */
    private static final double MOST_STEPS = 1e8;

    public final Network network;
    public final Edge[] edges;
    /** The clusters come first, then the fields and the sources. These are the <em>stations</em>. */
    public final int clusters;

    public final int fields;
    public final int stations;
    public final int junctions;
    public final int[] from;
    public final int[] to;
    public final int[][] edgesAt;
    public final double stepKgPerS;
    public final double stepKwPerK;
    public final Friction[] friction;
    public final Elimination elimination;
    private final double pumpKwPerKpaKgPerS;

    public EdgeGraph(Network network, double stepKgPerS) {
        this.network = network;
        this.stepKgPerS = stepKgPerS;
        stepKwPerK = stepKgPerS * network.fluid().specificHeatKjPerKgK();
        pumpKwPerKpaKgPerS = 1 / (network.fluid().densityKgPerM3() * network.pumpEfficiency());
        List<Edge> all = network.edges();
        edges = all.toArray(Edge[]::new);
        clusters = network.clusters().size();
        fields = network.fields().size();
        stations = edges.length - network.branches().size();
        Map<String, Integer> indices = new HashMap<>();
        network.junctions().forEach(name -> indices.put(name, indices.size()));
        junctions = indices.size();
        from = all.stream()
                .mapToInt(edge -> indices.getOrDefault(edge.link().from(), -1))
                .toArray();
        to = all.stream()
                .mapToInt(edge -> indices.getOrDefault(edge.link().to(), -1))
                .toArray();
        edgesAt = edgesAt(junctions, from, to);
        friction = Friction.of(all, network.fluid());
        elimination = new Elimination(junctions, from, to);
    }
    /** For each junction of any graph, the edges that meet there. */
    public static int[][] edgesAt(int junctions, int[] from, int[] to) {
        List<IntStream.Builder> meeting =
                Stream.generate(IntStream::builder).limit(junctions).toList();
        for (int edge = 0; edge < from.length; edge++) {
            meeting.get(from[edge]).add(edge);
            if (to[edge] != from[edge]) {
                meeting.get(to[edge]).add(edge);
            }
        }
        return meeting.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }
    /** The whole steps that fit through an edge. */
    public int capacitySteps(int edge) {
        return (int) Math.min(MOST_STEPS, Math.floor(edges[edge].link().maxFlowKgPerS() / stepKgPerS + 1e-9));
    }
    /** The electricity that drives so many steps, of either sign, through an edge. */
    public double pumpKw(int edge, double steps) {
        double flowKgPerS = Math.abs(steps) * stepKgPerS;
        return flowKgPerS * flowKgPerS * friction[edge].resistance(flowKgPerS) * pumpKwPerKpaKgPerS;
    }

    public int across(int edge, int junction) {
        return from[edge] + to[edge] - junction;
    }
}
