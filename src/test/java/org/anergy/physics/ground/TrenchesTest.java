package org.anergy.physics.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.anergy.physics.GFunction;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrenchesTest {
    private static final double DIFFUSIVITY_M2_PER_S = 6e-7;
    private static final double RADIUS_M = 0.02;
    private static final double ENDLESS_M = 1e7;
    private static final double FOR_EVER_HOURS = 1e9;

    private static double g(Trenches trenches, double hours) {
        return trenches.gFunction(DIFFUSIVITY_M2_PER_S, hours).at(hours);
    }

    @Test
    void startsAsTheInfiniteLineSource() {
        double x = RADIUS_M * RADIUS_M / (4 * DIFFUSIVITY_M2_PER_S * 3600 * 10);
        double exponentialIntegral = -0.5772156649 - Math.log(x) + x - x * x / 4;

        assertThat(g(new Trenches(1, ENDLESS_M, 0, 1.5, RADIUS_M), 10))
                .isCloseTo(exponentialIntegral / 2, withinPercentage(1e-4));
    }

    @Test
    void endsAtTheShapeFactorOfABuriedCylinder() {
        double depthInRadii = 1.5 / RADIUS_M;
        double acosh = Math.log(depthInRadii + Math.sqrt(depthInRadii * depthInRadii - 1));

        assertThat(g(new Trenches(1, ENDLESS_M, 0, 1.5, RADIUS_M), FOR_EVER_HOURS))
                .isCloseTo(acosh, withinPercentage(0.01));
    }

    @Test
    void manyTrenchesEndAtTheShapeFactorOfAnEndlessRow() {
        double spacingM = 0.8;
        double row = Math.log(spacingM / (Math.PI * RADIUS_M) * Math.sinh(2 * Math.PI * 1.5 / spacingM));

        assertThat(g(new Trenches(20_000, ENDLESS_M, spacingM, 1.5, RADIUS_M), FOR_EVER_HOURS))
                .isCloseTo(row, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 24, 700, 8760, 200_000})
    void shortTrenchesMatchASumOfPointSources(double hours) {
        Trenches trenches = new Trenches(3, 6, 0.7, 1.2, RADIUS_M);
        double reachM = Math.sqrt(4 * DIFFUSIVITY_M2_PER_S * 3600 * hours);
        int points = 1500;
        double sum = 0;
        for (int pair = 0; pair < 9; pair++) {
            double acrossM = Math.max(RADIUS_M, 0.7 * Math.abs(pair / 3 - pair % 3));
            for (int point = 0; point < points; point++) {
                double alongM = (point + 0.5) * 6 / points;
                double realM = Math.hypot(alongM, acrossM);
                double imageM = Math.hypot(realM, 2.4);
                sum += (1 - alongM / 6) * (Erf.erfc(realM / reachM) / realM - Erf.erfc(imageM / reachM) / imageM);
            }
        }

        assertThat(g(trenches, hours)).isCloseTo(sum * 6 / points / 3, withinPercentage(0.05));
    }

    @Test
    void neverFallsAndDoesNotDependOnTheTablesEnd() {
        Trenches trenches = new Trenches(8, 50, 1, 1, RADIUS_M);
        GFunction longer = trenches.gFunction(DIFFUSIVITY_M2_PER_S, 2e6);

        assertThat(Arrays.stream(longer.hours()).map(longer::at).toArray()).isSorted();
        assertThat(g(trenches, 5000)).isEqualTo(longer.at(5000));
    }
}
