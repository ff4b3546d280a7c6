package org.anergy.planning.hour;

import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.FluidModel;
import org.anergy.solver.ConvexCurve;

/**
 * A field's part of the program. With {@code G} the field's conductance at its flow, {@code r} the wall's response
 * within the hour and {@code T} the inlet, the extraction is
 *
 * <pre>Q = G / (1 + G r) (restingWall - T)</pre>
 *
 * <p>It keeps to the range that the ground allows, and the outlet keeps to the fluid's.
 */
final class FieldRows {
    private final HourLpBuilder frame;
    private final FlowChanges flows;
    private final int edge;
    private final Field field;
    private final FieldTerms terms;
    private double conductanceKwPerK;

    /** How the extraction changes with the capacity rate, at the temperatures of the linearisation. */
    private double extractionPerRateK;

    private int row;

    FieldRows(HourLpBuilder frame, FlowChanges flows, int edge) {
        this.frame = frame;
        this.flows = flows;
        this.edge = edge;
        field = (Field) frame.whole.edges[edge];
        terms = frame.terms.fields.get(edge - frame.whole.clusters);
    }

    void addGains() {
        row = -1;
        if (!takesPart()) {
            return;
        }
        double rate = frame.rateKwPerK(edge);
        conductanceKwPerK = conductance(rate);
        double[] gains = frame.mixing.at(frame.outlets[edge]);
        frame.addGainPerK(edge, -conductanceKwPerK);
        gains[frame.constant()] += conductanceKwPerK * terms.restingWallC;
        Dispatch around = frame.around;
        extractionPerRateK = 0;
        if (around != null) {
            double step = frame.whole.stepKwPerK;
            double slope = (conductance(rate + step) - conductanceKwPerK) / step;
            extractionPerRateK = slope * (terms.restingWallC - around.junctionC[frame.inlets[edge]]);
            flows.addRateChange(gains, edge, extractionPerRateK);
        }
    }

    void addRows() {
        if (!takesPart()) {
            frame.fixedCost += terms.extractionCost.at(0);
            return;
        }
        double[] extraction = frame.inletAbove(edge, terms.restingWallC, -conductanceKwPerK);
        flows.addRateChange(extraction, edge, extractionPerRateK);
        row = frame.addRow(extraction, terms.extractionCost, HourLpBuilder.NO_UNIT);
        Fluid fluid = frame.whole.network.fluid();
        boolean overshoots = field.fluidModel() == FluidModel.MEAN_TEMPERATURE;
        if (overshoots || terms.restingWallC < fluid.minC()) {
            limitOutlet(fluid.minC() + frame.marginK(), 1);
        }
        if (overshoots || terms.restingWallC > fluid.maxC()) {
            limitOutlet(fluid.maxC() - frame.marginK(), -1);
        }
    }

    double extractionKw() {
        return row < 0 ? 0 : frame.lp.activity(row);
    }

    /** What the last kW of this field's heat costs. */
    double marginalCost() {
        ConvexCurve cost = terms.extractionCost;
        double rise = cost.y(cost.points() - 1) - cost.y(0);
        return row >= 0 ? frame.lp.dual(row) : cost.points() < 2 ? 0 : rise / (cost.maxX() - cost.x(0));
    }

    private boolean takesPart() {
        return frame.flows[edge] != 0 || (frame.around != null && frame.hasFluid(edge));
    }

    private double conductance(double rateKwPerK) {
        double toWall = field.conductanceKwPerK(rateKwPerK);
        return toWall / (1 + toWall * terms.responseKPerKw);
    }

    /** Gives {@code C (T - limit) + Q} the sign. */
    private void limitOutlet(double limitC, int sign) {
        double[] excess = frame.inletAbove(edge, limitC, frame.rateKwPerK(edge) - conductanceKwPerK);
        excess[frame.constant()] += conductanceKwPerK * (terms.restingWallC - limitC);
        Dispatch around = frame.around;
        if (around != null) {
            flows.addRateChange(excess, edge, around.junctionC[frame.inlets[edge]] - limitC + extractionPerRateK);
        }
        frame.requireSign(excess, sign, HourLpBuilder.NO_UNIT);
    }
}
