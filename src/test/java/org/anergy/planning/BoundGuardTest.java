package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.junit.jupiter.api.Test;

class BoundGuardTest {
    /** One demand of 100 kW for a day and one field: two balances, each of which may be 2.4 kWh off. */
    private static final Network NETWORK = Plans.heated(Plans.DAY, 100).build();

    private static final double PLAN_KG = 48;
    private static final double ALLOWED_KG = 0.002 * PLAN_KG + 2 * 2.4 * Plans.BOILER_KG_PER_KWH;

    @Test
    void aBoundBelowThePlanIsReportedAsItIs() {
        assertThat(reportedKg(40)).isCloseTo(40, within(1e-9));
    }

    @Test
    void aBoundGivesWayByWhatTheTolerancesAreWorth() {
        assertThat(reportedKg(PLAN_KG + 0.99 * ALLOWED_KG)).isCloseTo(PLAN_KG, within(1e-9));
    }

    @Test
    void beyondThatThereIsNoBound() {
        assertThat(reportedKg(PLAN_KG + 1.01 * ALLOWED_KG)).isNaN();
    }

    private static double reportedKg(double provenKg) {
        double perKg = Objective.CO2.total(1e-3, 0);
        return BoundGuard.reported(NETWORK, Objective.CO2, provenKg * perKg, PLAN_KG * perKg) / perKg;
    }
}
