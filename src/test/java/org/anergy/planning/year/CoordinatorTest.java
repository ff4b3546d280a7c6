package org.anergy.planning.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.IntStream;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A rationed field serves 100 kW of heat in two blocks, each of which could draw 80 kW. Heat costs 0.02 from the heat
 * pump, and from the boiler 0.1 in the first block and 0.3 in the second. So a kWh of the ground is worth
 * (0.1 - 0.02) / 0.8 = 0.1 in the first and (0.3 - 0.02) / 0.8 = 0.35 in the second.
 */
class CoordinatorTest {
    private static final int BLOCK_HOURS = 337;
    private static final int ROUNDS = 36;

    /** The dearer block is served first, and the price is the worth of the last kWh. */
    @ParameterizedTest
    @CsvSource({"200, 80, 80, 0", "110, 30, 80, 0.1", "40, 0, 40, 0.35"})
    void theRationGoesWhereItIsWorthMost(double rationKw, double firstKw, double secondKw, double price) {
        Network network = new NetworkBuilder(2 * BLOCK_HOURS)
                .gasKgCo2PerKwh(IntStream.range(0, 2 * BLOCK_HOURS)
                        .mapToDouble(hour -> 0.9 * (hour < BLOCK_HOURS ? 0.1 : 0.3))
                        .toArray())
                .groundRule(new GroundRule.Balanced(rationKw * BLOCK_HOURS / 1000))
                .cluster("C", "warm", "cold", house -> house.heatPump(50, 0).demandKw(Service.HEAT, 100))
                .field("F", "cold", "warm")
                .field("F", field -> field.steadyResponseKPerKw(0.001))
                .build();
        YearProblem problem = new YearProblem(network, Objective.CO2, 0.01);

        ResourceTarget target = new Coordinator(problem, CoordinationStart.cold(problem), 1)
                .run(ROUNDS, Deadline.after(Duration.ofHours(1)))
                .targets
                .get(0);

        // The price curve is flat for a tenth of the usual load of 30 kW either side, so the loads settle no closer.
        assertThat(target.loadsKw).containsExactly(new double[] {firstKw, secondKw}, within(3.0));
        assertThat(target.loadsKw[0] + target.loadsKw[1]).isCloseTo(firstKw + secondKw, within(0.01));
        assertThat(target.prices).containsExactly(new double[] {price, price}, within(0.005));
    }
}
