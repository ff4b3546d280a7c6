package org.anergy.planning.hour;

import java.util.Arrays;

/**
 * How a pattern's flows divide the junctions into separate loops.
 *
 * <p>A loop that passes no field has no temperature level of its own; one of its junctions, the <em>anchor</em>, is
 * given a free temperature. A dry junction has no temperature at all. So that starting a flow through it can be
 * priced, it is represented by the nearest wet junction along idle branches.
 */
final class Loops {
    /** For each junction, the wet junction that stands for it, or -1. */
    final int[] representative;

    final int[] anchors;
    int anchorCount;

    private final FlowGraph grid;
    private final int[] queue;
    private int queued;

    Loops(FlowGraph grid) {
        this.grid = grid;
        representative = new int[grid.junctions];
        anchors = new int[grid.junctions];
        queue = new int[grid.junctions];
    }

    void trace(int[] steps) {
        Arrays.fill(representative, -1);
        queued = 0;
        anchorCount = 0;
        for (int edge = grid.clusters; edge < grid.stations; edge++) {
            flood(edge, steps);
        }
        for (int edge = 0; edge < steps.length; edge++) {
            if (flood(edge, steps)) {
                anchors[anchorCount++] = grid.from[edge];
            }
        }
        for (int next = 0; next < queued && queued < grid.junctions; next++) {
            int junction = queue[next];
            for (int edge : grid.edgesAt[junction]) {
                int other = grid.across(edge, junction);
                if (edge >= grid.stations && representative[other] < 0) {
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
    private boolean flood(int start, int[] steps) {
        if (steps[start] == 0 || isWet(grid.from[start])) {
            return false;
        }
        int next = queued;
        wet(grid.from[start]);
        while (next < queued) {
            int junction = queue[next++];
            for (int edge : grid.edgesAt[junction]) {
                if (steps[edge] != 0 && !isWet(grid.across(edge, junction))) {
                    wet(grid.across(edge, junction));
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
