package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.Service;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;

/**
 * The pattern that an ordinary controller would choose. Every building runs what it needs, at the flow that its heat
 * changes by 3 K. All draw from the warm pipe, unless the network as a whole is cooling. The fields share the flow by
 * their size, and a main pump carries as much as all buildings together. A source regenerates the ground while it is 6
 * K warmer; where the year gives the ground more heat than it takes, while it is 6 K colder.
 */
final class ControlRules {
    private static final double SOURCE_LEAD_K = 6;
    private final ControlGraph grid;
    private final HourTerms terms;
    private final UnitGainEstimates estimates;
    private final FlowSharing sharing;
    private final Rerouter rerouter;
    /** 1 if the year asks for more heating than cooling from the fluid, and else -1. */
    private final int yearSign;

    ControlRules(ControlGraph grid, HourTerms terms, UnitGainEstimates estimates, FlowSharing sharing) {
        this.grid = grid;
        this.terms = terms;
        this.estimates = estimates;
        this.sharing = sharing;
        rerouter = new Rerouter(grid, terms.headings);
        yearSign = grid.whole.network.clusters().stream()
                                .flatMapToDouble(cluster -> Service.ALL.stream()
                                        .filter(cluster::networkServes)
                                        .mapToDouble(service -> (service.isCooling() ? -1 : 1)
                                                * cluster.demand(service).kw().sum()))
                                .sum()
                        >= 0
                ? 1
                : -1;
    }
    /** For the hour that the terms and the estimates are prepared for. */
    Pattern pattern() {
        int[] ones = new int[grid.groups.length];
        Arrays.fill(ones, 1);
        Pattern running = Pattern.idle(grid).withSteps(grid, ones);
        for (int place = grid.clusters * Places.PER_STATION - 1; place >= 0; place--) {
            int mode = buildingMode(place);
            running = mode == Pattern.OFF ? running : running.started(grid, place, mode);
        }
        int side = drawKw(running) >= 0 ? 1 : -1;
        for (int edge = grid.clusters + grid.fields; edge < grid.stations; edge++) {
            int place = Places.index(edge, Service.HEAT);
            int mode = sourceMode(place, grid.fields == 0 ? side : yearSign);
            running = mode == Pattern.OFF ? running : running.started(grid, place, mode);
        }
        return running.withSteps(grid, flows(running, grid.needsMainPump ? 1 : side));
    }
    /**
     * The first mode that can run with the fluid at the ground's temperature. A group's members may each find that it
     * cannot.
     */
    private int buildingMode(int place) {
        boolean alone = grid.members(Places.station(place)) == 1;
        int chosen = Pattern.OFF;
        for (int mode = 0; mode < grid.modes(place); mode++) {
            ModeTerms first = terms.units[grid.placeOf(place, 0)].modes[mode];
            boolean tooSmall = alone && first.costs[0].maxX() < first.unit.leastKw(terms.groundC);
            if (estimates.canRun(place, mode) && !tooSmall) {
                if (first.unit.warmestInletC() >= terms.groundC) {
                    return mode;
                }
                // The heat pumps may yet cool the fluid enough.
                chosen = first.unit.warmestInletC() >= terms.groundC - FluidUnit.USUAL_SPREAD_K ? mode : chosen;
            }
        }
        return chosen;
    }
    /**
     * The mode that warms the fluid (sign 1) or cools it, if the medium leads the ground far enough. Without fields it
     * need not lead.
     */
    private int sourceMode(int place, int sign) {
        double inletC = terms.groundC + (grid.fields == 0 ? -sign : sign) * SOURCE_LEAD_K;
        for (int mode = 0; mode < grid.modes(place); mode++) {
            for (int member = 0; member < grid.members(Places.station(place)); member++) {
                ModeTerms source = terms.units[grid.placeOf(place, member)].modes[mode];
                if (source.possible && source.gainPerKw[0] * sign > 0 && source.unit.likelyKw(inletC) > 0) {
                    return mode;
                }
            }
        }
        return Pattern.OFF;
    }

    private double drawKw(Pattern running) {
        double kw = 0;
        for (int place = 0; place < grid.clusters * Places.PER_STATION; place++) {
            for (int member = 0; running.runs(place) && member < grid.members(Places.station(place)); member++) {
                kw -= terms.units[grid.placeOf(place, member)].modes[running.modes[place]].wantedGainKw();
            }
        }
        return kw;
    }

    private int[] flows(Pattern running, int side) {
        int[] wanted = new int[grid.stations];
        long total = 0;
        double fieldSizes = 0;
        for (int edge = 0; edge < grid.stations; edge++) {
            double rate = sharing.usualRate(running, edge);
            fieldSizes += grid.isField(edge) ? rate : 0;
            wanted[edge] = grid.isField(edge)
                    ? 0
                    : (int) Math.min(Integer.MAX_VALUE / 16.0, Math.ceil(rate / grid.whole.stepKwPerK));
            total += edge < grid.clusters ? wanted[edge] : 0;
        }
        int[] steps = new int[grid.groups.length];
        if (grid.needsMainPump) {
            driveMain(steps, total);
        }
        // A later flow overrules an earlier one. Without fields only the sources can give way, so they go first.
        int first = grid.fields == 0 ? grid.clusters : 0;
        for (int turn = 0; turn < grid.stations; turn++) {
            int edge = (first + turn) % grid.stations;
            if (wanted[edge] > 0 || edge < first) {
                rerouter.setFlowPlainly(
                        steps,
                        edge,
                        grid.allowedHeading(edge, (edge < grid.clusters ? side : 1) * grid.usualHeadings[edge])
                                * wanted[edge]);
            }
        }
        if (!grid.needsMainPump && grid.fields > 1) {
            shareAmongFields(running, steps, fieldSizes);
        }
        return steps;
    }

    private void shareAmongFields(Pattern running, int[] steps, double sizes) {
        double total = 0;
        for (int edge = grid.clusters; grid.isField(edge); edge++) {
            total += steps[edge] * grid.usualHeadings[edge];
        }
        int[] shared = steps.clone();
        for (int round = 0; round < grid.fields; round++) {
            for (int edge = grid.clusters; grid.isField(edge); edge++) {
                rerouter.setFlowPlainly(shared, edge, (int)
                        (grid.usualHeadings[edge] * total * sharing.usualRate(running, edge) / sizes));
            }
        }
        if (Arrays.equals(shared, 0, grid.clusters, steps, 0, grid.clusters)) {
            System.arraycopy(shared, 0, steps, 0, steps.length);
        }
    }
    /** The way in which a group flows already, or else its usual one. */
    private int heading(int edge, int present) {
        return grid.allowedHeading(edge, present == 0 ? grid.usualHeadings[edge] : present);
    }

    /** Drives the ring's pump, and gives the largest field of each group all that the ring carries. */
    private void driveMain(int[] steps, long wanted) {
        int[] pumps = IntStream.range(grid.stations, steps.length)
                .filter(edge -> grid.from[edge] == grid.to[edge])
                .toArray();
        int main = (int) Math.min(
                wanted,
                IntStream.range(grid.stations, steps.length)
                        .map(grid::mostSteps)
                        .max()
                        .orElse(Integer.MAX_VALUE / 16));
        for (int pump : pumps) {
            rerouter.setFlowPlainly(steps, pump, heading(pump, 0) * main);
        }
        for (int edge = grid.clusters; grid.isField(edge); edge++) {
            DoubleSummaryStatistics lengths = Arrays.stream(grid.groups[edge].edges())
                    .mapToDouble(field -> ((Field) grid.whole.edges[field]).activeLengthM())
                    .summaryStatistics();
            int most = Arrays.stream(grid.groups[edge].edges())
                    .map(field -> Math.min(main, grid.whole.capacitySteps(field)))
                    .min()
                    .orElse(0);
            rerouter.setFlowPlainly(
                    steps,
                    edge,
                    heading(edge, steps[edge])
                            * (int) Math.max(
                                    0,
                                    (most - Math.min(1, grid.members(edge) - 1))
                                            * lengths.getSum()
                                            / lengths.getMax()));
        }
        if (Arrays.stream(steps).allMatch(flow -> flow == 0) && steps.length > grid.stations) {
            rerouter.setFlowPlainly(steps, steps.length - 1, heading(steps.length - 1, 0) * main);
        }
    }
}
