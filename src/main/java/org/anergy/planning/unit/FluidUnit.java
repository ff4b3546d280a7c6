package org.anergy.planning.unit;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a station can exchange heat with the fluid: a heat pump, an exchanger, a chiller, a source that
 * heats. It has one or two <em>outputs</em> in kW, which the planner chooses.
 *
 * <p>A unit belongs to one thread, and answers for the hour that it was last moved to.
 */
public interface FluidUnit {
    int MOST_OUTPUTS = 2;
    /** By how much an ordinary controller lets a unit warm or cool the fluid. */
    double USUAL_SPREAD_K = 3;

    /** The demand that each output serves. A unit that serves none has one output: the heat that it moves. */
    List<Service> services();
    /** Where an output is recorded. A unit that serves no demand records its gain, which has a sign. */
    Column column(int output);
    /** The most of an output, at any temperature. */
    double mostKw(int output);
    /** Writes its power, its gain and its limits: their values in a state, and their slopes there. */
    void linearise(UnitState state, UnitForms forms);

    default int outputs() {
        return Math.max(1, services().size());
    }

    default @Nullable Column powerColumn() {
        return null;
    }

    default void moveTo(int hour) {}
    /** Whether its forms are exact in every state of the same flow. Otherwise the hour is solved until they are. */
    default boolean isLinear() {
        return true;
    }
    /** How far a form may miss the truth in a state with these forms, if it is not linear. */
    default double toleranceKw(UnitState state, UnitForms forms) {
        return 0;
    }
    /** The least of its first output while it runs, at any temperature. */
    default double leastKw() {
        return 0;
    }
    /** The same at one inlet. */
    default double leastKw(double inletC) {
        return leastKw();
    }
    /** What it gives of its first output in any hour, however cold the fluid. */
    default double firmKw() {
        return 0;
    }
    /** What its first output can be expected to reach at an inlet and an ordinary flow, if that limits it. */
    default double likelyKw(double inletC) {
        return Double.POSITIVE_INFINITY;
    }
    /** The capacity rate that an ordinary controller gives it for so much heat to or from the fluid. */
    default double usualRateKwPerK(double fluidKw) {
        return fluidKw / USUAL_SPREAD_K;
    }

    default double warmestInletC() {
        return Double.POSITIVE_INFINITY;
    }

    default double warmestOutletC() {
        return Double.POSITIVE_INFINITY;
    }
    /** Whether each start wears it, so that the planner charges for one. */
    default boolean isChargedForStarts() {
        return false;
    }
    /** Whether it is the machine that heats, run backwards, so that the two cannot run in one hour. */
    default boolean displacesHeating() {
        return false;
    }
    /** The gas that it burns for each kW of its output. */
    default double gasPerKw() {
        return 0;
    }
    /** What it buys over a schedule, at these prices of each hour. */
    default double boughtCost(Schedule schedule, Edge edge, double[] electricity, double[] gas) {
        Column power = powerColumn();
        return power == null ? 0 : MathArrays.linearCombination(electricity, schedule.read(edge, power));
    }
}
