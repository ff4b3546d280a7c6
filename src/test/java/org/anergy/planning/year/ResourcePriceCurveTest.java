package org.anergy.planning.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.solver.ConvexCurve;
import org.junit.jupiter.api.Test;

/** A load q costs 0.1 q + 0.002 (q - 20)^2, less the 0.8 that this gives at no load. */
class ResourcePriceCurveTest {
    private static final ResourcePriceCurve CURVE = new ResourcePriceCurve(20, 0.1, 0.04, 10);

    private final ConvexCurve cost = new ConvexCurve();

    @Test
    void thePriceHoldsAtTheAimAndRisesWithTheLoad() {
        CURVE.fill(cost, 0, 100);

        assertThat(cost.at(0)).isCloseTo(0, within(1e-12));
        assertThat((cost.at(21) - cost.at(19)) / 2).isCloseTo(0.1, within(1e-12));
        assertThat(cost.at(5)).isCloseTo(0.5 + 0.45 - 0.8, within(1e-12));
        assertThat(cost.at(35)).isCloseTo(3.5 + 0.45 - 0.8, within(1e-12));
    }

    @Test
    void thePriceStaysBeyondFourUsualLoads() {
        CURVE.fill(cost, -1000, 1000);

        assertThat(cost.slope(0)).isCloseTo(0.1 - 4 * 0.04, within(1e-12));
        assertThat(cost.at(1000) - cost.at(60)).isCloseTo(940 * (0.1 + 4 * 0.04), within(1e-9));
    }

    @Test
    void theCurveEndsWithItsRange() {
        CURVE.fill(cost, -10, 10);

        assertThat(cost.x(0)).isEqualTo(-10);
        assertThat(cost.maxX()).isEqualTo(10);
        assertThat(cost.at(10)).isCloseTo(1 + 0.2 - 0.8, within(1e-12));
    }

    @Test
    void whatIsKeptBackCostsASurcharge() {
        CURVE.fill(cost, -10, 40, 4, 5, 3);

        assertThat(cost.at(35)).isCloseTo(3.5 + 0.45 - 0.8, within(1e-12));
        assertThat(cost.at(40)).isCloseTo(4 + 0.8 - 0.8 + 3 * 5, within(1e-12));
        assertThat(cost.at(-10)).isCloseTo(-1 + 1.8 - 0.8 + 3 * 4, within(1e-12));
    }
}
