package org.anergy.planning;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Network;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.districts.Districts;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.solver.LinearSolver;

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

    private Planner(Network network, Past past, PlanSettings settings, Consumer<String> progress) {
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

    /** The same with a choice of how heat-driven plants are run. */
    public static Plan plan(
            Network network, Past past, PlanSettings settings, Control control, Consumer<String> progress) {
        return SitePlanner.plan(
                network,
                past,
                settings,
                control,
                progress,
                (grid, left, told) -> left.inPool(new Planner(grid, past, left, told)::run));
    }

    private Plan run() {
        LinearSolver.preload();
        Deadline forBound = deadline.share(BOUND_SHARE);
        ForkJoinTask<Double> bound = ForkJoinTask.adapt(() -> LowerBound.of(network, settings.objective(), forBound))
                .fork();
        past.copyInto(schedule, network);
        double stepKgPerS = FlowStep.kgPerS(network);
        List<Network> districts = Districts.of(network, this::hasFlowed);
        districts.forEach(Planner::requirePlannable);
        AtomicInteger waiting = new AtomicInteger(districts.size());
        List<DistrictPlanner.Outcome> outcomes = IntStream.range(0, districts.size())
                .parallel()
                .mapToObj(index -> new DistrictPlanner(
                                districts.get(index),
                                past,
                                settings,
                                stepKgPerS,
                                schedule,
                                progressOf(index, districts.size()))
                        .plan(deadline.share(Math.min(1, (double) settings.threads() / waiting.getAndDecrement()))))
                .toList();
        Replay replay = outcomes.size() == 1 ? outcomes.get(0).replay() : Simulator.replay(network, schedule);
        if (!replay.passed()) {
            throw new IllegalStateException("Checked districts failed together: "
                    + replay.violations().get(0).describe());
        }
        List<String> notes =
                outcomes.stream().flatMap(outcome -> outcome.notes().stream()).toList();
        return new Plan(
                schedule, replay, bound.join(), stages(outcomes, replay.figures()), notes, deadline.stoppedWork());
    }

    private boolean hasFlowed(Branch branch) {
        return Arrays.stream(past.column(executed -> executed.flowKgPerS(branch), past.hours()))
                .anyMatch(flow -> flow != 0);
    }

    private static void requirePlannable(Network district) {
        int stations = district.clusters().size() + district.fields().size();
        if (stations > Districts.MOST_STATIONS) {
            throw new PlanningException(stations + " clusters and fields, among them "
                    + district.edges().get(0).id()
                    + ", cannot be planned apart, and at most " + Districts.MOST_STATIONS
                    + " can be planned together."
                    + " Merge like clusters, or join groups that have a field of their own by branches"
                    + " instead of at shared junctions.");
        }
    }

    private Consumer<String> progressOf(int district, int districts) {
        return districts == 1
                ? progress
                : line -> progress.accept("District " + (district + 1) + " of " + districts + ". " + line);
    }

    private List<Stage> stages(List<DistrictPlanner.Outcome> outcomes, Figures figures) {
        double baseline = outcomes.stream()
                .mapToDouble(DistrictPlanner.Outcome::baselineCost)
                .sum();
        double relaxed = outcomes.stream()
                .mapToDouble(DistrictPlanner.Outcome::relaxedCost)
                .sum();
        double planned = outcomes.stream()
                .mapToDouble(DistrictPlanner.Outcome::plannedCost)
                .sum();
        int mends = outcomes.stream().mapToInt(DistrictPlanner.Outcome::mends).sum();
        double replayed = settings.objective().total(figures.emissionsT(), figures.cost());
        return List.of(
                new Stage(
                        "1 Relaxation",
                        Figures.saving(relaxed, baseline),
                        Double.isNaN(relaxed) ? "gave no answer" : "an estimate on typical days"),
                new Stage(
                        "2 Fixed flows",
                        Figures.saving(planned, baseline),
                        outcomes.size() == 1
                                ? "every real hour"
                                : "every real hour, in " + outcomes.size() + " districts"),
                new Stage(
                        "3 Simulation",
                        Figures.saving(replayed, baseline),
                        mends == 0
                                ? "passed"
                                : "passed after mending the year " + (mends == 1 ? "once" : mends + " times")));
    }
}
