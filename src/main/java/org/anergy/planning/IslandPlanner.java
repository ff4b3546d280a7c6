package org.anergy.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.GroundRule;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.life.LifeOutline;
import org.anergy.planning.relaxation.Relaxation;
import org.anergy.planning.relaxation.RelaxedEstimate;
import org.anergy.planning.window.CheckedYear;
import org.anergy.planning.window.WindowPlanner;
import org.anergy.planning.window.WindowPlanner.Scope;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.Precedent;
import org.anergy.planning.year.YearPlanner;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.ViolationKind;
import org.anergy.solver.MilpRun;
import org.jspecify.annotations.Nullable;

/**
 * Plans one island: a part of the network that shares no junction with the rest. It runs the stages, and gives the best
 * year that passes the simulator.
 */
final class IslandPlanner {
    /** The relaxation only makes proposals, so it gets at most this share of the time. */
    private static final double RELAXATION_SHARE = 0.2;

    /** The share for the outline of a life. */
    private static final double OUTLINE_SHARE = 0.3;

    /** The most groups of stations that can be searched together. An hour's program then takes milliseconds. */
    private static final int MOST_CONTROLLED_STATIONS = 80;

    private final Network island;
    private final Past past;
    private final PlanSettings settings;
    private final double stepKgPerS;
    private final Consumer<String> progress;
    private final ControlGraph grid;
    /**
     * How an island's planning went. Costs are in the objective's unit, and NaN where a stage gave none.
     *
     * @param relaxed stage 1's answer, where it had something to decide and found one
     * @param mends how often the year was settled again to keep a ground rule
     * @param byRules the replay of the ordinary controller's year, where the plan was set beside one
     * @param followsRules whether that year was the better, and became the plan
     * @param milps the searches at fixed flows, one for each window
     */
    record Outcome(
            double baselineCost,
            @Nullable RelaxedEstimate relaxed,
            double plannedCost,
            int mends,
            Replay replay,
            @Nullable Replay byRules,
            boolean followsRules,
            List<MilpRun> milps,
            List<String> notes,
            Experience experience) {}

    /** The ordinary controller's year. */
    private record Ruled(YearPlanner.RuledOutcome outcome, CheckedYear year) {}

    IslandPlanner(Network island, Past past, PlanSettings settings, double stepKgPerS, Consumer<String> progress) {
        this.island = island;
        this.past = past;
        this.settings = settings;
        this.stepKgPerS = stepKgPerS;
        this.progress = progress;
        grid = controlsOf(island);
        if (grid.stations > MOST_CONTROLLED_STATIONS) {
            throw new PlanningException("The network round "
                    + island.edges().get(0).id() + " has " + grid.stations
                    + " kinds of station that differ in their equipment, their pinned direction or the pipes"
                    + " that they join. At most " + MOST_CONTROLLED_STATIONS + " kinds can be planned together.");
        }
    }
    /** Writes the island's columns of a schedule, and no others, as an ordinary controller would run it. */
    Outcome byRules(Schedule schedule, Deadline deadline) {
        progress.accept("Running the year by an ordinary controller's rules");
        YearProblem problem = new YearProblem(grid, past, settings.objective());
        Ruled ruled = ruled(problem, schedule, deadline);
        WindowPlanner windows = new WindowPlanner(settings.seed(), deadline);
        CheckedYear year = windows.improve(ruled.year(), Scope.BREACHES, new double[island.hours()]);
        List<String> notes = new ArrayList<>();
        CheckedYear valid = deliver(year, "The rules' plan", schedule, notes, deadline);
        return new Outcome(
                problem.baselineCost(),
                null,
                problem.costOf(schedule),
                ruled.outcome().mends(),
                valid.replay(),
                null,
                false,
                windows.runs(),
                notes,
                Experience.NONE);
    }
    /** Writes the best plan found into one schedule, and the ordinary controller's year into another. */
    Outcome optimised(Schedule schedule, Schedule ruled, Deadline deadline) {
        if (deadline.passed()) {
            Outcome byRules = byRules(schedule, deadline);
            byRules.notes()
                    .add("No time was left for " + island.edges().get(0).id()
                            + " and its neighbours: an ordinary controller's rules run them.");
            return byRules;
        }
        Deadline forOutline = deadline.share(OUTLINE_SHARE);
        LifeOutline outline = settings.experience().outlineFor(grid, settings, forOutline.share(0.5), progress);
        YearProblem problem = new YearProblem(
                grid,
                past,
                settings.objective(),
                outline == null ? new double[island.hours()] : outline.laterPrices(island, forOutline::passed));
        Optional<Precedent> precedent = settings.experience().precedentFor(island, problem);
        // One year of a life cannot be weighed against the rules, since it may have spared the ground for the others.
        boolean ofLife = island.groundRule() instanceof GroundRule.Life;
        ForkJoinTask<Optional<Ruled>> ruling = ForkJoinTask.adapt(
                () -> ofLife ? Optional.<Ruled>empty() : Optional.of(ruled(problem, ruled, deadline)));
        boolean relaxes = grid.isPlain()
                && precedent.isEmpty()
                && Relaxation.hasChoices(keepingDirections(island), past.hours() == 0);

        Optional<Relaxation.Answer> relaxed = relaxes ? relax(deadline) : Optional.empty();
        // The rules need one thread, so they run beside the settling, which leaves the others idle.
        IslandSearch.Try search = new IslandSearch(
                        problem, precedent, relaxed.map(Relaxation.Answer::proposal), deadline)
                .best(schedule, settings.seed(), progress, ruling::fork);
        CheckedYear best = search.year;
        Optional<Ruled> rival =
                ruling.join().filter(ordinary -> ordinary.year().replay().passed());
        CheckedYear byRules = rival.map(Ruled::year).orElse(null);
        // A user who raised the charges for starts or reversals has asked to trade some saving for calm.
        boolean calm = island.operation().asksForCalm();
        boolean followsRules = byRules != null && byRules.beats(best, calm);
        if (byRules != null && followsRules) {
            CheckedYear improved = search.improve(byRules);
            best = byRules.beats(improved, calm) ? byRules : improved;
        }
        List<String> notes = new ArrayList<>();
        best = deliver(best, "The optimised plan", schedule, notes, deadline);
        return new Outcome(
                problem.baselineCost(),
                relaxed.map(Relaxation.Answer::estimate).orElse(null),
                problem.costOf(schedule),
                search.outcome.mends(),
                best.replay(),
                byRules == null ? null : byRules.replay(),
                followsRules,
                search.windows.runs(),
                notes,
                Experience.of(
                        island,
                        search.outcome.precedent(),
                        rival.map(ordinary -> ordinary.outcome().courses()).orElse(null),
                        outline));
    }

    private Optional<Relaxation.Answer> relax(Deadline deadline) {
        progress.accept("Stage 1: choosing yearly directions and tank sizes on typical days");
        Deadline share = deadline.share(RELAXATION_SHARE);
        Optional<Relaxation.Answer> relaxed = Relaxation.solve(
                keepingDirections(island), settings.objective(), settings.typicalDays(), settings.seed(), share);
        if (relaxed.isEmpty() && !share.passed()) {
            progress.accept("Stage 1 found no solution; stage 2 chooses alone");
        }
        return relaxed;
    }

    private Ruled ruled(YearProblem problem, Schedule schedule, Deadline deadline) {
        YearPlanner planner = new YearPlanner(problem, schedule, settings.seed(), line -> {});
        YearPlanner.RuledOutcome outcome = planner.byRules(settings.experience().ruledCoursesFor(island), deadline);
        return new Ruled(outcome, CheckedYear.of(planner.problem(), schedule));
    }

    /** Writes a year into the schedule or, if it fails the simulator, the year in which nothing flows. */
    private CheckedYear deliver(
            CheckedYear year, String what, Schedule schedule, List<String> notes, Deadline deadline) {
        progress.accept("Stage 3: replaying the plan with the exact equations");
        if (year.replay().passed()) {
            new Past(island.hours(), year.schedule()).copyInto(schedule, island);
            return year;
        }
        String reason =
                what + " failed its check (" + year.replay().violations().get(0).describe() + "). ";
        progress.accept(reason + "Falling back");
        Network closed = island.withEdges(island.edges().stream()
                .map(edge -> edge.withLink(edge.link().closed()))
                .toList());
        new YearPlanner(
                        new YearProblem(controlsOf(closed), past, settings.objective()),
                        schedule,
                        settings.seed(),
                        progress)
                .plan(Optional.empty(), deadline, () -> {});
        CheckedYear resting = CheckedYear.of(year.problem(), schedule);
        if (!resting.replay().passed()) {
            throw new PlanningException("No plan was found that keeps this network's rules. " + reason
                    + "So did one in which nothing flows ("
                    + resting.replay().violations().get(0).describe() + ")." + hint(resting.replay()));
        }
        notes.add(reason + "This plan leaves all demand there to boilers and chillers instead.");
        return resting;
    }

    private String hint(Replay failed) {
        boolean cools = island.clusters().stream()
                .flatMap(cluster -> cluster.all(HeatStore.class).stream())
                .anyMatch(store -> Arrays.stream(island.airTemperatureC().toArray())
                        .anyMatch(airC -> store.standingLoss(airC) > 0));
        return cools
                        && failed.violations().stream()
                                .anyMatch(violation -> violation.kind() == ViolationKind.UNMET_ABOVE_DEMAND)
                ? " Nothing there can make up a tank's losses: add a boiler, or set the tank's ambientLossPerHour to 0."
                : "";
    }

    private ControlGraph controlsOf(Network network) {
        return new ControlGraph(new EdgeGraph(keepingDirections(network), stepKgPerS), true);
    }
    /** Where directions are yearly, an edge that has flowed has made its choice. */
    private Network keepingDirections(Network network) {
        if (network.directions() != DirectionRule.YEARLY) {
            return network;
        }
        return network.withEdges(network.edges().stream()
                .map(edge -> {
                    double sum = Arrays.stream(past.column(executed -> executed.flowKgPerS(edge), past.hours()))
                            .sum();
                    return sum == 0
                            ? edge
                            : edge.withLink(edge.link().withDirection(sum > 0 ? Direction.FORWARD : Direction.REVERSE));
                })
                .toList());
    }
}
