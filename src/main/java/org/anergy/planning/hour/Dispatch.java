package org.anergy.planning.hour;

import org.anergy.network.Service;

/** The best heats for one pattern, with the temperatures that they give. */
public final class Dispatch {
    final Pattern pattern;
    final double[] junctionC;
    final double[] deliveredKw;

    /** For each unit, the heat that it adds to the fluid. */
    final double[] gainKw;

    final double[] extractionKw;

    /** For each unit, how dearly its limits hold the hour back: the sum of their duals. */
    final double[] limitPrices;

    /** The cost with the penalties of broken limits; infinite where the pattern could not be solved. */
    double cost = Double.POSITIVE_INFINITY;

    double penalties;

    /** The unit whose limits are broken worst, or -1. */
    int worstUnit = -1;

    /** What one more kW of heat in the fluid would save. */
    double heatValue;

    /** What the search saw left to be gained if only energy mattered; 0 where it did not look. */
    double gainLeft;

    Dispatch(FlowGraph grid, Pattern pattern) {
        this.pattern = pattern;
        junctionC = new double[grid.junctions];
        deliveredKw = new double[grid.units()];
        gainKw = new double[grid.units()];
        limitPrices = new double[grid.units()];
        extractionKw = new double[grid.stations - grid.clusters];
    }

    public Pattern pattern() {
        return pattern;
    }

    public double cost() {
        return cost;
    }

    public double gainLeft() {
        return gainLeft;
    }

    /** Whether every limit holds. */
    public boolean feasible() {
        return penalties == 0 && cost < Double.POSITIVE_INFINITY;
    }

    /** Meaningful only where fluid passes the junction. */
    public double junctionC(int junction) {
        return junctionC[junction];
    }

    public double deliveredKw(int unit) {
        return deliveredKw[unit];
    }

    public double heatPumpPowerKw(int cluster) {
        int unit = FlowGraph.unit(cluster, Service.HEAT);
        return deliveredKw[unit] + gainKw[unit];
    }

    /** The power of a unit that chills. */
    public double chillerPowerKw(int unit) {
        return Math.max(0, gainKw[unit] - deliveredKw[unit]);
    }

    public double extractionKw(int field) {
        return extractionKw[field];
    }

    /** The rival if it is feasible, and cheaper or the only one that is; otherwise this. */
    Dispatch orBetter(Dispatch rival) {
        return rival.feasible() && (rival.cost < cost || !feasible()) ? rival : this;
    }
}
