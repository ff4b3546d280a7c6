package org.anergy.planning.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Stage;
import org.anergy.planning.days.TypicalDays;
import org.anergy.planning.relaxation.DayModels;
import org.anergy.planning.relaxation.RelaxedEstimate;
import org.anergy.planning.year.Deadline;

/** The steps on typical days: the McCormick MILP, and a fixed-flow MILP for each flow profile. */
final class FlowSearch {
    /** The share of the search's time that the McCormick MILP may take: its programs are few, but the largest. */
    private static final double MCCORMICK_SHARE = 0.5;

    private final Network network;
    private final PublishedSettings published;
    private final Consumer<String> progress;
    private final TypicalDays days;
    final DayModels models;

    /**
     * What the search gave.
     *
     * @param flowsKgPerS the best profile, by edge and hour; all zero if no MILP gave an answer
     * @param notes what fell short
     */
    @SuppressWarnings("ArrayRecordComponent") // a year of flows is handed on, never compared
    record Outcome(double[][] flowsKgPerS, List<Stage> stages, List<String> notes) {}

    private record Trial(int place, FlowProfile profile, RelaxedEstimate estimate) {}

    FlowSearch(Network network, PlanSettings settings, PublishedSettings published, Consumer<String> progress) {
        this.network = network;
        this.published = published;
        this.progress = progress;
        days = TypicalDays.of(network, settings.objective(), settings.typicalDays(), settings.seed());
        models = new DayModels(network, settings.objective(), days, published.timeMethod());
    }

    Outcome run(Deadline deadline) {
        progress.accept("Solving the McCormick MILP on typical days");
        Deadline forMcCormick = deadline.share(MCCORMICK_SHARE);
        List<RelaxedEstimate> relaxed = models.solveMcCormick(forMcCormick::left);
        String lack = relaxed.size() == 2 ? "" : lack(forMcCormick);
        List<Stage> stages = new ArrayList<>();
        stages.add(stage("1 Directions", relaxed, 0, "McCormick MILP, " + days.count() + " typical days of one step"));
        stages.add(stage(
                "2 McCormick",
                relaxed,
                1,
                published.timeMethod() + ", directions pinned, steps of "
                        + TypicalDays.HOURS_PER_DAY / models.stepsPerDay() + " h"));
        if (relaxed.isEmpty()) {
            return new Outcome(
                    new double[network.edges().size()][network.hours()],
                    stages,
                    List.of("The McCormick MILP " + lack + ", so nothing flows in this plan."));
        }
        List<String> notes = new ArrayList<>();
        if (relaxed.size() == 1) {
            notes.add("The finer McCormick MILP " + lack + ", so the profiles start from the flows of whole days.");
        }
        double[][] proposed = relaxed.get(relaxed.size() - 1).flowsKgPerS();
        List<Trial> trials = tryProfiles(new ProfileGenerator(network, proposed), deadline);
        Optional<Trial> best = trials.stream()
                .min(Comparator.comparingDouble(
                                (Trial trial) -> trial.estimate().penalised())
                        .thenComparingInt(Trial::place));
        if (best.isEmpty()) {
            notes.add("Every fixed-flow MILP " + lack(deadline) + ", so this plan keeps the McCormick flows.");
            stages.add(new Stage("3 Fixed flows", Double.NaN, "gave no answer"));
            return new Outcome(proposed, stages, notes);
        }
        stages.add(new Stage(
                "3 Fixed flows",
                best.get().estimate().savingShare(),
                "best of " + trials.size() + " on typical days: "
                        + best.get().profile().describe()));
        return new Outcome(best.get().estimate().flowsKgPerS(), stages, notes);
    }

    /** The workers take the profiles in their order, so that a time limit cuts the last ones. */
    private List<Trial> tryProfiles(ProfileGenerator generator, Deadline deadline) {
        List<FlowProfile> profiles = published.profiles();
        AtomicInteger next = new AtomicInteger();
        return IntStream.range(0, profiles.size())
                .parallel()
                .mapToObj(task -> tryProfile(next.getAndIncrement(), generator, deadline))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Trial> tryProfile(int place, ProfileGenerator generator, Deadline deadline) {
        if (deadline.passed()) {
            return Optional.empty();
        }
        FlowProfile profile = published.profiles().get(place);
        Optional<RelaxedEstimate> estimate = models.solveAtFlows(generator.flowsKgPerS(profile), deadline::left);
        String outcome = estimate.map(found -> Double.isNaN(found.savingShare())
                        ? "has a solution"
                        : String.format(Locale.ROOT, "claims %.1f%%", 100 * found.savingShare()))
                .orElseGet(() -> lack(deadline));
        progress.accept("The MILP at " + profile.describe() + " " + outcome);
        return estimate.map(found -> new Trial(place, profile, found));
    }

    private static Stage stage(String name, List<RelaxedEstimate> estimates, int index, String detail) {
        return index < estimates.size()
                ? new Stage(name, estimates.get(index).savingShare(), detail)
                : new Stage(name, Double.NaN, "gave no answer");
    }

    /** Why a solve gave no answer. */
    private static String lack(Deadline deadline) {
        return deadline.passed() ? "ran out of time" : "found no solution";
    }
}
