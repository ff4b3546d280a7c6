package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.simulation.Figures;
import org.anergy.technology.heater.Heater;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold for the plan of any district that is large enough for its houses to share controls. */
class DistrictPlansTest {
    /** Each house gets a rod that could serve all its heat and hot water. */
    private static Network withAmpleRods(Network network) {
        return network.withEdges(network.edges().stream()
                .map(edge -> edge instanceof Cluster house ? house.with(Heater.class, new Heater(200)) : edge)
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"1, TREE, 40, 24", "2, RING, 20, 24", "3, ONE_PIPE, 13, 24", "4, TREE, 13, 48"})
    void thePlanPassesMeetsAllDemandAndBeatsTheRules(long seed, RandomDistricts.Layout layout, int houses, int hours) {
        Network network =
                withAmpleRods(RandomDistricts.of(seed, hours, layout, houses).build());

        Plan plan = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 2));

        Figures figures = plan.replay().figures();
        assertThat(figures.unmetKwh()).isCloseTo(0, within(1e-3));
        // A plan that falls back on the rules equals them, so only a lower figure shows that the search worked.
        assertThat(figures.emissionsT())
                .isLessThan(Objects.requireNonNull(plan.byRules()).emissionsT());
    }

    @ParameterizedTest
    @EnumSource(RandomDistricts.Layout.class)
    void thePlanIsTheSameOnOneThreadAndOnTwo(RandomDistricts.Layout layout) {
        Network network = RandomDistricts.of(5, Plans.DAY, layout, 14).build();

        Plan one = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
        Plan two = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 2));

        for (Edge edge : network.edges()) {
            assertThat(two.schedule().flowKgPerS(edge))
                    .as(edge.id())
                    .containsExactly(one.schedule().flowKgPerS(edge));
        }
        assertThat(two.replay().figures().emissionsT())
                .isEqualTo(one.replay().figures().emissionsT());
    }
}
