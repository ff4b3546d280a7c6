package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

/** Networks whose best plan lies far from the one that the hourly search finds first. */
class SeedsAgreeTest {
    @Test
    void whereTheFlowsMustTakeAnotherWay() {
        assertThat(savingsInPercent(RandomNetworks.of(40, 24).build()))
                .containsExactly(new double[] {51.2, 51.2}, within(0.25));
    }

    @Test
    void whereTheTanksDecideTheYearlyDirections() {
        Network network =
                RandomNetworks.of(85, 24).directions(DirectionRule.YEARLY).build();

        assertThat(savingsInPercent(network)).containsExactly(new double[] {35.2, 35.2}, within(0.25));
    }

    private static double[] savingsInPercent(Network network) {
        return LongStream.of(1, 2)
                .mapToObj(seed -> Plans.checked(network, new PlanSettings(Objective.CO2, 8, Plans.AMPLE, 1, seed)))
                .mapToDouble(plan -> 100 * plan.replay().figures().saving())
                .toArray();
    }
}
