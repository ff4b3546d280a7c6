package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitReadings;

/** The best heats for one pattern, with the flows and temperatures of the whole network. */
public final class Dispatch implements UnitReadings {
    /**
     * Flows that pass a capacity are cut to this share of what would just fit, since the loops do not scale exactly.
     */
    private static final double THROTTLE_SHARE = 0.99;

    final Pattern pattern;
    /** By edge, in steps. */
    final double[] flows;

    final double[] junctionC;
    /**
     * By place of the whole network: the mode of the unit that runs, its outputs, its electricity and its heat to the
     * fluid.
     */
    final int[] modes;

    final double[] outputKw;
    final double[] powerKw;
    final double[] gainKw;
    final double[] extractionKw;
    /** By place of the groups, how dearly its limits hold the hour back: the sum of their duals. */
    final double[] limitPrices;
    /** The cost with the penalties of broken limits; infinite where the pattern could not be solved. */
    double cost = Double.POSITIVE_INFINITY;

    double penalties;
    /** The place of the groups whose limits are broken worst, or -1, and by how much. */
    int worstPlace = -1;

    private double worstKw;
    /** All such places. */
    final BitSet brokenPlaces = new BitSet();
    /** The share of these flows that would keep every following edge within its capacity. */
    double fittingShare = 1;
    /** What one more kW of heat in the fluid would save. */
    double heatValue;
    /** What the search saw left to be gained if only energy mattered; 0 where it did not look. */
    double gainLeft;

    Dispatch(ControlGraph grid, Pattern pattern, double[] flows) {
        this.pattern = pattern;
        this.flows = flows;
        int places = grid.whole.stations * Places.PER_STATION;
        junctionC = new double[grid.whole.junctions];
        modes = new int[places];
        Arrays.fill(modes, Pattern.OFF);
        outputKw = new double[places * FluidUnit.MOST_OUTPUTS];
        powerKw = new double[places];
        gainKw = new double[places];
        limitPrices = new double[grid.places()];
        extractionKw = new double[grid.whole.fields];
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
    /** Signed, in steps. */
    public double flow(int edge) {
        return flows[edge];
    }
    /** NaN where no fluid passes the junction. */
    public double junctionC(int junction) {
        return junctionC[junction];
    }

    @Override
    public int mode(int place) {
        return modes[place];
    }

    @Override
    public double outputKw(int place, int output) {
        return outputKw[place * FluidUnit.MOST_OUTPUTS + output];
    }

    @Override
    public double powerKw(int place) {
        return powerKw[place];
    }

    @Override
    public double gainKw(int place) {
        return gainKw[place];
    }

    public double extractionKw(int field) {
        return extractionKw[field];
    }
    /** Counts a broken limit of a place of the groups, or of {@link HourLpBuilder#NO_UNIT}. */
    void penalise(int owner, double breachKw, double price) {
        penalties += breachKw * price;
        if (owner != HourLpBuilder.NO_UNIT) {
            brokenPlaces.set(owner);
        }
        if (owner != HourLpBuilder.NO_UNIT && breachKw > worstKw) {
            worstKw = breachKw;
            worstPlace = owner;
        }
    }
    /** The rival if it is feasible, and cheaper or the only one that is; otherwise this. */
    Dispatch orBetter(Dispatch rival) {
        return rival.feasible() && (rival.cost < cost || !feasible()) ? rival : this;
    }

    /** Whether less of all flows would bring the following edges within their capacities. */
    boolean isThrottled() {
        return fittingShare > 0 && fittingShare < 1;
    }
    /** The pattern with that much less. */
    Pattern throttled(ControlGraph grid, Rerouter rerouter) {
        int[] steps = grid.balanced(head -> (int) (THROTTLE_SHARE * fittingShare * pattern.steps[head]));
        return rerouter.withinLimits(pattern.withSteps(grid, steps), new SplittableRandom(0));
    }
}
