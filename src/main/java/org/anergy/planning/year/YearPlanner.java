package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.planning.stores.StoreSizing;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;

/**
 * Plans every real hour of one district.
 *
 * <p>After the targets are set, the blocks are searched side by side, each from the walls that the targets expect. The
 * patterns so found are then {@linkplain Settling settled} on the true walls and tank levels.
 */
public final class YearPlanner {
    /** Rounds of coordination. Prices are right to some percent after half of them, which is enough for directions. */
    private static final int ROUNDS = 16;

    /** Rounds times stations for a small district. */
    private static final int SMALL_ROUNDS = 108;

    private static final SearchEffort SEARCH = new SearchEffort(2, 4, 2, 0.05);

    /**
     * Each hour starts from the hour before, and from the most alike of its block's earlier hours and of the samples.
     */
    private static final int SIMILAR_HOURS = 2;

    private static final int SIMILAR_SAMPLES = 3;

    /** The search's forecast is flat within a block, so a rule's sum held to it would forbid storing within one. */
    private static final Forecast.Caution SEARCH_CAUTION =
            new Forecast.Caution(Settling.FIRST_CAUTION.marginK(), 0, Double.POSITIVE_INFINITY);

    /** The shares of the time left at which the choice of directions, the targets and the search must end. */
    private static final double DIRECTIONS_SHARE = 0.35;

    private static final double TARGETS_SHARE = 0.35;

    private static final double SEARCH_SHARE = 0.6;

    private YearProblem district;
    private final Schedule schedule;
    private final long seed;
    private final Consumer<String> progress;

    /** By hour, what the search found, and what it left to be gained. */
    private final Pattern[] patterns;

    private final double[] gainsLeft;

    /**
     * How the year went.
     *
     * @param cost the objective by the planner's own account
     * @param mends how often the year had to be settled again
     */
    public record Outcome(double cost, int mends) {}

    /** A planner that writes the district's columns of the schedule, and no others. */
    public YearPlanner(YearProblem district, Schedule schedule, long seed, Consumer<String> progress) {
        this.progress = progress;
        this.district = district;
        this.schedule = schedule;
        this.seed = seed;
        patterns = new Pattern[district.network.hours()];
        gainsLeft = new double[patterns.length];

        Arrays.fill(patterns, Pattern.idle(district.grid));
    }

    /** Chooses the flows, and everything else. */
    public Outcome plan(Optional<WarmStart> start, Deadline deadline) {
        if (IntStream.range(0, district.grid.stations()).noneMatch(district.grid::canFlow)) {
            return rest(deadline);
        }
        CoordinationStart beginning = start.map(guess -> CoordinationStart.from(guess, district))
                .orElseGet(() -> CoordinationStart.cold(district));
        if (district.network.directions() == DirectionRule.YEARLY
                && IntStream.range(0, district.network.edges().size()).anyMatch(district.grid::canTurn)) {
            progress.accept("Stage 2: choosing each edge's direction for the year");
            Deadline forDirections = deadline.share(DIRECTIONS_SHARE);
            CoordinationResult free =
                    new Coordinator(district, beginning, seed).run(ROUNDS / 2, forDirections.share(0.5));
            DirectionSearch.Choice choice = new DirectionSearch(district, free, seed).choose(forDirections);
            district = choice.district();
            beginning = CoordinationStart.from(free, choice);
        }
        return plan(beginning, deadline);
    }

    /**
     * Keeps the given signed flows, by edge and hour, to within a step; or lets an hour rest, where that is better or
     * the ground demands it. The units, heats and tanks are chosen as ever.
     */
    public Outcome atGivenFlows(double[][] flowsKgPerS, Deadline deadline) {
        district = district.withFlows(flowsKgPerS);
        return plan(CoordinationStart.cold(district), deadline);
    }

    private Outcome plan(CoordinationStart beginning, Deadline deadline) {
        progress.accept("Stage 2: pricing the ground on sample hours");
        CoordinationResult outline =
                new Coordinator(district, beginning, seed).run(rounds(), deadline.share(TARGETS_SHARE));

        Map<Integer, StorePolicy> policies = tankPolicies(outline.targets);
        progress.accept("Stage 2: solving every real hour at fixed flows");
        List<ResourceTrajectory> courses = firstCourses(outline.targets);
        search(
                new ChronologicalPass.Briefing(outline.founding, policies, courses, Reserve.NONE),
                outline.library,
                deadline.share(SEARCH_SHARE));

        int mends =
                new Settling(district, schedule, seed, patterns, gainsLeft, progress).run(outline, policies, deadline);
        return new Outcome(district.tariff.costOf(schedule), mends);
    }

    /** Where nothing can flow there is nothing to coordinate: one march runs the boilers, chillers and tanks. */
    private Outcome rest(Deadline deadline) {
        List<ResourceTarget> targets = CoordinationStart.cold(district).targets();
        new Settling(district, schedule, seed, patterns, gainsLeft, progress)
                .march(
                        new ChronologicalPass.Briefing(
                                Pattern.idle(district.grid),
                                tankPolicies(targets),
                                firstCourses(targets),
                                Reserve.NONE),
                        deadline);
        return new Outcome(district.tariff.costOf(schedule), 0);
    }

    /** A small district's hours are cheap, and its few thresholds make its prices settle more slowly. */
    private int rounds() {
        return Math.max(ROUNDS, SMALL_ROUNDS / Math.max(3, district.grid.stations()));
    }

    private List<ResourceTrajectory> firstCourses(List<ResourceTarget> targets) {
        return targets.parallelStream()
                .map(target -> new ResourceTrajectory(
                        target,
                        district.blocks,
                        district.past.column(target.resource::loadsKw, patterns.length),
                        SEARCH_CAUTION))
                .toList();
    }

    private Map<Integer, StorePolicy> tankPolicies(List<ResourceTarget> targets) {
        Network network = district.network;
        return IntStream.range(0, district.clusters())
                .parallel()
                .filter(index -> network.clusters().get(index).find(Tank.class) != null)
                .boxed()
                .collect(Collectors.toMap(index -> index, index -> {
                    StorePolicy policy = StoreSizing.best(
                            network,
                            index,
                            district.past,
                            district.tariff,
                            new NetworkOutlook(district, targets, index));
                    schedule.setStoreCapacityKwh(network.clusters().get(index), policy.capacityKwh());
                    return policy;
                }));
    }

    private void search(ChronologicalPass.Briefing briefing, PatternLibrary library, Deadline deadline) {
        Blocks blocks = district.blocks;
        IntStream.range(0, blocks.count()).parallel().forEach(block -> {
            int start = blocks.start(block);
            ChronologicalPass march = new ChronologicalPass(
                    district, briefing, schedule, start, blocks.end(block), Seeds.of(seed, -1, block));
            PatternLibrary known = new PatternLibrary(district.kinds, List.of());
            for (int hour = start; hour < blocks.end(block); hour++) {
                boolean late = deadline.passed();
                List<Pattern> starts = new ArrayList<>(library.mostLike(hour, late ? 1 : SIMILAR_SAMPLES));
                if (!late) {
                    starts.add(march.previous());
                    starts.addAll(known.mostLike(hour, SIMILAR_HOURS));
                }
                Dispatch found = march.step(hour, starts, late ? SearchEffort.NONE : SEARCH.on(district.grid));
                patterns[hour] = found.pattern();
                gainsLeft[hour] = found.gainLeft();
                known.add(hour, patterns[hour]);
            }
        });
    }
}
