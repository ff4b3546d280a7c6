package org.anergy.analysis.hydraulics;

import java.util.Arrays;

/**
 * The junctions' pressures in one hour, as far as the edges that have been joined tie them to each other. It is a
 * union-find whose links carry a difference of pressure.
 *
 * <p>Each junction has two values. Its <i>pressure</i> falls along passive edges only, since an edge with a pump makes
 * up for its own friction. Its <i>level</i> falls along every edge, as if none of them had a pump.
 */
final class Pressures {
    private final int[] parent;
    private final int[] size;

    /** Each above that of the parent. */
    private final double[] pressureKpa;

    private final double[] levelKpa;

    Pressures(int junctions) {
        parent = new int[junctions];
        size = new int[junctions];
        pressureKpa = new double[junctions];
        levelKpa = new double[junctions];
        clear();
    }

    /** Unties all junctions. */
    void clear() {
        Arrays.setAll(parent, junction -> junction);
        Arrays.fill(size, 1);
    }

    /**
     * Ties two junctions by an edge, unless they are tied already.
     *
     * @param dropKpa what the edge loses on the way from the first to the second
     * @return whether they were apart
     */
    boolean join(int from, int to, double dropKpa, boolean pumped) {
        int first = root(from);
        int second = root(to);
        if (first == second) {
            return false;
        }
        double pressureGapKpa = -(pumped ? 0 : dropKpa) - pressureRiseKpa(from, to);
        double levelGapKpa = -dropKpa - levelRiseKpa(from, to);
        boolean secondBelow = size[second] <= size[first];
        int child = secondBelow ? second : first;
        parent[child] = secondBelow ? first : second;
        size[parent[child]] += size[child];
        pressureKpa[child] = secondBelow ? pressureGapKpa : -pressureGapKpa;
        levelKpa[child] = secondBelow ? levelGapKpa : -levelGapKpa;
        return true;
    }

    boolean areTied(int one, int other) {
        return root(one) == root(other);
    }

    double pressureRiseKpa(int from, int to) {
        return aboveRoot(to, pressureKpa) - aboveRoot(from, pressureKpa);
    }

    double levelRiseKpa(int from, int to) {
        return aboveRoot(to, levelKpa) - aboveRoot(from, levelKpa);
    }

    private int root(int junction) {
        int at = junction;
        while (parent[at] != at) {
            at = parent[at];
        }
        return at;
    }

    private double aboveRoot(int junction, double[] stepsKpa) {
        double sumKpa = 0;
        for (int at = junction; parent[at] != at; at = parent[at]) {
            sumKpa += stepsKpa[at];
        }
        return sumKpa;
    }
}
