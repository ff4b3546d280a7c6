package org.anergy.planning.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anergy.network.Branch;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.planning.days.TypicalDays;

/**
 * Makes variants of a year of flows. A mean of balanced flows balances, and so does any sum or multiple of them, so
 * every variant keeps the mass balance. Means are taken over the year where directions are yearly and else over each
 * day, so it keeps the directions too. An hour that would overfill an edge is scaled down as a whole.
 */
final class ProfileGenerator {
    private final List<Edge> edges;
    private final double[][] flowsKgPerS;
    private final double[][] meansKgPerS;
    private final double[][] evenKgPerS;
    private final int hours;

    /** Takes signed flows and headings by edge and hour, none of which turns within a day. */
    ProfileGenerator(Network network, double[][] flowsKgPerS, double[][] headings) {
        this.flowsKgPerS = flowsKgPerS;
        edges = network.edges();
        hours = network.hours();
        int spanHours = network.directions() == DirectionRule.YEARLY ? hours : TypicalDays.HOURS_PER_DAY;
        meansKgPerS = new double[edges.size()][hours];
        evenKgPerS = new double[edges.size()][hours];
        Map<List<Integer>, double[]> evenByHeadings = new HashMap<>();
        for (int start = 0; start < hours; start += spanHours) {
            int end = Math.min(hours, start + spanHours);
            List<Integer> ofSpan = new ArrayList<>();
            for (int edge = 0; edge < edges.size(); edge++) {
                double meanKgPerS = Arrays.stream(flowsKgPerS[edge], start, end).sum() / (end - start);
                Arrays.fill(meansKgPerS[edge], start, end, meanKgPerS);
                ofSpan.add(meanKgPerS == 0 && edges.get(edge) instanceof Branch ? 0 : (int) headings[edge][start]);
            }
            double[] even = evenByHeadings.computeIfAbsent(ofSpan, key -> EvenFlow.kgPerS(edges, key));
            for (int edge = 0; edge < even.length; edge++) {
                Arrays.fill(evenKgPerS[edge], start, end, even[edge]);
            }
        }
    }

    double[][] flowsKgPerS(FlowProfile profile) {
        double[][] flows = new double[edges.size()][hours];
        for (int hour = 0; hour < hours; hour++) {
            double overfill = 1;
            for (int edge = 0; edge < flows.length; edge++) {
                double flow = profile.scale() * flowsKgPerS[edge][hour]
                        + profile.shift() * meansKgPerS[edge][hour]
                        + profile.addedKgPerS() * evenKgPerS[edge][hour];
                flows[edge][hour] = flow;
                if (flow != 0) {
                    overfill = Math.max(
                            overfill, Math.abs(flow) / edges.get(edge).link().maxFlowKgPerS());
                }
            }
            for (double[] ofEdge : flows) {
                ofEdge[hour] /= overfill;
            }
        }
        return flows;
    }
}
