package org.anergy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the saving and the bound of the main reference networks. The figures are those of
 * {@code docs/reference/benchmark.md}. A saving that rises past its tolerance is as suspect as one that falls.
 */
class ReferenceResultsTest {
    /** The savings of these networks scatter by less than this between seeds. */
    private static final double SAVING_POINTS = 0.3;

    /** The bound draws no random numbers, and moves only with the choice of its multipliers. */
    private static final double BOUND_POINTS = 0.1;

    @ParameterizedTest
    @CsvSource({
        "single-node, 67.15, 70.33",
        "single-node-tank, 98.37, 98.81",
        "simple-network, 84.60, 85.78",
        "campus, 57.69, 62.67",
        "campus-heat-recovery, 65.01, 67.17",
        "tropical-hotel, 85.20, 87.40"
    })
    void theSavingAndTheBoundStay(String name, double savingPercent, double boundPercent) {
        PlanResult plan = Grid.load(Path.of("networks", name + ".json")).plan(PlanOptions.defaults());

        Totals totals = plan.totals();
        assertThat(plan.cutShort()).isFalse();
        assertThat(plan.warnings()).noneMatch(ShippedPhysicsTest::isBeyondPhysics);
        assertThat(totals.leavesDemandUnmet()).isFalse();
        assertThat(100 * totals.saving()).isCloseTo(savingPercent, within(SAVING_POINTS));
        assertThat(100 * (1 - plan.lowerBoundT().orElseThrow() / totals.baselineEmissionsT()))
                .isCloseTo(boundPercent, within(BOUND_POINTS));
    }
}
