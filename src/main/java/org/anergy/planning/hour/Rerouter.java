package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.anergy.planning.controls.ControlGraph;

/** Changes one edge's flow and restores the mass balance by sending the difference back through the network. */
final class Rerouter {
    /** Path lengths that make a return through a field likelier than one through a cluster, but neither certain. */
    private static final double FIELD_LENGTH = 6;

    private static final double CLUSTER_LENGTH = 14;

    /** Turning a station round is the last resort of a path. */
    private static final double REVERSAL_LENGTH = 8;

    /** Paths tried before a change is left incomplete. */
    private static final int MOST_PATHS = 8;

    private final ControlGraph grid;
    private final int[] headings;
    private final double[] distance;
    private final int[] arrival;
    private final boolean[] settled;
    private final double[] lengths;

    Rerouter(ControlGraph grid, int[] headings) {
        this.grid = grid;
        this.headings = headings;
        distance = new double[grid.junctions];
        arrival = new int[grid.junctions];
        settled = new boolean[grid.junctions];
        lengths = new double[grid.groups.length];
    }

    /** Moves an edge's flow in place, as near to the target as the network's limits allow. */
    void setFlow(int[] steps, int edge, int target, SplittableRandom random) {
        setFlow(steps, edge, target, -1, random);
    }

    /** The same, by way of another station if that is not far out of the way; -1 stands for none. */
    void setFlow(int[] steps, int edge, int target, int partner, SplittableRandom random) {
        int goal = Math.max(grid.minSteps[edge], Math.min(grid.maxSteps[edge], target));
        if (goal == steps[edge]) {
            return;
        }
        for (int other = 0; other < lengths.length; other++) {
            double length = grid.isField(other) ? FIELD_LENGTH : other < grid.stations ? CLUSTER_LENGTH : 1;
            boolean avoided = partner >= 0 && other < grid.stations && other != partner;
            lengths[other] = length * (0.25 + random.nextDouble()) + (avoided ? 2 * CLUSTER_LENGTH : 0);
        }
        route(steps, edge, goal);
    }
    /** The same by the shortest way, which passes a source only where no field has room, and a cluster last. */
    void setFlowPlainly(int[] steps, int edge, int target) {
        Arrays.setAll(
                lengths,
                other -> grid.isField(other)
                        ? FIELD_LENGTH
                        : other < grid.stations
                                ? (other < grid.clusters ? 2 : 1) * CLUSTER_LENGTH * lengths.length
                                : 1);
        route(steps, edge, Math.max(grid.minSteps[edge], Math.min(grid.maxSteps[edge], target)));
    }

    private void route(int[] steps, int edge, int goal) {
        for (int path = 0; path < MOST_PATHS && steps[edge] != goal; path++) {
            int way = Integer.signum(goal - steps[edge]);
            int start = grid.downstream(edge, way);
            int end = grid.upstream(edge, way);
            if (!findPath(steps, edge, start, end)) {
                return;
            }
            int amount = Math.abs(goal - steps[edge]);
            for (int at = end; at != start; at = grid.across(arrival[at], at)) {
                amount = Math.min(amount, room(steps, arrival[at], grid.to[arrival[at]] == at ? 1 : -1));
            }
            for (int at = end; at != start; at = grid.across(arrival[at], at)) {
                steps[arrival[at]] += grid.to[arrival[at]] == at ? amount : -amount;
            }
            steps[edge] += way * amount;
        }
    }

    /** Brings flows that rounding took past their limits back within them, and tells whether that worked. */
    boolean mend(int[] steps, SplittableRandom random) {
        for (int edge = 0; edge < steps.length; edge++) {
            setFlow(steps, edge, steps[edge], random);
            if (steps[edge] < grid.minSteps[edge] || steps[edge] > grid.maxSteps[edge]) {
                return false;
            }
        }
        return true;
    }

    /** A pattern made for other directions, with its forbidden flows sent another way or stopped. */
    Pattern withinLimits(Pattern pattern, SplittableRandom random) {
        if (grid.allows(pattern.steps)) {
            return pattern;
        }
        int[] steps = pattern.steps.clone();
        return mend(steps, random) ? pattern.withSteps(grid, steps) : Pattern.idle(grid);
    }

    /** How much more can pass one way before the edge is full or, if it flows the other way, comes to rest. */
    private int room(int[] steps, int edge, int way) {
        int along = way * steps[edge];
        return along < 0 ? -along : (way > 0 ? grid.maxSteps[edge] : -grid.minSteps[edge]) - along;
    }

    /** Dijkstra's search over the edges with room, written out because it runs inside the hot loop. */
    private boolean findPath(int[] steps, int without, int start, int end) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(settled, false);
        distance[start] = 0;
        for (int at = start; at != end; at = nearestUnsettled()) {
            if (at < 0) {
                return false;
            }
            settled[at] = true;
            for (int edge : grid.edgesAt[at]) {
                int way = grid.from[edge] == at ? 1 : -1;
                if (edge != without && room(steps, edge, way) > 0) {
                    boolean reverses = edge < grid.stations && steps[edge] == 0 && way != headings[edge];
                    double reached = distance[at] + lengths[edge] + (reverses ? REVERSAL_LENGTH : 0);
                    int other = grid.across(edge, at);
                    if (reached < distance[other]) {
                        distance[other] = reached;
                        arrival[other] = edge;
                    }
                }
            }
        }
        return true;
    }

    private int nearestUnsettled() {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int junction = 0; junction < distance.length; junction++) {
            if (!settled[junction] && distance[junction] < least) {
                least = distance[junction];
                nearest = junction;
            }
        }
        return nearest;
    }
}
