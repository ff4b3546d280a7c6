package org.anergy.physics.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.physics.GFunction;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteLineSourceTest {
    private static final double DIFFUSIVITY_M2_PER_S = 1e-6;
    private static final double LAST_HOUR = 25 * 8760;

    @ParameterizedTest
    @CsvSource({"0.075, 1", "0.075, 5", "0.075, 48", "0.2, 2"})
    void beginsAsAnInfiniteLineSource(double radiusM, double hour) {
        GFunction g =
                FiniteLineSource.gFunction(List.of(new Borehole(0, 0, 400, 4, radiusM)), DIFFUSIVITY_M2_PER_S, 100);

        double x = radiusM * radiusM / (4 * DIFFUSIVITY_M2_PER_S * 3600 * hour);
        assertThat(g.at(hour)).isCloseTo(exponentialIntegral(x) / 2, withinPercentage(0.3));
    }

    /** Eskilson's steady state of a single borehole is close to {@code ln(H / 2r)}. */
    @Test
    void levelsOffAtTheSteadyStateWithoutEverFalling() {
        GFunction g = FiniteLineSource.gFunction(rows(1, 1, 1), DIFFUSIVITY_M2_PER_S, 1e9);

        assertThat(g.at(1e9)).isCloseTo(Math.log(150 / 0.15), withinPercentage(5));
        assertThat(g.at(1e9)).isCloseTo(g.at(1e8), withinPercentage(0.02));
        assertThat(Arrays.stream(g.hours()).map(g::at).toArray()).isSorted();
    }

    /** From Cimmino and Bernier, "A semi-analytical method to generate g-functions for geothermal bore fields". */
    @ParameterizedTest
    @CsvSource({
        "6, 3, -4.4344, 5.492",
        "6, 3, -1.6670, 11.041",
        "24, 6, -4.4344, 5.954",
        "24, 6, -1.6670, 18.781",
        "100, 10, -4.4344, 6.225",
        "100, 10, -1.6670, 28.050"
    })
    void agreesWithCimminoAndBernier(int count, int columns, double logTime, double published) {
        double hour = Math.exp(logTime) * 150 * 150 / (9 * DIFFUSIVITY_M2_PER_S) / 3600;

        assertThat(field(rows(count, columns, 7.5)).at(hour)).isCloseTo(published, withinPercentage(1));
    }

    @Test
    void groupingOverstatesAnIrregularFieldOnlySlightly() {
        Random random = new Random(7);
        List<Borehole> boreholes = rows(20, 5, 7).stream()
                .map(b ->
                        new Borehole(b.xM() + 5 * random.nextDouble(), b.yM() + 5 * random.nextDouble(), 150, 4, 0.075))
                .toList();

        double ungrouped = FiniteLineSource.gFunction(boreholes, DIFFUSIVITY_M2_PER_S, LAST_HOUR, 20)
                .at(LAST_HOUR);

        assertThat(field(boreholes).at(LAST_HOUR)).isStrictlyBetween(ungrouped, 1.01 * ungrouped);
    }

    /** Too far apart to interact, unlike boreholes share the load as conductances in parallel once they are steady. */
    @Test
    void unlikeBoreholesShareOneWallTemperature() {
        Borehole shallow = new Borehole(0, 0, 40, 1, 0.15);
        Borehole deep = new Borehole(50_000, 0, 120, 10, 0.05);
        ToDoubleFunction<List<Borehole>> steady = boreholes ->
                FiniteLineSource.gFunction(boreholes, DIFFUSIVITY_M2_PER_S, 1e8).at(1e8);

        double expected =
                160 / (40 / steady.applyAsDouble(List.of(shallow)) + 120 / steady.applyAsDouble(List.of(deep)));

        assertThat(steady.applyAsDouble(List.of(shallow, deep))).isCloseTo(expected, withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 24, 8784})
    void anHoursValueDoesNotDependOnTheHorizon(double lastHour) {
        GFunction longer = field(rows(12, 4, 5));
        GFunction shorter = FiniteLineSource.gFunction(rows(12, 4, 5), DIFFUSIVITY_M2_PER_S, lastHour);

        double[] hours = shorter.hours();
        assertThat(hours).startsWith(1);
        assertThat(hours[hours.length - 1]).isGreaterThanOrEqualTo(lastHour);
        for (double hour : hours) {
            assertThat(shorter.at(hour)).isCloseTo(longer.at(hour), within(1e-6));
        }
    }

    @Test
    void aLargeFieldOfUnevenDepthsStartsLikeOneBoreholeAndEndsAboveASmallerField() {
        Random random = new Random(3);
        List<Borehole> boreholes = rows(1200, 40, 6).stream()
                .map(b -> new Borehole(b.xM(), b.yM(), 140 + 20 * random.nextDouble(), 4, 0.075))
                .toList();

        GFunction g = field(boreholes);

        assertThat(g.at(24)).isCloseTo(field(rows(1, 1, 6)).at(24), withinPercentage(0.1));
        assertThat(g.at(LAST_HOUR)).isGreaterThan(field(rows(300, 20, 6)).at(LAST_HOUR));
    }

    @ParameterizedTest
    @CsvSource({"10, 0, 0.6, 2e-7", "5, 1, 1.5, 1e-7", "3000, 0, 0.03, 3e-6"})
    void copesWithPilesAndDeepWells(double depthM, double buriedM, double radiusM, double diffusivityM2PerS) {
        List<Borehole> pair =
                List.of(new Borehole(0, 0, depthM, buriedM, radiusM), new Borehole(3, 0, depthM, buriedM, radiusM));

        GFunction g = FiniteLineSource.gFunction(pair, diffusivityM2PerS, LAST_HOUR);

        assertThat(g.at(1)).isBetween(0.0, g.at(1000));
        assertThat(g.at(LAST_HOUR)).isStrictlyBetween(g.at(1000), 2 * Math.log(depthM / radiusM));
    }

    @Test
    void refusesImpossibleGeometry() {
        assertThatThrownBy(() -> field(List.of())).hasMessageContaining("at least one borehole");
        assertThatThrownBy(() -> field(rows(2, 2, 0.1))).hasMessageContaining("boreholes 1 and 2 overlap");
        assertThatThrownBy(() -> new Borehole(0, 0, 0, 4, 0.1)).hasMessageContaining("depth is 0.0");
        assertThatThrownBy(() -> new Borehole(0, 0, 100, -1, 0.1)).hasMessageContaining("above the surface");
        assertThatThrownBy(() -> FiniteLineSource.gFunction(rows(1, 1, 5), 0, 10))
                .hasMessageContaining("diffusivity");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.7, 2.5, 5.99, 6.01})
    void theSeriesForErfAgreesWithTheLibrary(double x) {
        double expected = x * Erf.erf(x) + Math.expm1(-x * x) / Math.sqrt(Math.PI);

        assertThat(LineShape.integralOfErf(x)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 100, 5000, 200_000})
    void theInversionRecoversAKnownTransform(double hour) {
        // The Laplace-Carson transform of erfc(k / (2 √t)) is exp(-k √p).
        LaplaceInversion inversion = new LaplaceInversion(rate -> Math.exp(-20 * Math.sqrt(rate)), LAST_HOUR);

        assertThat(inversion.at(hour)).isCloseTo(Erf.erfc(10 / Math.sqrt(hour)), within(0.005));
    }

    private static GFunction field(List<Borehole> boreholes) {
        return FiniteLineSource.gFunction(boreholes, DIFFUSIVITY_M2_PER_S, LAST_HOUR);
    }

    private static List<Borehole> rows(int count, int columns, double spacingM) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new Borehole(spacingM * (i % columns), spacingM * Math.floorDiv(i, columns), 150, 4, 0.075))
                .toList();
    }

    private static double exponentialIntegral(double x) {
        double sum = -0.5772156649015329 - Math.log(x);
        double term = -1;
        for (int n = 1; n < 40; n++) {
            term *= -x / n;
            sum += term / n;
        }
        return sum;
    }
}
