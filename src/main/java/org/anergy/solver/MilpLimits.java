package org.anergy.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * When a mixed-integer search stops. The gap and the nodes give the same answer on every run; the time does not.
 *
 * @param relativeGap the distance between objective and bound, as a share of the smaller, at which to stop
 * @param maxNodes the most branch-and-bound nodes; 1 is the root alone
 * @param stop asked from another thread while the search runs; once it is true, the search ends as at the time limit
 */
public record MilpLimits(double relativeGap, long maxNodes, Duration time, BooleanSupplier stop) {
    public MilpLimits(double relativeGap, long maxNodes, Duration time) {
        this(relativeGap, maxNodes, time, () -> false);
    }

    public MilpLimits {
        if (!(relativeGap >= 0) || maxNodes < 1) {
            throw new IllegalArgumentException(
                    "A search needs a gap of at least 0 and at least 1 node, not " + relativeGap + " and " + maxNodes);
        }
    }
}
