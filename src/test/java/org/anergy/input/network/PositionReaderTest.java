package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.map.Position;
import org.anergy.network.map.Positions;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionReaderTest {
    private static final String LANE = """
        format: 1
        electricity: {kgCo2PerKwh: 0.3}
        gas: {kgCo2PerKwh: 0.2}
        fluid: {specificHeatKjPerKgK: 3.8, minC: -3, maxC: 25}
        junctions:
          - {id: 1, positionM: [0, 0]}
          - {id: cold, positionM: [2683000.5, -4]}
        clusters:
          - {id: A, from: warm, to: cold, maxFlowKgPerS: 1, positionM: [40, 42], demand: {highCoolingKw: 1},
             highExchanger: {capacityKw: 2, maxInletC: 18, maxOutletC: 22}}
          - {id: lone, positionM: [9, 9], demand: {heatingKw: 1}, boiler: {efficiency: 0.9, maxGasKw: 2}}
        sources:
          - {id: lake, from: cold, to: 1, maxFlowKgPerS: 2, temperatureC: 8, kwPerK: 5, positionM: [-5, 0]}
        branches:
          - {id: W, from: 1, to: warm, maxFlowKgPerS: 2, routeM: [[0, 0], [40, 0], [40, 30]]}
        """;

    @TempDir
    private Path folder;

    private NetworkFile open(String... changes) {
        new ProjectFiles(folder).with("lane.yaml", LANE);
        return NetworkDocument.read(folder.resolve("lane.yaml"), Catalog.TECHNOLOGIES)
                .withAll(List.of(changes))
                .open();
    }

    @Test
    void readsJunctionsStationsAndRoutes() {
        NetworkFile file = open();

        assertThat(file.warnings()).isEmpty();
        assertThat(file.forYears(2).positions())
                .isEqualTo(new Positions(
                        Map.of("1", new Position(0, 0), "cold", new Position(2683000.5, -4)),
                        Map.of("A", new Position(40, 42), "lone", new Position(9, 9), "lake", new Position(-5, 0)),
                        Map.of("W", List.of(new Position(0, 0), new Position(40, 0), new Position(40, 30)))));
    }

    @Test
    void warnsOfAJunctionThatNoEdgeNames() {
        assertThat(open("junctions.cold.id=colt").warnings())
                .singleElement()
                .asString()
                .contains("junction colt", "no edge has it", "Did you mean cold?");
    }

    @Test
    void anOverrideTakesAJunctionAway() {
        assertThat(open("junctions.cold=null").network().positions().junctions())
                .containsOnlyKeys("1");
    }

    @Test
    void warnsOfDegrees() {
        assertThat(open(
                                "junctions=null",
                                "branches.W.routeM=null",
                                "clusters.*.positionM=[8.541, 47.376]",
                                "sources.lake.positionM=[8.543, 47.377]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("Are they degrees?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        clusters.A.positionM=[1, 2, 3] | cluster A, positionM must be two numbers
        sources.lake.positionM=north | source lake, positionM must be two numbers
        junctions.cold.positionM=null | junction cold, positionM is missing
        junctions.cold.id=1 | an earlier junction has that id too
        branches.W.routeM=[[1, 2]] | branch W, routeM is a list, but it must list at least two points
        branches.W.routeM=[1, 2] | branch W, routeM must hold only pairs of numbers
        """)
    void namesTheElementAndTheCause(String change, String message) {
        assertThatThrownBy(() -> open(change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
