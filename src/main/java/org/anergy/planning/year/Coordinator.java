package org.anergy.planning.year;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.year.CoordinationStart.Change;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sets the year's targets. In each round every block solves its sample hours at the present targets and probes what a
 * warmer wall would cost it; each resource then reconciles what was taken with its limits.
 *
 * <p>This is the alternating direction method of multipliers. A resource moves its loads to the nearest that keep its
 * limits, and the limits' duals give the next prices. The probes price what a load does to later hours, thresholds
 * included. Heat that no boiler can give must come from the ground in its own hour, so the limits leave room for those
 * peaks.
 */
final class Coordinator {

    /** Samples and probes for a block of a one-station network. Larger ones are dearer and smoother, and get fewer. */
    private static final int SAMPLE_BUDGET = 100;

    private static final int PROBE_BUDGET = 100;
    private static final int LEAST_SAMPLES = 12;

    /** Before this round the prices are too far off for a probe to mean much. */
    private static final int FIRST_PROBED_ROUND = 4;

    /** At first patterns spread only this far in a round, so that several kinds mature before one takes over. */
    private static final int SECLUDED_HOURS = 200;

    private static final int SECLUDED_ROUNDS = 8;

    /** A precedent's patterns and probes count as much as those of so many rounds. */
    private static final int RESUMED_ROUND = 10;

    /**
     * A precedent's coordination is carried on for at least so many rounds: the first only finds the samples' loads.
     */
    private static final int LEAST_RESUMED_ROUNDS = 2;

    /**
     * Other stores or fields save at most so many of the rounds, for they move loads between the seasons even where the
     * prices stay. Other plant saves none: its best walls may lie elsewhere, which only the probes tell.
     */
    private static final int MOST_SAVED_ROUNDS = 12;

    /** It ends with a round that moves no resource's mean price by more than this share of a typical kWh's. */
    private static final double SETTLED_SHARE = 0.02;

    private static final SearchEffort FOUNDING = new SearchEffort(1, 6, 40, 0);
    private static final SearchEffort SAMPLING = new SearchEffort(2, 10, 6, 0.01);

    /** Where the hours will keep their precedent's patterns, the samples only have to tell the prices. */
    private static final SearchEffort PRICING = new SearchEffort(1, 3, 0, 0.01);

    private final YearProblem problem;
    private final Blocks blocks;
    private final CoordinationStart beginning;
    private final long seed;
    private final int firstRound;
    private final Pattern founding;
    private final List<BlockSampler> samplers;

    /** By block, the probes' running mean of an hour's cost for each kelvin of the walls. */
    private final double[] costsPerK;

    private List<ResourceTarget> targets;

    Coordinator(YearProblem problem, CoordinationStart beginning, long seed) {
        this.problem = problem;
        this.beginning = beginning;
        this.seed = seed;
        blocks = problem.blocks;
        costsPerK = Arrays.copyOf(beginning.costsPerK(), blocks.count());
        founding = Objects.requireNonNullElseGet(beginning.founding(), this::foundingPattern);
        firstRound = beginning.founding() == null ? 0 : RESUMED_ROUND;
        targets = beginning.targets();
        int samples = Math.max(LEAST_SAMPLES, share(SAMPLE_BUDGET));
        samplers = IntStream.range(0, blocks.count())
                .parallel()
                .mapToObj(block -> new BlockSampler(
                        problem,
                        problem.kinds.samples(
                                blocks.start(block),
                                blocks.end(block),
                                samples,
                                Seeds.of(seed, -3, block).nextInt()),
                        founding))
                .toList();
    }

    /** Runs the rounds, or as many as the deadline allows. */
    CoordinationResult run(int rounds, Deadline deadline) {
        for (int round = firstRound;
                round < firstRound + rounds && (round == firstRound || !deadline.passed());
                round++) {
            PatternLibrary library = new PatternLibrary(problem.kinds, samplers);
            int thisRound = round;
            IntStream.range(0, blocks.count()).parallel().forEach(block -> sample(block, thisRound, library));
            List<ResourceTarget> before = targets;
            targets = IntStream.range(0, targets.size())
                    .parallel()
                    .mapToObj(this::reconcile)
                    .toList();
            if (round + 1 >= firstRound + leastOf(rounds) && isSettled(before)) {
                break;
            }
        }
        return new CoordinationResult(
                targets,
                new PatternLibrary(problem.kinds, samplers),
                founding,
                costsPerK,
                hour -> samplers.get(blocks.of(hour)).offsetsKwNear(hour));
    }

    private int leastOf(int rounds) {
        if (beginning.yearAfter()) {
            return LEAST_RESUMED_ROUNDS;
        }
        return beginning.change() == Change.PLANT ? rounds : rounds - MOST_SAVED_ROUNDS;
    }

    private boolean isSettled(List<ResourceTarget> before) {
        return IntStream.range(0, targets.size())
                .allMatch(
                        index -> Math.abs(StatUtils.meanDifference(targets.get(index).prices, before.get(index).prices))
                                <= SETTLED_SHARE * problem.tariff.typicalPrice());
    }

    private int share(int budget) {
        int stations = Math.max(1, problem.grid.whole.stations);
        return Math.max(1, budget / (stations * stations));
    }

    /** A good pattern for the hour that needs most heat, with the ground for free. Its directions become the usual. */
    private Pattern foundingPattern() {
        int hour = problem.coldestHour();
        BlockSampler sampler =
                new BlockSampler(problem, List.of(new HourKinds.Sample(hour, 1)), Pattern.idle(problem.grid));
        sampler.solve(
                CoordinationStart.cold(problem).targets(), any -> List.of(), FOUNDING, new SplittableRandom(seed));
        return sampler.patterns[0];
    }

    private void sample(int block, int round, PatternLibrary library) {
        SplittableRandom random = Seeds.of(seed, round, block);
        BlockSampler sampler = samplers.get(block);
        IntFunction<List<Pattern>> rivals = round == firstRound
                ? beginning.suggestions()
                : hour -> library.someLike(hour, round < SECLUDED_ROUNDS ? SECLUDED_HOURS : Integer.MAX_VALUE, random);
        sampler.solve(
                targets,
                rivals,
                beginning.change() == Change.SIZES && !beginning.yearAfter() ? PRICING : SAMPLING,
                random);
        if (round >= FIRST_PROBED_ROUND && !problem.fields.isEmpty()) {
            int probes = Math.min(blocks.hours(block), share(PROBE_BUDGET));
            double mean = 0;
            for (int probe = 0; probe < probes; probe++) {
                int hour = blocks.start(block) + (int) ((probe + random.nextDouble()) * blocks.hours(block) / probes);
                mean += sampler.costPerK(hour, targets, library.mostLike(hour, 2), random) / probes;
            }
            // Later rounds weigh more, since the early ones probed other walls and prices.
            costsPerK[block] += (mean - costsPerK[block]) * 2 / (round - FIRST_PROBED_ROUND + 2);
        }
    }

    private ResourceTarget reconcile(int index) {
        ResourceTarget target = targets.get(index);
        double[] takenKw =
                samplers.stream().mapToDouble(sampler -> sampler.takenKw[index]).toArray();
        ResourceTarget next = target.reconciled(
                takenKw, problem.wallPrices(target.resource, costsPerK), problem.firstLimits.get(index));
        // Last year's loads overcool this year's walls, which gives too low loads. Full steps would swing between the
        // two.
        return beginning.yearAfter() ? next.halfwayTo(target) : next;
    }
}
