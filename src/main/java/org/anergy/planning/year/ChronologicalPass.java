package org.anergy.planning.year;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.anergy.network.Network;
import org.anergy.planning.buildings.StationPlant;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourSolver;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.schedule.Schedule;

/** Plans a run of real hours one after the other, with the exact walls, and writes them into the schedule. */
final class ChronologicalPass {
    /** A station's charge for a reversal doubles after this many recent ones, and then grows with their cube. */
    private static final double CALM_REVERSALS = 2;

    /** A reversal stops being recent in about this many hours. */
    private static final double RECENT_HOURS = 72;

    private final YearProblem problem;

    private final HourTerms terms;
    private final HourSolver solver;
    private final List<StationPlant> plants;
    private final List<ResourceController> resources;
    private final double[][] flows;
    private final double[][] temperatures;
    private final double[][] extractions;
    private final SplittableRandom random;
    private final double[] recentReversals;
    private Pattern previous;

    /**
     * What the marches of one pass through the year have in common.
     *
     * @param founding the pattern whose directions the stations are taken to have at the start
     * @param policies by cluster index, for those with a tank
     * @param courses by resource
     */
    record Briefing(
            Pattern founding, Map<Integer, StorePolicy> policies, List<ResourceTrajectory> courses, Reserve reserve) {}

    /** A march from {@code start} to before {@code end}, which takes the hours before it to have kept their course. */
    ChronologicalPass(
            YearProblem problem, Briefing briefing, Schedule schedule, int start, int end, SplittableRandom random) {
        this.problem = problem;

        this.random = random;
        Network network = problem.network;
        terms = problem.newTerms(network, briefing.founding().headings(problem.grid), 1);
        solver = problem.newSolver(problem.grid, terms);
        plants = StationPlant.of(network, problem.tariff, terms, briefing.policies(), schedule);
        resources = briefing.courses().stream()
                .map(course -> new ResourceController(course, briefing.reserve(), problem, schedule, start, end))
                .toList();
        flows = network.edges().stream().map(schedule::flowKgPerS).toArray(double[][]::new);
        temperatures = network.junctions().stream().map(schedule::temperatureC).toArray(double[][]::new);
        extractions = network.fields().stream().map(schedule::extractionKw).toArray(double[][]::new);
        recentReversals = new double[problem.grid.stations];
        previous = Pattern.idle(problem.grid);
    }

    /** The pattern of the hour before. */
    Pattern previous() {
        return previous;
    }

    /** Whether the hour before left any resource near its limit. */
    boolean isExhausted() {
        return resources.stream().anyMatch(ResourceController::isExhausted);
    }

    /** Plans the next hour from the given patterns, and returns what it chose. */
    Dispatch step(int hour, List<Pattern> starts, SearchEffort effort) {
        terms.moveTo(hour, problem.tariff.electricity(hour));
        for (int index = 0; index < resources.size(); index++) {
            resources.get(index).offer(hour, terms, index);
        }
        plants.forEach(plant -> plant.offer(hour));
        Dispatch dispatch = solver.solve(hour, starts, effort, random);
        recordFluid(hour, dispatch);
        plants.forEach(plant -> plant.settle(hour, dispatch));
        resources.forEach(resource -> resource.record(hour));
        previous = dispatch.pattern();
        return dispatch;
    }

    private void recordFluid(int hour, Dispatch dispatch) {
        for (int edge = 0; edge < flows.length; edge++) {
            flows[edge][hour] = dispatch.flow(edge) * problem.grid.whole.stepKgPerS;
        }
        for (int station = 0; station < terms.headings.length; station++) {
            recordHeading(station, Integer.signum(dispatch.pattern().steps(station)));
        }
        for (int junction = 0; junction < temperatures.length; junction++) {
            temperatures[junction][hour] = dispatch.junctionC(junction);
        }
        for (int field = 0; field < extractions.length; field++) {
            extractions[field][hour] = dispatch.extractionKw(field);
        }
    }

    private void recordHeading(int station, int heading) {
        recentReversals[station] *= 1 - 1 / RECENT_HOURS;
        if (heading == -terms.headings[station]) {
            terms.headings[station] = heading;
            recentReversals[station]++;
        }
        double restlessness = recentReversals[station] / CALM_REVERSALS;
        terms.reversalCharges[station] =
                problem.reversalCharges[station] * (1 + restlessness * restlessness * restlessness);
    }
}
