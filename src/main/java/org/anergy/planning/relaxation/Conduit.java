package org.anergy.planning.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Edge;
import org.anergy.solver.Expression;

/** One edge in one step: the terms through which the families of constraints meet. Each adds its own to them. */
public final class Conduit {
    /** Stands for the direction of an edge that needs no binary. */
    static final int NO_BINARY = -1;

    final Edge edge;
    public final int step;

    /** The binary that is 1 while the edge may flow forward and 0 while it may flow in reverse. */
    final int forward;

    /** A flow for each direction that the edge may take. */
    final List<Arc> arcs = new ArrayList<>();

    public final Expression flowKgPerS = new Expression();
    final Expression signedFlowKgPerS = new Expression();

    /** The enthalpy flow after the units added so far: first at the inlet, in the end at the outlet. */
    public final Expression enthalpyKw = new Expression();

    /** The heat that the units give to the fluid, and the heat that they take from it. */
    final Expression givenKw = new Expression();

    final Expression takenKw = new Expression();

    private final double maxFlowKgPerS;

    Conduit(Edge edge, int step, int forward, double maxFlowKgPerS) {
        this.maxFlowKgPerS = maxFlowKgPerS;
        this.edge = edge;
        this.step = step;
        this.forward = forward;
    }

    /** The edge's limit, or the flow itself where that is given. */
    public double maxFlowKgPerS() {
        return maxFlowKgPerS;
    }

    public void give(Expression heatKw) {
        givenKw.add(1, heatKw);
        enthalpyKw.add(1, heatKw);
    }

    public void take(Expression heatKw) {
        takenKw.add(1, heatKw);
        enthalpyKw.add(-1, heatKw);
    }

    Expression netHeatKw() {
        return new Expression().add(1, givenKw).add(-1, takenKw);
    }

    /** The variable of a flow in one direction. */
    record Arc(String name, int sign, int flowKgPerS, String upstream, String downstream) {}
}
