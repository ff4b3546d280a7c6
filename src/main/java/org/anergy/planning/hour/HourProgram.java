package org.anergy.planning.hour;

import java.util.Arrays;
import org.anergy.network.Fluid;

/** Builds and solves the linear program of one pattern. Not for several threads at once. */
final class HourProgram {
    /** A limit missed by less than this, in kW, is met: it is a thousandth of a kelvin at the smallest flows. */
    static final double ROUNDING_KW = 1e-7;

    /**
     * Newton's method makes the chillers' power exact in so many programs, unless the optimum lies between vertices.
     */
    private static final int FREE_PASSES = 3;

    /** After those the chillers keep their cooling, as far as the limits let them. */
    private static final int MOST_PASSES = 7;

    /** A solution that breaks a limit only guides the search, and need not be exact. */
    private static final int ROUGH_PASSES = 2;

    private final FlowGraph grid;
    private final HourLpBuilder frame;
    private final FlowChanges flows;
    private final ClusterRows[] clusters;
    private final FieldRows[] fields;

    /**
     * Where the linearised program would move the flows.
     *
     * @param cost what it expects the hour to cost then
     */
    record Proposal(Pattern pattern, double cost) {}

    HourProgram(FlowGraph grid, HourTerms terms) {
        this.grid = grid;
        frame = new HourLpBuilder(grid, terms);
        flows = new FlowChanges(frame);
        clusters = new ClusterRows[grid.clusters];
        fields = new FieldRows[grid.stations - grid.clusters];
        Arrays.setAll(clusters, index -> new ClusterRows(frame, flows, index));
        Arrays.setAll(fields, index -> new FieldRows(frame, flows, grid.clusters + index));
    }

    void startHour() {
        frame.startHour();
        for (ClusterRows cluster : clusters) {
            cluster.startHour();
        }
    }

    /** The exact best heats at the pattern's flows. */
    Dispatch atFixedFlows(Pattern pattern, double strictness) {
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            frame.start(pattern, null, strictness);
            frame.holdsChillers = pass > FREE_PASSES;
            Dispatch dispatch = solveOnce();
            if (dispatch.cost == Double.POSITIVE_INFINITY
                    || moveChillersTo(dispatch)
                    || (!dispatch.feasible() && pass >= ROUGH_PASSES)) {
                return dispatch;
            }
        }
        return new Dispatch(grid, pattern);
    }

    private boolean moveChillersTo(Dispatch solution) {
        boolean exact = true;
        for (ClusterRows cluster : clusters) {
            exact &= cluster.moveChillersTo(solution);
        }
        return exact;
    }

    private Dispatch solveOnce() {
        flows.fix();
        Dispatch dispatch = new Dispatch(grid, frame.pattern);
        dispatch.cost = solve();
        if (dispatch.cost < Double.POSITIVE_INFINITY) {
            readHeats(dispatch);
            readLimits(dispatch);
        }
        return dispatch;
    }

    /** One step of sequential linear programming from an exact solution. */
    Proposal withFreeFlows(Dispatch around, double radius, double strictness) {
        frame.start(around.pattern, around, strictness);
        flows.addVariables(around, radius);
        double cost = solve();
        Pattern pattern = around.pattern;
        return new Proposal(cost < Double.POSITIVE_INFINITY ? pattern.withSteps(flows.solvedSteps()) : pattern, cost);
    }

    private double solve() {
        Fluid fluid = grid.network().fluid();
        int firstAnchor = frame.lp.variables();
        for (int k = 0; k < frame.loops.anchorCount; k++) {
            frame.lp.addVariable(fluid.minC(), fluid.maxC(), 0);
        }
        for (ClusterRows cluster : clusters) {
            cluster.addVariables();
        }
        mix(firstAnchor);
        for (int k = 0; k < frame.loops.anchorCount; k++) {
            frame.addRow(frame.mixing.imbalanceKw(k), 0, 0, 0, HourLpBuilder.NO_UNIT);
        }
        for (ClusterRows cluster : clusters) {
            cluster.addRows();
        }
        for (FieldRows field : fields) {
            field.addRows();
        }
        flows.addRows();
        return frame.lp.solve() + frame.fixedCost;
    }

    private void mix(int firstAnchor) {
        frame.mixing.clear(frame.lp.variables());
        Dispatch around = frame.around;
        for (int edge = 0; edge < grid.edges.length; edge++) {
            int inlet = frame.inlet(edge);
            int outlet = frame.outlet(edge);
            if (inlet >= 0 && outlet >= 0) {
                frame.mixing.addStream(inlet, outlet, frame.rateKwPerK(edge), 0);
                if (around != null) {
                    flows.addMixing(edge, around);
                }
            }
        }
        for (ClusterRows cluster : clusters) {
            cluster.addGains();
        }
        for (FieldRows field : fields) {
            field.addGains();
        }
        frame.mixing.solve(frame.loops, firstAnchor);
    }

    private void readHeats(Dispatch dispatch) {
        for (int junction = 0; junction < grid.junctions; junction++) {
            dispatch.junctionC[junction] =
                    frame.loops.isWet(junction) ? frame.lp.evaluate(frame.mixing.at(junction)) : Double.NaN;
        }
        for (ClusterRows cluster : clusters) {
            cluster.read(dispatch);
        }
        for (int index = 0; index < fields.length; index++) {
            dispatch.extractionKw[index] = fields[index].extractionKw();
            dispatch.heatValue += fields[index].marginalCost() / fields.length;
        }
    }

    private void readLimits(Dispatch dispatch) {
        double worstKw = 0;
        for (int row = 0; row < frame.lp.rows(); row++) {
            int owner = frame.owner(row);
            double excessKw = frame.lp.excess(row);
            if (excessKw > ROUNDING_KW) {
                dispatch.penalties += excessKw * frame.penaltyFor(owner);
                if (owner != HourLpBuilder.NO_UNIT && excessKw > worstKw) {
                    worstKw = excessKw;
                    dispatch.worstUnit = owner;
                }
            }
            if (owner != HourLpBuilder.NO_UNIT) {
                dispatch.limitPrices[owner] += Math.abs(frame.lp.dual(row));
            }
        }
    }
}
