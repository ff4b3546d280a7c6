package org.anergy.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FieldTest {
    private static final Fluid GLYCOL = new Fluid(3.977, 1014.78, 0.00203008, 0.4922, -5, 30);

    /** pygfunction's films in a 20 mm pipe: laminar, in transition and turbulent. Its friction factor differs. */
    @ParameterizedTest
    @CsvSource({"0.05, 90.0726, 0.001", "0.1, 572.257, 3.5", "0.5, 4036.2, 1.5"})
    void aLoopsFilmMatchesPygfunction(double flowKgPerS, double filmWPerM2K, double percent) {
        Collector threeCircuits = new Collector.Loop(3, 1, 0.02, 0.04, 0.6, GLYCOL);
        double wallMKPerW = 0.183863;

        double filmMKPerW = threeCircuits.resistanceMKPerW(3 * flowKgPerS * 3.977) - wallMKPerW;

        assertThat(1 / (Math.PI * 0.02 * filmMKPerW)).isCloseTo(filmWPerM2K, withinPercentage(percent));
    }

    @Test
    void circuitsShareTheFlowAndTheManifoldTakesAllOfIt() {
        PressureDrop drop =
                new PressureDrop.Parallel(4, new PressureDrop.Pipe(100, 0.02, 0), new PressureDrop.Quadratic(8, 0.2));
        double poiseuillePa = 128 * GLYCOL.viscosityPaS() * 100 * 0.025 / 1014.78 / (Math.PI * Math.pow(0.02, 4));

        assertThat(drop.kpa(0.1, GLYCOL)).isCloseTo(poiseuillePa / 1000 + 2, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @EnumSource(FluidModel.class)
    void theWorstCasesOfALoopHoldAtEveryFlowAndAreClose(FluidModel model) {
        Field field = new NetworkBuilder(1)
                .field("F", "a", "b")
                .field("F", loop -> loop.activeLengthM(40).fluidModel(model).loop(1, 0.03, 1, 6e-7))
                .build()
                .fields()
                .get(0);
        double maxRate = 0.3;
        double[] rates = IntStream.rangeClosed(1, 5000)
                .mapToDouble(i -> maxRate * i / 5000)
                .toArray();
        double mostLag = Double.NEGATIVE_INFINITY;
        double leastShare = 2;
        double before = 0;
        for (double rate : rates) {
            double conductance = field.conductanceKwPerK(rate);
            assertThat(conductance).isGreaterThan(before);
            before = conductance;
            mostLag = Math.max(mostLag, 1 / conductance - 1 / rate);
            leastShare = Math.min(leastShare, conductance / rate);
        }

        assertThat(mostLag).as("full flow is not the worst").isGreaterThan(1.1 * (1 / before - 1 / maxRate));
        assertThat(field.mostOutletLagKPerKw(0, maxRate)).isBetween(mostLag, 1.03 * mostLag);
        assertThat(field.leastEffectiveness(maxRate)).isBetween(0.97 * leastShare, leastShare);
    }
}
