package org.anergy.planning.hydraulics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The edges whose flows follow from those of the others: a spanning forest of them, which balances the junctions, and
 * the loops that the rest of them close. Nothing changes it.
 */
public final class FollowingEdges {
    public final int[] edges;
    final EdgeGraph graph;
    /** The junctions below the forest's roots, leaves first, and the edge from each towards its root. */
    final int[] leavesFirst;

    final int[] rootward;
    /** The following edges outside the forest, and all edges outside it. */
    final int[] chords;

    final int[] outside;
    /** The edges on loops, with their ends numbered among the junctions on loops. */
    final int[] looped;

    final int[] loopedFrom;
    final int[] loopedTo;
    /** One junction of each connected set of loops, whose pressure is the reference there. */
    final int[] references;

    final Elimination elimination;

    public FollowingEdges(EdgeGraph graph, boolean[] follows) {
        this.graph = graph;
        edges = IntStream.range(0, follows.length).filter(edge -> follows[edge]).toArray();
        rootward = new int[graph.junctions];
        int[] depths = new int[graph.junctions];
        leavesFirst = span(follows, depths);
        boolean[] inForest = new boolean[follows.length];
        Arrays.stream(leavesFirst).forEach(junction -> inForest[rootward[junction]] = true);
        chords = Arrays.stream(edges).filter(edge -> !inForest[edge]).toArray();
        outside = IntStream.range(0, follows.length)
                .filter(edge -> !inForest[edge])
                .toArray();
        looped = Arrays.stream(chords)
                .flatMap(chord -> loopOf(chord, depths))
                .distinct()
                .sorted()
                .toArray();
        int[] junctions = Arrays.stream(looped)
                .flatMap(edge -> IntStream.of(graph.from[edge], graph.to[edge]))
                .distinct()
                .sorted()
                .toArray();
        loopedFrom = Arrays.stream(looped)
                .map(edge -> Arrays.binarySearch(junctions, graph.from[edge]))
                .toArray();
        loopedTo = Arrays.stream(looped)
                .map(edge -> Arrays.binarySearch(junctions, graph.to[edge]))
                .toArray();
        elimination = new Elimination(junctions.length, loopedFrom, loopedTo);
        references = IntStream.range(0, junctions.length)
                .filter(junction -> elimination.later[junction].length == 0)
                .toArray();
    }
    /** Grows the forest breadth first, and returns its junctions in the opposite order. */
    private int[] span(boolean[] follows, int[] depths) {
        Arrays.fill(depths, -1);
        Deque<Integer> reached = new ArrayDeque<>();
        for (int root = 0; root < depths.length; root++) {
            Deque<Integer> front = new ArrayDeque<>(depths[root] < 0 ? List.of(root) : List.of());
            depths[root] = Math.max(0, depths[root]);
            while (!front.isEmpty()) {
                int junction = front.remove();
                for (int edge : graph.edgesAt[junction]) {
                    int other = graph.across(edge, junction);
                    if (follows[edge] && depths[other] < 0) {
                        depths[other] = depths[junction] + 1;
                        rootward[other] = edge;
                        front.add(other);
                        reached.push(other);
                    }
                }
            }
        }
        return reached.stream().mapToInt(Integer::intValue).toArray();
    }

    private IntStream loopOf(int chord, int[] depths) {
        IntStream.Builder loop = IntStream.builder().add(chord);
        int[] ends = {graph.from[chord], graph.to[chord]};
        while (ends[0] != ends[1]) {
            int deeper = depths[ends[0]] > depths[ends[1]] ? 0 : 1;
            loop.add(rootward[ends[deeper]]);
            ends[deeper] = graph.across(rootward[ends[deeper]], ends[deeper]);
        }
        return loop.build();
    }
}
