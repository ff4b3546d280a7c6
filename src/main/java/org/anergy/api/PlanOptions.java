package org.anergy.api;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Objective;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.published.PublishedSettings;
import org.anergy.run.HoursKept;
import org.anergy.run.Method;

/** How to plan. Each {@code with} method returns a copy, and throws {@link IllegalArgumentException} out of range. */
public final class PlanOptions {
    /** As good as no limit, and short enough to be counted in nanoseconds. */
    private static final Duration LONGEST_LIMIT = Duration.ofDays(3650);

    /** The most that a pool of threads can hold. */
    private static final int MOST_THREADS = 32_767;

    private final PlanSettings settings;
    private final int years;
    private final HoursKept kept;
    private final Method method;
    private final Consumer<String> progress;

    private PlanOptions(PlanSettings settings, int years, HoursKept kept, Method method, Consumer<String> progress) {
        this.method = method;
        this.years = years;
        this.kept = kept;
        this.settings = settings;
        this.progress = progress;
    }

    /** The command line's defaults, with no progress reports. */
    public static PlanOptions defaults() {
        return new PlanOptions(PlanSettings.defaults(), 1, HoursKept.ALL, Method.DEFAULT, line -> {});
    }

    /**
     * Minimises the cost of electricity and gas in place of CO2.
     *
     * @param co2PricePerT what each tonne emitted adds to that cost, in the currency of the prices: 0 or more
     */
    public PlanOptions withCostObjective(double co2PricePerT) {
        require(Double.isFinite(co2PricePerT) && co2PricePerT >= 0, "the CO2 price must be a number that is 0 or more");
        return new PlanOptions(settings.withObjective(Objective.cost(co2PricePerT)), years, kept, method, progress);
    }

    /** Plans by the published method in place of Anergy's own. It plans whole years only. */
    public PlanOptions withPublishedMethod(TimeMethod timeMethod) {
        return new PlanOptions(
                settings, years, kept, new Method.Published(PublishedSettings.of(timeMethod.inPlanner())), progress);
    }

    /** Runs the grid and its plants by the rules of an ordinary controller, to show what optimising is worth. */
    public PlanOptions withRulesMethod() {
        return new PlanOptions(settings, years, kept, Method.RULES, progress);
    }

    /** Sets how many years to plan, each on the ground that the last one left: from 1 to 100. */
    public PlanOptions withYears(int count) {
        require(
                count >= 1 && count <= NetworkFile.MOST_YEARS,
                "the number of years must be from 1 to " + NetworkFile.MOST_YEARS);
        return new PlanOptions(settings, count, kept, method, progress);
    }

    /**
     * Keeps the hourly numbers of only the first and the last of several years, in memory and in the files. Every year
     * is still replayed, and keeps its figures and its fields' loads.
     */
    public PlanOptions withFirstAndLastHoursOnly() {
        return new PlanOptions(settings, years, HoursKept.FIRST_AND_LAST, method, progress);
    }

    /** Sets how many typical days stand for the year in the first stage: at least 1. */
    public PlanOptions withTypicalDays(int days) {
        require(days >= 1, "the number of typical days must be at least 1");
        return with(days, settings.timeLimit(), settings.threads(), settings.seed());
    }

    /** Sets the time after which a year's search ends with the best checked plan so far: more than zero. */
    public PlanOptions withTimeLimit(Duration limit) {
        require(limit.compareTo(Duration.ZERO) > 0, "the time limit must be above 0");
        Duration capped = limit.compareTo(LONGEST_LIMIT) > 0 ? LONGEST_LIMIT : limit;
        return with(settings.typicalDays(), capped, settings.threads(), settings.seed());
    }

    /** Sets how many threads plan. This changes the time taken, not the plan. */
    public PlanOptions withThreads(int threads) {
        require(threads >= 1 && threads <= MOST_THREADS, "the number of threads must be from 1 to " + MOST_THREADS);
        return with(settings.typicalDays(), settings.timeLimit(), threads, settings.seed());
    }

    /** Sets the seed of all random choices. */
    public PlanOptions withSeed(long seed) {
        return with(settings.typicalDays(), settings.timeLimit(), settings.threads(), seed);
    }

    /**
     * Sets a way to end the search early, as Ctrl-C does: with the best checked plan so far, and without the years that
     * have not begun.
     *
     * @param requested asked often and from any thread; once it is true it must stay so
     */
    public PlanOptions withStop(BooleanSupplier requested) {
        return new PlanOptions(settings.withStop(Objects.requireNonNull(requested)), years, kept, method, progress);
    }

    /** Sets who is told of progress, a line at a time and from any thread. The wording may change. */
    public PlanOptions withProgress(Consumer<String> listener) {
        return new PlanOptions(settings, years, kept, method, Objects.requireNonNull(listener, "listener"));
    }

    PlanSettings settings() {
        return settings;
    }

    Optional<PublishedSettings> published() {
        return method instanceof Method.Published chosen ? Optional.of(chosen.published()) : Optional.empty();
    }

    Method method() {
        return method;
    }

    HoursKept kept() {
        return kept;
    }

    int years() {
        return years;
    }

    Consumer<String> progress() {
        return progress;
    }

    private PlanOptions with(int typicalDays, Duration timeLimit, int threads, long seed) {
        return new PlanOptions(
                new PlanSettings(settings.objective(), typicalDays, timeLimit, threads, seed, settings.stop()),
                years,
                kept,
                method,
                progress);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }
}
