package org.anergy.planning.hydraulics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.solver.Matrices;

/**
 * Finds the flows of the {@link FollowingEdges}: they balance every junction, and round each of their loops the
 * pressure drops sum to zero. Newton's method solves for the junctions' pressures, as in E. Todini and S. Pilati, "A
 * gradient algorithm for the analysis of pipe networks". Not for several threads at once.
 */
public final class FollowingFlows {
    /** A step that changes no flow by more than this share and this much leaves far less than the check allows. */
    private static final double SETTLED_SHARE = 0.01;

    private static final double SETTLED_KG_PER_S = 2e-4;
    /** Steps that swing across the change from laminar to turbulent flow are halved from the first count on. */
    private static final int FULL_STEPS = 10;

    private static final int MOST_STEPS = 80;
    /**
     * A loop's flow is a multiple of a power of two of the step, at most this large, so that sums of flows stay exact.
     */
    private static final double GRAIN_KG_PER_S = 5e-5;
    /** An edge that has no pressure drop is taken to lose this much at its largest flow. */
    private static final double NOMINAL_KPA = 1e-3;

    private final FollowingEdges layout;
    private final EdgeGraph graph;
    private final JunctionSystem pressures;
    private final double grain;
    private final double[] surplus;
    private double[][] surplusChanges;
    /** By looped edge: its drop over its flow in the last solution, which starts the next; and its present slope. */
    private final double[] resistances;

    private final double[] slopes;
    private final double[] drops;
    private final int[] forwardEntries;
    private final int[] backwardEntries;

    public FollowingFlows(FollowingEdges layout) {
        this.layout = layout;
        graph = layout.graph;
        pressures = new JunctionSystem(layout.elimination);
        grain = Math.scalb(1.0, Math.min(0, Math.getExponent(GRAIN_KG_PER_S / graph.stepKgPerS)));
        surplus = new double[graph.junctions];
        surplusChanges = new double[graph.junctions][0];
        int count = layout.looped.length;
        resistances = IntStream.range(0, count)
                .mapToDouble(k -> resistance(layout.looped[k], graph.capacitySteps(layout.looped[k]) / 2.0))
                .toArray();
        slopes = new double[count];
        drops = new double[count];
        forwardEntries = IntStream.range(0, count)
                .map(k -> layout.elimination.entry(layout.loopedFrom[k], layout.loopedTo[k]))
                .toArray();
        backwardEntries = IntStream.range(0, count)
                .map(k -> layout.elimination.entry(layout.loopedTo[k], layout.loopedFrom[k]))
                .toArray();
    }
    /**
     * Fills in the following edges' flows, in steps, from the others'. Those must balance over each tree of the forest.
     * Tells whether it converged.
     */
    public boolean complete(double[] flows) {
        if (layout.edges.length == 0) {
            return true;
        }
        for (int chord : layout.chords) {
            flows[chord] = 0;
        }
        balance(flows);
        if (layout.chords.length == 0) {
            return true;
        }
        boolean settled = false;
        for (int step = 0; step < MOST_STEPS && !settled; step++) {
            for (int k = 0; k < drops.length; k++) {
                int edge = layout.looped[k];
                if (step > 0) {
                    resistances[k] = resistance(edge, flows[edge]);
                }
                drops[k] = resistances[k] * flows[edge];
                slopes[k] = step == 0 ? resistances[k] : slope(edge, flows[edge]);
            }
            settled = correct(flows, step < FULL_STEPS ? 1 : 0.5) && step > 0;
        }
        for (int chord : layout.chords) {
            flows[chord] = Math.rint(flows[chord] / grain) * grain;
        }
        balance(flows);
        return settled;
    }
    /**
     * Fills in how the following edges' flows change with each of so many variables, near the given flows.
     *
     * @param changes by edge and variable; those of the other edges are given
     */
    public void completeChanges(double[] flows, double[][] changes, int count) {
        if (layout.edges.length == 0 || count == 0) {
            return;
        }
        if (surplusChanges[0].length < count) {
            surplusChanges = new double[graph.junctions][count];
        }
        for (double[] change : surplusChanges) {
            Arrays.fill(change, 0);
        }
        for (int chord : layout.chords) {
            Arrays.fill(changes[chord], 0);
        }
        for (int edge : layout.outside) {
            Matrices.addMultiple(surplusChanges[graph.to[edge]], 1, changes[edge], count);
            Matrices.addMultiple(surplusChanges[graph.from[edge]], -1, changes[edge], count);
        }
        for (int junction : layout.leavesFirst) {
            int edge = layout.rootward[junction];
            for (int variable = 0; variable < count; variable++) {
                changes[edge][variable] = (graph.from[edge] == junction ? 1 : -1) * surplusChanges[junction][variable];
            }
            Matrices.addMultiple(surplusChanges[graph.across(edge, junction)], 1, surplusChanges[junction], count);
        }
        Arrays.setAll(slopes, k -> slope(layout.looped[k], flows[layout.looped[k]]));
        startPressures(count);
        for (int k = 0; k < slopes.length; k++) {
            Matrices.addMultiple(pressures.at(layout.loopedFrom[k]), 1, changes[layout.looped[k]], count);
            Matrices.addMultiple(pressures.at(layout.loopedTo[k]), -1, changes[layout.looped[k]], count);
        }
        pressures.solve();
        for (int k = 0; k < slopes.length; k++) {
            for (int variable = 0; variable < count; variable++) {
                changes[layout.looped[k]][variable] = difference(k, variable) / slopes[k];
            }
        }
    }
    /** One step of Newton's method, or a share of it. Tells whether it was small. */
    private boolean correct(double[] flows, double share) {
        startPressures(1);
        for (int k = 0; k < drops.length; k++) {
            pressures.at(layout.loopedFrom[k])[0] += drops[k] / slopes[k];
            pressures.at(layout.loopedTo[k])[0] -= drops[k] / slopes[k];
        }
        pressures.solve();
        boolean small = true;
        for (int k = 0; k < drops.length; k++) {
            double change = (difference(k, 0) - drops[k]) / slopes[k];
            flows[layout.looped[k]] += share * change;
            small &= Math.abs(change)
                    <= share
                            * share
                            * (SETTLED_SHARE * Math.abs(flows[layout.looped[k]]) + SETTLED_KG_PER_S / graph.stepKgPerS);
        }
        return small;
    }

    private void startPressures(int sides) {
        pressures.clear(sides);
        double mostConductance = 0;
        for (int k = 0; k < slopes.length; k++) {
            double conductance = 1 / slopes[k];
            pressures.add(layout.loopedFrom[k], conductance);
            pressures.add(layout.loopedTo[k], conductance);
            pressures.add(forwardEntries[k], -conductance);
            pressures.add(backwardEntries[k], -conductance);
            mostConductance = Math.max(mostConductance, conductance);
        }
        for (int junction : layout.references) {
            pressures.add(junction, mostConductance);
        }
    }

    private double difference(int looped, int side) {
        return pressures.at(layout.loopedFrom[looped])[side] - pressures.at(layout.loopedTo[looped])[side];
    }

    private void balance(double[] flows) {
        Arrays.fill(surplus, 0);
        for (int edge : layout.outside) {
            surplus[graph.to[edge]] += flows[edge];
            surplus[graph.from[edge]] -= flows[edge];
        }
        for (int junction : layout.leavesFirst) {
            int edge = layout.rootward[junction];
            flows[edge] = graph.from[edge] == junction ? surplus[junction] : 0 - surplus[junction];
            surplus[graph.across(edge, junction)] += surplus[junction];
        }
    }

    private double resistance(int edge, double steps) {
        Friction friction = graph.friction[edge];
        return friction.isNone()
                ? NOMINAL_KPA / graph.edges[edge].link().maxFlowKgPerS()
                : friction.resistance(Math.abs(steps) * graph.stepKgPerS);
    }

    private double slope(int edge, double steps) {
        return graph.friction[edge].isNone()
                ? resistance(edge, steps)
                : graph.friction[edge].slope(Math.abs(steps) * graph.stepKgPerS);
    }
}
