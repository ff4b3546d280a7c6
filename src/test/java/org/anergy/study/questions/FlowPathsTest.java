package org.anergy.study.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.topology.Configuration;
import org.anergy.network.topology.Topology;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class FlowPathsTest {
    private static NetworkBuilder parallel() {
        return new NetworkBuilder(1)
                .cluster("A", "warm", "cold", TestNetworks::standardPlant)
                .cluster("B", "warm", "cold", TestNetworks::standardPlant)
                .field("F", "cold", "warm");
    }

    private static List<Configuration> paths(NetworkBuilder network) {
        return FlowPaths.of(network.build(), 100).paths();
    }

    @Test
    void theSimpleNetworkHasThePublishedThreePathsInTheirOrder() {
        Network network = NetworkReader.read(Path.of("networks/simple-network.json"), Catalog.TECHNOLOGIES);

        assertThat(FlowPaths.of(network, 3).paths())
                .map(path -> path.name() + ": " + path.description())
                .containsExactly(
                        "path-1: GT-HPL feeds HPL and HPZ in parallel",
                        "path-2: HPL feeds GT-HPL and HPZ in parallel",
                        "path-3: HPZ feeds GT-HPL and HPL in parallel");
    }

    @Test
    void aLoopOfTwoIsTheSameEitherWayRoundButALoopOfThreeIsNot() {
        NetworkBuilder loop = new NetworkBuilder(1)
                .cluster("A", "a", "b", TestNetworks::standardPlant)
                .field("F", "c", "a");

        assertThat(paths(loop.branch("B", "b", "c")))
                .map(Configuration::description)
                .containsExactly("F feeds A");
        assertThat(paths(loop.cluster("B", "b", "c", TestNetworks::standardPlant)))
                .map(Configuration::description)
                .containsExactly("F feeds A; A feeds B; B feeds F", "F feeds B; A feeds F; B feeds A");
    }

    @Test
    void theNetworksOwnPinsAreKept() {
        NetworkBuilder network = parallel()
                .edge("A", edge -> edge.direction(Direction.REVERSE))
                .edge("F", edge -> edge.direction(Direction.REVERSE));

        assertThat(paths(network))
                .hasSize(2)
                .allSatisfy(path -> assertThat(path.pins())
                        .containsEntry("A", Direction.REVERSE)
                        .containsEntry("F", Direction.REVERSE));
    }

    @Test
    void aDeadEndAddsNoPathAndGetsNoPin() {
        assertThat(paths(parallel().branch("spur", "warm", "later")))
                .hasSize(3)
                .allSatisfy(path -> assertThat(path.pins()).containsOnlyKeys("A", "B", "F"));
    }

    @Test
    void ofPipesSideBySideTheWideOneRunsWithTheFlow() {
        NetworkBuilder network = new NetworkBuilder(1)
                .cluster("A", "a", "b", TestNetworks::standardPlant)
                .field("F", "c", "a")
                .branch("narrow", "b", "c")
                .edge("narrow", edge -> edge.maxFlowKgPerS(1))
                .branch("wide", "c", "b");

        assertThat(paths(network))
                .singleElement()
                .satisfies(path -> assertThat(path.pins().get("wide"))
                        .isNotEqualTo(path.pins().get("A")));
    }

    @Test
    void theSearchFindsWhatTryingEveryDirectionFinds() {
        Network network = parallel()
                .cluster("C", "far-warm", "far-cold", TestNetworks::standardPlant)
                .branch("supply", "warm", "far-warm")
                .branch("return", "far-cold", "cold")
                .branch("cross", "warm", "far-cold")
                .build();
        Set<Feeds> all = new HashSet<>();
        for (int bits = 0; bits < 1 << network.edges().size(); bits++) {
            List<Edge> pinned = new ArrayList<>();
            for (Edge edge : network.edges()) {
                Direction way = (bits >> pinned.size() & 1) == 0 ? Direction.FORWARD : Direction.REVERSE;
                pinned.add(edge.withLink(edge.link().withDirection(way)));
            }
            if (new Topology(pinned).edgesThatCanFlow().equals(pinned)) {
                all.add(Feeds.of(pinned));
            }
        }

        assertThat(FlowPaths.of(network, 100).paths())
                .hasSizeGreaterThan(3)
                .map(path -> Feeds.of(path.flowing(network)))
                .containsExactlyInAnyOrderElementsOf(all);
    }

    @Test
    void noneIsListedWhereThereAreTooManyOrNothingFlows() {
        NetworkBuilder alone = new NetworkBuilder(1).cluster("A", "a", "b", TestNetworks::standardPlant);
        NetworkBuilder crowded = parallel();
        for (int pipe = 0; pipe < 60; pipe++) {
            crowded.branch("pipe-" + pipe, "warm", "cold");
        }

        assertThat(FlowPaths.of(parallel().build(), 2).paths()).isEmpty();
        assertThat(FlowPaths.of(parallel().build(), 2).remark()).contains("more than 2 flow paths");
        assertThat(FlowPaths.of(crowded.build(), 100).remark()).contains("too large");
        assertThat(paths(alone)).isEmpty();
    }

    @Test
    void aNetworkWithPassiveEdgesHasOnePathThatPinsOnlyThePumps() {
        Network network =
                RandomDistricts.of(1, 1, RandomDistricts.Layout.TREE, 100).build();

        assertThat(FlowPaths.of(network, 12).paths()).singleElement().satisfies(path -> {
            assertThat(path.name()).isEqualTo("as-drawn");
            assertThat(network.clusters()).allMatch(house -> path.direction(house) == Direction.FORWARD);
            assertThat(network.edges())
                    .filteredOn(edge -> edge.link().passive())
                    .isNotEmpty()
                    .noneMatch(edge -> path.pins().containsKey(edge.id()));
        });
    }
}
