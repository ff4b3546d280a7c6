package org.anergy.planning.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileGeneratorTest {
    /** 2 kg/s round the loop on the first day, and the given flow on the second. */
    private static double[][] flows(DirectionRule rule, double secondKgPerS, FlowProfile profile) {
        Network network = TestNetworks.singleLoop(48)
                .directions(rule)
                .edge("F", edge -> edge.maxFlowKgPerS(10))
                .build();
        double[] loop = IntStream.range(0, 48)
                .mapToDouble(hour -> hour < 24 ? 2 : secondKgPerS)
                .toArray();
        double[] signs = Arrays.stream(loop).map(flow -> flow < 0 ? -1 : 1).toArray();
        return new ProfileGenerator(network, new double[][] {loop, loop}, new double[][] {signs, signs})
                .flowsKgPerS(profile);
    }

    @ParameterizedTest
    @CsvSource({
        "YEARLY, 6, 0, 1, 0, 4, 4",
        "YEARLY, 6, 1, 0.5, 0, 4, 8",
        "YEARLY, 6, 1.5, 0, 0, 3, 9",
        "YEARLY, 6, 3, 0, 0, 6, 10",
        "HOURLY, -6, 1, 0.5, 0, 3, -9",
        "YEARLY, 0, 1, 0, 3, 5, 3",
        "HOURLY, -6, 1, 0, 3, 5, -9"
    })
    void aProfileKeepsBalanceDirectionAndCapacity(
            DirectionRule rule, double given, double scale, double shift, double added, double first, double second) {
        for (double[] ofEdge : flows(rule, given, new FlowProfile(scale, shift, added))) {
            assertThat(new double[] {ofEdge[0], ofEdge[47]})
                    .containsExactly(new double[] {first, second}, within(1e-9));
        }
    }

    @Test
    void aProfileCannotTurnTheFlows() {
        assertThatThrownBy(() -> new FlowProfile(1, 0, -1)).hasMessageContaining("at least 0");
    }

    @Test
    void theFieldCarriesTheSumOfWhatTheClustersAreGiven() {
        Network ladder = TestNetworks.ladder(2).build();
        List<Integer> headings = ladder.edges().stream()
                .map(edge -> edge instanceof Branch ? 0 : 1)
                .toList();
        double[] flows = EvenFlow.kgPerS(ladder.edges(), headings);
        assertThat(flows).startsWith(1, 1, 2);
        Map<String, Double> inflows = new HashMap<>();
        for (int edge = 0; edge < flows.length; edge++) {
            inflows.merge(ladder.edges().get(edge).link().from(), -flows[edge], Double::sum);
            inflows.merge(ladder.edges().get(edge).link().to(), flows[edge], Double::sum);
        }
        assertThat(inflows.values()).allMatch(inflow -> inflow == 0);
    }

    @Test
    void stationsOnNoLoopAreGivenNothing() {
        assertThat(EvenFlow.kgPerS(TestNetworks.singleLoop(1).build().edges(), List.of(1, -1)))
                .containsOnly(0);
    }
}
