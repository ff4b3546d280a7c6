package org.anergy.analysis.hydraulics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Source;
import org.anergy.schedule.Schedule;

/**
 * The head that each pump needs in one hour: its edge's own pressure drop, plus the rise in pressure from the edge's
 * inlet to its outlet. The passive edges fix that rise.
 *
 * <p>Where they do not, as between a supply and a return that only pumped edges join, the pumps could share the work in
 * many ways. Then one pump overcomes only its own edge: that with the most flow among the branches, or failing those
 * the fields and sources, or failing those the clusters.
 *
 * <p>A circuit's loss follows from the <i>levels</i>: the pressures that there would be if the edges that join such
 * parts had no pump. Of several edges that join the same two parts, that on the way of most loss is taken, so the worst
 * circuit through a supply and a return is found. Edges are given by their index in the network.
 */
final class PumpHeads {
    private final List<Edge> edges;
    private final Fluid fluid;
    private final double[][] flowsKgPerS;
    private final int[] from;
    private final int[] to;
    private final int[] passive;
    private final int[] pumped;

    /** The pumped edges whose ends no passive edges tie together, by kind. */
    private final List<int[]> candidates;

    private final Pressures pressures;
    private final Pressures levels;
    private final double[] flowKgPerS;
    private final double[] dropKpa;
    private final boolean[] tiesLevels;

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
        tiesLevels = new boolean[edges.size()];
        levels = new Pressures(junctions.size());
        pressures = new Pressures(junctions.size());
        joinPassive();
        candidates = Stream.<Predicate<Edge>>of(
                        edge -> edge instanceof Branch,
                        edge -> edge instanceof Field || edge instanceof Source,
                        edge -> edge instanceof Cluster)
                .map(kind -> Arrays.stream(pumped)
                        .filter(edge -> kind.test(edges.get(edge)) && !pressures.areTied(from[edge], to[edge]))
                        .toArray())
                .toList();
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
        levels.copy(pressures);
        Arrays.fill(tiesLevels, false);
        for (int[] kind : candidates) {
            for (int edge : stillApart(kind, this::flowKgPerS, pressures)) {
                pressures.join(inlet(edge), outlet(edge), 0);
            }
            for (int edge : stillApart(kind, this::circuitLossKpa, levels)) {
                tiesLevels[edge] = levels.join(inlet(edge), outlet(edge), dropKpa[edge]);
            }
        }
    }

    private void joinPassive() {
        for (int edge : passive) {
            pressures.join(inlet(edge), outlet(edge), dropKpa[edge]);
        }
    }

    /** Those with a flow whose ends are not tied yet, with the highest in some figure first. */
    private int[] stillApart(int[] kind, IntToDoubleFunction figure, Pressures tied) {
        return Arrays.stream(kind)
                .filter(edge -> flowKgPerS[edge] != 0 && !tied.areTied(from[edge], to[edge]))
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -figure.applyAsDouble(edge)))
                .mapToInt(Integer::intValue)
                .toArray();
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

    /** Whether it is one of the edges that fix the levels, and so one by which a circuit leads back. */
    boolean tiesLevels(int edge) {
        return tiesLevels[edge] || edges.get(edge).link().passive();
    }

    /** Of an edge with a flow. It is negative where a valve must hold the flow back. */
    double headKpa(int edge) {
        return dropKpa[edge] + pressures.riseKpa(inlet(edge), outlet(edge));
    }

    /** What is lost through an edge with a flow and on the way back to its inlet; 0 if it ties the levels. */
    double circuitLossKpa(int edge) {
        return tiesLevels[edge] ? 0 : dropKpa[edge] + levels.riseKpa(inlet(edge), outlet(edge));
    }
}
