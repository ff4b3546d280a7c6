package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.planning.buildings.NetworkOutlook;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.stores.Outlook;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.planning.stores.StoreSizing;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Plans every real hour of one network.
 *
 * <p>After the targets are set, the blocks are searched side by side, each from the walls that the targets expect. The
 * patterns so found are then {@linkplain Settling settled} on the true walls and tank levels.
 */
public final class YearPlanner {
    /** Rounds of coordination. Prices are right to some percent after half of them, which is enough for directions. */
    private static final int ROUNDS = 16;

    /** Rounds times stations for a small network. */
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

    /** The rules do not follow a course, so a forecast of their loads is further off than one of a plan's. */
    private static final double RULES_MARGIN_K = 0.2;

    private YearProblem problem;
    private Map<String, Double> proposedSizesKwh = Map.of();
    private final Schedule schedule;
    private final long seed;
    private final Consumer<String> progress;

    /** By hour, what the search found, and what it left to be gained. */
    private final Pattern[] patterns;

    private final double[] gainsLeft;

    private @Nullable Precedent precedent;

    /**
     * How the year went.
     *
     * @param cost the objective by the planner's own account
     * @param mends how often the year had to be settled again
     * @param precedent what a like year can start from; null where nothing was searched
     */
    public record Outcome(double cost, int mends, @Nullable Precedent precedent) {}

    /** A planner that writes the network's columns of the schedule, and no others. */
    public YearPlanner(YearProblem problem, Schedule schedule, long seed, Consumer<String> progress) {
        this.progress = progress;
        this.problem = problem;
        this.schedule = schedule;
        this.seed = seed;
        patterns = new Pattern[problem.network.hours()];
        gainsLeft = new double[patterns.length];

        Arrays.fill(patterns, Pattern.idle(problem.grid));
    }

    /** By hour, what the search left to be gained if only energy mattered. */
    public double[] gainsLeft() {
        return gainsLeft.clone();
    }

    /** The problem, with the yearly directions that the plan has chosen. */
    public YearProblem problem() {
        return problem;
    }

    /**
     * How an ordinary controller's year went.
     *
     * @param courses what a like year can start from; null where the ground rule did not hold this one back
     */
    public record RuledOutcome(int mends, @Nullable RuledCourses courses) {}

    /** Runs the year as an ordinary controller would, with its stores as empty as they may be. It keeps every limit. */
    public RuledOutcome byRules(@Nullable RuledCourses earlier, Deadline deadline) {
        problem = problem.byRules();
        problem = problem.hasDirectionsToChoose() ? DirectionSearch.ofRules(problem) : problem;
        List<ResourceTarget> targets = CoordinationStart.cold(problem).targets();
        Pattern idle = Pattern.idle(problem.grid);
        Map<Integer, StorePolicy> policies = storePolicies(targets, false);
        Settling settling = new Settling(problem, schedule, seed, patterns, gainsLeft, line -> {});
        RuledCourses suiting = earlier != null && earlier.suit(problem) ? earlier : null;
        List<ResourceTrajectory> courses = suiting == null ? firstCourses(targets) : suiting.courses;
        settling.march(new ChronologicalPass.Briefing(idle, policies, courses, Reserve.NONE), deadline);
        CoordinationResult unpriced = new CoordinationResult(
                targets,
                new PatternLibrary(problem.kinds, List.of()),
                idle,
                new double[problem.blocks.count()],
                hour -> new double[targets.size()]);
        settling.keepMargin(RULES_MARGIN_K);
        int mends = settling.keepsGroundRule() ? 0 : 1 + settling.withinRules(unpriced, policies, deadline);
        return new RuledOutcome(mends, mends == 0 ? suiting : new RuledCourses(problem, settling.lastCourses()));
    }

    /**
     * Chooses the flows, and everything else.
     *
     * @param beforeSettling run once, when the work that is left needs only one thread
     */
    public Outcome plan(Optional<YearProposal> proposal, Deadline deadline, Runnable beforeSettling) {
        proposedSizesKwh = proposal.map(YearProposal::storeSizesKwh).orElse(Map.of());
        if (IntStream.range(0, problem.grid.stations).noneMatch(problem.grid::canFlow)) {
            beforeSettling.run();
            return rest(deadline);
        }
        CoordinationStart beginning = proposal.map(guess -> CoordinationStart.from(guess, problem))
                .orElseGet(() -> CoordinationStart.cold(problem));
        if (problem.hasDirectionsToChoose()) {
            progress.accept("Stage 2: choosing each edge's direction for the year");
            Deadline forDirections = deadline.share(DIRECTIONS_SHARE);
            CoordinationResult free =
                    new Coordinator(problem, beginning, seed).run(ROUNDS / 2, forDirections.share(0.5));
            DirectionSearch.Choice choice = new DirectionSearch(problem, free, seed).choose(proposal, forDirections);
            problem = choice.problem();
            beginning = CoordinationStart.from(free, choice);
        }
        return plan(beginning, deadline, beforeSettling);
    }

    /**
     * Keeps the given signed flows, by edge and hour, to within a step; or lets an hour rest, where that is better or
     * the ground demands it. The units, heats and tanks are chosen as ever.
     */
    public Outcome atGivenFlows(double[][] flowsKgPerS, Deadline deadline) {
        problem = problem.withFlows(flowsKgPerS);
        return plan(CoordinationStart.cold(problem), deadline, () -> {});
    }

    /** Plans from a precedent that {@linkplain Precedent#suits suits}. */
    public Outcome planFrom(Precedent suiting, Deadline deadline, Runnable beforeSettling) {
        precedent = suiting;
        problem = suiting.withItsDirections(problem);
        return plan(suiting.start(problem), deadline, beforeSettling);
    }

    private Outcome plan(CoordinationStart beginning, Deadline deadline, Runnable beforeSettling) {
        progress.accept("Stage 2: pricing the ground on sample hours");
        CoordinationResult coordination =
                new Coordinator(problem, beginning, seed).run(rounds(), deadline.share(TARGETS_SHARE));

        Map<Integer, StorePolicy> policies = storePolicies(coordination.targets, true);
        progress.accept("Stage 2: solving every real hour at fixed flows");
        List<ResourceTrajectory> courses = sampledCourses(coordination);
        search(
                new ChronologicalPass.Briefing(coordination.founding, policies, courses, Reserve.NONE),
                coordination,
                deadline.share(SEARCH_SHARE));

        beforeSettling.run();
        int mends = new Settling(problem, schedule, seed, patterns, gainsLeft, progress)
                .run(coordination, policies, deadline);
        return new Outcome(problem.costOf(schedule), mends, new Precedent(problem, coordination, patterns, gainsLeft));
    }

    /** Where nothing can flow there is nothing to coordinate: one march runs the boilers, chillers and tanks. */
    private Outcome rest(Deadline deadline) {
        List<ResourceTarget> targets = CoordinationStart.cold(problem).targets();
        new Settling(problem, schedule, seed, patterns, gainsLeft, progress)
                .march(
                        new ChronologicalPass.Briefing(
                                Pattern.idle(problem.grid),
                                storePolicies(targets, true),
                                firstCourses(targets),
                                Reserve.NONE),
                        deadline);
        return new Outcome(problem.costOf(schedule), 0, null);
    }

    /** A small network's hours are cheap, and its few thresholds make its prices settle more slowly. */
    private int rounds() {
        return Math.max(ROUNDS, SMALL_ROUNDS / Math.max(3, problem.grid.whole.stations));
    }

    private List<ResourceTrajectory> firstCourses(List<ResourceTarget> targets) {
        return targets.parallelStream()
                .map(target -> new ResourceTrajectory(
                        target, problem.blocks, problem.firstShapeKw(target.resource), SEARCH_CAUTION))
                .toList();
    }

    private Map<Integer, StorePolicy> storePolicies(List<ResourceTarget> targets, boolean lookingAhead) {
        Network network = problem.network;
        List<Integer> owners = IntStream.range(0, problem.clusters())
                .filter(index -> network.clusters().get(index).find(HeatStore.class) != null)
                .boxed()
                .toList();
        if (owners.isEmpty()) {
            return Map.of();
        }
        NetworkOutlook shared = outlook(targets);
        Set<Integer> reached = IntStream.range(0, problem.grid.clusters)
                .filter(problem.grid::canFlow)
                .flatMap(group -> Arrays.stream(problem.grid.groups[group].edges()))
                .boxed()
                .collect(Collectors.toSet());
        return owners.parallelStream().collect(Collectors.toMap(index -> index, index -> {
            Cluster cluster = network.clusters().get(index);
            Outlook outlook = shared.of(cluster, reached.contains(index));
            StorePolicy policy = lookingAhead
                    ? StoreSizing.best(
                            network,
                            index,
                            problem.past,
                            problem.tariff,
                            outlook,
                            proposedSizesKwh.getOrDefault(cluster.id(), 0.0))
                    : StoreSizing.resting(network, index, problem.past, problem.tariff, outlook);
            schedule.setStoreCapacityKwh(cluster, policy.capacityKwh());
            return policy;
        }));
    }

    private NetworkOutlook outlook(List<ResourceTarget> targets) {
        double[] wallsC = new double[patterns.length];
        double[] prices = new double[patterns.length];
        for (int block = 0; block < problem.blocks.count(); block++) {
            double wallC = 0;
            double price = 0;
            for (int index = 0; index < problem.fields.size(); index++) {
                FieldResource field = problem.fields.get(index);
                double share = problem.share(field.ground.field());
                wallC += share * field.meanWallC(block, targets.get(index).loadsKw);
                price += share * targets.get(index).prices[block];
            }
            Arrays.fill(wallsC, problem.blocks.start(block), problem.blocks.end(block), wallC);
            Arrays.fill(prices, problem.blocks.start(block), problem.blocks.end(block), price);
        }
        return new NetworkOutlook(problem.network, problem.tariff, wallsC, prices);
    }

    /** An hour that keeps its precedent's pattern is only solved at that. The settling polishes it if that pays. */
    private void search(ChronologicalPass.Briefing briefing, CoordinationResult coordination, Deadline deadline) {
        Blocks blocks = problem.blocks;
        PatternLibrary library = coordination.library;
        Precedent guide = precedent;
        double[] contentGains = guide == null
                ? Series.constant(patterns.length, Double.NEGATIVE_INFINITY).toArray()
                : guide.contentGains(problem, coordination.targets, seed);
        IntStream.range(0, blocks.count()).parallel().forEach(block -> {
            int start = blocks.start(block);
            ChronologicalPass march = new ChronologicalPass(
                    problem, briefing, schedule, start, blocks.end(block), Seeds.of(seed, -1, block));
            PatternLibrary known = new PatternLibrary(problem.kinds, List.of());
            for (int hour = start; hour < blocks.end(block); hour++) {
                boolean afresh = contentGains[hour] == Double.NEGATIVE_INFINITY && !deadline.passed();
                List<Pattern> starts = new ArrayList<>(guide == null ? List.of() : List.of(guide.pattern(hour)));
                if (afresh || guide == null) {
                    starts.addAll(library.mostLike(hour, afresh ? SIMILAR_SAMPLES : 1));
                }
                starts.add(march.previous());
                starts.addAll(afresh ? known.mostLike(hour, SIMILAR_HOURS) : List.of());
                Dispatch found = march.step(hour, starts, afresh ? SEARCH.on(problem.grid) : SearchEffort.NONE);
                patterns[hour] = found.pattern();
                gainsLeft[hour] = Math.max(0, afresh ? found.gainLeft() : contentGains[hour]);
                known.add(hour, patterns[hour]);
            }
        });
    }

    /** Courses whose hours vary as the sample hours most like them did. */
    private List<ResourceTrajectory> sampledCourses(CoordinationResult coordination) {
        int first = problem.blocks.start(0);
        double[][] offsetsKw = IntStream.range(first, patterns.length)
                .parallel()
                .mapToObj(coordination.offsetsKwNear)
                .toArray(double[][]::new);
        return IntStream.range(0, coordination.targets.size())
                .parallel()
                .mapToObj(index -> {
                    ResourceTarget target = coordination.targets.get(index);
                    double[] shapeKw = problem.firstShapeKw(target.resource);
                    for (int hour = first; hour < shapeKw.length; hour++) {
                        shapeKw[hour] = offsetsKw[hour - first][index];
                    }
                    return new ResourceTrajectory(target, problem.blocks, shapeKw, SEARCH_CAUTION);
                })
                .toList();
    }
}
