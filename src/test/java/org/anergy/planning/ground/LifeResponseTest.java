package org.anergy.planning.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.anergy.network.Field;
import org.anergy.network.Series;
import org.anergy.simulation.WallTemperatures;
import org.anergy.testing.TestNetworks;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class LifeResponseTest {
    private static final int HOURS = 11;
    private static final Lifespan LIFE = new Lifespan(5, 0.9);

    private final Field field =
            TestNetworks.singleLoop(HOURS).build().fields().get(0).withHistory(Series.of(30, -5, 80));
    private final LifeResponse response = LifeResponse.ofWall(field, HOURS, LIFE);

    @Test
    void theMostWorthIsReachedByTheBestLoadsWithinTheLimits() {
        double[] prices = new Random(1).doubles(HOURS, -1, 3).toArray();
        // The worth is linear in the walls, so the best plan has each hour's wall at the limit that pays more.
        double[] wallsC = Series.constant(LIFE.years() * HOURS, 5).toArray();
        for (int hour = 0; hour < wallsC.length; hour++) {
            double cold = worth(prices, wallsC);
            wallsC[hour] = 20;
            wallsC[hour] = worth(prices, wallsC) > cold ? 20 : 5;
        }

        assertThat(response.mostWorth(prices, 5, 20, 1e4)).isCloseTo(worth(prices, wallsC), within(1e-4));
    }

    @Test
    void repeatedLoadsFallAsTheSimulatorHasIt() {
        double[] loadsKw = new Random(2).doubles(HOURS, -20, 60).toArray();

        assertThat(MathArrays.ebeSubtract(
                        response.restingC(3), response.fallsK(loadsKw).apply(3)))
                .containsExactly(WallTemperatures.inYear(field, loadsKw, 4), within(1e-9));
    }

    @Test
    void pricesOnLoadsGiveTheSameSumAsThoseOnFalls() {
        double[] loadsKw = new Random(3).doubles(HOURS, -20, 60).toArray();
        double[] pricesPerK = new Random(4).doubles(HOURS).toArray();

        assertThat(LIFE.mean(year -> MathArrays.linearCombination(
                        response.pricesPerKw(pricesPerK).apply(year), loadsKw)))
                .isCloseTo(
                        LIFE.mean(year -> MathArrays.linearCombination(
                                response.fallsK(loadsKw).apply(year), pricesPerK)),
                        within(1e-9));
    }

    /** Of the loads that give these walls, found hour by hour. */
    private double worth(double[] prices, double[] wallsC) {
        double[] loadsKw = new double[wallsC.length];
        double worth = 0;
        for (int hour = 0; hour < wallsC.length; hour++) {
            Field before = field.withHistory(field.historyKw().followedBy(Arrays.copyOf(loadsKw, hour)));
            loadsKw[hour] =
                    (WallTemperatures.inYear(before, new double[1], 1)[0] - wallsC[hour]) / field.stepResponseKPerKw(1);
            worth += LIFE.weight(hour / HOURS) * prices[hour % HOURS] * loadsKw[hour];
        }
        return worth / LIFE.totalWeight();
    }
}
