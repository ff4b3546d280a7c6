package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.anergy.network.Service;

/** The changes to a pattern that a gradient cannot find: units switched, and flows started, reversed or rerouted. */
final class PatternMoves {
    /** A started unit gets the flow that its heat would change by this much; the polish corrects it. */
    private static final double FIRST_SPREAD_K = 3;

    /** Some starts get a flood. Only that takes a field's outlet away from its wall, and no gradient leads there. */
    private static final double FLOOD_SHARE = 0.3;

    private static final double FLOOD_SPREAD_K = 0.3;

    private final FlowGraph grid;
    private final HourTerms terms;
    private final UnitGainEstimates prospects;
    private final Rerouter rerouter;

    PatternMoves(FlowGraph grid, HourTerms terms, UnitGainEstimates prospects, Rerouter rerouter) {
        this.grid = grid;
        this.terms = terms;
        this.prospects = prospects;
        this.rerouter = rerouter;
    }

    /** Starts or stops every unit that stands to gain more than the threshold by it. */
    Pattern switchAll(Pattern pattern, double threshold, SplittableRandom random) {
        Pattern changed = pattern;
        for (int unit = 0; unit < grid.units(); unit++) {
            if (changed.running[unit] != prospects.wanted[unit] && prospects.gains[unit] > threshold) {
                changed = prospects.wanted[unit] ? start(changed, unit, random) : changed.without(unit);
            }
        }
        return changed;
    }

    /**
     * A random move from a dispatch whose prospects have been assessed. Two in three serve a unit that stands to gain.
     */
    Pattern any(Dispatch dispatch, SplittableRandom random) {
        Pattern pattern = dispatch.pattern;
        int unit = pick(prospects.gains, random);
        int station = random.nextInt(grid.stations);
        return switch (random.nextInt(12)) {
            case 0, 1 -> start(pattern, unit, random);
            case 2, 3 -> start(reverse(pattern, unit / FlowGraph.UNITS_PER_CLUSTER, random), unit, random);
            case 4, 5 -> pair(pattern, unit, station, true, random);
            case 6, 7 -> pair(pattern, unit, station, false, random);
            case 8 -> toggle(dispatch, random);
            case 9 -> reverse(pattern, station, random);
            case 10 -> withFlow(pattern, random.nextInt(grid.edges.length), 0, random);
            default -> widen(pattern, station, random);
        };
    }

    /** One step more through a unit's cluster, where the polish rounds off a need of less than that. */
    Pattern nudge(Pattern pattern, int unit, SplittableRandom random) {
        int cluster = unit / FlowGraph.UNITS_PER_CLUSTER;
        return withFlow(pattern, cluster, pattern.steps[cluster] + Integer.signum(pattern.steps[cluster]), random);
    }

    /** Starts a unit on a loop with one other station, on top of its cluster's present flow or in place of it. */
    private Pattern pair(Pattern pattern, int unit, int partner, boolean fresh, SplittableRandom random) {
        int cluster = unit / FlowGraph.UNITS_PER_CLUSTER;
        int[] steps = pattern.steps.clone();
        int wanted = wantedSteps(unit, random);
        int heading = terms.heading(cluster, steps[cluster]);
        if (fresh) {
            rerouter.setFlow(steps, cluster, 0, random);
            heading = random.nextBoolean() ? 1 : -1;
        }
        rerouter.setFlow(steps, cluster, steps[cluster] + heading * wanted, partner, random);
        return run(pattern.withSteps(steps), unit, random);
    }

    private Pattern start(Pattern pattern, int unit, SplittableRandom random) {
        int cluster = unit / FlowGraph.UNITS_PER_CLUSTER;
        int steps = pattern.steps[cluster];
        int wanted = wantedSteps(unit, random);
        Pattern changed = pattern;
        if (Math.abs(steps) < wanted) {
            int heading = terms.heading(cluster, steps);
            changed = withFlow(pattern, cluster, heading * wanted, random);
            if (changed.steps[cluster] == 0) {
                changed = withFlow(pattern, cluster, -heading * wanted, random);
            }
        }
        return run(changed, unit, random);
    }

    /**
     * Energy alone cannot tell whether the fluid is cold enough for an exchanger, so its chiller gets half the tries.
     */
    private Pattern run(Pattern pattern, int unit, SplittableRandom random) {
        boolean chills = prospects.canChill(unit) && (!prospects.canRunDirectly(unit) || random.nextBoolean());
        return pattern.started(grid, unit, chills);
    }

    /** Stops a unit whose limits hold the hour back, or starts a heat pump, whose cold may serve the exchangers. */
    private Pattern toggle(Dispatch dispatch, SplittableRandom random) {
        int heatPump = FlowGraph.unit(random.nextInt(grid.clusters), Service.HEAT);
        if (!dispatch.pattern.running[heatPump] && prospects.canRun(heatPump)) {
            return start(dispatch.pattern, heatPump, random);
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

    private int wantedSteps(int unit, SplittableRandom random) {
        double spreadK = random.nextDouble() < FLOOD_SHARE ? FLOOD_SPREAD_K : FIRST_SPREAD_K;
        return (int) Math.min(
                grid.mostSteps(unit / FlowGraph.UNITS_PER_CLUSTER),
                Math.ceil(prospects.wantedKw[unit] / spreadK / grid.stepKwPerK));
    }

    /** A flow of the size that some station has. */
    private int borrowedSteps(Pattern pattern, SplittableRandom random) {
        return Math.abs(pattern.steps[random.nextInt(grid.stations)]);
    }

    private Pattern withFlow(Pattern pattern, int edge, int target, SplittableRandom random) {
        int[] steps = pattern.steps.clone();
        rerouter.setFlow(steps, edge, target, random);
        return pattern.withSteps(steps);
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
