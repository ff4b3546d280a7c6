package org.anergy.analysis.hydraulics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;

/**
 * The head that each pump needs in one hour: its edge's own pressure drop, plus the rise in pressure from the edge's
 * inlet to its outlet. The passive edges fix that rise.
 *
 * <p>Where they do not, as between a supply and a return that only pumped edges join, the pumps could share the work in
 * many ways. Then one edge is the <i>link</i>, whose pump overcomes only its own drop: the field, source or branch with
 * the most flow, or failing those a cluster. Edges are given by their index in the network.
 */
final class PumpHeads {
    private final List<Edge> edges;
    private final Fluid fluid;
    private final double[][] flowsKgPerS;
    private final int[] from;
    private final int[] to;
    private final int[] passive;
    private final int[] pumped;

    /** The pumped edges whose ends no passive edges tie together. */
    private final int[] candidates;

    private final Pressures pressures;
    private final double[] flowKgPerS;
    private final double[] dropKpa;
    private final boolean[] isLink;

    PumpHeads(Network network, Schedule schedule) {
        edges = network.edges();
        fluid = network.fluid();
        flowsKgPerS = edges.stream().map(schedule::flowKgPerS).toArray(double[][]::new);
        Map<String, Integer> junctions = new HashMap<>();
        network.junctions().forEach(junction -> junctions.put(junction, junctions.size()));
        from = edges.stream()
                .mapToInt(
                        edge -> Objects.requireNonNull(junctions.get(edge.link().from())))
                .toArray();
        to = edges.stream()
                .mapToInt(
                        edge -> Objects.requireNonNull(junctions.get(edge.link().to())))
                .toArray();
        passive = IntStream.range(0, edges.size())
                .filter(edge -> edges.get(edge).link().passive())
                .toArray();
        pumped = IntStream.range(0, edges.size())
                .filter(edge -> !edges.get(edge).link().passive())
                .toArray();
        flowKgPerS = new double[edges.size()];
        dropKpa = new double[edges.size()];
        isLink = new boolean[edges.size()];
        pressures = new Pressures(junctions.size());
        joinPassive();
        candidates = Arrays.stream(pumped)
                .filter(edge -> !pressures.areTied(from[edge], to[edge]))
                .toArray();
    }

    /** The edges that have a pump. */
    int[] pumped() {
        return pumped.clone();
    }

    /** Makes all other methods answer for an hour, counted from 0. */
    void moveTo(int hour) {
        for (int edge = 0; edge < flowKgPerS.length; edge++) {
            double flow = flowsKgPerS[edge][hour];
            if (flow != flowKgPerS[edge]) {
                flowKgPerS[edge] = flow;
                dropKpa[edge] = edges.get(edge).link().pressureDrop().kpa(Math.abs(flow), fluid);
            }
        }
        pressures.clear();
        joinPassive();
        Arrays.fill(isLink, false);
        long[] ranked = Arrays.stream(candidates)
                .filter(edge -> flowKgPerS[edge] != 0)
                .mapToLong(this::rank)
                .toArray();
        Arrays.sort(ranked);
        for (long rank : ranked) {
            int edge = (int) rank;
            isLink[edge] = pressures.join(inlet(edge), outlet(edge), dropKpa[edge], true);
        }
    }

    private void joinPassive() {
        for (int edge : passive) {
            pressures.join(inlet(edge), outlet(edge), dropKpa[edge], false);
        }
    }

    /** Sorts clusters last, and else the greatest flow first. The lower 32 bits are the edge. */
    private long rank(int edge) {
        int bits = Float.floatToIntBits((float) Math.abs(flowKgPerS[edge]));
        long order = edges.get(edge) instanceof Cluster ? Integer.MAX_VALUE - bits : -bits;
        return order << Integer.SIZE | edge;
    }

    /** Its size. */
    double flowKgPerS(int edge) {
        return Math.abs(flowKgPerS[edge]);
    }

    double dropKpa(int edge) {
        return dropKpa[edge];
    }

    /** The index of the junction at which the flow enters; for an idle edge that of {@code from}. */
    int inlet(int edge) {
        return flowKgPerS[edge] >= 0 ? from[edge] : to[edge];
    }

    int outlet(int edge) {
        return flowKgPerS[edge] >= 0 ? to[edge] : from[edge];
    }

    /** Whether it is one of the edges that fix the pressures: a passive edge or a link. */
    boolean tiesPressures(int edge) {
        return isLink[edge] || edges.get(edge).link().passive();
    }

    /** Of an edge with a flow. It is negative where a valve must hold the flow back. */
    double headKpa(int edge) {
        return dropKpa[edge] + pressures.pressureRiseKpa(inlet(edge), outlet(edge));
    }

    /** What is lost through an edge with a flow and on the way back to its inlet; 0 for a link. */
    double circuitLossKpa(int edge) {
        return isLink[edge] ? 0 : dropKpa[edge] + pressures.levelRiseKpa(inlet(edge), outlet(edge));
    }
}
