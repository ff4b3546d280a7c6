package org.anergy.planning.hydraulics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The order in which to eliminate the junctions of a graph, and the entries that this fills in. It takes the junction
 * with the fewest neighbours first, which keeps the work on a network of pipes in step with its size.
 */
public final class Elimination {
    final int[] order;
    /** For each junction, its neighbours when it is eliminated. */
    final int[][] later;
    /** For each junction and neighbour, the entry in the junction's row. The one in the neighbour's row follows it. */
    final int[] firstEntry;
    /** For each junction and each ordered pair of its neighbours, the entry that the elimination changes. */
    final int[][] changed;

    final int entries;
    private final int[] position;
    /** Takes the two ends of each edge. */
    public Elimination(int junctions, int[] from, int[] to) {
        order = new int[junctions];
        position = new int[junctions];
        later = new int[junctions][];
        firstEntry = new int[junctions];
        List<Set<Integer>> neighbours =
                Stream.<Set<Integer>>generate(HashSet::new).limit(junctions).toList();
        for (int edge = 0; edge < from.length; edge++) {
            if (from[edge] != to[edge]) {
                neighbours.get(from[edge]).add(to[edge]);
                neighbours.get(to[edge]).add(from[edge]);
            }
        }
        TreeSet<Integer> waiting = new TreeSet<>(Comparator.<Integer>comparingInt(
                        junction -> neighbours.get(junction).size())
                .thenComparingInt(junction -> junction));
        IntStream.range(0, junctions).forEach(waiting::add);
        int used = junctions;
        for (int place = 0; place < junctions; place++) {
            int junction = waiting.first();
            waiting.remove(junction);
            order[place] = junction;
            position[junction] = place;
            later[junction] = neighbours.get(junction).stream()
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray();
            firstEntry[junction] = used;
            used += 2 * later[junction].length;
            for (int other : later[junction]) {
                waiting.remove(other);
                Set<Integer> joined = neighbours.get(other);
                joined.addAll(neighbours.get(junction));
                joined.remove(other);
                joined.remove(junction);
                waiting.add(other);
            }
        }
        entries = used;
        changed = Arrays.stream(later)
                .map(others -> Arrays.stream(others)
                        .flatMap(row -> Arrays.stream(others).map(column -> entry(row, column)))
                        .toArray())
                .toArray(int[][]::new);
    }
    /** Where the matrix keeps the entry of two neighbours, or of a junction with itself. */
    public int entry(int row, int column) {
        if (row == column) {
            return row;
        }
        return position[row] < position[column]
                ? firstEntry[row] + 2 * Arrays.binarySearch(later[row], column)
                : firstEntry[column] + 2 * Arrays.binarySearch(later[column], row) + 1;
    }
}
