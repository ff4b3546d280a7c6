package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.anergy.network.topology.Topology;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults of topology, slips of units and too large a network. Overrides are separated by semicolons. */
class NetworkFaultsTest {
    private static final String PIPE = "{id: P, from: warm, to: cold, maxFlowKgPerS: 5, lengthM: 50, diameterM: 0.08}";
    private static final String TANK =
            "{capacityKwh: 60, lossPerHour: 0.005, ambientLossPerHour: 0, minC: 40, maxC: 60,"
                    + " chargeEfficiency: 1, dischargeEfficiency: 1, fullChargeHours: 2}";

    private NetworkDocument document;

    @BeforeEach
    void readProject(@TempDir Path folder) {
        document = NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES);
    }

    private NetworkFile open(String overrides) {
        for (String assignment : overrides.split(";")) {
            document = document.with(assignment.replace("PIPE", PIPE).replace("TANK", TANK));
        }
        return document.open();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fields.F.to=wram    | no other edge names that junction. Did you mean warm, as on line 8?
            fields.F.to=Warm    | Did you mean warm
            branches.P=PIPE; branches.P.to=colt | branch P, to is "colt", but no other edge names that junction.
            fields.F.to=warm_1; clusters.A.from=warm-1 | Did you mean warm-1, as in --set clusters.A.from=warm-1?
            fields.F.radiusM=70 | Did you mean 0.07?
            fluid.maxC=297.15   | Did you mean 24?
            fields.F.heatCapacityMjPerM3K=2.2e6 | Did you mean 2.2?
            """)
    void refuses(String overrides, String message) {
        assertThatThrownBy(() -> open(overrides)).message().contains(message).hasLineCount(1);
    }

    @Test
    void reportsAMistypedJunctionWithTheOtherMistakes() {
        assertThatThrownBy(() -> open("fields.F.to=wram; pumpEfficiency=75"))
                .message()
                .contains("Did you mean warm", "Did you mean 0.75?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | fields=[]                              | cluster A, no flow can reach it
            1 | branches.P=PIPE; branches.P.to=cold-2  | cold-2 is a dead end, which no other edge names.
            1 | branches.P=PIPE; branches.P.to=colt; branches.P.id=colt | colt is a dead end
            2 | fields.F.to=north                      | field F, nothing can flow through it: north is a dead end
            2 | fields.F.direction=reverse; clusters.A.direction=forward | no way round. Check direction in A, F.
            3 | fields.F.to=x; branches.P=PIPE; branches.P.to=y | cluster A, no flow can reach it, so only its boiler
            1 | clusters.A.heatPump.maxPowerKw=10000   | gives 50000 kW for a peak demand of 20 kW. Is it in W
            1 | clusters.A.boiler.maxGasKw=0.05        | Is it in MW
            1 | clusters.A.demand.heatingKw.scale=1000 | heatingKw is read from demand.csv, with a peak of 20000 kW
            1 | clusters.A.maxFlowKgPerS=18000         | Is it in kg/h?
            1 | clusters.A.maxFlowKgPerS=0.005         | Is it in m3/s?
            1 | fields.F.maxFlowKgPerS=18000           | 3000 kg/s for each borehole
            1 | clusters.A.heatPump.evaporatorKwPerK=20000 | Is it in W/K?
            1 | clusters.A.lowChiller={cop: 350, maxPowerKw: 1} | Is it in per cent?
            1 | clusters.A.tank=TANK; clusters.A.tank.capacityKwh={max: 60000} | Is it in Wh?
            1 | clusters.A.tank=TANK; clusters.A.tank.lossPerHour=0.5 | Is it in per cent?
            1 | clusters.A.pressureDropKpaAtMaxFlow=90000 | Is it in Pa?
            1 | branches.P=PIPE; branches.P.lengthM=50000 | Is it in mm?
            1 | branches.P=PIPE; branches.P.diameterM=0.008 | at 99.5 m/s
            1 | branches.P=PIPE; branches.P.roughnessMm=0.00005 | Is it in m?
            1 | gas.kgCo2PerKwh=237                    | Is it in g/kWh?
            1 | electricity.pricePerKwh=200            | 2000 times the price of gas
            1 | fluid.densityKgPerM3=1.04              | but water has 1000
            """)
    void warns(int count, String overrides, String message) {
        assertThat(open(overrides).warnings()).hasSize(count).anyMatch(warning -> warning.contains(message));
    }

    @Test
    void saysNothingOfASoundNetworkOrOfABuildingWithoutGridPlant() {
        assertThat(open("branches.P=PIPE; clusters.A.tank=TANK; clusters.A.direction=forward")
                        .warnings())
                .isEmpty();
        assertThat(open("fields=[]; branches=[]; clusters.A.heatPump=null").warnings())
                .isEmpty();
    }

    @Test
    void warnsOfJunctionsThatDifferOnlyInCase() {
        String twins = "branches.P=PIPE; branches.P.from=Warm; fields.F.to=Warm; branches.Q=PIPE";

        assertThat(open(twins.replace("Q=PIPE", "Q=" + PIPE.replace("id: P", "id: Q")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("to is \"Warm\", which is another junction than warm on line 8.");
    }

    private static String edges(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{id: e" + i + ", from: n" + i + ", to: n" + (i + 1) % count + ", maxFlowKgPerS: 1}")
                .collect(Collectors.joining(",\n ", "[", "]"));
    }

    @Test
    void acceptsTheLargestNetworkAndNoLarger() {
        NetworkDocument most = document.with("clusters", edges(2000).replace("id: e", "id: c"));

        assertThat(most.with("branches", edges(10_000)).open().network().edges())
                .hasSize(12_001);
        assertThatThrownBy(most.with("branches", edges(10_001))::open)
                .hasMessageContaining("its 10001 are more than the 10000");
        assertThatThrownBy(document.with("clusters", edges(2001))::open)
                .hasMessageContaining("clusters is a list, but its 2001 are more than the 2000");
    }

    @Test
    void anEdgeCanFlowJustWhereASearchFindsAWayBack() {
        Random random = new Random(5);
        for (int trial = 0; trial < 500; trial++) {
            List<Edge> edges = new ArrayList<>();
            for (int i = random.nextInt(9); i >= 0; i--) {
                int from = random.nextInt(6);
                int to = (from + 1 + random.nextInt(5)) % 6;
                Direction direction = Direction.values()[random.nextInt(3)];
                edges.add(new Branch(new Link("e" + i, "n" + from, "n" + to, 1, direction, PressureDrop.NONE)));
            }

            assertThat(new Topology(edges).edgesThatCanFlow())
                    .isEqualTo(edges.stream()
                            .filter(edge -> hasWayBack(edge, edges))
                            .toList());
        }
    }

    private static boolean hasWayBack(Edge edge, List<Edge> edges) {
        List<List<String>> others = edges.stream()
                .filter(other -> !other.equals(edge))
                .flatMap(other -> ways(other.link()).stream())
                .toList();
        return ways(edge.link()).stream().anyMatch(way -> {
            Set<String> reached = new HashSet<>(Set.of(way.get(1)));
            for (int step = 0; step < edges.size(); step++) {
                others.stream().filter(next -> reached.contains(next.get(0))).forEach(next -> reached.add(next.get(1)));
            }
            return reached.contains(way.get(0));
        });
    }

    private static List<List<String>> ways(Link link) {
        List<List<String>> both = List.of(List.of(link.from(), link.to()), List.of(link.to(), link.from()));
        return both.subList(
                link.direction() == Direction.REVERSE ? 1 : 0, link.direction() == Direction.FORWARD ? 1 : 2);
    }
}
