package org.anergy.planning.hour;

import java.util.Arrays;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.solver.ConvexCurve;
import org.anergy.solver.Matrices;

/**
 * The part of the program for flows that may change. It is one variable for the flow pushed
 * round each basic cycle, which keeps the mass balances, held within a trust region in which no flow that carries a
 * difference of temperature reverses. An idle branch may start either way; since it then cools or warms a different
 * junction, its backward flow is a variable of its own.
 */
final class FlowChanges {
    /** Even an idle edge may change by the radius times this share of the network's largest station flow. */
    private static final double LEAST_REACH = 0.15;

    /** Doubling a flow must gain this share of a typical hour's cost, or flat directions would soak up the steps. */
    private static final double INERTIA = 1e-4;

    /** A branch may change by as much as moves the junction that it feeds by the radius times this. */
    private static final double MIXING_REACH_K = 4;

    /** Across less than this, it hardly matters which end of an idle branch feeds the other. */
    static final double SAME_TEMPERATURE_K = 0.1;

    /** The share of its heat that a backflow costs, so that a branch is not used both ways at once for nothing. */
    private static final double BACKFLOW_SHARE = 0.01;

    /** A pump's cost is exact at these shares of the way to either end of its range. */
    private static final int[] PUMP_DIVISORS = {3, 10};

    private final HourLpBuilder frame;
    private final FlowSharing sharing;
    private final FlowCosts costs;
    private final ControlGraph grid;
    private final EdgeGraph whole;
    private final int[] lowest;
    private final int[] highest;
    private final double[] inertia;
    /** For each group, and for each edge of the whole network, its change of flow in kg/s for each variable. */
    private final double[][] incidence;

    private final double[][] edgeIncidence;
    private final int[] cycleOfVariable;
    /** For each group, the variable of the cycle that it heads; otherwise -1. */
    private final int[] variableOf;
    /** For each variable: its range in steps, and the slope and curvature of the following edges' cost. */
    private final double[] ranges;

    private final double[] slopes;
    private final double[] curvatures;
    private final boolean[] pumped;
    /** For each idle branch between different temperatures, the variable of its flow backwards; otherwise -1. */
    private final int[] backflows;
    /** For each junction, the steps that enter it. */
    private final double[] throughputs;

    private final ConvexCurve curve = new ConvexCurve();
    private int count;

    FlowChanges(HourLpBuilder frame, FlowSharing sharing, FlowCosts costs) {
        this.frame = frame;
        this.sharing = sharing;
        this.costs = costs;
        grid = frame.grid;
        whole = frame.whole;
        int groups = grid.groups.length;
        int cycles = grid.cycleEdges.length;
        lowest = new int[groups];
        highest = new int[groups];
        inertia = new double[groups];
        variableOf = new int[groups];
        pumped = new boolean[groups];
        backflows = new int[groups];
        for (int edge = 0; edge < groups; edge++) {
            pumped[edge] = grid.following.edges.length > 0
                    || Arrays.stream(grid.groups[edge].edges()).anyMatch(member -> !whole.friction[member].isNone());
        }
        throughputs = new double[whole.junctions];
        incidence = new double[groups][cycles];
        edgeIncidence = new double[whole.edges.length][cycles];
        cycleOfVariable = new int[cycles];
        ranges = new double[cycles];
        slopes = new double[cycles];
        curvatures = new double[cycles];
    }
    /** Holds the flows as they are. */
    void fix() {
        count = 0;
    }
    /** Adds the first variables of the program. The radius is the share by which a station's flow may change. */
    void addVariables(Dispatch around, double radius) {
        int[] steps = frame.pattern.steps;
        int largest = 0;
        for (int edge = 0; edge < grid.stations; edge++) {
            largest = Math.max(largest, Math.abs(steps[edge]));
        }
        Arrays.fill(throughputs, 0);
        for (int edge = 0; edge < whole.edges.length; edge++) {
            throughputs[frame.flows[edge] >= 0 ? whole.to[edge] : whole.from[edge]] += Math.abs(frame.flows[edge]);
        }
        for (int edge = 0; edge < steps.length; edge++) {
            bound(edge, around, radius, largest);
        }
        chooseCycles();
        spreadChanges(around);
        for (int variable = 0; variable < count; variable++) {
            frame.lp.addVariable(changeCost(grid.cycleEdges[cycleOfVariable[variable]][0]));
        }
        for (int edge = 0; edge < steps.length; edge++) {
            boolean twoWay = edge >= grid.stations
                    && lowest[edge] < 0
                    && steps[edge] == 0
                    && differenceK(edge, around) > SAME_TEMPERATURE_K;
            backflows[edge] = twoWay
                    ? frame.lp.addVariable(
                            0,
                            -lowest[edge] * whole.stepKgPerS,
                            BACKFLOW_SHARE * differenceK(edge, around) * frame.terms.typicalPrice * specificHeat())
                    : -1;
        }
    }
    /** Adds the bounds and costs of the groups that head no cycle. */
    void addRows() {
        for (int edge = 0; count > 0 && edge < grid.groups.length; edge++) {
            if (variableOf[edge] < 0 && !grid.groups[edge].follows()) {
                double[] change = frame.emptyRow();
                System.arraycopy(incidence[edge], 0, change, 0, count);
                frame.addRow(change, changeCost(edge), HourLpBuilder.NO_UNIT);
            }
            if (backflows[edge] >= 0) {
                double[] forward = frame.emptyRow();
                System.arraycopy(incidence[edge], 0, forward, 0, count);
                forward[backflows[edge]] = 1;
                frame.requireSign(forward, 1, HourLpBuilder.NO_UNIT);
            }
        }
    }
    /** Adds to the junctions' balances what a change of each edge's flow brings of its inlet's temperature. */
    void addMixing(Dispatch around) {
        for (int edge = 0; edge < whole.edges.length; edge++) {
            if (frame.hasFluid(edge)) {
                addRateChange(frame.mixing.at(frame.outlets[edge]), edge, warmerK(edge, around));
            }
        }
        for (int edge = grid.stations; edge < backflows.length; edge++) {
            if (backflows[edge] >= 0) {
                int branch = grid.groups[edge].edges()[0];
                double kwPerKgPerS = warmerK(branch, around) * specificHeat();
                frame.mixing.at(frame.outlets[branch])[backflows[edge]] += kwPerKgPerS;
                frame.mixing.at(frame.inlets[branch])[backflows[edge]] -= kwPerKgPerS;
            }
        }
    }
    /** Adds to an expression the change of an edge's capacity rate, in kW/K, times a factor. */
    void addRateChange(double[] expression, int edge, double factor) {
        if (count > 0 && factor != 0) {
            Matrices.addMultiple(
                    expression, factor * frame.headings[edge] * specificHeat(), edgeIncidence[edge], count);
        }
    }
    /** The most by which the trust region lets an edge's flow change. */
    double reachSteps(int edge) {
        double reach = 0;
        for (int variable = 0; variable < count; variable++) {
            reach += Math.abs(edgeIncidence[edge][variable]) * ranges[variable];
        }
        return reach;
    }
    /** Whether two edges have the same flow and change in the same way, to within a hundredth. */
    boolean changeAlike(int edge, int other) {
        double difference = Math.abs(frame.flows[edge] - frame.flows[other]);
        for (int variable = 0; variable < count; variable++) {
            difference += Math.abs(edgeIncidence[edge][variable] - edgeIncidence[other][variable]) * ranges[variable];
        }
        return frame.headings[edge] == frame.headings[other] && difference <= reachSteps(edge) / 100;
    }
    /** The solution's flows, rounded to whole steps. They balance, but may pass a limit by a step or two. */
    int[] solvedSteps() {
        int[] steps = frame.pattern.steps.clone();
        for (int variable = 0; variable < count; variable++) {
            grid.push(steps, cycleOfVariable[variable], (int) Math.round(frame.lp.value(variable) / whole.stepKgPerS));
        }
        return steps;
    }

    private double specificHeat() {
        return whole.stepKwPerK / whole.stepKgPerS;
    }

    private void chooseCycles() {
        count = 0;
        Arrays.fill(variableOf, -1);
        for (double[] changes : incidence) {
            Arrays.fill(changes, 0);
        }
        for (int cycle = 0; cycle < grid.cycleEdges.length; cycle++) {
            int head = grid.cycleEdges[cycle][0];
            if (lowest[head] < highest[head]) {
                for (int k = 0; k < grid.cycleEdges[cycle].length; k++) {
                    incidence[grid.cycleEdges[cycle][k]][count] = grid.cycleSigns[cycle][k];
                }
                ranges[count] =
                        Math.max(highest[head] - frame.pattern.steps[head], frame.pattern.steps[head] - lowest[head]);
                variableOf[head] = count;
                cycleOfVariable[count++] = cycle;
            }
        }
    }
    /**
     * Finds every edge's change. The following edges' cost goes to the variables: its slope as it is, and its curvature
     * as if all of them moved together, which overstates it and so keeps the steps safe.
     */
    private void spreadChanges(Dispatch around) {
        sharing.moveTo(around);
        for (int edge = 0; edge < grid.groups.length; edge++) {
            for (int member : grid.groups[edge].edges()) {
                for (int variable = 0; variable < count; variable++) {
                    edgeIncidence[member][variable] = sharing.parts[member] * incidence[edge][variable];
                }
            }
        }
        sharing.following().completeChanges(frame.flows, edgeIncidence, count);
        Arrays.fill(slopes, 0);
        Arrays.fill(curvatures, 0);
        for (int edge : grid.following.edges) {
            double reach = reachSteps(edge);
            double slope = costs.slope(edge);
            double curvature = costs.curvature(edge, reach) * reach;
            for (int variable = 0; variable < count; variable++) {
                slopes[variable] += slope * edgeIncidence[edge][variable];
                curvatures[variable] += curvature * Math.abs(edgeIncidence[edge][variable]) / ranges[variable];
            }
        }
    }

    private void bound(int edge, Dispatch around, double radius, int largestStation) {
        int steps = frame.pattern.steps[edge];
        int first = grid.groups[edge].edges()[0];
        boolean station = edge < grid.stations;
        double differenceK = station ? 0 : differenceK(edge, around);
        double size = Math.abs(steps) + (station ? LEAST_REACH : 2) * largestStation + 1;
        if (differenceK > 0) {
            double fed = throughputs[frame.outlets[first]];
            size = Math.min(
                    size,
                    (steps == 0 ? Math.min(throughputs[frame.inlets[first]], fed) : fed)
                            * MIXING_REACH_K
                            / differenceK);
        }
        int reach = steps != 0 || frame.hasFluid(first) ? (int) Math.ceil(radius * size) : 0;
        lowest[edge] = Math.max(grid.minSteps[edge], steps - reach);
        highest[edge] = Math.min(grid.maxSteps[edge], steps + reach);
        inertia[edge] = station ? INERTIA * frame.terms.typicalCost / size : 0;
        if (station || (steps != 0 && differenceK > SAME_TEMPERATURE_K)) {
            if (frame.terms.heading(edge, steps) > 0) {
                lowest[edge] = Math.max(lowest[edge], 0);
            } else {
                highest[edge] = Math.min(highest[edge], 0);
            }
        }
    }
    /** How far the temperatures at the ends of a branch that is a control lie apart; 0 where one has none. */
    private double differenceK(int edge, Dispatch around) {
        int branch = grid.groups[edge].edges()[0];
        return frame.hasFluid(branch) ? Math.abs(warmerK(branch, around)) : 0;
    }

    private double warmerK(int edge, Dispatch around) {
        return around.junctionC[frame.inlets[edge]] - around.junctionC[frame.outlets[edge]];
    }
    /** The cost of a group's change of flow, exact at the present flow, at zero and at the ends of its range. */
    private ConvexCurve changeCost(int edge) {
        int steps = frame.pattern.steps[edge];
        int variable = variableOf[edge];
        double present = costs.ofGroup(edge, 0);
        curve.clear();
        int at = lowest[edge];
        while (true) {
            int change = at - steps;
            double added = (change == 0 ? 0 : costs.ofGroup(edge, change) - present) + inertia[edge] * Math.abs(change);
            curve.add(
                    change * whole.stepKgPerS,
                    variable < 0 ? added : added + change * (slopes[variable] + curvatures[variable] * change / 2));
            if (at >= highest[edge]) {
                return curve;
            }
            int next = nextStop(at, steps, nextStop(at, 0, highest[edge]));
            for (int k = 0; pumped[edge] && k < PUMP_DIVISORS.length; k++) {
                next = nextStop(at, steps + (lowest[edge] - steps) / PUMP_DIVISORS[k], next);
                next = nextStop(at, steps + (highest[edge] - steps) / PUMP_DIVISORS[k], next);
            }
            at = next;
        }
    }

    private static int nextStop(int at, int candidate, int next) {
        return candidate > at && candidate < next ? candidate : next;
    }
}
