package org.anergy.planning.year;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.ground.Ground;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;

/**
 * Marches through the whole year, and fits the search's patterns to the true walls and tank levels. A year that breaks
 * a ground rule is settled again with more caution, and one that leaves demand unmet with a reserve.
 */
final class Settling {
    /** A first margin that covers most of what settling changes in the drift, and costs hundredths of a point. */
    static final Forecast.Caution FIRST_CAUTION = new Forecast.Caution(0.01, 0, 1);

    private static final SearchEffort SETTLE = new SearchEffort(1, 4, 1, 0.05);

    /** The trust in the forecast on each further try. The last cannot break a rule's sum. */
    private static final double[] TRUSTS = {1, 1, 0.95, 0.8, 0.4, 0};

    /** The reserves that are tried, in hours of the demand that is at stake. */
    private static final double[] RESERVES = {2, 8, 32, 128};

    /** A year with a reserve saves less, so it must leave no more than this share of the unmet demand. */
    private static final double WORTH_A_RESERVE = 0.99;

    /** The share of the end temperature's tolerance that is kept in hand, as the last hours have nothing to spare. */
    private static final double END_MARGIN_SHARE = 0.3;

    private final YearProblem problem;
    private final Schedule schedule;
    private final long seed;
    private final Pattern[] patterns;
    private final double[] gainsLeft;
    private final Consumer<String> progress;

    /** By resource. */
    private final Forecast.Caution[] cautions;

    /** By hour, whether the last march found a resource at its limit. */
    private final boolean[] exhausted;

    private List<ResourceTrajectory> lastCourses = List.of();

    /** Takes, by hour, what the search found and what it left to be gained. */
    Settling(
            YearProblem problem,
            Schedule schedule,
            long seed,
            Pattern[] patterns,
            double[] gainsLeft,
            Consumer<String> progress) {
        this.problem = problem;
        this.schedule = schedule;
        this.seed = seed;
        this.patterns = patterns;
        this.gainsLeft = gainsLeft;
        this.progress = progress;
        exhausted = new boolean[patterns.length];
        cautions = new Forecast.Caution[problem.resources.size()];
        double sumMargin = problem.network.groundRule() instanceof GroundRule.EndTemperature end
                ? END_MARGIN_SHARE * end.toleranceK()
                : 0;
        Arrays.fill(cautions, new Forecast.Caution(FIRST_CAUTION.marginK(), sumMargin, 1));
    }

    /** Settles the year that the search left in the schedule, and returns how often it had to be mended. */
    int run(CoordinationResult coordination, Map<Integer, StorePolicy> policies, Deadline deadline) {
        Function<Reserve, ChronologicalPass.Briefing> briefing = reserve ->
                new ChronologicalPass.Briefing(coordination.founding, policies, corrected(coordination), reserve);
        progress.accept("Stage 2: joining the fortnights into one year");
        int mends = withinRules(coordination, policies, deadline);
        return mends > TRUSTS.length ? mends : mends + reserveForUnmet(briefing, deadline);
    }

    /**
     * Settles the year that the last pass left in the schedule until it keeps the ground rule, and returns how often it
     * had to be mended.
     */
    int withinRules(CoordinationResult coordination, Map<Integer, StorePolicy> policies, Deadline deadline) {
        return settleWithinRules(
                () -> new ChronologicalPass.Briefing(
                        coordination.founding, policies, corrected(coordination), Reserve.NONE),
                deadline);
    }
    /** Has the passes from now on keep the walls of the last year at least so far from their limits. */
    void keepMargin(double marginK) {
        Arrays.setAll(
                cautions, index -> new Forecast.Caution(marginK, cautions[index].sumMargin(), cautions[index].trust()));
    }
    /** Whether the year in the schedule keeps the ground rule. */
    boolean keepsGroundRule() {
        return IntStream.range(0, problem.fields.size()).allMatch(field -> {
            Ground ground = problem.fields.get(field).ground;
            return ground.wallBreachK(loadsKw(field)) == 0 && ground.sumBreach(loadsKw(field)) == 0;
        });
    }

    /** Those that the last pass followed. */
    List<ResourceTrajectory> lastCourses() {
        return lastCourses;
    }

    /** One pass through the year, whatever comes of it. */
    void march(ChronologicalPass.Briefing briefing, Deadline deadline) {
        lastCourses = briefing.courses();
        int start = problem.blocks.start(0);
        ChronologicalPass march =
                new ChronologicalPass(problem, briefing, schedule, start, patterns.length, Seeds.of(seed, -2, 0));
        for (int hour = start; hour < patterns.length; hour++) {
            if (deadline.passed()) {
                march.step(hour, List.of(patterns[hour]), SearchEffort.NONE);
            } else {
                march.step(
                        hour,
                        List.of(patterns[hour], march.previous()),
                        SETTLE.on(problem.grid).contentWith(gainsLeft[hour]));
            }
            exhausted[hour] = march.isExhausted();
        }
    }

    /** Returns how often the year was settled again: more than there are {@link #TRUSTS} if it still breaks a rule. */
    private int settleWithinRules(Supplier<ChronologicalPass.Briefing> briefing, Deadline deadline) {
        for (int mends = 0; mends <= TRUSTS.length; mends++) {
            if (mends > 0) {
                progress.accept("Stage 2: repeating the year to keep the ground rule");
            }
            march(briefing.get(), deadline);
            if (tighten(TRUSTS[Math.min(mends, TRUSTS.length - 1)])) {
                return mends;
            }
        }
        return TRUSTS.length + 1;
    }

    /**
     * Where demand is unmet while a resource is at its limit, settles again with ever more in reserve, and keeps the
     * best year. Returns how often that changed.
     */
    private int reserveForUnmet(Function<Reserve, ChronologicalPass.Briefing> briefing, Deadline deadline) {
        Network network = problem.network;
        UnmetDemand first = new UnmetDemand(network, schedule, problem.blocks.start(0));
        UnmetDemand least = first;
        int gains = 0;
        boolean scarce = first.hours().anyMatch(hour -> exhausted[hour]);
        for (int rung = 0; scarce && rung < RESERVES.length && least.kwh() > 0 && !deadline.passed(); rung++) {
            progress.accept("Stage 2: repeating the year with a reserve for unmet demand");
            Schedule before = new Schedule(network);
            new Past(network.hours(), schedule).copyInto(before, network);
            least.hours().forEach(hour -> gainsLeft[hour] = 0);
            Reserve reserve = Reserve.of(first, RESERVES[rung]);
            boolean kept = settleWithinRules(() -> briefing.apply(reserve), deadline) <= TRUSTS.length;
            UnmetDemand left = new UnmetDemand(network, schedule, problem.blocks.start(0));
            if (kept && left.kwh() < WORTH_A_RESERVE * least.kwh()) {
                least = left;
                gains++;
            } else {
                new Past(network.hours(), before).copyInto(schedule, network);
            }
        }
        return gains;
    }

    /** The courses that keep the limits and are nearest to what the last pass through the real hours took. */
    private List<ResourceTrajectory> corrected(CoordinationResult coordination) {
        Blocks blocks = problem.blocks;
        return IntStream.range(0, cautions.length)
                .parallel()
                .mapToObj(index -> {
                    ResourceTarget target = coordination.targets.get(index);
                    double[] takenKw = target.resource.loadsKw(schedule);
                    ResourceTarget next = target.reconciled(
                            blocks.means(takenKw),
                            problem.wallPrices(target.resource, coordination.costsPerK),
                            target.resource.limits(takenKw, cautions[index]));
                    return new ResourceTrajectory(target.withLoadsOf(next), blocks, takenKw, cautions[index]);
                })
                .toList();
    }

    /** Makes the caution greater for each field that broke its rule, and tells whether none did. */
    private boolean tighten(double trust) {
        boolean kept = true;
        for (int field = 0; field < problem.fields.size(); field++) {
            Ground ground = problem.fields.get(field).ground;
            double breachK = ground.wallBreachK(loadsKw(field));
            double sumBreach = ground.sumBreach(loadsKw(field));
            if (breachK > 0 || sumBreach > 0) {
                kept = false;
                cautions[field] = new Forecast.Caution(
                        2 * cautions[field].marginK() + breachK / 2,
                        1.5 * (cautions[field].sumMargin() + sumBreach),
                        trust);
            }
        }
        return kept;
    }

    private double[] loadsKw(int field) {
        return schedule.extractionKw(problem.network.fields().get(field));
    }
}
