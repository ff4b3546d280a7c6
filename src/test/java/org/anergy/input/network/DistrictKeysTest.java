package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.RatingGrid;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistrictKeysTest {
    private static final String STREET = """
        format: 1
        electricity: {kgCo2PerKwh: 0.3}
        gas: {kgCo2PerKwh: 0.2}
        fluid: {specificHeatKjPerKgK: 3.8, minC: -3, maxC: 25}
        soil: {temperatureC: 9}
        defaults:
          branches: {passive: true, maxFlowKgPerS: 2, lengthM: 50, diameterM: 0.05, soilWPerMK: 2}
          sources: {powerPerKw: 0.02}
          clusters:
            maxFlowKgPerS: 1
            heatPump:
              supplyC: {file: demand.csv, column: supply}
              ratings:
                - {sourceC: 0, supplyC: 35, heatKw: 10, cop: 4.7}
                - {sourceC: 0, supplyC: 55, heatKw: 9, cop: 2.9}
                - {sourceC: 10, supplyC: 35, heatKw: 13, cop: 6}
                - {sourceC: 10, supplyC: 55, heatKw: 12, cop: 3.6}
        clusters:
          - {id: A, from: w1, to: c1, demand: {heatingKw: {file: demand.csv, column: heat}, hotWaterKw: 1}}
          - {id: B, from: w0, to: c0, demand: {heatingKw: {file: demand.csv, column: heat, scale: 0.5}}}
        sources:
          - {id: lake, from: c0, to: w0, maxFlowKgPerS: 2, temperatureC: 8, kwPerK: 5, maxCoolingKw: 0}
        branches:
          - {id: W, from: w0, to: w1}
          - {id: C, from: c1, to: c0}
        """;
    private static final String RATINGS = "defaults.clusters.heatPump.ratings=";
    private static final String B0_W35 = "{sourceC: 0, supplyC: 35, heatKw: 10, cop: 4.7}";

    @TempDir
    private Path folder;

    private NetworkFile open(String... changes) {
        new ProjectFiles(folder).with("street.yaml", STREET).with("demand.csv", "heat,supply\n8,35\n4,30\n");
        return NetworkDocument.read(folder.resolve("street.yaml"), Catalog.TECHNOLOGIES)
                .withAll(List.of(changes))
                .open();
    }

    @Test
    void readsEveryKey() {
        NetworkFile file = open();
        Network network = file.network();
        Cluster house = network.clusters().get(0);
        RatedHeatPump pump = house.find(RatedHeatPump.class);

        assertThat(file.warnings()).isEmpty();
        assertThat(house.equipment()).containsExactly(pump);
        assertThat(house.demand(Service.HOT_WATER).kw()).isEqualTo(Series.of(1, 1));
        assertThat(pump).isEqualTo(new RatedHeatPump(pump.ratings(), 1, Series.of(35, 30), Series.of(55, 55), 3));
        assertThat(pump.ratings().cop(5, 45)).isCloseTo(4.3, within(1e-12));
        assertThat(network.branches().get(0).link().passive()).isTrue();
        assertThat(network.branches().get(0).soil()).isEqualTo(new Branch.Soil(0.1, Series.of(9, 9)));
        assertThat(file.forYears(2).sources().get(0).equipment())
                .containsExactly(new MediumExchanger(
                        Series.of(8, 8), 5, Series.constant(2, Double.POSITIVE_INFINITY), Series.of(0, 0), 0.02, 0));
    }

    @Test
    void housesShareASeriesAndEachScalesItsOwn() {
        List<Cluster> houses = open().network().clusters();

        assertThat(houses.get(1).find(RatedHeatPump.class).supplyC())
                .isSameAs(houses.get(0).find(RatedHeatPump.class).supplyC());
        assertThat(houses)
                .extracting(house -> house.demand(Service.HEAT).kw())
                .containsExactly(Series.of(8, 4), Series.of(4, 2));
    }

    @Test
    void aBuriedPipeMayGiveItsPressureDropInPlaceOfItsDiameter() {
        Branch pipe = open("branches.W.diameterM=null", "branches.W.pressureDropKpaAtMaxFlow=5")
                .network()
                .branches()
                .get(0);

        assertThat(pipe.link().pressureDrop()).isEqualTo(new PressureDrop.Quadratic(5, 2));
        assertThat(pipe.soil().kwPerK()).isEqualTo(0.1);
    }

    @Test
    void fillsTwoPointsToAGridAndSaysSo() {
        NetworkFile file = open(RATINGS + "[" + B0_W35 + ", {sourceC: 0, supplyC: 55, heatKw: 9, cop: 2.9}]");
        RatingGrid grid =
                file.network().clusters().get(0).find(RatedHeatPump.class).ratings();

        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("cluster A and 1 more", "8 more are estimated", "-5 to 15 C");
        assertThat(List.of(grid.heatKw(0, 35), grid.cop(0, 35), grid.heatKw(0, 55), grid.cop(0, 55)))
                .containsExactly(10.0, 4.7, 9.0, 2.9);
        // The lift with its approaches falls from 45 K to 35.
        assertThat(grid.cop(10, 35)).isCloseTo(4.7 * 45 / 35, within(0.05));
        assertThat(grid.heatKw(10, 35)).isCloseTo(13.1, within(0.05));
    }

    @Test
    void fillsACornerFromTheOtherThree() {
        NetworkFile file = open(RATINGS + "[" + B0_W35
                + ", {sourceC: 10, supplyC: 35, heatKw: 13, cop: 6}, "
                + "{sourceC: 10, supplyC: 55, heatKw: 11.7, cop: 3.6}]");
        RatingGrid grid =
                file.network().clusters().get(0).find(RatedHeatPump.class).ratings();

        assertThat(grid.heatKw(0, 55)).isCloseTo(9, within(1e-12));
        assertThat(grid.cop(0, 55)).isCloseTo(2.82, within(1e-12));
    }

    @Test
    void warnsOfASupplyBeyondTheRatings() {
        assertThat(open("clusters.A.heatPump.hotWaterC=65").warnings())
                .singleElement()
                .asString()
                .contains("cluster A", "up to 65 C");
    }

    @Test
    void aBuildingOnNoLoopOnlyWarnsWhereItsBackupServesIt() {
        assertThat(open(
                                "branches.C=null",
                                "clusters.A.boiler={efficiency: 0.9, maxGasKw: 9}",
                                "clusters.A.waterHeater={}")
                        .warnings())
                .anySatisfy(line -> assertThat(line).contains("cluster A, no flow can reach it"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sources.lake.passive=true | source lake, passive is true, but the edge has no pressure drop
        branches.W.lengthM=0 | branch W, passive is true, but the edge has no pressure drop
        branches.W.passive=1 | branch W, passive is 1, but it must be true or false
        soil=null | soilWPerMK is 2, but the network has no soil.temperatureC
        branches.W.lengthM=null | branch W, soilWPerMK is 2, but the branch has no lengthM
        branches.C=null | cluster A, from and to lie on no loop, so no flow can reach it: c1 is a dead end
        clusters.B.heatPump.heatPerPower=4 | cluster B, heatPump.heatPerPower is 4, but it belongs to a linear map
        clusters.B.heatPump.ratings=null | cluster B, heatPump.supplyC is an object, but it belongs to
        clusters.B.heatPump.supplyC=null | cluster B, heatPump.supplyC is missing
        sources.lake.kwPerK=null | source lake, kwPerK is missing
        [POINT] | cluster A and 1 more, heatPump.ratings must be a list of 2 to 500 points
        [POINT, POINT] | rating number 2 and 1 more, supplyC is 35, but an earlier rating has the same
        [POINT, {sourceC: 0, supplyC: 55, heatKw: 9, cop: 1}] | cop is 1, but it must be a number above 1
        [POINT, {sourceC: 0, supplyC: 55, cop: 3}] | rating number 2 and 1 more, heatKw is missing
        [POINT, 7] | ratings holds 7
        """)
    void namesTheElementAndTheCause(String change, String message) {
        assertThatThrownBy(() -> open(change.startsWith("[") ? RATINGS + change.replace("POINT", B0_W35) : change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void warnsOfALinearMapThatGivesNoMoreHeatThanPower() {
        NetworkDocument site = NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES)
                .with("clusters.A.heatPump.heatPerInletC=1");

        // At 1 kW and 2 C the heat is 5 + 2 + the offset.
        assertThat(site.with("clusters.A.heatPump.heatOffsetKw=-5.9").open().warnings())
                .isEmpty();
        assertThat(site.with("clusters.A.heatPump.heatOffsetKw=-10").open().warnings())
                .singleElement()
                .asString()
                .contains("no more heat than power at an inlet of 2 C and "
                        + "a power of up to 2 kW: at 1 kW its heat is -3 kW");
    }
}
