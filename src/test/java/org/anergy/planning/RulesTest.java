package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.Past;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static final int HOURS = 4;

    @Test
    void aSourceCarriesWhatAllBuildingsDrawWhereThereIsNoField() {
        Series unlimited = Series.constant(HOURS, Double.POSITIVE_INFINITY);
        Network network = TestNetworks.fieldlessPair(HOURS)
                .cluster("A", cluster -> cluster.demandKw(Service.HEAT, 80))
                .cluster("B", cluster -> cluster.demandKw(Service.HEAT, 60))
                .source(
                        "lake",
                        "cold",
                        "warm",
                        new MediumExchanger(Series.constant(HOURS, 20), 100, unlimited, unlimited, 0, 0))
                .build();

        Plan plan = Planner.plan(
                network, Past.none(network), Plans.settings(Objective.CO2, Plans.AMPLE, 1), Control.RULES, line -> {});

        assertThat(1000 * plan.replay().figures().emissionsT()).isCloseTo(Plans.heatKg(HOURS * 140, 0), within(1e-6));
    }
}
