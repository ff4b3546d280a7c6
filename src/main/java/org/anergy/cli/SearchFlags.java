package org.anergy.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.anergy.api.PlanOptions;
import org.anergy.api.TimeMethod;
import org.anergy.network.Objective;
import org.anergy.planning.PlanSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags of any command that builds a model of the year. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
class SearchFlags {
    private static final double NANOSECONDS_PER_SECOND = 1e9;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--objective",
            paramLabel = "co2|cost",
            description = "What to minimise. Default: co2, or cost with --co2-price.")
    private @Nullable String objective;

    @Option(
            names = "--co2-price",
            paramLabel = "PRICE",
            description = "What a tonne of CO2 adds to the cost, in the currency of the prices.")
    private @Nullable BigDecimal co2PricePerT;

    @Option(
            names = "--typical-days",
            paramLabel = "D",
            description = "Days that stand for the year in the first stage. Default: ${DEFAULT-VALUE}.")
    private int typicalDays = PlanSettings.defaults().typicalDays();

    @Option(
            names = "--time-method",
            paramLabel = "M0|M1|M2",
            description = "How the published method ties its typical days together. Default: M1.")
    private @Nullable String timeMethod;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "End each year's search after this time, with the best plan so far. Default: ${DEFAULT-VALUE}.")
    private BigDecimal timeLimitSeconds =
            BigDecimal.valueOf(PlanSettings.defaults().timeLimit().toSeconds());

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The number of threads. The plan does not depend on it. Default: all cores.")
    private int threads = PlanSettings.defaults().threads();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random choices. Default: ${DEFAULT-VALUE}.")
    private long seed = PlanSettings.defaults().seed();

    PlanOptions options() {
        try {
            return withOwnFlags(withObjective(PlanOptions.defaults()))
                    .withTypicalDays(typicalDays)
                    .withTimeLimit(timeLimit())
                    .withThreads(threads)
                    .withSeed(seed);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "Invalid option: " + e.getMessage() + ".", e);
        }
    }

    /** The same as the planner takes them, once {@link #options} has found them in range. */
    PlanSettings settings() {
        options();
        return new PlanSettings(objective(), typicalDays, timeLimit(), threads, seed);
    }

    /** Adds the flags of a particular command. It may throw {@link IllegalArgumentException}. */
    PlanOptions withOwnFlags(PlanOptions options) {
        return options.withPublishedMethod(timeMethod().orElse(TimeMethod.M1));
    }

    Optional<TimeMethod> timeMethod() {
        return Optional.ofNullable(timeMethod)
                .map(word -> Arrays.stream(TimeMethod.values())
                        .filter(known -> known.name().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "--time-method is " + word + ", but it must be M0, M1 or M2")));
    }

    private Duration timeLimit() {
        return Duration.ofNanos((long) (timeLimitSeconds.doubleValue() * NANOSECONDS_PER_SECOND));
    }

    private PlanOptions withObjective(PlanOptions options) {
        return objective().countsCost() ? options.withCostObjective(co2PricePerT()) : options;
    }

    private double co2PricePerT() {
        return co2PricePerT == null ? 0 : co2PricePerT.doubleValue();
    }

    private Objective objective() {
        String word = objective != null ? objective.toLowerCase(Locale.ROOT) : co2PricePerT != null ? "cost" : "co2";
        if (word.equals("cost")) {
            return Objective.cost(co2PricePerT());
        }
        if (!word.equals("co2")) {
            throw new IllegalArgumentException("--objective is " + objective + ", but it must be co2 or cost");
        }
        if (co2PricePerT != null) {
            throw new IllegalArgumentException("--co2-price adds to the cost, so it needs --objective cost");
        }
        return Objective.CO2;
    }
}
