package org.anergy.solver;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a branch and bound ended, or several taken together.
 *
 * @param nodes the nodes that were solved; 0 where presolving settled the model
 * @param gap the distance between the answer's objective and the solver's bound, as a share of the larger; NaN where
 *     either is missing
 */
public record MilpRun(String solver, Ending status, long nodes, double gap) {
    /** Why the search ended, from the best case to the worst. */
    public enum Ending {
        /** No better answer exists. */
        OPTIMAL("optimal"),
        /** The search stopped at the gap that was asked for. */
        GAP_LIMIT("gapLimit"),
        NODE_LIMIT("nodeLimit"),
        /** The model has no solution. */
        INFEASIBLE("infeasible"),
        /** Numerical trouble, or an unbounded model. */
        FAILED("failed"),
        /** The clock or a stop ended the search, so another run may give another answer. */
        TIME_LIMIT("timeLimit");

        private final String key;

        Ending(String key) {
            this.key = key;
        }

        /** Its name in result files. */
        public String key() {
            return key;
        }
    }

    /** Both runs as one: the nodes summed, with the worse status and the wider gap. */
    public MilpRun and(MilpRun other) {
        return new MilpRun(
                solver, Collections.max(List.of(status, other.status)), nodes + other.nodes, Math.max(gap, other.gap));
    }

    /** All the runs as one, or null if there are none. */
    public static @Nullable MilpRun combined(Collection<MilpRun> runs) {
        return runs.stream().reduce(MilpRun::and).orElse(null);
    }
}
