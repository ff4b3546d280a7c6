package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.controls.EdgeGroup;
import org.anergy.planning.hydraulics.FollowingFlows;
import org.anergy.planning.unit.Places;

/**
 * Turns a pattern's flows into those of the whole network. A group's stations share its flow by the flow that is usual
 * for what each of them wants in the hour, so that all change the fluid's temperature alike, as far as their pipes
 * allow.
 */
final class FlowSharing {
    /** By edge: its part in a change of its group's flow, with the sign of its own direction. */
    final double[] parts;

    private final ControlGraph grid;
    private final HourTerms terms;
    private final FollowingFlows following;
    private final double[] weights;
    /**
     * By group of stations, whether its flow scales with its wants. Where a unit has a minimum load, the best flow is
     * set by temperatures instead.
     */
    private final boolean[] scales;

    private final boolean anyScales;

    FlowSharing(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        following = new FollowingFlows(grid.following);
        parts = new double[grid.whole.edges.length];
        weights = new double[parts.length];
        Arrays.stream(grid.groups).forEach(group -> parts[group.edges()[0]] = group.follows() ? 0 : group.signs()[0]);
        scales = new boolean[grid.stations];
        for (int edge = 0; edge < scales.length; edge++) {
            scales[edge] = isShared(edge)
                    && !grid.isField(edge)
                    && Arrays.stream(grid.groups[edge].edges()).noneMatch(this::hasMinimumLoad);
        }
        anyScales = IntStream.range(0, scales.length).anyMatch(edge -> scales[edge]);
    }
    /** Fills in every edge's flow, in steps, and tells whether that worked. */
    boolean spread(Pattern pattern, double[] flows) {
        for (int edge = 0; edge < grid.groups.length; edge++) {
            EdgeGroup group = grid.groups[edge];
            if (isShared(edge)) {
                share(pattern, edge, flows);
            } else if (!group.follows()) {
                flows[group.edges()[0]] = group.signs()[0] * pattern.steps[edge];
            }
        }
        return following.complete(flows);
    }
    /** Makes the {@link #parts} those at a dispatch's flows. */
    void moveTo(Dispatch dispatch) {
        for (int edge = 0; edge < grid.stations; edge++) {
            if (isShared(edge)) {
                share(dispatch.pattern, edge, dispatch.flows);
            }
        }
    }

    FollowingFlows following() {
        return following;
    }
    /** The pattern with a note of what its groups want in this hour. */
    Pattern stamped(Pattern pattern) {
        return anyScales
                ? pattern.madeFor(IntStream.range(0, grid.stations)
                        .mapToDouble(edge -> scales[edge] ? usualRate(pattern, edge) : 0)
                        .toArray())
                : pattern;
    }
    /** Another hour's pattern, with each group's flow scaled as its stations' wants have changed since. */
    Pattern rescaled(Pattern pattern, Rerouter rerouter, SplittableRandom random) {
        if (pattern.usualRates.length == 0) {
            return pattern;
        }
        int[] steps = pattern.steps.clone();
        for (int edge = 0; edge < grid.stations; edge++) {
            if (pattern.usualRates[edge] > 0) {
                double scaled = pattern.steps[edge] * usualRate(pattern, edge) / pattern.usualRates[edge];
                rerouter.setFlow(steps, edge, (int) (Math.signum(scaled) * Math.ceil(Math.abs(scaled) - 1e-6)), random);
            }
        }
        return pattern.withSteps(grid, steps);
    }
    /**
     * The capacity rate that is usual for a group's running units in this hour. For fields, a measure of their size.
     */
    double usualRate(Pattern pattern, int edge) {
        double sum = 0;
        for (int member : grid.groups[edge].edges()) {
            double weight = grid.whole.edges[member] instanceof Field field ? field.activeLengthM() : 0;
            for (int place = 0; place < Places.PER_STATION; place++) {
                int mode = pattern.modes[edge * Places.PER_STATION + place];
                if (mode != Pattern.OFF) {
                    weight = Math.max(
                            weight, terms.units[member * Places.PER_STATION + place].modes[mode].usualRateKwPerK);
                }
            }
            // A step is the least that a running unit can have.
            weights[member] = weight > 0 ? Math.max(weight, grid.whole.stepKwPerK) : 0;
            sum += weights[member];
        }
        return sum;
    }

    private boolean isShared(int edge) {
        return grid.members(edge) > 1 && !grid.groups[edge].follows();
    }

    private void share(Pattern pattern, int edge, double[] flows) {
        EdgeGroup group = grid.groups[edge];
        int[] members = group.edges();
        int total = Math.abs(pattern.steps[edge]);
        usualRate(pattern, edge);
        for (int member : members) {
            flows[member] = 0;
            parts[member] = 0;
        }
        int left = fill(members, total, flows);
        if (left > 0 || total == 0) {
            // What the stations that want flow cannot take passes through the others.
            for (int member : members) {
                weights[member] = flows[member] == 0 ? capacity(member) : 0;
            }
            fill(members, left, flows);
        }
        for (int member = 0; member < members.length; member++) {
            parts[members[member]] *= group.signs()[member];
            flows[members[member]] = pattern.steps[edge] * group.signs()[member] < 0
                    ? 0 - flows[members[member]]
                    : flows[members[member]];
        }
    }
    /** Shares whole steps among the members that have a weight, and returns those that none has room for. */
    private int fill(int[] members, int steps, double[] flows) {
        int left = steps;
        double open = 0;
        double all = 0;
        for (int member : members) {
            all += weights[member];
        }
        for (int member : members) {
            parts[member] = all > 0 ? weights[member] / all : parts[member];
        }
        for (boolean capped = true; capped; ) {
            capped = false;
            open = 0;
            for (int member : members) {
                open += weights[member];
            }
            double perWeight = left / open;
            for (int member : members) {
                if (weights[member] > 0 && weights[member] * perWeight >= capacity(member)) {
                    flows[member] = capacity(member);
                    left -= capacity(member);
                    weights[member] = 0;
                    capped = true;
                }
            }
        }
        if (open == 0) {
            return left;
        }
        double sum = 0;
        double given = 0;
        for (int member : members) {
            parts[member] = weights[member] / open;
            if (weights[member] > 0) {
                sum += weights[member];
                flows[member] = Math.min(left, Math.floor(left * sum / open + 0.5)) - given;
                given += flows[member];
            }
        }
        return 0;
    }

    private int capacity(int member) {
        return Math.max(grid.mostFlows[member], -grid.leastFlows[member]);
    }

    private boolean hasMinimumLoad(int station) {
        return Arrays.stream(terms.units, station * Places.PER_STATION, (station + 1) * Places.PER_STATION)
                .flatMap(place -> Arrays.stream(place.modes))
                .anyMatch(mode -> mode.leastKw > 0);
    }
}
