package org.anergy.planning.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Direction;
import org.anergy.network.Service;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlGraphTest {
    private static ControlGraph graph(NetworkBuilder network) {
        return new ControlGraph(new EdgeGraph(network.build(), 0.01), true);
    }

    /** Houses of three sizes with up to 1 kg/s each, along two passive pipes from a field. They heat by day. */
    private static NetworkBuilder street(int houses) {
        NetworkBuilder network = new NetworkBuilder(24).field("F", "cold0", "warm0");
        for (int index = 1; index <= houses; index++) {
            double[] heatKw = halfDay(5.0 + index % 3, 0);
            network.cluster(
                    "C" + index,
                    "warm" + index,
                    "cold" + index,
                    house -> house.heatPump(5, 0).demandKw(Service.HEAT, heatKw).maxFlowKgPerS(1));
            for (String side : List.of("warm", "cold")) {
                network.branch("to " + side + index, side + (index - 1), side + index)
                        .edge("to " + side + index, pipe -> pipe.passive(5));
            }
        }
        return network;
    }

    private static double[] halfDay(double kw, int half) {
        return IntStream.range(0, 24)
                .mapToDouble(hour -> hour / 12 == half ? kw : 0)
                .toArray();
    }

    @Test
    void aSmallNetworkKeepsAControlForEachEdge() {
        ControlGraph grid = graph(TestNetworks.ladder(1));

        assertThat(grid.isPlain()).isTrue();
        assertThat(grid.groups).hasSize(7).allMatch(group -> group.edges().length == 1 && !group.follows());
        // 7 edges - 6 junctions + 1.
        assertThat(grid.cycleEdges.length).isEqualTo(2);
        assertThat(grid.maxSteps).containsOnly(2000);
        assertThat(grid.minSteps).containsOnly(-2000);
    }

    @ParameterizedTest
    @CsvSource({"11, 11", "12, 1"})
    void housesShareAControlFromThirteenStationsOn(int houses, int groups) {
        assertThat(graph(street(houses)).clusters).isEqualTo(groups);
    }

    @Test
    void aHundredLikeHousesAndTheirFieldAreOneLoop() {
        ControlGraph grid = graph(street(100));

        assertThat(grid.groups).hasSize(2);
        assertThat(grid.members(0)).isEqualTo(100);
        assertThat(grid.junctions).isEqualTo(2);
        assertThat(grid.following.edges).hasSize(200);
        assertThat(grid.maxSteps).containsExactly(100 * 100, 2000);
        assertThat(grid.balanced(head -> 7)).containsExactly(7, 7);
    }

    @Test
    void housesWithOtherHoursEquipmentOrDirectionsGetGroupsOfTheirOwn() {
        NetworkBuilder network = street(100)
                .cluster("C1", house -> house.losslessTank(10))
                .cluster("C2", house -> house.direction(Direction.FORWARD));
        for (int index = 71; index <= 100; index++) {
            network.cluster("C" + index, house -> house.demandKw(Service.HEAT, halfDay(5, 1)));
        }

        ControlGraph grid = graph(network);

        assertThat(IntStream.range(0, grid.clusters).map(grid::members)).containsExactly(1, 1, 68, 30);
        assertThat(grid.groups[3].edges())
                .containsExactly(IntStream.range(70, 100).toArray());
    }
}
