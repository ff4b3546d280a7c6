package org.anergy.planning.relaxation;

import java.time.Duration;
import java.util.Optional;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.days.TypicalDays;
import org.anergy.solver.Solution;

/** The first stage of planning: a quick, coarse estimate of flows, store sizes and what the ground's heat is worth. */
public final class Relaxation {
    private Relaxation() {}

    /**
     * The same input and seed give the same answer. The time limit can only withhold it.
     *
     * @return empty if the time ran out or no solution was found
     */
    public static Optional<RelaxedPlan> solve(
            Network network, Objective objective, int typicalDays, long seed, Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            return Optional.empty();
        }
        long startNanos = System.nanoTime();
        TypicalDays days = TypicalDays.of(network, objective, typicalDays, seed);
        RelaxedModel relaxed = new RelaxedModel(network, objective, days, Resolution.COARSE);
        Solution solution = new Rounding(relaxed, () -> timeLimit.minusNanos(System.nanoTime() - startNanos)).solve();
        return solution.found() ? Optional.of(relaxed.plan(solution)) : Optional.empty();
    }
}
