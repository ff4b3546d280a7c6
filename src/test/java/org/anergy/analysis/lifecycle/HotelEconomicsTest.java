package org.anergy.analysis.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.anergy.network.economics.PriceScale;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.simulation.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Table 6 and equation 36 of Maragna et al. */
class HotelEconomicsTest {
    private static final Network HOTEL =
            NetworkReader.read(Path.of("networks/studies/hotel-2mw.yaml"), Catalog.TECHNOLOGIES);

    @ParameterizedTest
    @ValueSource(doubles = {10, 35, 76.6, 164.9, 700, 1500, 3300, 9000})
    void theShippedPricesFollowTable6(double mwh) {
        double log = Math.log10(mwh);
        double electricity =
                192.5 - 135.3 / (1 + Math.exp(13.72 - 11.8 * log + 3.32 * log * log - 0.325 * Math.pow(log, 3)));
        double oil = 110.3 - 87.8 / (1 + Math.exp(25.43 - 16.62 * log + 3.79 * log * log - 0.306 * Math.pow(log, 3)));
        Map<String, PriceScale> prices = HOTEL.economics().pricesByAmount();

        assertThat(prices.get("electricity").bill(1000 * mwh) / mwh).isCloseTo(electricity, withinPercentage(1.5));
        assertThat(prices.get("gas").bill(1000 * mwh) / mwh).isCloseTo(oil, withinPercentage(1.5));
    }

    @Test
    void thePlanAndTheBaselineEachPayThePriceOfTheirOwnAmount() {
        Network week = NetworkDocument.read(Path.of("networks/tropical-hotel.json"), Catalog.TECHNOLOGIES)
                .with("period={start: 2018-07-02, hours: 168}")
                .with("economics.priceByAmount.electricity={yearlyMwh: [100, 150], pricePerKwh: [0.3, 0.1]}")
                .open()
                .network();
        Plan plan = Planner.plan(week, new PlanSettings(Objective.CO2, 1, Duration.ofHours(1), 1, 1), line -> {});
        Figures figures = plan.replay().figures();
        LifeCycle life = LifeCycle.of(week, plan.schedule(), figures);
        double baselineKwh = (figures.baselineCost() - figures.baselineGasCost()) / 0.136;

        assertThat(life.plan().electricityBill())
                .isCloseTo(0.3 * figures.electricityKwh() * 8760 / 168, withinPercentage(1e-6));
        assertThat(life.baseline().electricityBill()).isCloseTo(0.1 * baselineKwh * 8760 / 168, withinPercentage(1e-6));
        assertThat(life.baseline().gasBill()).isCloseTo(figures.baselineGasCost() * 8760 / 168, withinPercentage(1e-6));
    }

    @Test
    void theWeightsEndAtThatOfTheRule() {
        assertThat(EmissionWeights.of(0)).isEqualTo(1);
        assertThat(EmissionWeights.of(50)).isCloseTo(0.578, within(0.0005));
    }

    @Test
    void energyIsWeightedInEachYearAndPlantAtEachPurchase() {
        Component chiller = new Component("A", ComponentKind.CHILLER, 10, 1, ComponentKind.CHILLER.assumedCosts());

        assertThat(new Appraisal(Economics.ASSUMED, List.of(), 0, 0, 1000, 1).weightedKgCo2PerMwh())
                .isCloseTo(791, within(1.0));
        // 1,000 kg, bought in the years 0, 22 and 44.
        assertThat(50 * new Appraisal(Economics.ASSUMED, List.of(chiller), 0, 0, 0, 1).weightedKgCo2PerMwh())
                .isCloseTo(1000 * (1 + EmissionWeights.of(22) + EmissionWeights.of(44) * 6 / 22), within(1e-9));
    }
}
