package org.anergy.study.batch;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.anergy.network.Objective;
import org.anergy.planning.PlanSettings;
import org.anergy.run.Method;

/** How a case is planned: all that shapes its plan, the network aside. */
public record Approach(Method method, Objective objective, int typicalDays, Duration timeLimit, long seed) {
    public Approach withMethod(Method changed) {
        return new Approach(changed, objective, typicalDays, timeLimit, seed);
    }

    public Approach withObjective(Objective changed) {
        return new Approach(method, changed, typicalDays, timeLimit, seed);
    }

    public Approach withTypicalDays(int changed) {
        return new Approach(method, objective, changed, timeLimit, seed);
    }

    public Approach withSeed(long changed) {
        return new Approach(method, objective, typicalDays, timeLimit, changed);
    }

    PlanSettings settings(int threads, BooleanSupplier stop) {
        return new PlanSettings(objective, typicalDays, timeLimit, threads, seed, stop);
    }
}
