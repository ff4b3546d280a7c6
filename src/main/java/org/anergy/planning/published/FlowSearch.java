package org.anergy.planning.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.anergy.network.Network;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Stage;
import org.anergy.planning.days.TypicalDays;
import org.anergy.planning.relaxation.DayMilp;
import org.anergy.planning.relaxation.DayModels;
import org.anergy.planning.relaxation.Relaxation;
import org.anergy.planning.relaxation.RelaxedEstimate;
import org.anergy.planning.year.Deadline;
import org.anergy.solver.MilpRun;

/** The steps on typical days: the McCormick MILP, and a fixed-flow MILP for each flow profile. */
final class FlowSearch {
    /** The share of the search's time that the McCormick MILP may take: its programs are few, but the largest. */
    private static final double MCCORMICK_SHARE = 0.5;

    /** Nodes of branch and bound for each MILP but that of the directions, whose nodes are far cheaper. */
    private static final int NODES = 30;

    /** A family's flows are raised until so many profiles in a row bring no gain. One may be a poor first solution. */
    private static final int PATIENCE = 2;

    /** As a share of the baseline: less is the solver's rounding. */
    private static final double LEAST_GAIN = 1e-6;

    private final Network network;
    private final PublishedSettings published;
    private final Consumer<String> progress;
    private final TypicalDays days;
    private final AtomicInteger tried = new AtomicInteger();
    final DayModels models;

    /**
     * What the search gave.
     *
     * @param flowsKgPerS the best profile, by edge and hour; all zero if no MILP gave an answer
     * @param notes what fell short
     */
    @SuppressWarnings("ArrayRecordComponent") // a year of flows is handed on, never compared
    record Outcome(double[][] flowsKgPerS, List<Stage> stages, List<String> notes) {}

    private record Trial(FlowProfile profile, DayMilp milp, RelaxedEstimate estimate) {}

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
        Optional<RelaxedEstimate> directed = models.directions(forMcCormick).solve(Relaxation.NODES);
        Optional<RelaxedEstimate> fine =
                directed.flatMap(coarse -> models.pinned(coarse, forMcCormick).solve(NODES));
        List<Stage> stages = new ArrayList<>();
        stages.add(stage("1 Directions", directed, "McCormick MILP, " + days.count() + " typical days of one step"));
        stages.add(stage(
                "2 McCormick",
                fine,
                published.timeMethod() + ", directions pinned, steps of "
                        + TypicalDays.HOURS_PER_DAY / models.stepsPerDay() + " h"));
        if (directed.isEmpty()) {
            return new Outcome(
                    new double[network.edges().size()][network.hours()],
                    stages,
                    List.of("The McCormick MILP " + lack(forMcCormick) + ", so nothing flows in this plan."));
        }
        List<String> notes = new ArrayList<>();
        if (fine.isEmpty()) {
            notes.add("The finer McCormick MILP " + lack(forMcCormick)
                    + ", so the profiles start from the flows of whole days.");
        }
        RelaxedEstimate proposed = fine.orElseGet(directed::get);
        List<Trial> finalists =
                finalists(new ProfileGenerator(network, proposed.flowsKgPerS(), proposed.headings()), deadline);
        if (finalists.isEmpty()) {
            notes.add("Every fixed-flow MILP " + lack(deadline) + ", so this plan keeps the McCormick flows.");
            stages.add(stage("3 Fixed flows", Optional.empty(), ""));
            return new Outcome(proposed.flowsKgPerS(), stages, notes);
        }
        Trial best = Collections.min(
                finalists, Comparator.comparingDouble(trial -> trial.estimate().penalised()));
        stages.add(new Stage(
                "3 Fixed flows",
                best.estimate().savingShare(),
                "best of " + tried.get() + " on typical days: " + best.profile().describe(),
                MilpRun.combined(finalists.stream()
                        .flatMap(trial -> Stream.ofNullable(trial.estimate().milp()))
                        .toList())));
        return new Outcome(best.estimate().flowsKgPerS(), stages, notes);
    }

    /** The best profile of each family, solved by branch and bound once every family has been climbed. */
    private List<Trial> finalists(ProfileGenerator generator, Deadline deadline) {
        FlowProfile given = published.profile();
        List<List<FlowProfile>> families = given == null
                ? Stream.of(ProfileFamily.values())
                        .map(family -> family.profiles(network))
                        .toList()
                : List.of(List.of(given));
        List<Trial> leaders = families.parallelStream()
                .flatMap(family -> climb(family, generator, deadline).stream())
                .toList();
        return leaders.parallelStream()
                .flatMap(leader -> leader.milp().solve(NODES).stream().map(estimate -> {
                    progress.accept("Branch and bound at " + leader.profile().describe() + " " + claim(estimate));
                    return new Trial(leader.profile(), leader.milp(), estimate);
                }))
                .toList();
    }

    /** Raises the flows for as long as that helps, judging each profile by its MILP's first solution. */
    private Optional<Trial> climb(List<FlowProfile> family, ProfileGenerator generator, Deadline deadline) {
        Trial best = null;
        int misses = 0;
        for (int index = 0; index < family.size() && misses < PATIENCE && !deadline.passed(); index++) {
            FlowProfile profile = family.get(index);
            DayMilp milp = models.atFlows(generator.flowsKgPerS(profile), deadline);
            RelaxedEstimate estimate = milp.first().orElse(null);
            progress.accept(
                    "The MILP at " + profile.describe() + " " + (estimate == null ? lack(deadline) : claim(estimate)));
            if (estimate != null) {
                tried.incrementAndGet();
                if (best == null
                        || estimate.penalised()
                                < best.estimate().penalised() - LEAST_GAIN * Math.abs(estimate.baseline())) {
                    best = new Trial(profile, milp, estimate);
                    misses = 0;
                } else if (best.estimate().claimed() < best.estimate().baseline()) {
                    // While nothing is saved yet, the flows may still be too low for any unit to run.
                    misses++;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static String claim(RelaxedEstimate estimate) {
        return Double.isNaN(estimate.savingShare())
                ? "has a solution"
                : String.format(Locale.ROOT, "claims %.1f%%", 100 * estimate.savingShare());
    }

    private static Stage stage(String name, Optional<RelaxedEstimate> estimate, String detail) {
        return estimate.map(found -> new Stage(name, found.savingShare(), detail, found.milp()))
                .orElseGet(() -> new Stage(name, Double.NaN, "gave no answer"));
    }

    /** Why a solve gave no answer. */
    private static String lack(Deadline deadline) {
        return deadline.passed() ? "ran out of time" : "found no solution";
    }
}
