package org.anergy.planning;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Network;
import org.anergy.network.topology.Topology;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.relaxation.RelaxedEstimate;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.MilpRun;

/** Plans a year: relaxes it on typical days, solves its real hours at fixed flows, and has the simulator check it. */
public final class Planner {
    /** Under a tight limit the plan matters more than its proof. */
    private static final double BOUND_SHARE = 0.3;

    private final Network network;
    private final Past past;
    private final PlanSettings settings;
    private final Consumer<String> progress;
    private final Deadline deadline;
    private final Schedule schedule;

    private final Control control;

    private Planner(Network network, Past past, PlanSettings settings, Control control, Consumer<String> progress) {
        this.control = control;
        this.network = network;
        this.past = past;
        this.settings = settings;
        this.progress = progress;
        deadline = settings.startClock();
        schedule = new Schedule(network);
    }

    /**
     * The best plan found that passes the simulator.
     *
     * @param progress told of each step, from any thread
     * @throws PlanningException if not even the plan in which nothing flows keeps the network's rules
     */
    public static Plan plan(Network network, PlanSettings settings, Consumer<String> progress) {
        return plan(network, Past.none(network), settings, progress);
    }

    /** The same for the rest of a year that has begun. The past hours are kept as they are. */
    public static Plan plan(Network network, Past past, PlanSettings settings, Consumer<String> progress) {
        return plan(network, past, settings, Control.OPTIMISED, progress);
    }

    /** The same with a choice of how the year is run. */
    public static Plan plan(
            Network network, Past past, PlanSettings settings, Control control, Consumer<String> progress) {
        return SitePlanner.plan(
                network,
                past,
                settings,
                control,
                progress,
                (grid, left, told) -> left.inPool(new Planner(grid, past, left, control, told)::run));
    }

    /** A value that the mean year of no plan of the network's life undercuts, by proof. */
    public static double boundOfLife(Network network, PlanSettings settings) {
        return SitePlanner.boundOfMeanYear(network, settings);
    }

    private Plan run() {
        LinearSolver.preload();
        Deadline forBound = deadline.share(BOUND_SHARE);
        ForkJoinTask<Double> bound = ForkJoinTask.adapt(() -> LowerBound.of(network, settings.objective(), forBound))
                .fork();
        past.copyInto(schedule, network);
        double stepKgPerS = FlowStep.kgPerS(network);
        Schedule ruled = control == Control.RULES ? schedule : new Schedule(network);
        past.copyInto(ruled, network);
        List<Network> islands =
                new Topology(network).islands().stream().map(network::withEdges).toList();
        AtomicInteger waiting = new AtomicInteger(islands.size());
        List<IslandPlanner.Outcome> outcomes = IntStream.range(0, islands.size())
                .parallel()
                .mapToObj(index -> {
                    Deadline share =
                            deadline.share(Math.min(1, (double) settings.threads() / waiting.getAndDecrement()));
                    IslandPlanner planner = new IslandPlanner(
                            islands.get(index), past, settings, stepKgPerS, progressOf(index, islands.size()));
                    return control == Control.RULES
                            ? planner.byRules(schedule, share)
                            : planner.optimised(schedule, ruled, share);
                })
                .toList();
        Replay byRules = outcomes.stream().anyMatch(outcome -> outcome.byRules() == null)
                ? null
                : outcomes.size() == 1 ? outcomes.get(0).byRules() : Simulator.replay(network, ruled);
        Replay replay = outcomes.size() == 1 ? outcomes.get(0).replay() : Simulator.replay(network, schedule);
        if (!replay.passed()) {
            throw new IllegalStateException("Checked islands failed together: "
                    + replay.violations().get(0).describe());
        }
        List<String> notes =
                outcomes.stream().flatMap(outcome -> outcome.notes().stream()).toList();
        return new Plan(
                schedule,
                replay,
                bound.join(),
                stages(outcomes, replay.figures()),
                notes,
                deadline.stoppedWork(),
                byRules == null ? null : byRules.figures(),
                outcomes.stream().map(IslandPlanner.Outcome::experience).reduce(Experience.NONE, Experience::and));
    }

    private Consumer<String> progressOf(int island, int islands) {
        return islands == 1
                ? progress
                : line -> progress.accept("Island " + (island + 1) + " of " + islands + ". " + line);
    }

    private List<Stage> stages(List<IslandPlanner.Outcome> outcomes, Figures figures) {
        double baseline = outcomes.stream()
                .mapToDouble(IslandPlanner.Outcome::baselineCost)
                .sum();
        List<RelaxedEstimate> estimates = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.relaxed()))
                .toList();
        double relaxed = estimates.size() < outcomes.size()
                ? Double.NaN
                : estimates.stream().mapToDouble(RelaxedEstimate::claimed).sum();
        double planned = outcomes.stream()
                .mapToDouble(IslandPlanner.Outcome::plannedCost)
                .sum();
        int mends = outcomes.stream().mapToInt(IslandPlanner.Outcome::mends).sum();
        double replayed = settings.objective().total(figures.emissionsT(), figures.cost());
        Stage first = new Stage(
                "1 Relaxation",
                Figures.saving(relaxed, baseline),
                control == Control.RULES
                        ? "not needed by the rules"
                        : estimates.isEmpty()
                                ? "skipped; the search starts without it"
                                : "yearly choices; an estimate on typical days",
                MilpRun.combined(estimates.stream()
                        .flatMap(estimate -> Stream.ofNullable(estimate.milp()))
                        .toList()));
        Stage hours = new Stage(
                control == Control.RULES ? "2 Rules" : "2 Fixed flows",
                Figures.saving(planned, baseline),
                "every real hour",
                MilpRun.combined(outcomes.stream()
                        .flatMap(outcome -> outcome.milps().stream())
                        .toList()));
        return List.of(
                first,
                hours,
                new Stage(
                        "3 Simulation",
                        Figures.saving(replayed, baseline),
                        outcomes.stream().anyMatch(IslandPlanner.Outcome::followsRules)
                                ? "passed; the rules are followed where the search found nothing better"
                                : mends == 0
                                        ? "passed"
                                        : "passed after mending the year " + (mends == 1 ? "once" : mends + " times")));
    }
}
