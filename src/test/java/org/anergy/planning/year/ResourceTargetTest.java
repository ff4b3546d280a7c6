package org.anergy.planning.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two blocks with 90 kW of demand, whose boiler heat costs 0.2. The field's usual load is 0.3 * 90 = 27 kW. At a price
 * of zero the rise is 0.4 * (0.01 + 0.2) = 0.084 for each usual load.
 */
class ResourceTargetTest {
    private static final YearProblem PROBLEM = new YearProblem(
            TestNetworks.singleLoop(674)
                    .gasKgCo2PerKwh(0.18)
                    .cluster("C", cluster -> cluster.demandKw(Service.HEAT, 90))
                    .build(),
            Objective.CO2,
            0.01);

    private static ResourceTarget reconciled(double price, double wallPrice, Resource.Limit limit) {
        return new ResourceTarget(PROBLEM, PROBLEM.resources.get(0), new double[2], new double[] {price, price})
                .reconciled(new double[] {60, 40}, new double[] {wallPrice, wallPrice}, List.of(limit));
    }

    private static Resource.Limit slack() {
        return new Resource.Limit(Series.of(1, 1), -1000, 1000);
    }

    @Test
    void loadsThatKeepTheLimitsBecomeTheTargetAtTheWallsPrice() {
        ResourceTarget next = reconciled(0, 0.03, slack());

        assertThat(next.loadsKw).containsExactly(new double[] {60, 40}, within(1e-9));
        assertThat(next.prices).containsExactly(new double[] {0.03, 0.03}, within(1e-9));
    }

    /** The first block must move by 0.24 * 27 = 6.48 kW, which prices it at 0.24 * 0.084 = 0.02016. */
    @ParameterizedTest
    @CsvSource({"0, 53.52, 53.52, 0.02016", "66.48, 100, 66.48, -0.02016"})
    void aLimitMovesAndPricesOnlyTheBlockThatItWeighs(double leastKw, double mostKw, double loadKw, double price) {
        ResourceTarget next = reconciled(0, 0, new Resource.Limit(Series.of(1, 0), leastKw, mostKw));

        assertThat(next.loadsKw).containsExactly(new double[] {loadKw, 40}, within(1e-6));
        assertThat(next.prices).containsExactly(new double[] {price, 0}, within(1e-6));
    }

    @Test
    void blocksGiveWayAndArePricedByTheirWeights() {
        // They give 0.32 and 0.16 usual loads, or 8.64 and 4.32 kW: 2 * 51.36 + 35.68 = 138.4.
        ResourceTarget next = reconciled(0, 0, new Resource.Limit(Series.of(2, 1), 0, 138.4));

        assertThat(next.loadsKw).containsExactly(new double[] {51.36, 35.68}, within(1e-6));
        // The cost has a corner at 0.32, between the slopes at 0.24 and 0.48.
        assertThat(next.prices[0]).isBetween(0.24 * 0.084 - 1e-9, 0.48 * 0.084 + 1e-9);
        assertThat(next.prices[1]).isCloseTo(next.prices[0] / 2, within(1e-9));
    }

    @Test
    void aPriceThatNoLimitBacksFallsAndTheLoadsRise() {
        // The rise is 0.4 * (0.072 + 0.21) = 0.1128, so the price is worth 0.64 usual loads, or 17.3 kW.
        ResourceTarget next = reconciled(0.072, 0, slack());

        assertThat(next.loadsKw).containsExactly(new double[] {77.3, 57.3}, within(0.1));
        assertThat(next.prices).containsExactly(new double[] {0, 0}, within(1e-9));
    }
}
