package org.anergy.physics.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.anergy.physics.PipeWall;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoreholeResistanceTest {
    private static final double WATER_KJ_PER_KG_K = 4.182;

    private static double inWater(BoreholeBuild build, double flowKgPerS) {
        return new BoreholeResistance(build, WATER_KJ_PER_KG_K, 0.001002, 0.598).at(WATER_KJ_PER_KG_K * flowKgPerS);
    }

    private static PipeWall pipe(double sdr) {
        return new PipeWall(0.032 * (1 - 2 / sdr), 0.032, 0.389);
    }

    /** The first is BHResist's figure. The laminar ones are worked with Hellström's closed form of the first order. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.20435", "0.04, 0.4499", "0.02, 0.8065"})
    void aSingleU(double flowKgPerS, double expected) {
        BoreholeBuild build = new BoreholeBuild(BoreholeBuild.Legs.SINGLE, pipe(18.53), 0.032, 0.6, 0.048, 100, 4);

        assertThat(inWater(build, flowKgPerS)).isCloseTo(expected, withinPercentage(1));
    }

    /** BHResist's figures for a wall of one temperature. */
    @ParameterizedTest
    @CsvSource({"DOUBLE_DIAGONAL, 0.1235", "DOUBLE_ADJACENT, 0.1062"})
    void aDoubleU(BoreholeBuild.Legs legs, double expected) {
        assertThat(inWater(new BoreholeBuild(legs, pipe(20.164), 0.04526, 1.5, 0.0575, 200, 3), 0.41542))
                .isCloseTo(expected, withinPercentage(1));
    }

    /** Earth Energy Designer's figures: the slowest flow is laminar. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.1563", "0.2, 0.0915", "0.5, 0.07603"})
    void fromLaminarToTurbulent(double flowKgPerS, double expected) {
        BoreholeBuild build = new BoreholeBuild(
                BoreholeBuild.Legs.DOUBLE_ADJACENT, new PipeWall(0.03, 0.04, 0.4), 0.1, 1, 0.075, 100, 3);

        assertThat(new BoreholeResistance(build, 4.2, 0.001, 0.568).at(4.2 * flowKgPerS))
                .isCloseTo(expected, withinPercentage(3));
    }

    /** Steel pipes that touch pass most heat between them, and pipes at the wall of a hole in good rock least. */
    @ParameterizedTest
    @CsvSource({
        "SINGLE, 0.032, 50, 600",
        "DOUBLE_DIAGONAL, 0.046, 50, 600",
        "SINGLE, 0.118, 0.4, 200",
        "DOUBLE_ADJACENT, 0.118, 0.4, 5"
    })
    void neverRisesWithTheFlowAndKeepsTheOutletShortOfTheWall(
            BoreholeBuild.Legs legs, double spacingM, double wallWPerMK, double depthM) {
        BoreholeResistance table = new BoreholeResistance(
                new BoreholeBuild(legs, new PipeWall(0.026, 0.032, wallWPerMK), spacingM, 1, 0.075, depthM, 4),
                4,
                0.004,
                0.45);
        double before = table.at(0);
        for (double rateKwPerK = 1e-4; rateKwPerK < 1e4; rateKwPerK *= 1.003) {
            double resistance = table.at(rateKwPerK);
            assertThat(resistance).isBetween((1 - 1e-12) * depthM / (2000 * rateKwPerK), before);
            before = resistance;
        }
    }
}
