package org.anergy.planning.hour;

import java.util.Arrays;
import org.anergy.solver.ConvexCurve;
import org.anergy.solver.Matrices;

/**
 * The flows' part of the program. At fixed flows that is their cost. Otherwise it is one variable for the flow pushed
 * round each basic cycle, which keeps the mass balances, held within a trust region in which no flow that carries a
 * difference of temperature reverses. An idle branch may start either way; since it then cools or warms a different
 * junction, its backward flow is a variable of its own.
 */
final class FlowChanges {
    /** Even an idle edge may change by the radius times this share of the district's largest station flow. */
    private static final double LEAST_REACH = 0.15;

    /** Doubling a flow must gain this share of a typical hour's cost, or flat directions would soak up the steps. */
    private static final double INERTIA = 1e-4;

    /** A branch may change by as much as moves the junction that it feeds by the radius times this. */
    private static final double MIXING_REACH_K = 4;

    /** Across less than this, it hardly matters which end of an idle branch feeds the other. */
    private static final double SAME_TEMPERATURE_K = 0.1;

    /** The share of its heat that a backflow costs, so that a branch is not used both ways at once for nothing. */
    private static final double BACKFLOW_SHARE = 0.01;

    private final HourLpBuilder frame;
    private final FlowGraph grid;
    private final int[] lowest;
    private final int[] highest;
    private final double[] inertia;

    /** For each edge, its change of flow in kg/s for each variable. */
    private final double[][] incidence;

    private final int[] cycleOfVariable;
    private final boolean[] heads;
    private final boolean[] pumped;

    /** For each idle branch between different temperatures, the variable of its flow backwards; otherwise -1. */
    private final int[] backflows;

    /** For each junction, the steps that enter it. */
    private final int[] throughputs;

    private final ConvexCurve curve = new ConvexCurve();
    private int count;

    FlowChanges(HourLpBuilder frame) {
        this.frame = frame;
        grid = frame.grid;
        lowest = new int[grid.edges.length];
        highest = new int[grid.edges.length];
        inertia = new double[grid.edges.length];
        heads = new boolean[grid.edges.length];
        pumped = new boolean[grid.edges.length];
        for (int edge = 0; edge < pumped.length; edge++) {
            pumped[edge] = grid.network().pumpPowerKw(grid.edges[edge], grid.stepKgPerS) > 0;
        }
        backflows = new int[grid.edges.length];
        throughputs = new int[grid.junctions];
        incidence = new double[grid.edges.length][grid.cycleEdges.length];
        cycleOfVariable = new int[grid.cycleEdges.length];
    }

    /** Holds the flows as they are. */
    void fix() {
        count = 0;
        for (int edge = 0; edge < grid.edges.length; edge++) {
            int steps = frame.pattern.steps[edge];
            frame.fixedCost += cost(edge, steps);
            if (edge < grid.stations && steps * frame.terms.headings[edge] < 0) {
                frame.fixedCost += frame.terms.reversalCharges[edge];
            }
        }
    }

    /** Adds the first variables of the program. The radius is the share by which a station's flow may change. */
    void addVariables(Dispatch around, double radius) {
        fix();
        int[] steps = frame.pattern.steps;
        int largest = 0;
        for (int edge = 0; edge < grid.stations; edge++) {
            largest = Math.max(largest, Math.abs(steps[edge]));
        }
        Arrays.fill(throughputs, 0);
        for (int edge = 0; edge < steps.length; edge++) {
            throughputs[grid.downstream(edge, steps[edge])] += Math.abs(steps[edge]);
        }
        for (int edge = 0; edge < steps.length; edge++) {
            bound(edge, around, radius, largest);
            Arrays.fill(incidence[edge], 0);
            heads[edge] = false;
        }
        for (int cycle = 0; cycle < grid.cycleEdges.length; cycle++) {
            int head = grid.cycleEdges[cycle][0];
            if (lowest[head] < highest[head]) {
                for (int k = 0; k < grid.cycleEdges[cycle].length; k++) {
                    incidence[grid.cycleEdges[cycle][k]][count] = grid.cycleSigns[cycle][k];
                }
                frame.lp.addVariable(changeCost(head));
                heads[head] = true;
                cycleOfVariable[count++] = cycle;
            }
        }
        for (int edge = 0; edge < steps.length; edge++) {
            boolean twoWay = lowest[edge] < 0 && steps[edge] == 0 && differenceK(edge, around) > SAME_TEMPERATURE_K;
            double cost = BACKFLOW_SHARE
                    * differenceK(edge, around)
                    * frame.terms.typicalPrice
                    * grid.stepKwPerK
                    / grid.stepKgPerS;
            backflows[edge] = twoWay && edge >= grid.stations
                    ? frame.lp.addVariable(0, -lowest[edge] * grid.stepKgPerS, cost)
                    : -1;
        }
    }

    /** Adds the bounds and costs of the edges that head no cycle. */
    void addRows() {
        for (int edge = 0; count > 0 && edge < grid.edges.length; edge++) {
            if (!heads[edge]) {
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

    /** Adds to the junctions' balances what a change of an edge's flow brings of its inlet's temperature. */
    void addMixing(int edge, Dispatch around) {
        int inlet = frame.inlet(edge);
        int outlet = frame.outlet(edge);
        double warmerK = around.junctionC[inlet] - around.junctionC[outlet];
        addRateChange(frame.mixing.at(outlet), edge, warmerK);
        if (backflows[edge] >= 0) {
            double kwPerKgPerS = warmerK * grid.stepKwPerK / grid.stepKgPerS;
            frame.mixing.at(outlet)[backflows[edge]] += kwPerKgPerS;
            frame.mixing.at(inlet)[backflows[edge]] -= kwPerKgPerS;
        }
    }

    /** Adds to an expression the change of an edge's capacity rate, in kW/K, times a factor. */
    void addRateChange(double[] expression, int edge, double factor) {
        double perKgPerS = frame.heading(edge) * grid.stepKwPerK / grid.stepKgPerS;
        Matrices.addMultiple(expression, factor * perKgPerS, incidence[edge], count);
    }

    /** The solution's flows, rounded to whole steps. They balance, but may pass a limit by a step or two. */
    int[] solvedSteps() {
        int[] steps = frame.pattern.steps.clone();
        for (int variable = 0; variable < count; variable++) {
            grid.push(steps, cycleOfVariable[variable], (int) Math.round(frame.lp.value(variable) / grid.stepKgPerS));
        }
        return steps;
    }

    private void bound(int edge, Dispatch around, double radius, int largestStation) {
        int steps = frame.pattern.steps[edge];
        int inlet = frame.inlet(edge);
        int outlet = frame.outlet(edge);
        double differenceK = differenceK(edge, around);
        boolean station = edge < grid.stations;
        double size = Math.abs(steps) + (station ? LEAST_REACH : 2) * largestStation + 1;
        if (!station && differenceK > 0) {
            int fed = steps == 0 ? Math.min(throughputs[inlet], throughputs[outlet]) : throughputs[outlet];
            size = Math.min(size, fed * MIXING_REACH_K / differenceK);
        }
        int reach = inlet < 0 || outlet < 0 ? 0 : (int) Math.ceil(radius * size);
        lowest[edge] = Math.max(grid.minSteps[edge], steps - reach);
        highest[edge] = Math.min(grid.maxSteps[edge], steps + reach);
        inertia[edge] = station ? INERTIA * frame.terms.typicalCost / size : 0;
        if (station || (steps != 0 && differenceK > SAME_TEMPERATURE_K)) {
            if (frame.heading(edge) > 0) {
                lowest[edge] = Math.max(lowest[edge], 0);
            } else {
                highest[edge] = Math.min(highest[edge], 0);
            }
        }
    }

    /** How far the temperatures at an edge's ends lie apart; 0 where one has none. */
    private double differenceK(int edge, Dispatch around) {
        int inlet = frame.inlet(edge);
        int outlet = frame.outlet(edge);
        return inlet < 0 || outlet < 0 ? 0 : Math.abs(around.junctionC[inlet] - around.junctionC[outlet]);
    }

    /** The cost of an edge's change of flow, exact at the present flow, at zero and at the ends of its range. */
    private ConvexCurve changeCost(int edge) {
        int steps = frame.pattern.steps[edge];
        double present = cost(edge, steps);

        curve.clear();
        int at = lowest[edge];
        while (true) {
            double added = cost(edge, at) - present + inertia[edge] * Math.abs(at - steps);
            curve.add((at - steps) * grid.stepKgPerS, added);
            if (at >= highest[edge]) {
                return curve;
            }
            int next = highest[edge];
            next = nextStop(at, 0, next);
            next = nextStop(at, steps, next);
            if (pumped[edge]) {
                next = nextStop(at, steps + (lowest[edge] - steps) / 3, next);
                next = nextStop(at, steps + (highest[edge] - steps) / 3, next);
            }
            at = next;
        }
    }

    private static int nextStop(int at, int candidate, int next) {
        return candidate > at && candidate < next ? candidate : next;
    }

    private double cost(int edge, int steps) {
        double flowKgPerS = Math.abs(steps) * grid.stepKgPerS;
        double charge = frame.terms.flowCharges[edge] * flowKgPerS;
        return pumped[edge]
                ? charge + frame.terms.powerPrice * grid.network().pumpPowerKw(grid.edges[edge], flowKgPerS)
                : charge;
    }
}
