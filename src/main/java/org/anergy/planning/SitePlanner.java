package org.anergy.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.plan.DrivenPlanner;
import org.apache.commons.math3.util.MathArrays;

/**
 * Plans a network with heat-driven plants. The network goes first, since its cooling also stores heat for the winter.
 * Each plant then serves the hot water, and the cooling that was left to an electric chiller. Where a network chiller
 * competes with a plant, the other order is tried too.
 */
public final class SitePlanner {
    /** The plants take seconds, so the network may use nearly all of a tight limit. */
    private static final double NETWORK_SHARE = 0.8;

    private static final double SAME_UNMET_KWH = 0.01;

    private final Network network;
    private final Past past;
    private final PlanSettings settings;
    private final Control control;
    private final Consumer<String> progress;
    private final Deadline deadline;
    private final List<Cluster> driven;

    /** Whether no cluster has anything in the network's fluid. */
    private final boolean alone;

    /** One order's checked plan, with the network that was planned for it. */
    private record Attempt(Network grid, Plan gridPlan, Schedule schedule, Replay replay, List<String> notes) {}

    /** A way to plan a network that has no heat-driven plant. */
    public interface GridMethod {
        Plan plan(Network grid, PlanSettings settings, Consumer<String> progress);
    }

    private SitePlanner(Network network, Past past, PlanSettings settings, Control control, Consumer<String> progress) {
        this.network = network;
        this.past = past;
        this.settings = settings;
        this.control = control;
        this.progress = progress;
        deadline = settings.startClock();
        alone = network.clusters().stream().noneMatch(Cluster::usesNetwork);
        driven = network.clusters().stream()
                .filter(cluster -> cluster.find(DrivenPlant.class) != null)
                .toList();
    }

    /** A plan that has passed the simulator. */
    public static Plan plan(
            Network network,
            Past past,
            PlanSettings settings,
            Control control,
            Consumer<String> progress,
            GridMethod ofGrid) {
        SitePlanner site = new SitePlanner(network, past, settings, control, progress);
        return site.driven.isEmpty()
                ? ofGrid.plan(network, settings, progress)
                : settings.inPool(() -> site.plan(ofGrid));
    }

    private Plan plan(GridMethod ofGrid) {
        List<DrivenPlanner> planners = planners(control);
        ForkJoinTask<double[]> bounds = ForkJoinTask.adapt(() -> planners.stream()
                        .mapToDouble(planner -> planner.lowerBound(deadline))
                        .toArray())
                .fork();
        boolean rivals = planners.stream().anyMatch(DrivenPlanner::hasRival);
        Deadline first = rivals ? deadline.share(0.5) : deadline;
        Attempt networkFirst =
                attempt(ofGrid, planners, planner -> planner.firmKw(first.share(1 - NETWORK_SHARE)), first);
        Attempt best = networkFirst;
        if (rivals && !deadline.passed()) {
            progress.accept("Planning again, with the heat-driven plant ahead of the network chiller");
            Attempt plantFirst = attempt(
                    ofGrid,
                    planners,
                    planner -> planner.hasRival()
                            ? planner.aloneKw(deadline.share(1 - NETWORK_SHARE))
                            : planner.firmKw(deadline.share(1 - NETWORK_SHARE)),
                    deadline);
            best = isBetter(plantFirst.replay.figures(), best.replay.figures()) ? plantFirst : best;
        }
        Network whole = withoutPlants(index -> new double[network.hours()]);
        double gridBound = whole.equals(networkFirst.grid)
                ? networkFirst.gridPlan.lowerBound()
                : LowerBound.of(whole, settings.objective(), deadline);
        return new Plan(
                best.schedule,
                best.replay,
                gridBound + Arrays.stream(bounds.join()).sum(),
                stages(alone ? List.of() : best.gridPlan.stages(), best.replay.figures()),
                best.notes,
                best.gridPlan.cutShort() || deadline.stoppedWork());
    }

    /** Plans the network for what the plants do not promise, and then the plants. */
    private Attempt attempt(
            GridMethod ofGrid,
            List<DrivenPlanner> planners,
            Function<DrivenPlanner, double[]> promise,
            Deadline limit) {
        List<double[]> firmKw = planners.parallelStream().map(promise).toList();
        Network grid = withoutPlants(firmKw::get);

        Plan gridPlan = ofGrid.plan(
                grid, settings.withTimeLimit(limit.share(NETWORK_SHARE).left()), alone ? line -> {} : progress);

        progress.accept(
                control == Control.RULES
                        ? "Running the heat-driven plant by its thermostats"
                        : "Planning the heat-driven plant");
        List<String> notes = notes(gridPlan);
        Schedule schedule = withPlants(gridPlan, grid, planners, firmKw);
        Replay replay = Simulator.replay(network, schedule);
        if (!replay.passed()) {
            notes.add("The heat-driven plant's plan failed its check ("
                    + replay.violations().get(0).describe() + "). In this plan it rests instead.");
            schedule = withPlants(gridPlan, grid, planners(Control.IDLE), firmKw);
            replay = Simulator.replay(network, schedule);
        }
        if (!replay.passed()) {
            throw new PlanningException("No plan of the heat-driven plant keeps its rules, not even rest: "
                    + replay.violations().get(0).describe() + ".");
        }
        return new Attempt(grid, gridPlan, schedule, replay, notes);
    }

    private boolean isBetter(Figures figures, Figures other) {
        Objective objective = settings.objective();
        return Math.abs(figures.unmetKwh() - other.unmetKwh()) > SAME_UNMET_KWH
                ? figures.unmetKwh() < other.unmetKwh()
                : objective.total(figures.emissionsT(), figures.cost())
                        < objective.total(other.emissionsT(), other.cost());
    }

    private List<DrivenPlanner> planners(Control how) {
        return driven.stream()
                .map(cluster -> new DrivenPlanner(network, cluster, past, settings.objective(), how))
                .toList();
    }

    private Schedule withPlants(Plan gridPlan, Network grid, List<DrivenPlanner> planners, List<double[]> firmKw) {
        Schedule schedule = new Schedule(network);
        new Past(network.hours(), gridPlan.schedule()).copyInto(schedule, grid);
        IntStream.range(0, planners.size())
                .parallel()
                .forEach(index -> planners.get(index).plan(schedule, firmKw.get(index), deadline));
        return schedule;
    }

    /** The network without its plants, and without the cooling that each of them gives for certain. */
    private Network withoutPlants(IntFunction<double[]> firmKw) {
        List<Edge> edges = new ArrayList<>(network.edges());
        for (int index = 0; index < driven.size(); index++) {
            Cluster cluster = driven.get(index);
            Service cooling =
                    Objects.requireNonNull(cluster.find(DrivenPlant.class)).cooling();
            Demand demand = cluster.demand(cooling);
            double[] leftKw = MathArrays.ebeSubtract(demand.kw().toArray(), firmKw.apply(index));
            Arrays.setAll(leftKw, hour -> Math.max(0, leftKw[hour]));
            Map<Service, Demand> demands = new EnumMap<>(cluster.demands());
            demands.put(cooling, new Demand(Series.of(leftKw), demand.backup(), demand.dissipationShare()));
            edges.set(
                    edges.indexOf(cluster),
                    cluster.withDemands(demands)
                            .withDemand(
                                    Service.HOT_WATER,
                                    new Demand(
                                            Series.constant(network.hours(), 0), Backup.absent(Service.HOT_WATER), 0))
                            .with(DrivenPlant.class, null));
        }
        return network.withEdges(edges);
    }

    private List<Stage> stages(List<Stage> ofGrid, Figures figures) {
        Objective objective = settings.objective();
        double saving = Figures.saving(
                objective.total(figures.emissionsT(), figures.cost()),
                objective.total(figures.baselineEmissionsT(), figures.baselineCost()));
        Stream<Stage> before = ofGrid.stream()
                .map(stage -> new Stage(stage.name(), stage.savingShare(), stage.detail() + ", for the network alone"));
        String how = control == Control.RULES ? "by thermostats" : "with the whole year in view";
        return Stream.concat(before, Stream.of(new Stage("Heat-driven plant", saving, how + "; passed the simulation")))
                .toList();
    }

    private List<String> notes(Plan gridPlan) {
        List<String> notes = new ArrayList<>(gridPlan.notes());
        if (control == Control.RULES && !alone) {
            notes.add("The rules run only the heat-driven plant. The network's flows are optimised as ever.");
        }
        return notes;
    }
}
