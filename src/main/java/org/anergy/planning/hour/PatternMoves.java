package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.anergy.network.Field;
import org.anergy.network.Service;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;

/** The changes to a pattern that a gradient cannot find: units switched, and flows started, reversed or rerouted. */
final class PatternMoves {

    /**
     * A started unit gets its usual flow, and some starts a flood of so many times that. Only that takes a field's
     * outlet away from its wall, and no gradient leads there.
     */
    private static final double FLOOD_SHARE = 0.3;

    private static final double FLOOD_FACTOR = 10;

    /**
     * The flows at which a leap lands, over that at which a field's flow stops being laminar. Most of the film is gone
     * by the upper.
     */
    private static final double LAMINAR_FACTOR = 0.6;

    private static final double TURBULENT_FACTOR = 1.4;

    private final ControlGraph grid;
    private final HourTerms terms;
    private final UnitGainEstimates estimates;
    private final Rerouter rerouter;

    /** By group of fields, the flow up to which it is laminar; 0 if its resistance is the same at all flows. */
    private final double[] laminarSteps;

    PatternMoves(ControlGraph grid, HourTerms terms, UnitGainEstimates estimates, Rerouter rerouter) {
        this.grid = grid;
        this.terms = terms;
        this.estimates = estimates;
        this.rerouter = rerouter;
        laminarSteps = new double[grid.fields];
        Arrays.setAll(
                laminarSteps,
                field -> Arrays.stream(grid.groups[grid.clusters + field].edges())
                                .mapToDouble(member -> ((Field) grid.whole.edges[member])
                                        .collector()
                                        .laminarUpToKwPerK())
                                .sum()
                        / grid.whole.stepKwPerK);
    }

    /**
     * Takes one field from laminar to turbulent flow, or back. Each side has a best flow of its own, and no gradient
     * leads from one to the other. The pattern stays as it is if no field can cross.
     */
    Pattern acrossTransition(Pattern pattern, SplittableRandom random) {
        int edge = -1;
        for (int field = 0, seen = 0; field < laminarSteps.length; field++) {
            int group = grid.clusters + field;
            if (pattern.steps[group] != 0
                    && laminarSteps[field] > 0
                    && laminarSteps[field] < grid.mostSteps(group)
                    && random.nextInt(++seen) == 0) {
                edge = group;
            }
        }
        if (edge < 0) {
            return pattern;
        }
        double laminar = laminarSteps[edge - grid.clusters];
        double now = Math.abs(pattern.steps[edge]);
        double factor =
                Math.min(grid.mostSteps(edge), (now <= laminar ? TURBULENT_FACTOR : LAMINAR_FACTOR) * laminar) / now;
        // Either all flows change alike, or the difference takes one path.
        return random.nextBoolean()
                ? rerouter.withinLimits(
                        pattern.withSteps(grid, grid.balanced(head -> (int) Math.round(factor * pattern.steps[head]))),
                        random)
                : withFlow(pattern, edge, (int) Math.round(factor * pattern.steps[edge]), random);
    }

    /** Starts or stops every unit that stands to gain more than the threshold by it. */
    Pattern switchAll(Pattern pattern, double threshold, SplittableRandom random) {
        Pattern changed = pattern;
        for (int place = 0; place < grid.places(); place++) {
            if (changed.runs(place) != estimates.wanted[place] && estimates.gains[place] > threshold) {
                changed = estimates.wanted[place] ? start(changed, place, random) : changed.without(place);
            }
        }
        return changed;
    }

    /**
     * A random move from a dispatch whose estimates have been assessed. Two in three serve a unit that stands to gain.
     */
    Pattern any(Dispatch dispatch, SplittableRandom random) {
        Pattern pattern = dispatch.pattern;
        int place = pick(estimates.gains, random);
        int station = random.nextInt(grid.stations);
        return switch (random.nextInt(12)) {
            case 0, 1 -> start(pattern, place, random);
            case 2, 3 -> start(reverse(pattern, Places.station(place), random), place, random);
            case 4, 5 -> pair(pattern, place, station, true, random);
            case 6, 7 -> pair(pattern, place, station, false, random);
            case 8 -> toggle(dispatch, random);
            case 9 -> reverse(pattern, station, random);
            case 10 -> withFlow(pattern, random.nextInt(grid.groups.length), 0, random);
            default -> widen(pattern, station, random);
        };
    }

    /** Starts a unit on a loop with one other station, on top of its cluster's present flow or in place of it. */
    private Pattern pair(Pattern pattern, int place, int partner, boolean fresh, SplittableRandom random) {
        int cluster = Places.station(place);
        int[] steps = pattern.steps.clone();
        int wanted = wantedSteps(place, random);
        int heading = terms.heading(cluster, steps[cluster]);
        if (fresh) {
            rerouter.setFlow(steps, cluster, 0, random);
            heading = random.nextBoolean() ? 1 : -1;
        }
        rerouter.setFlow(steps, cluster, steps[cluster] + heading * wanted, partner, random);
        return run(pattern.withSteps(grid, steps), place, random);
    }

    private Pattern start(Pattern pattern, int place, SplittableRandom random) {
        int cluster = Places.station(place);
        int steps = pattern.steps[cluster];
        int wanted = wantedSteps(place, random);
        Pattern changed = pattern;
        if (Math.abs(steps) < wanted) {
            int heading = terms.heading(cluster, steps);
            changed = withFlow(pattern, cluster, heading * wanted, random);
            if (changed.steps[cluster] == 0) {
                changed = withFlow(pattern, cluster, -heading * wanted, random);
            }
        }
        return run(changed, place, random);
    }

    /**
     * Energy alone cannot tell which mode the fluid's temperature allows, so the first two that can run share the
     * tries.
     */
    private Pattern run(Pattern pattern, int place, SplittableRandom random) {
        int first = estimates.otherMode(place, Pattern.OFF);
        int second = first == Pattern.OFF ? first : estimates.otherMode(place, first);
        return first == Pattern.OFF
                ? pattern
                : pattern.started(grid, place, second != Pattern.OFF && random.nextBoolean() ? second : first);
    }

    /**
     * Stops a unit whose limits hold the hour back, or starts one that heats or is a source, which may help the others.
     */
    private Pattern toggle(Dispatch dispatch, SplittableRandom random) {
        int station = random.nextInt(grid.stations - grid.fields);
        int first = Places.index(station < grid.clusters ? station : station + grid.fields, Service.HEAT);
        if (!dispatch.pattern.runs(first) && estimates.canRun(first)) {
            return start(dispatch.pattern, first, random);
        }

        return dispatch.pattern.without(pick(dispatch.limitPrices, random));
    }

    private Pattern reverse(Pattern pattern, int station, SplittableRandom random) {
        int steps = pattern.steps[station];
        int target = steps != 0 ? -steps : -terms.headings[station] * borrowedSteps(pattern, random);
        return withFlow(pattern, station, target, random);
    }

    private Pattern widen(Pattern pattern, int station, SplittableRandom random) {
        int steps = pattern.steps[station];
        int more = Math.abs(steps) / 2 + borrowedSteps(pattern, random);
        return withFlow(pattern, station, steps + terms.heading(station, steps) * more, random);
    }

    private int wantedSteps(int place, SplittableRandom random) {
        double factor = random.nextDouble() < FLOOD_SHARE ? FLOOD_FACTOR : 1;
        return (int) Math.min(
                grid.mostSteps(Places.station(place)),
                Math.ceil(factor * estimates.wantedRates[place] / grid.whole.stepKwPerK));
    }

    /** A flow of the size that some station has. */
    private int borrowedSteps(Pattern pattern, SplittableRandom random) {
        return Math.abs(pattern.steps[random.nextInt(grid.stations)]);
    }

    private Pattern withFlow(Pattern pattern, int edge, int target, SplittableRandom random) {
        int[] steps = pattern.steps.clone();
        rerouter.setFlow(steps, edge, target, random);
        return pattern.withSteps(grid, steps);
    }

    private static int pick(double[] weights, SplittableRandom random) {
        double left = Arrays.stream(weights).sum() * random.nextDouble();
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }
}
