package org.anergy.simulation;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.physics.HeatTransfer;
import org.anergy.schedule.Schedule;

/** The fluid on its way through one edge, in every hour. Each technology that it passes adds its heat in turn. */
public final class Passage {
    private final Fluid fluid;
    private final double[] flowKgPerS;
    private final double[] fromC;
    private final double[] toC;
    private final double[] gainKw;

    public Passage(Edge edge, Fluid fluid, Schedule schedule) {
        this.fluid = fluid;
        flowKgPerS = schedule.flowKgPerS(edge);
        fromC = schedule.temperatureC(edge.link().from());
        toC = schedule.temperatureC(edge.link().to());
        gainKw = new double[schedule.hours()];
    }

    /** Positive from the edge's {@code from} junction. */
    double flowKgPerS(int hour) {
        return flowKgPerS[hour];
    }

    public boolean moves(int hour) {
        return flowKgPerS[hour] != 0;
    }

    public double capacityRateKwPerK(int hour) {
        return Math.abs(flowKgPerS[hour]) * fluid.specificHeatKjPerKgK();
    }

    /** The temperature after the heat added so far. It has a meaning only while the fluid moves. */
    public double temperatureC(int hour) {
        return inletC(hour) + gainKw[hour] / capacityRateKwPerK(hour);
    }

    /** The heat that the fluid brings to its downstream junction, above that junction's temperature. */
    double arrivingSurplusKw(int hour) {
        double mixedC = flowKgPerS[hour] > 0 ? toC[hour] : fromC[hour];
        return capacityRateKwPerK(hour) * (inletC(hour) - mixedC) + gainKw[hour];
    }

    /** Passes a technology that warms the fluid, or cools it where the heat is negative. Only a flow carries heat. */
    public void addHeat(Inspector technology, IntToDoubleFunction heatKw) {
        technology.hourly(ViolationKind.NO_FLOW, hour -> moves(hour) ? 0 : Math.abs(heatKw.applyAsDouble(hour)));
        for (int hour = 0; hour < gainKw.length; hour++) {
            gainKw[hour] += heatKw.applyAsDouble(hour);
        }
    }

    /** Passes a surface behind which lies something that stays at its temperature. */
    void passSurface(double kwPerK, Series behindC) {
        for (int hour = 0; hour < gainKw.length; hour++) {
            if (moves(hour)) {
                gainKw[hour] += HeatTransfer.effectiveConductance(kwPerK, capacityRateKwPerK(hour))
                        * (behindC.at(hour) - temperatureC(hour));
            }
        }
    }

    /** Checks the temperature at the point that the fluid has reached. */
    public void checkFluidRange(Inspector point) {
        point.hourly(ViolationKind.FLUID_TOO_COLD, hour -> moves(hour) ? fluid.minC() - temperatureC(hour) : 0);
        point.hourly(ViolationKind.FLUID_TOO_WARM, hour -> moves(hour) ? temperatureC(hour) - fluid.maxC() : 0);
    }

    private double inletC(int hour) {
        return flowKgPerS[hour] > 0 ? fromC[hour] : toC[hour];
    }

    /** NaN if it never moves. */
    double coldestInletC() {
        double coldestC = Double.POSITIVE_INFINITY;
        for (int hour = 0; hour < gainKw.length; hour++) {
            if (moves(hour) && inletC(hour) < coldestC) {
                coldestC = inletC(hour);
            }
        }
        return Double.isFinite(coldestC) ? coldestC : Double.NaN;
    }

    /** The year's heat that warmed the fluid, or with a sign of -1 that cooled it. */
    double heatKwh(int sign) {
        double sumKwh = 0;
        for (double kw : gainKw) {
            sumKwh += sign * kw > 0 ? sign * kw : 0;
        }
        return sumKwh;
    }
}
