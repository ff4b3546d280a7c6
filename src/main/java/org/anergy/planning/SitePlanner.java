package org.anergy.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.window.CheckedYear;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;

/**
 * Plans a network whose clusters may have a {@link SitePlant}. The network goes first, since its cooling also stores
 * heat for the winter. Each plant then serves what was left to the backups. Where a unit in the network competes with a
 * plant, the other order is tried too.
 */
public final class SitePlanner {
    /** The plants take seconds, so the network may use nearly all of a tight limit. */
    private static final double NETWORK_SHARE = 0.8;

    private final Network network;

    private final PlanSettings settings;
    private final Control control;
    private final Consumer<String> progress;
    private final Deadline deadline;
    private final List<SitePlant> plants;

    /** Whether no cluster has anything in the network's fluid. */
    private final boolean alone;

    /** One order's checked plan, with the network that was planned for it. */
    private record Attempt(Network grid, Plan gridPlan, Schedule schedule, Replay replay, List<String> notes) {}

    /** A way to plan a network that has no such plant. */
    public interface GridMethod {
        Plan plan(Network grid, PlanSettings settings, Consumer<String> progress);
    }

    private SitePlanner(Network network, Past past, PlanSettings settings, Control control, Consumer<String> progress) {
        this.network = network;

        this.settings = settings;
        this.control = control;
        this.progress = progress;
        deadline = settings.startClock();
        alone = network.clusters().stream().noneMatch(Cluster::usesNetwork);
        List<SitePlant.Finder> finders = network.parts(SitePlant.Finder.class);
        plants = network.clusters().stream()
                .flatMap(cluster -> finders.stream()
                        .flatMap(finder ->
                                Stream.ofNullable(finder.find(network, cluster, past, settings.objective(), control))))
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
        return site.plants.isEmpty()
                ? ofGrid.plan(network, settings, progress)
                : settings.inPool(() -> site.plan(ofGrid));
    }

    /** The plants do not feel the ground, so their part is the same in every year. */
    static double boundOfMeanYear(Network network, PlanSettings settings) {
        SitePlanner site = new SitePlanner(network, Past.none(network), settings, Control.OPTIMISED, line -> {});
        return site.boundOfPlants()
                + LowerBound.ofMeanYear(
                        site.with(site.plants.stream().map(SitePlant::forBound)), settings.objective(), site.deadline);
    }

    private double boundOfPlants() {
        return plants.stream().mapToDouble(plant -> plant.lowerBound(deadline)).sum();
    }

    private Plan plan(GridMethod ofGrid) {
        ForkJoinTask<Double> ofPlants = ForkJoinTask.adapt(
                        () -> network.groundRule() instanceof GroundRule.Life ? Double.NaN : boundOfPlants())
                .fork();
        boolean rivals = plants.stream().anyMatch(SitePlant::hasRival);
        Attempt networkFirst = attempt(ofGrid, false, rivals ? deadline.share(0.5) : deadline);
        Attempt best = networkFirst;
        if (rivals && !deadline.passed()) {
            progress.accept("Planning again, with the " + name() + " ahead of the network");
            Attempt plantFirst = attempt(ofGrid, true, deadline);
            best = isBetter(plantFirst.replay.figures(), best.replay.figures()) ? plantFirst : best;
        }
        Network whole = with(plants.stream().map(SitePlant::forBound));
        double gridBound = whole.equals(networkFirst.grid)
                ? networkFirst.gridPlan.lowerBound()
                : LowerBound.of(whole, settings.objective(), deadline);
        return new Plan(
                        best.schedule,
                        best.replay,
                        gridBound + ofPlants.join(),
                        stages(alone ? List.of() : best.gridPlan.stages(), best.replay.figures()),
                        best.notes,
                        best.gridPlan.cutShort() || deadline.stoppedWork())
                .withExperience(best.gridPlan.experience());
    }

    /** Plans the network for what the plants do not promise, and then the plants. */
    private Attempt attempt(GridMethod ofGrid, boolean aheadOfRivals, Deadline limit) {
        List<SitePlant.Division> divisions = plants.parallelStream()
                .map(plant -> plant.divide(aheadOfRivals && plant.hasRival(), limit.share(1 - NETWORK_SHARE)))
                .toList();
        Network grid = with(divisions.stream().map(SitePlant.Division::forNetwork));
        Plan gridPlan = ofGrid.plan(
                grid, settings.withTimeLimit(limit.share(NETWORK_SHARE).left()), alone ? line -> {} : progress);

        progress.accept(
                control == Control.RULES ? "Running the " + name() + " by its thermostats" : "Planning the " + name());
        List<String> notes = new ArrayList<>(gridPlan.notes());
        Schedule planned = copy(gridPlan, grid);
        divisions.parallelStream().forEach(division -> division.plan(planned, deadline));
        Replay replay = Simulator.replay(network, planned);
        if (replay.passed()) {
            return new Attempt(grid, gridPlan, planned, replay, notes);
        }
        notes.add("The " + name() + "'s plan failed its check ("
                + replay.violations().get(0).describe() + "). In this plan it rests instead.");
        Schedule resting = copy(gridPlan, grid);
        divisions.forEach(division -> division.rest(resting));
        replay = Simulator.replay(network, resting);
        if (!replay.passed()) {
            throw new PlanningException("No plan of the " + name() + " keeps its rules, not even rest: "
                    + replay.violations().get(0).describe() + ".");
        }
        return new Attempt(grid, gridPlan, resting, replay, notes);
    }

    private boolean isBetter(Figures figures, Figures other) {
        Objective objective = settings.objective();
        return CheckedYear.isBetter(
                figures,
                objective.total(figures.emissionsT(), figures.cost()),
                other,
                objective.total(other.emissionsT(), other.cost()));
    }

    private String name() {
        return plants.stream().map(SitePlant::name).distinct().collect(Collectors.joining(" and the "));
    }

    private Schedule copy(Plan gridPlan, Network grid) {
        Schedule schedule = new Schedule(network);
        new Past(network.hours(), gridPlan.schedule()).copyInto(schedule, grid);
        return schedule;
    }

    /** The network with these clusters in the place of those with their ids. */
    private Network with(Stream<Cluster> changed) {
        Map<String, Edge> byId = changed.collect(Collectors.toMap(Cluster::id, cluster -> cluster));
        return network.withEdges(network.edges().stream()
                .map(edge -> byId.getOrDefault(edge.id(), edge))
                .toList());
    }

    private List<Stage> stages(List<Stage> ofGrid, Figures figures) {
        Objective objective = settings.objective();
        double saving = Figures.saving(
                objective.total(figures.emissionsT(), figures.cost()),
                objective.total(figures.baselineEmissionsT(), figures.baselineCost()));
        Stream<Stage> before = ofGrid.stream()
                .map(stage -> new Stage(
                        stage.name(), stage.savingShare(), stage.detail() + ", for the network alone", stage.milp()));
        String how = control == Control.RULES ? "by thermostats" : "with the whole year in view";
        String title = Character.toUpperCase(name().charAt(0)) + name().substring(1);
        return Stream.concat(before, Stream.of(new Stage(title, saving, how + "; passed the simulation")))
                .toList();
    }
}
