package org.anergy.planning.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.topology.Topology;
import org.anergy.planning.FlowStep;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.PlanningException;
import org.anergy.planning.Stage;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearPlanner;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.solver.LinearModel;

/** Plans a year by the published method, and carries its best flows to the real hours. */
public final class PublishedPlanner {
    /** The share of the time for the steps on typical days. The real hours must be gone through whatever is left. */
    private static final double SEARCH_SHARE = 0.7;

    private final Network network;
    private final PlanSettings settings;
    private final Consumer<String> progress;
    private final Deadline deadline;

    private PublishedPlanner(Network network, PlanSettings settings, Consumer<String> progress) {
        this.network = network;
        this.settings = settings;
        this.progress = progress;
        deadline = settings.startClock();
    }

    /**
     * A plan that passes the simulator, with a stage for what each step claimed.
     *
     * @param progress told of each step, from any thread
     * @throws PlanningException if passive edges form a loop, or if not even the plan in which nothing flows
     *     keeps the network's rules
     */
    public static Plan plan(
            Network network, PlanSettings settings, PublishedSettings published, Consumer<String> progress) {
        requireFreeFlows(network);
        PublishedPlanner planner = new PublishedPlanner(network, settings, progress);
        return settings.inPool(() -> {
            double bound = LowerBound.of(network, settings.objective(), planner.deadline);
            return planner.carry(
                    new FlowSearch(network, settings, published, progress).run(planner.deadline.share(SEARCH_SHARE)),
                    bound);
        });
    }

    /** The McCormick MILP with its direction binaries, in hourly steps and with names. Nothing is solved for it. */
    public static LinearModel mcCormickModel(Network network, PlanSettings settings, PublishedSettings published) {
        return new FlowSearch(network, settings, published, line -> {}).models.mcCormickModel();
    }

    /**
     * The MILP at the flows that the method finds best, in hourly steps and with names.
     *
     * @param progress told of each step and of what fell short, from any thread
     */
    public static LinearModel fixedFlowModel(
            Network network, PlanSettings settings, PublishedSettings published, Consumer<String> progress) {
        Deadline deadline = settings.startClock();
        FlowSearch search = new FlowSearch(network, settings, published, progress);
        FlowSearch.Outcome outcome = settings.inPool(() -> search.run(deadline));
        outcome.notes().forEach(progress);
        return search.models.modelAtFlows(outcome.flowsKgPerS());
    }

    /** The method's MILPs choose every flow, so their flows would break the law of a passive loop. */
    private static void requireFreeFlows(Network network) {
        List<Edge> passive =
                network.edges().stream().filter(edge -> edge.link().passive()).toList();
        List<Edge> onLoops = new Topology(passive).edgesOnCycles();
        if (!onLoops.isEmpty()) {
            throw new PlanningException("The published method cannot plan this network: "
                    + onLoops.get(0).id()
                    + " lies on a loop of passive edges, whose flows follow the pressure drops. The method chooses"
                    + " every flow freely. Use the default method.");
        }
    }

    private Plan carry(FlowSearch.Outcome found, double lowerBound) {
        progress.accept("Carrying the flows to the real hours");
        List<String> notes = new ArrayList<>(found.notes());
        Schedule schedule = new Schedule(network);
        YearProblem district =
                new YearProblem(pinned(found.flowsKgPerS()), settings.objective(), FlowStep.kgPerS(network));
        int mends = atFlows(district, schedule, found.flowsKgPerS()).mends();
        Replay replay = Simulator.replay(network, schedule);
        String detail = mends == 0
                ? "passed the simulator"
                : "passed the simulator after " + mends + (mends == 1 ? " mend" : " mends");
        if (!replay.passed()) {
            notes.add("The published method's plan failed its check ("
                    + replay.violations().get(0).describe()
                    + "). In this plan boilers and chillers serve all demand instead.");
            detail = "failed the simulator, so nothing flows";
            atFlows(district, schedule, new double[network.edges().size()][network.hours()]);
            replay = Simulator.replay(network, schedule);
        }
        if (!replay.passed()) {
            throw new PlanningException("The published method found no plan that keeps this network's rules, and"
                    + " neither does one in which nothing flows: "
                    + replay.violations().get(0).describe() + ".");
        }
        double cost = settings.objective()
                .total(replay.figures().emissionsT(), replay.figures().cost());
        List<Stage> stages = new ArrayList<>(found.stages());
        stages.add(new Stage(
                "4 Real hours", district.baselineCost() > 0 ? 1 - cost / district.baselineCost() : Double.NaN, detail));
        return new Plan(schedule, replay, lowerBound, stages, notes, deadline.stoppedWork());
    }

    private YearPlanner.Outcome atFlows(YearProblem district, Schedule schedule, double[][] flowsKgPerS) {
        return new YearPlanner(district, schedule, settings.seed(), line -> {}).atGivenFlows(flowsKgPerS, deadline);
    }

    /** Under yearly directions, each edge is held to that of its flows, so that rounding them cannot turn it. */
    private Network pinned(double[][] flowsKgPerS) {
        if (network.directions() != DirectionRule.YEARLY) {
            return network;
        }
        List<Edge> edges = new ArrayList<>(network.edges());
        for (int index = 0; index < edges.size(); index++) {
            Link link = edges.get(index).link();
            if (link.direction() == Direction.EITHER) {
                boolean reverse = Arrays.stream(flowsKgPerS[index]).sum() < 0;
                edges.set(
                        index,
                        edges.get(index).withLink(link.withDirection(reverse ? Direction.REVERSE : Direction.FORWARD)));
            }
        }
        return network.withEdges(edges);
    }
}
