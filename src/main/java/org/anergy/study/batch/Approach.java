package org.anergy.study.batch;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.anergy.network.Objective;
import org.anergy.planning.PlanSettings;
import org.anergy.run.Method;

/**
 * How a case is planned: all that shapes its plan, the network aside.
 *
 * @param alone whether a life is planned as {@link Operator#planAlone} does it
 */
public record Approach(
        Method method, Objective objective, int typicalDays, Duration timeLimit, long seed, boolean alone) {
    public Approach(Method method, Objective objective, int typicalDays, Duration timeLimit, long seed) {
        this(method, objective, typicalDays, timeLimit, seed, false);
    }

    public Approach withLivesAlone() {
        return new Approach(method, objective, typicalDays, timeLimit, seed, true);
    }

    public Approach withMethod(Method changed) {
        return new Approach(changed, objective, typicalDays, timeLimit, seed, alone);
    }

    public Approach withObjective(Objective changed) {
        return new Approach(method, changed, typicalDays, timeLimit, seed, alone);
    }

    public Approach withTypicalDays(int changed) {
        return new Approach(method, objective, changed, timeLimit, seed, alone);
    }

    public Approach withSeed(long changed) {
        return new Approach(method, objective, typicalDays, timeLimit, changed, alone);
    }

    /** Only the default method searches. Another seed or other typical days are asked for to see another search. */
    boolean canStartFrom(Approach other) {
        return method.equals(Method.DEFAULT)
                && other.method.equals(Method.DEFAULT)
                && seed == other.seed
                && typicalDays == other.typicalDays;
    }

    PlanSettings settings(int threads, BooleanSupplier stop) {
        return new PlanSettings(objective, typicalDays, timeLimit, threads, seed, stop);
    }
}
