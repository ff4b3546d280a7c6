package org.anergy.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.life.LifeOutline;
import org.anergy.planning.relaxation.Relaxation;
import org.anergy.planning.relaxation.RelaxedEstimate;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.Precedent;
import org.anergy.planning.year.YearPlanner;
import org.anergy.planning.year.YearProblem;
import org.anergy.planning.year.YearProposal;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.ViolationKind;
import org.jspecify.annotations.Nullable;

/**
 * Plans one island: a part of the network that shares no junction with the rest. It runs the stages, and falls back to
 * simpler plans until one passes the simulator.
 */
final class IslandPlanner {
    /** The relaxation only makes proposals, so it gets at most this share of the time. */
    private static final double RELAXATION_SHARE = 0.2;

    /** The share for the outline of a life. */
    private static final double OUTLINE_SHARE = 0.3;

    /** The most groups of stations that can be searched together. An hour's program then takes milliseconds. */
    private static final int MOST_CONTROLLED_STATIONS = 80;
    /** Smaller differences between two plans are rounding. */
    private static final double SAME_UNMET_KWH = 0.01;

    private static final double SAME_COST_SHARE = 1e-7;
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
     */
    record Outcome(
            double baselineCost,
            @Nullable RelaxedEstimate relaxed,
            double plannedCost,
            int mends,
            Replay replay,
            @Nullable Replay byRules,
            boolean followsRules,
            List<String> notes,
            Experience experience) {}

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
        YearPlanner.Outcome year = new YearPlanner(problem, schedule, settings.seed(), progress).byRules(deadline);
        List<String> notes = new ArrayList<>();
        return new Outcome(
                problem.baselineCost(),
                null,
                year.cost(),
                year.mends(),
                checked(schedule, "The rules' plan", notes, deadline),
                null,
                false,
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
        ForkJoinTask<Optional<Replay>> ruling = ForkJoinTask.adapt(() -> {
            if (island.groundRule() instanceof GroundRule.Life) {
                return Optional.empty();
            }
            new YearPlanner(problem, ruled, settings.seed(), line -> {}).byRules(deadline);
            return Optional.of(Simulator.replay(island, ruled));
        });
        // The rules need one thread, so they run beside a step that leaves the others idle: the relaxation, or else the
        // settling.
        boolean relaxes = grid.isPlain() && precedent.isEmpty() && Relaxation.hasChoices(keepingDirections(island), past.hours() == 0);
AtomicReference<ForkJoinTask<?>> started = new AtomicReference<>(relaxes ? ruling.fork() : null);
        Runnable startRules = () -> started.set(started.get() == null ? ruling.fork() : ruling);
        Optional<RelaxedEstimate> relaxed = relaxes ? relax(deadline) : Optional.empty();
        YearPlanner planner = new YearPlanner(problem, schedule, settings.seed(), progress);
        YearPlanner.Outcome year = precedent.isPresent()
                ? planner.planFrom(precedent.get(), deadline, startRules)
                : planner.plan(relaxed.map(plan -> new YearProposal(plan.headings(), plan.flowsKgPerS(), plan.storeSizesKwh())), deadline, startRules);
        List<String> notes = new ArrayList<>();
        Replay replay = checked(schedule, "The optimised plan", notes, deadline);
        startRules.run();
        Replay byRules = ruling.join().filter(Replay::passed).orElse(null);
        boolean followsRules = byRules != null && isBetter(byRules.figures(), replay.figures());
        if (byRules != null && followsRules) {
            new Past(island.hours(), ruled).copyInto(schedule, island);
            notes.clear();
            replay = byRules;
        }
        return new Outcome(
                problem.baselineCost(),
                relaxed.orElse(null),
                year.cost(),
                year.mends(),
                replay,
                byRules,
                followsRules,
                notes,
                Experience.of(island, year.precedent(), outline));
    }

    private Optional<RelaxedEstimate> relax(Deadline deadline) {
        progress.accept("Stage 1: choosing yearly directions and tank sizes on typical days");
        Deadline share = deadline.share(RELAXATION_SHARE);
        Optional<RelaxedEstimate> relaxed = Relaxation.solve(
                keepingDirections(island), settings.objective(), settings.typicalDays(), settings.seed(), share);
        if (relaxed.isEmpty() && !share.passed()) {
            progress.accept("Stage 1 found no solution; stage 2 chooses alone");
        }
        return relaxed;
    }
    /**
     * Less unmet demand comes first. A user who raised the charges for starts or reversals has asked to trade some
     * saving for calm.
     */
    private boolean isBetter(Figures figures, Figures other) {
        Objective objective = settings.objective();

        double gain = objective.total(other.emissionsT(), other.cost())
                - objective.total(figures.emissionsT(), figures.cost());
        return Math.abs(figures.unmetKwh() - other.unmetKwh()) > SAME_UNMET_KWH
                ? figures.unmetKwh() < other.unmetKwh()
                : !island.operation().asksForCalm()
                        && gain
                                > SAME_COST_SHARE
                                        * Math.abs(objective.total(other.baselineEmissionsT(), other.baselineCost()));
    }

    private Replay checked(Schedule schedule, String what, List<String> notes, Deadline deadline) {
        progress.accept("Stage 3: replaying the plan with the exact equations");
        Replay replay = Simulator.replay(island, schedule);
        if (replay.passed()) {
            return replay;
        }
        String reason =
                what + " failed its check (" + replay.violations().get(0).describe() + "). ";
        progress.accept(reason + "Falling back");
        Replay withoutFields = planWithout(Field.class, schedule, deadline);
        if (withoutFields.passed()) {
            notes.add(reason + "This plan lets the fields there rest instead.");
            return withoutFields;
        }
        Replay withoutFlow = planWithout(Edge.class, schedule, deadline);
        if (withoutFlow.passed()) {
            notes.add(reason + "This plan leaves all demand there to boilers and chillers instead.");
            return withoutFlow;
        }
        throw new PlanningException(
                "No plan was found that keeps this network's rules. " + reason + "So did one in which nothing flows ("
                        + withoutFlow.violations().get(0).describe() + ")." + hint(withoutFlow));
    }

    private Replay planWithout(Class<? extends Edge> kind, Schedule schedule, Deadline deadline) {
        Network closed = island.withEdges(island.edges().stream()
                .map(edge -> kind.isInstance(edge) ? edge.withLink(edge.link().closed()) : edge)
                .toList());
        new YearPlanner(
                        new YearProblem(controlsOf(closed), past, settings.objective()),
                        schedule,
                        settings.seed(),
                        progress)
                .plan(Optional.empty(), deadline, () -> {});
        return Simulator.replay(island, schedule);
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

    private static String hint(Replay failed) {
        return failed.violations().stream().anyMatch(violation -> violation.kind() == ViolationKind.UNMET_ABOVE_DEMAND)
                ? " Nothing there can make up a tank's losses: add a boiler, or set the tank's ambientLossPerHour to 0."
                : "";
    }
}
