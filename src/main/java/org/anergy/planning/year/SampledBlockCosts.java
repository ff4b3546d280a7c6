package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.life.BlockCosts;

/**
 * The costs of the year's blocks, from their sample hours. A sample is solved at a ladder of prices, and only at the
 * rungs and walls that are asked for. Between two rungs it takes the cheapest of the dispatches known, so the price at
 * which a unit stops comes out exactly.
 */
public final class SampledBlockCosts implements BlockCosts {
    /** Between an hour's burst of hot water and a cold day. */
    private static final double PEAK_HOURS = 8;

    private static final int SAMPLES = 12;

    /** Rounds of coordination that breed the first patterns. */
    private static final int ROUNDS = 6;

    /** The lowest rung above zero, as a share of a typical kWh's price. Each further one doubles it. */
    private static final double FIRST_RUNG_SHARE = 0.1;

    private static final SearchEffort EFFORT = new SearchEffort(1, 6, 2, 0.02);

    private final YearProblem problem;

    private final PatternLibrary library;
    private final SampleHourSolver solver;
    private final List<List<HourKinds.Sample>> samples;
    private final List<NavigableMap<Integer, Row>> rows;
    private final SplittableRandom random;

    /** One way to run a sample hour. Its cost is without the price of its extraction. */
    private record Way(Pattern pattern, double cost, double extractionKw) {
        double costAt(double price) {
            return cost + price * extractionKw;
        }
    }

    /** What is known of one block at one wall: by rung, the way of each sample. */
    private static final class Row {
        final List<Integer> rungs = new ArrayList<>();
        final List<Way[]> ways = new ArrayList<>();

        Way cheapest(int sample, double price) {
            Way best = ways.get(0)[sample];
            for (Way[] rung : ways) {
                best = rung[sample].costAt(price) < best.costAt(price) ? rung[sample] : best;
            }
            return best;
        }
    }

    /** For a whole year. The deadline cuts short only the search for the first patterns. */
    public SampledBlockCosts(YearProblem problem, long seed, Deadline deadline) {
        this.problem = problem;
        CoordinationResult first =
                new Coordinator(problem, CoordinationStart.cold(problem), seed).run(ROUNDS, deadline);
        library = first.library;
        solver = new SampleHourSolver(problem, first.founding);
        random = Seeds.of(seed, -20, 0);
        Blocks blocks = problem.blocks;
        samples = IntStream.range(0, blocks.count())
                .mapToObj(block ->
                        problem.kinds.samples(blocks.start(block), blocks.end(block), SAMPLES, random.nextInt()))
                .toList();
        rows = Stream.<NavigableMap<Integer, Row>>generate(TreeMap::new)
                .limit(blocks.count())
                .toList();
    }

    @Override
    public double peakHours() {
        return Math.min(PEAK_HOURS, problem.blocks.hours(0) / 4.0);
    }

    @Override
    public int blocks() {
        return samples.size();
    }

    @Override
    public double dearestPrice() {
        return problem.tariff.unmetPrice();
    }

    @Override
    public void fill(int block, int row, double price) {
        int inner = 0;
        while (priceOf(inner + 1) <= Math.abs(price)) {
            inner++;
        }
        solve(block, row, (int) Math.signum(price) * inner);
        solve(block, row, (int) Math.signum(price) * (inner + 1));
    }

    @Override
    public double cost(int block, int row, double price) {
        return mean(block, row, price, way -> way.costAt(price));
    }

    @Override
    public double extractionKw(int block, int row, double price) {
        return mean(block, row, price, Way::extractionKw);
    }

    private double mean(int block, int row, double price, ToDoubleFunction<Way> figure) {
        Row known = Objects.requireNonNull(rows.get(block).get(row));
        double mean = 0;
        for (int sample = 0; sample < samples.get(block).size(); sample++) {
            mean += samples.get(block).get(sample).share() * figure.applyAsDouble(known.cheapest(sample, price));
        }
        return mean;
    }

    private double priceOf(int rung) {
        return Integer.signum(rung) * Math.scalb(FIRST_RUNG_SHARE * problem.tariff.typicalPrice(), Math.abs(rung) - 1);
    }

    /** Each sample starts from its own best ways at this wall and the next ones, and from that of an hour like it. */
    private void solve(int block, int row, int rung) {
        NavigableMap<Integer, Row> ofBlock = rows.get(block);
        if (ofBlock.containsKey(row) && ofBlock.get(row).rungs.contains(rung)) {
            return;
        }
        double price = priceOf(rung);
        Way[] ways = new Way[samples.get(block).size()];
        for (int sample = 0; sample < ways.length; sample++) {
            int hour = samples.get(block).get(sample).hour();
            List<Pattern> starts = new ArrayList<>();
            for (Row near : ofBlock.subMap(row - 1, true, row + 1, true).values()) {
                starts.add(near.cheapest(sample, price).pattern);
            }
            starts.addAll(library.mostLike(hour, 1));
            solver.offerAtPrice(hour, row * ROW_K, peakHours(), price);
            Dispatch dispatch = solver.solve(starts, EFFORT, random);
            double extractionKw = IntStream.range(0, problem.fields.size())
                    .mapToDouble(dispatch::extractionKw)
                    .sum();
            ways[sample] = new Way(dispatch.pattern(), dispatch.cost() - price * extractionKw, extractionKw);
        }
        Row filled = ofBlock.computeIfAbsent(row, any -> new Row());
        filled.rungs.add(rung);
        filled.ways.add(ways);
    }
}
