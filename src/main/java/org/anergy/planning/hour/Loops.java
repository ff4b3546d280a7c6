package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Field;
import org.anergy.planning.hydraulics.EdgeGraph;

/**
 * How the flows divide the junctions into separate loops.
 *
 * <p>A loop that passes no field and no buried pipe has no temperature level of its own; one of its junctions, the
 * <em>anchor</em>, is given a free temperature. A dry junction has no temperature at all. So that starting a flow
 * through it can be priced, it is represented by the nearest wet junction along idle branches.
 */
final class Loops {
    /** For each junction, the wet junction that stands for it, or -1. */
    final int[] representative;
    /** For each loop with an anchor, a moving edge that starts there. */
    final int[] anchorEdges;

    int anchorCount;
    private final EdgeGraph graph;
    /** The edges that exchange heat with the ground. */
    private final int[] grounded;

    private final int[] queue;
    private int queued;

    Loops(EdgeGraph graph) {
        this.graph = graph;
        representative = new int[graph.junctions];
        anchorEdges = new int[graph.junctions];
        queue = new int[graph.junctions];
        grounded = IntStream.range(0, graph.edges.length)
                .filter(edge -> graph.edges[edge] instanceof Field
                        || (graph.edges[edge] instanceof Branch branch
                                && branch.soil() != null
                                && branch.soil().kwPerK() > 0))
                .toArray();
    }

    void trace(double[] flows) {
        Arrays.fill(representative, -1);
        queued = 0;
        anchorCount = 0;
        for (int edge : grounded) {
            flood(edge, flows);
        }
        for (int edge = 0; edge < flows.length && queued < graph.junctions; edge++) {
            if (flood(edge, flows)) {
                anchorEdges[anchorCount++] = edge;
            }
        }
        for (int next = 0; next < queued && queued < graph.junctions; next++) {
            int junction = queue[next];
            for (int edge : graph.edgesAt[junction]) {
                int other = graph.across(edge, junction);
                if (edge >= graph.stations && representative[other] < 0) {
                    representative[other] = representative[junction];
                    queue[queued++] = other;
                }
            }
        }
    }

    boolean isWet(int junction) {
        return representative[junction] == junction;
    }
    /** Marks the loop of a moving edge as wet, and tells whether it was new. */
    private boolean flood(int start, double[] flows) {
        if (flows[start] == 0 || isWet(graph.from[start])) {
            return false;
        }
        int next = queued;
        wet(graph.from[start]);
        while (next < queued) {
            int junction = queue[next++];
            for (int edge : graph.edgesAt[junction]) {
                if (flows[edge] != 0 && !isWet(graph.across(edge, junction))) {
                    wet(graph.across(edge, junction));
                }
            }
        }
        return true;
    }

    private void wet(int junction) {
        representative[junction] = junction;
        queue[queued++] = junction;
    }
}
