package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.planning.year.Deadline;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The bound with a price of heat that rises with its temperature, for units whose {@link Performance} does.
 *
 * <p>Mixing never widens a spread, so {@code Σ C T²} leaves each junction no greater than it arrives. Summed over an
 * island, {@code Σ heat given to the fluid · mean of inlet and outlet >= 0}. The slope is this inequality's multiplier.
 * It makes a unit pay for a warm source, and pays a field the less the harder it is loaded.
 */
final class TemperaturePrices {
    /** Passes that only improve the guess of the fields' loads, before the one that proves. */
    private static final int GUESSES = 3;

    /** In a guess, a field's load moves as if this share of a year's fall came at once. Less would overshoot. */
    private static final double DAMPING = 0.25;

    /** The slope's share in an hour with heat to spare. Zero would suit the hour, but not {@link WallWorth}. */
    private static final double SURPLUS_SHARE = 0.5;

    /** The slope follows each hour's best to this power. Its swings cost {@link WallWorth} more than they gain. */
    private static final double FOLLOWING = 0.5;

    /** No hour's best slope counts as less than this share of the mean. */
    private static final double LEAST_SHARE = 0.1;

    /** Half the span over which a unit's gain for each kelvin is taken. */
    private static final double SPAN_K = 2;

    /** Where the ground's limits bind, their prices and the loads are improved in turn, at most so often. */
    private static final int GROUND_ROUNDS = 4;

    /** Those rounds end when one gains less than this share of the baseline: 0.05 points. */
    private static final double ENOUGH = 5e-4;

    private final Island island;
    private final List<GroundLimits> limits;
    private final double priceScale;
    private final int hours;
    private double[] heatPrices;
    private final double[] sourceC;
    private List<double[]> guessesKw;
    private List<WallWorth> walls;

    TemperaturePrices(Island island, List<GroundLimits> limits, double priceScale) {
        this.limits = limits;
        this.island = island;
        this.priceScale = priceScale;
        hours = island.network().hours();
        walls = walls(limits.stream().map(FieldPrices::none).toList());
        heatPrices = new double[hours];
        sourceC = new double[hours];
        guessesKw = limits.stream().map(field -> new double[hours]).toList();
    }

    /** Negative infinity if no unit gains from a warm source, or if the time runs out. */
    double bound(Deadline deadline) {
        List<ServiceBound> heating = island.units().stream()
                .filter(unit -> !unit.service.isCooling())
                .toList();
        for (int pass = 0; pass < GUESSES; pass++) {
            // The first guess shows how warm the walls will be, and the slopes then stay.
            if (deadline.passed() || (pass < 2 && !chooseSlopes(heating))) {
                return Double.NEGATIVE_INFINITY;
            }
            guess();
        }
        if (deadline.passed()) {
            return Double.NEGATIVE_INFINITY;
        }
        List<double[]> proven = walls.stream().map(WallWorth::provenKPerKw).toList();
        boolean binds = IntStream.range(0, limits.size())
                .anyMatch(field -> !limits.get(field).areKeptBy(guessesKw.get(field)));
        double bound = proof(proven);
        List<WallWorth> bestWalls = walls;
        List<double[]> bestGuessesKw = guessesKw;
        double enough = ENOUGH
                * island.units().stream()
                        .mapToDouble(ServiceBound::baselineSize)
                        .sum();
        for (int round = 0; binds && round < GROUND_ROUNDS && priceGround(deadline); round++) {
            double next = proof(proven);
            binds = next > bound + enough;
            if (next > bound) {
                bound = next;
                bestWalls = walls;
                bestGuessesKw = guessesKw;
            }
        }
        return island.life().years() > 1 && !walls.isEmpty()
                ? proofOfLife(bestWalls, bestGuessesKw, proven, deadline)
                : bound;
    }

    /** In a life the passes so far were over a mean year, and prove nothing. This one is over every year. */
    private double proofOfLife(
            List<WallWorth> worths, List<double[]> loadsKw, List<double[]> provenKPerKw, Deadline deadline) {
        List<IntFunction<Conductor>> fields = IntStream.range(0, worths.size())
                .mapToObj(field -> worths.get(field).inEachYear(loadsKw.get(field), provenKPerKw.get(field)))
                .toList();
        return island.life()
                .mean(year -> deadline.passed()
                        ? Double.NEGATIVE_INFINITY
                        : new Lagrangian(
                                        island,
                                        fields.stream()
                                                .map(field -> field.apply(year))
                                                .toList(),
                                        priceScale)
                                .value(heatPrices));
    }

    /** A pass that leaves the guesses as they were. */
    private double proof(List<double[]> provenKPerKw) {
        List<double[]> keptKw = guessesKw;
        double bound = pass(provenKPerKw::get);
        guessesKw = keptKw;
        return bound;
    }

    /** Prices the ground's limits on top of what its heat costs at the guessed loads. False if the time ran out. */
    private boolean priceGround(Deadline deadline) {
        double[] basePrices = heatPrices.clone();
        for (WallWorth wall : walls) {
            Arrays.setAll(basePrices, hour -> basePrices[hour] - wall.prices.perKw()[hour] / walls.size());
        }
        Optional<PriceProgram.Suggestion> ground =
                new PriceProgram(island, limits, basePrices, priceScale).solve(deadline);
        if (ground.isEmpty()) {
            return false;
        }
        walls = walls(ground.get().fields());
        heatPrices = ground.get().heatPrices();
        for (int pass = 0; pass < GUESSES && !deadline.passed(); pass++) {
            guess();
        }
        return !deadline.passed();
    }

    private List<WallWorth> walls(List<FieldPrices> fields) {
        return fields.stream()
                .map(field -> new WallWorth(field, island.terms()))
                .toList();
    }

    private void guess() {
        pass(field -> dampingKPerKw(island.fields().get(field)));
    }

    private double pass(IntFunction<double[]> kPerKwOfField) {
        List<Conductor> fields = IntStream.range(0, walls.size())
                .mapToObj(field -> walls.get(field).conductor(guessesKw.get(field), kPerKwOfField.apply(field)))
                .toList();
        double value = new Lagrangian(island, fields, priceScale).value(heatPrices);
        guessesKw = fields.stream().map(field -> field.loadKw).toList();
        return value;
    }

    private double[] dampingKPerKw(FieldRange range) {
        return Series.constant(
                        hours,
                        DAMPING
                                * Math.abs(range.field.stepResponseKPerKw(
                                        hours * (island.life().years() + 1) / 2.0)))
                .toArray();
    }

    /** Sets each hour's slope near what a kelvin saves for each kWh drawn. False if it saves nothing. */
    private boolean chooseSlopes(List<ServiceBound> heating) {
        guessSources();
        double[] best = new double[hours];
        double[] drawKw = new double[hours];
        for (ServiceBound unit : heating) {
            for (int hour = 0; hour < hours; hour++) {
                Performance performance = unit.choices(hour).performance();
                if (performance != null) {
                    double colder = performance.powerPerKw(sourceC[hour] - SPAN_K);
                    double warmer = performance.powerPerKw(sourceC[hour] + SPAN_K);
                    double kw = unit.demand.kw().at(hour);
                    best[hour] += kw * Math.max(0, island.terms().powerPrice[hour] * (colder - warmer)) / (2 * SPAN_K);
                    drawKw[hour] += kw * (1 - (colder + warmer) / 2);
                }
            }
        }
        double mean = StatUtils.sum(best) / StatUtils.sum(drawKw);
        if (!(mean > 0)) {
            return false;
        }
        for (int hour = 0; hour < hours; hour++) {
            double share = drawKw[hour] > 0 ? best[hour] / drawKw[hour] / mean : 1;

            double slope = island.life().years() > 1
                    ? mean * Math.pow(island.life().yearlyFactor(), (double) hour / hours)
                    : mean
                            * Math.pow(Math.max(LEAST_SHARE, share), FOLLOWING)
                            * (coolingKw(hour) > drawKw[hour] ? SURPLUS_SHARE : 1);
            heatPrices[hour] -= (slope - island.terms().slope[hour]) * sourceC[hour];
            island.terms().slope[hour] = slope;
        }
        return true;
    }

    /** The walls under the guessed loads, by the fields' lengths. Without a field, the middle of the fluid's range. */
    private void guessSources() {
        Fluid fluid = island.network().fluid();
        Arrays.fill(sourceC, walls.isEmpty() ? (fluid.minC() + fluid.maxC()) / 2 : 0);
        double lengthM = island.network().fields().stream()
                .mapToDouble(Field::activeLengthM)
                .sum();
        for (int field = 0; field < walls.size(); field++) {
            FieldRange range = island.fields().get(field);
            double[] fallsK = range.response.fallsK(guessesKw.get(field));
            double share = range.field.activeLengthM() / lengthM;
            Arrays.setAll(sourceC, hour -> sourceC[hour] + share * (range.restingC[hour] - fallsK[hour]));
        }
    }

    private double coolingKw(int hour) {
        double kw = 0;
        for (ServiceBound unit : island.units()) {
            kw += unit.service.isCooling() ? unit.demand.kw().at(hour) : 0;
        }
        return kw;
    }
}
