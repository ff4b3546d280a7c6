package org.anergy.analysis.hydraulics;

import org.anergy.network.Edge;
import org.jspecify.annotations.Nullable;

/**
 * The most that a year asks of one edge. Hours are counted from 0.
 *
 * @param flowKgPerS the size of its highest flow, which also gives its highest pressure drop
 * @param hour the first with that flow
 * @param pipe null unless it is a branch with a diameter
 * @param pump null if it is passive, or never needs a head
 */
public record EdgeLoad(
        Edge edge,
        double flowKgPerS,
        int hour,
        double dropKpa,
        @Nullable PipeLoad pipe,
        @Nullable PumpDuty pump) {
    /**
     * A pipe at its highest flow.
     *
     * @param hoursBeyondLimits in which it passes the usual velocity or the usual pressure drop a metre
     */
    public record PipeLoad(
            double lengthM, double diameterM, double velocityMPerS, double gradientPaPerM, int hoursBeyondLimits) {}

    /** A pump's highest head, also as a column of the fluid, with the flow of that hour. */
    public record PumpDuty(double headKpa, double headM, double flowKgPerS, int hour) {}

    public String id() {
        return edge.id();
    }
}
