package org.anergy.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.relaxation.Relaxation;
import org.anergy.planning.relaxation.RelaxedPlan;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearPlanner;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.ViolationKind;

/** Runs the three stages for one district, and falls back to simpler plans until one passes the simulator. */
final class DistrictPlanner {
    /** The relaxation only warms the start, so it gets at most this share of the time. */
    private static final double RELAXATION_SHARE = 0.2;

    private final Network district;
    private final Past past;
    private final PlanSettings settings;
    private final double stepKgPerS;
    private final Schedule schedule;
    private final Consumer<String> progress;

    /**
     * How a district's planning went. Costs are in the objective's unit, and NaN where a stage gave none.
     *
     * @param mends how often the year was settled again to keep a ground rule
     */
    record Outcome(
            double baselineCost,
            double relaxedCost,
            double plannedCost,
            int mends,
            Replay replay,
            List<String> notes) {}

    /** A planner that writes the district's columns of the schedule, and no others. */
    DistrictPlanner(
            Network district,
            Past past,
            PlanSettings settings,
            double stepKgPerS,
            Schedule schedule,
            Consumer<String> progress) {
        this.district = district;
        this.past = past;
        this.settings = settings;
        this.stepKgPerS = stepKgPerS;
        this.schedule = schedule;
        this.progress = progress;
    }

    Outcome plan(Deadline deadline) {
        if (deadline.passed()) {
            Replay resting = planWithout(Edge.class, deadline);
            if (resting.passed()) {
                Tariff tariff = new Tariff(district, settings.objective());
                String note = "No time was left for " + district.edges().get(0).id()
                        + " and its neighbours: all demand there is left to boilers and chillers.";
                return new Outcome(tariff.baseline(), Double.NaN, tariff.costOf(schedule), 0, resting, List.of(note));
            }
        }
        progress.accept("Stage 1: relaxing the year on typical days");
        Deadline forRelaxation = deadline.share(RELAXATION_SHARE);
        ForkJoinTask<Optional<RelaxedPlan>> relaxing = ForkJoinTask.adapt(() -> Relaxation.solve(
                        district, settings.objective(), settings.typicalDays(), settings.seed(), forRelaxation.left()))
                .fork();
        YearProblem open = new YearProblem(keepingDirections(district), past, settings.objective(), stepKgPerS);
        Optional<RelaxedPlan> relaxed = relaxing.join();
        if (relaxed.isEmpty() && !forRelaxation.passed()) {
            progress.accept("Stage 1 found no solution; stage 2 starts cold");
        }
        double relaxedCost = relaxed.map(RelaxedPlan::claimedObjective).orElse(Double.NaN);
        YearPlanner.Outcome year = new YearPlanner(open, schedule, settings.seed(), progress)
                .plan(relaxed.map(plan -> new RelaxedStart(district, plan)), deadline);
        progress.accept("Stage 3: replaying the plan with the exact equations");
        Replay replay = Simulator.replay(district, schedule);
        List<String> notes = new ArrayList<>();
        if (!replay.passed()) {
            replay = fallBack(replay, notes, deadline);
        }
        return new Outcome(open.baselineCost(), relaxedCost, year.cost(), year.mends(), replay, notes);
    }

    private Replay fallBack(Replay failed, List<String> notes, Deadline deadline) {
        String reason = "The optimised plan failed its check ("
                + failed.violations().get(0).describe() + "). ";
        progress.accept(reason + "Falling back");
        Replay withoutFields = planWithout(Field.class, deadline);
        if (withoutFields.passed()) {
            notes.add(reason + "This plan lets the fields there rest instead.");
            return withoutFields;
        }
        Replay withoutFlow = planWithout(Edge.class, deadline);
        if (withoutFlow.passed()) {
            notes.add(reason + "This plan leaves all demand there to boilers and chillers instead.");
            return withoutFlow;
        }
        throw new PlanningException(
                "No plan was found that keeps this network's rules. " + reason + "So did one in which nothing flows ("
                        + withoutFlow.violations().get(0).describe() + ")." + hint(withoutFlow));
    }

    private Replay planWithout(Class<? extends Edge> kind, Deadline deadline) {
        Network closed = district.withEdges(district.edges().stream()
                .map(edge -> kind.isInstance(edge) ? edge.withLink(edge.link().closed()) : edge)
                .toList());
        new YearPlanner(
                        new YearProblem(keepingDirections(closed), past, settings.objective(), stepKgPerS),
                        schedule,
                        settings.seed(),
                        progress)
                .plan(Optional.empty(), deadline);
        return Simulator.replay(district, schedule);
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
