package org.anergy.planning.hour;

import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hydraulics.EdgeGraph;

/** What flows cost in an hour: the electricity of the pumps, and the charges that keep them calm. */
final class FlowCosts {
    /** Pumping grows with about this power of the flow, which gives the curvature of its cost. */
    private static final double EXPONENT = 2.8;

    private final HourLpBuilder frame;
    private final FlowSharing sharing;
    private final ControlGraph grid;
    private final EdgeGraph whole;

    FlowCosts(HourLpBuilder frame, FlowSharing sharing) {
        this.frame = frame;
        this.sharing = sharing;
        grid = frame.grid;
        whole = frame.whole;
    }
    /** Of the present flows. */
    double total() {
        double sum = 0;
        for (int edge = 0; edge < whole.edges.length; edge++) {
            sum += of(edge, frame.flows[edge]);
        }
        for (int edge = 0; edge < grid.stations; edge++) {
            sum += frame.pattern.steps[edge] * frame.terms.headings[edge] < 0 ? frame.terms.reversalCharges[edge] : 0;
        }
        return sum;
    }
    /** Of a group's edges if its flow changed by so many steps. */
    double ofGroup(int edge, double change) {
        double sum = 0;
        for (int member : grid.groups[edge].edges()) {
            sum += of(member, frame.flows[member] + sharing.parts[member] * change);
        }
        return sum;
    }
    /** Of an edge's present flow, for each step more in its own direction. */
    double slope(int edge) {
        double flow = frame.flows[edge];
        return flow == 0 ? 0 : (of(edge, 1.01 * flow) - of(edge, 0.99 * flow)) / (0.02 * flow);
    }
    /** How that slope grows with each step. It is never negative, so that the program stays convex. */
    double curvature(int edge, double reachSteps) {
        double steps = Math.max(Math.abs(frame.flows[edge]), reachSteps / 3);
        return steps == 0
                ? 0
                : EXPONENT
                        * (EXPONENT - 1)
                        * Math.max(0, frame.terms.powerPrice)
                        * whole.pumpKw(edge, steps)
                        / (steps * steps);
    }

    private double of(int edge, double steps) {
        if (steps == 0) {
            return 0;
        }
        double charge = frame.terms.flowCharge * Math.abs(steps) * whole.stepKgPerS;
        return whole.friction[edge].isNone() ? charge : charge + frame.terms.powerPrice * whole.pumpKw(edge, steps);
    }
}
