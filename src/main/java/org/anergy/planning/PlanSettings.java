package org.anergy.planning;

import java.time.Duration;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.anergy.network.Objective;
import org.anergy.planning.year.Deadline;

/**
 * How to plan. The threads change only the time taken, never the plan.
 *
 * @param stop asked often and from any thread; from when it is true, the search ends as at the time limit
 * @param experience of a like year, from which the search starts
 */
public record PlanSettings(
        Objective objective,
        int typicalDays,
        Duration timeLimit,
        int threads,
        long seed,
        BooleanSupplier stop,
        Experience experience) {
    @SuppressWarnings("UnnecessaryLambda") // one instance, so that equal settings are equal
    private static final BooleanSupplier NEVER = () -> false;

    /** Settings of a search that starts from nothing. */
    public PlanSettings(
            Objective objective, int typicalDays, Duration timeLimit, int threads, long seed, BooleanSupplier stop) {
        this(objective, typicalDays, timeLimit, threads, seed, stop, Experience.NONE);
    }

    /** Settings that only the time limit cuts short. */
    public PlanSettings(Objective objective, int typicalDays, Duration timeLimit, int threads, long seed) {
        this(objective, typicalDays, timeLimit, threads, seed, NEVER);
    }

    public static PlanSettings defaults() {
        return new PlanSettings(
                Objective.CO2, 8, Duration.ofMinutes(10), Runtime.getRuntime().availableProcessors(), 1);
    }

    public PlanSettings withObjective(Objective changed) {
        return new PlanSettings(changed, typicalDays, timeLimit, threads, seed, stop, experience);
    }

    public PlanSettings withStop(BooleanSupplier changed) {
        return new PlanSettings(objective, typicalDays, timeLimit, threads, seed, changed, experience);
    }

    public PlanSettings withExperience(Experience changed) {
        return new PlanSettings(objective, typicalDays, timeLimit, threads, seed, stop, changed);
    }

    PlanSettings withTimeLimit(Duration changed) {
        return new PlanSettings(objective, typicalDays, changed, threads, seed, stop, experience);
    }

    /** Does work whose parallel streams and forks share these threads. Within such work it adds none. */
    public <T> T inPool(Supplier<T> work) {
        if (ForkJoinTask.inForkJoinPool() && ForkJoinTask.getPool() instanceof PlanningPool) {
            return work.get();
        }
        ForkJoinPool pool = new PlanningPool(threads);
        try {
            return pool.submit(work::get).join();
        } finally {
            pool.shutdown();
        }
    }

    private static final class PlanningPool extends ForkJoinPool {
        PlanningPool(int threads) {
            super(threads);
        }
    }

    /** The deadline of a search that begins now. */
    public Deadline startClock() {
        return Deadline.after(timeLimit, stop);
    }
}
