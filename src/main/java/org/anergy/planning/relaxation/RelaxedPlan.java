package org.anergy.planning.relaxation;

import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Series;
import org.anergy.planning.days.TimeSteps;
import org.anergy.planning.days.TypicalDays;

/** What the relaxation proposes. It is an estimate on typical days: neither a plan that can be run nor a bound. */
public final class RelaxedPlan {
    /** In kg/s: less is the solver's rounding, and the edge is idle. */
    private static final double IDLE_KG_PER_S = 1e-7;

    private final double claimedObjective;
    private final double baselineObjective;
    private final TypicalDays days;
    private final TimeSteps steps;
    private final int hours;
    private final Map<String, EdgePlan> edges;

    RelaxedPlan(
            double claimedObjective,
            double baselineObjective,
            TypicalDays days,
            TimeSteps steps,
            int hours,
            Map<String, EdgePlan> edges) {
        this.claimedObjective = claimedObjective;
        this.baselineObjective = baselineObjective;
        this.days = days;
        this.steps = steps;
        this.hours = hours;
        this.edges = edges;
    }

    /** The year's objective by the relaxed equations, with unmet demand counted as the baseline would serve it. */
    public double claimedObjective() {
        return claimedObjective;
    }

    /** The year's objective on the same typical days if boilers and chillers served all demand. */
    public double baselineObjective() {
        return baselineObjective;
    }

    public TypicalDays days() {
        return days;
    }

    /** Positive from the edge's {@code from} junction. Flows balance at every junction. */
    public double flowKgPerS(Edge edge, int hour) {
        return withoutNoise(of(edge).stepFlowsKgPerS().at(steps.stepOf(hour)));
    }

    static double withoutNoise(double flowKgPerS) {
        return Math.abs(flowKgPerS) < IDLE_KG_PER_S ? 0 : flowKgPerS;
    }

    /** The mean over a day of the year, counted from 0. */
    public double extractionKw(Field field, int day) {
        Series heatsKw = of(field).stepHeatsKw();
        return meanOver(day, hour -> heatsKw.at(steps.stepOf(hour)));
    }

    /**
     * What a kWh extracted on that day costs the rest of the plan, in the objective's units. It is negative where the
     * ground has too much heat, and far above any energy price where heat is short and demand goes unmet.
     */
    public double groundPricePerKwh(Field field, int day) {
        return meanOver(day, of(field).hourlyPricesPerKwh()::at);
    }

    /** Zero for a cluster without a store. */
    public double storeCapacityKwh(Cluster cluster) {
        return of(cluster).storeCapacityKwh();
    }

    private double meanOver(int day, IntToDoubleFunction valueOfHour) {
        int start = day * TypicalDays.HOURS_PER_DAY;
        return IntStream.range(start, Math.min(hours, start + TypicalDays.HOURS_PER_DAY))
                .mapToDouble(valueOfHour)
                .average()
                .orElseThrow();
    }

    private EdgePlan of(Edge edge) {
        return Objects.requireNonNull(edges.get(edge.id()), () -> "The network has no edge " + edge.id());
    }

    /** One edge's part of the plan. Only a field has prices. */
    record EdgePlan(Series stepFlowsKgPerS, Series stepHeatsKw, Series hourlyPricesPerKwh, double storeCapacityKwh) {}
}
