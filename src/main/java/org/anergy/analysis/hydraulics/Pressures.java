package org.anergy.analysis.hydraulics;

import java.util.Arrays;

/**
 * The junctions' pressures in one hour, as far as the edges that have been joined tie them to each other. It is a
 * union-find whose links carry a difference of pressure.
 */
final class Pressures {
    private final int[] parent;
    private final int[] size;
    private final double[] aboveParentKpa;

    Pressures(int junctions) {
        parent = new int[junctions];
        size = new int[junctions];
        aboveParentKpa = new double[junctions];
        clear();
    }

    /** Unties all junctions. */
    void clear() {
        Arrays.setAll(parent, junction -> junction);
        Arrays.fill(size, 1);
    }

    void copy(Pressures other) {
        System.arraycopy(other.parent, 0, parent, 0, parent.length);
        System.arraycopy(other.size, 0, size, 0, size.length);
        System.arraycopy(other.aboveParentKpa, 0, aboveParentKpa, 0, aboveParentKpa.length);
    }

    /**
     * Ties two junctions, unless they are tied already.
     *
     * @param dropKpa by which the second lies below the first
     * @return whether they were apart
     */
    boolean join(int from, int to, double dropKpa) {
        int first = root(from);
        int second = root(to);
        if (first == second) {
            return false;
        }
        double gapKpa = -dropKpa - riseKpa(from, to);
        boolean secondIsChild = size[second] <= size[first];
        int child = secondIsChild ? second : first;
        parent[child] = secondIsChild ? first : second;
        size[parent[child]] += size[child];
        aboveParentKpa[child] = secondIsChild ? gapKpa : -gapKpa;
        return true;
    }

    boolean areTied(int one, int other) {
        return root(one) == root(other);
    }

    /** Between parts that are not tied, it is off by an amount that depends only on the two parts. */
    double riseKpa(int from, int to) {
        return aboveRootKpa(to) - aboveRootKpa(from);
    }

    private int root(int junction) {
        int at = junction;
        while (parent[at] != at) {
            at = parent[at];
        }
        return at;
    }

    private double aboveRootKpa(int junction) {
        double sumKpa = 0;
        for (int at = junction; parent[at] != at; at = parent[at]) {
            sumKpa += aboveParentKpa[at];
        }
        return sumKpa;
    }
}
