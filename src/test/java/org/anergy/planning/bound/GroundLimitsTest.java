package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.physics.GFunction;
import org.anergy.planning.ground.Lifespan;
import org.anergy.simulation.WallTemperatures;
import org.anergy.testing.TestNetworks;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

final class GroundLimitsTest {
    private static final int HOURS = 30;
    private static final int YEARS = 7;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Network network = TestNetworks.singleLoop(HOURS)
            .groundRule(new GroundRule.LongTerm(YEARS))
            .build();
    private final Field field = network.fields().get(0).withHistory(Series.of(noise(45, 100)));

    @Test
    void pricedLimitsAreTheSimulatorsWallsTimesTheirPrices() {
        double[] loadsKw = noise(HOURS, 100);
        double[][] pricesPerK = {noise(HOURS, 1), new double[HOURS], noise(HOURS, 1)};
        GroundLimits limits = GroundLimits.of(new FieldRange(field, network, new Lifespan(1, 1)), network);
        FieldPrices prices = FieldPrices.of(limits, pricesPerK, new double[0]);

        assertThat(prices.constant() + MathArrays.linearCombination(prices.perKw(), loadsKw))
                .isCloseTo(
                        pricedExcess(loadsKw, 1, pricesPerK[0]) + pricedExcess(loadsKw, YEARS, pricesPerK[2]),
                        within(1e-9));
    }

    @Test
    void theWallKeepsItsRangeEvenWhereTheTableFalls() {
        Field wavy = TestNetworks.singleLoop(HOURS)
                .field(
                        "F",
                        ground -> ground.wallRangeC(-50, 80)
                                .gFunction(new GFunction(new double[] {1, 3, 9, 100}, new double[] {1, 4, 2, 5})))
                .build()
                .fields()
                .get(0)
                .withHistory(field.historyKw());
        FieldRange range = new FieldRange(wavy, network, new Lifespan(1, 1));
        Arrays.fill(range.minKw, -20);
        Arrays.fill(range.maxKw, 20);
        range.narrowWalls();

        for (int trial = 0; trial < 50; trial++) {
            double[] loadsKw = Arrays.stream(noise(HOURS, 1))
                    .map(sign -> Math.copySign(20, sign))
                    .toArray();
            double[] wallsC = WallTemperatures.inYear(wavy, loadsKw, 1);
            for (int hour = 0; hour < HOURS; hour++) {
                assertThat(wallsC[hour]).isBetween(range.minWallC[hour], range.maxWallC[hour]);
            }
        }
    }

    private double pricedExcess(double[] loadsKw, int year, double[] pricesPerK) {
        double[] wallsC = WallTemperatures.inYear(field, loadsKw, year);
        return IntStream.range(0, HOURS)
                .mapToDouble(hour -> pricesPerK[hour]
                        * ((pricesPerK[hour] > 0 ? field.minWallC() : field.maxWallC()) - wallsC[hour]))
                .sum();
    }

    private double[] noise(int count, double size) {
        return random.doubles(count, -size, size).toArray();
    }
}
