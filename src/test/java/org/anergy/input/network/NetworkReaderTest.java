package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Collector;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.FluidModel;
import org.anergy.network.GroundRule;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.SeasonalWave;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkReaderTest {
    private static final String ROWS = "`columns`: 3, `spacingM`: 6,";

    private ProjectFiles project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new ProjectFiles(folder);
    }

    private Network read() {
        return NetworkReader.read(project.write(), Catalog.TECHNOLOGIES);
    }

    static List<Path> shippedNetworks() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("networks"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shippedNetworks")
    void readsEveryShippedNetwork(Path file) {
        NetworkFile read = NetworkReader.open(file, Catalog.TECHNOLOGIES);
        Network network = read.network();

        // The papers give no head for their wells, and the warning tells the reader so.
        assertThat(read.warnings()).allMatch(warning -> warning.contains("well has no pumpHeadM"));
        assertThat(network.hours()).isEqualTo(8760);
        assertThat(network.clusters()).allMatch(cluster -> cluster.demandKwh() > 0);
    }

    @Test
    void putsEachKeyInItsPlace() {
        Network network = NetworkReader.read(Path.of("networks", "campus-extended.json"), Catalog.TECHNOLOGIES);
        Cluster cluster = network.clusters().get(0);
        Field field = network.fields().get(0);

        assertThat(network.fluid()).isEqualTo(new Fluid(4.186, 1000, 0.0012, 8, 24));
        assertThat(network.airTemperatureC().at(1)).isEqualTo(-0.6);
        assertThat(network.gas().kgCo2PerKwh().at(5)).isEqualTo(0.237);
        assertThat(network.electricity().pricePerKwh().at(5)).isEqualTo(0.2);
        assertThat(cluster.link())
                .isEqualTo(new Link(
                        "HPL", "warm-HPL", "cold-HPL", 80, Direction.EITHER, new PressureDrop.Quadratic(90, 80)));
        assertThat(cluster.find(HeatPump.class)).isEqualTo(new HeatPump(120, 0.1, 6.493, 5.285, -36.1, 275, 8));
        assertThat(cluster.find(Tank.class)).isEqualTo(new Tank(0, 28000, 0.005, 0.0005, 0.95, 0.95, 28, 35, 3));
        assertThat(cluster.find(Exchanger.class, Service.HIGH_COOLING))
                .isEqualTo(Exchanger.withFreeOutlet(1000, 16, 20));
        assertThat(Service.HEATING_AND_COOLING)
                .map(service -> cluster.demand(service).kw().at(0))
                .containsExactly(163.7, 38.5, 37.5);
        assertThat(Service.HEATING_AND_COOLING)
                .map(service -> cluster.demand(service).dissipationShare())
                .containsExactly(0.1, 0.3, 2.0);
        assertThat(cluster.demand(Service.HEAT).backup()).isEqualTo(new Backup(0.92, 900));
        assertThat(field)
                .isEqualTo(new Field(
                        field.link(),
                        20200,
                        new Collector.Boreholes(0.088),
                        2.9,
                        SeasonalWave.constant(14),
                        8,
                        24,
                        FluidModel.EFFECTIVENESS,
                        field.gFunction(),
                        Series.of()));
    }

    @Test
    void readsTheChoicesOfThePublishedModel() {
        Network network = NetworkReader.read(
                Path.of("networks", "single-node-fixed-outlets-published.json"), Catalog.TECHNOLOGIES);

        assertThat(network.directions()).isEqualTo(DirectionRule.YEARLY);
        assertThat(network.groundRule()).isEqualTo(new GroundRule.EndTemperature(0.05));
        assertThat(network.fields().get(0).fluidModel()).isEqualTo(FluidModel.MEAN_TEMPERATURE);
        assertThat(network.clusters().get(0).find(Exchanger.class, Service.LOW_COOLING))
                .isEqualTo(Exchanger.withFixedOutlet(1000, 12).serving(Service.LOW_COOLING));
    }

    @Test
    void fillsInDefaults() {
        project.edit("`groundRule`: {`type`: `none`},", "")
                .edit("`boiler`", "`lowExchanger`: {`capacityKw`: 9}, `boiler`");
        Network network = read();
        Cluster cluster = network.clusters().get(0);

        assertThat(network.name()).isEqualTo("site");
        assertThat(network.groundRule()).isEqualTo(new GroundRule.LongTerm(25));
        assertThat(network.directions()).isEqualTo(DirectionRule.HOURLY);
        assertThat(network.pumpEfficiency()).isEqualTo(0.75);
        assertThat(network.fluid().densityKgPerM3()).isEqualTo(1000);
        assertThat(cluster.find(Exchanger.class, Service.LOW_COOLING))
                .isEqualTo(Exchanger.withFreeOutlet(9, 24, 24).serving(Service.LOW_COOLING));
        assertThat(cluster.demand(Service.LOW_COOLING).kw().toArray()).containsExactly(0, 0, 0);
        assertThat(cluster.demand(Service.LOW_COOLING).backup()).isEqualTo(new Backup(3.5, 0));
    }

    @Test
    void takesTheLengthOfTheYearFromTheSeries() {
        project.with("demand.csv", "heat\n" + "7\n".repeat(8784));

        assertThat(read().gas().kgCo2PerKwh().hours()).isEqualTo(8784);
    }

    @Test
    void takesACommonYearWhereAllSeriesAreConstant() {
        project.edit("{`file`: `demand.csv`, `column`: `heat`}", "12");

        assertThat(read().clusters().get(0).demand(Service.HEAT).kw().sum()).isEqualTo(12 * 8760);
    }

    @Test
    void scalesASeries() {
        project.with("demand.csv", "heat\n-1000\n0\n").edit("`heat`}", "`heat`, `scale`: -0.001}");

        assertThat(read().clusters().get(0).demand(Service.HEAT).kw().toArray()).containsExactly(1, 0);
    }

    @Test
    void allowsAJunctionToShareItsNameWithAnEdge() {
        project.edit("`id`: `A`", "`id`: `warm`, `direction`: `reverse`");

        assertThat(read().clusters().get(0).link())
                .isEqualTo(new Link("warm", "warm", "cold", 5, Direction.REVERSE, PressureDrop.NONE));
    }

    @Test
    void givesRowsAndTheirCoordinatesTheSameResponse() {
        project.edit("{`type`: `none`}", "{`years`: 2}").with("demand.csv", "heat\n" + "7\n".repeat(8760));
        Field rows = read().fields().get(0);
        project.edit("`boreholes`: 6, " + ROWS, "`coordinates`: [[0,0], [6,0], [12,0], [0,6], [6,6], [12,6]],");
        Field listed = read().fields().get(0);
        project.edit("[12,6]", "[120,6]");
        Field spread = read().fields().get(0);

        assertThat(listed.activeLengthM()).isEqualTo(900);
        assertThat(listed.gFunction().at(17520)).isEqualTo(rows.gFunction().at(17520));
        assertThat(spread.gFunction().at(17520)).isLessThan(rows.gFunction().at(17520));
    }

    @Test
    void takesAResponseFromAFile() {
        project.with("g.csv", "hours,g\n1,0.5\n9,1.5\n").edit(ROWS, "`gFunction`: `g.csv`,");

        assertThat(read().fields().get(0).gFunction().at(3)).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,0.5;2,0.7       | g.csv:3: hours is "2", but the table must reach the ground rule's last hour, 3.
            1,0.5;1,0.7;9,1   | g.csv:3: hours is "1", but the hours must be above 0 and rise
            1,0.5;2,0.1;9,1   | g.csv:3: g is "0.1", but a g-function does not fall
            """)
    void refusesABadResponse(String rows, String message) {
        project.with("g.csv", "hours,g\n" + rows.replace(';', '\n')).edit(ROWS, "`gFunction`: `g.csv`,");

        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    static Stream<List<String>> mistakes() {
        return Stream.of(
                List.of(
                        "`minLoad`: 0.1",
                        "`minLoad`: 10",
                        ":10: cluster A, heatPump.minLoad is 10, but it must be a fraction from 0 to 1. "
                                + "Did you mean 0.1?"),
                List.of("`heatPerPower`: 5", "`heatPerPower`: 1", "heatPerPower is 1, but it must be a number above 1"),
                List.of(
                        "`maxGasKw`",
                        "`maxGas`",
                        ":12: cluster A, boiler.maxGas is not a known key. Did you mean maxGasKw?"),
                List.of("`boiler`", "`zzz`: 1, `boiler`", "zzz is not a known key. The keys here are id, from, to,"),
                List.of("`depthM`: 150,", "", ":14: field F, depthM is missing. It must be a number from 2 to"),
                List.of(
                        "`spacingM`: 6",
                        "`spacingM`: 6000",
                        "spacingM is 6000, but it must be a number from 0 to 1000 m."),
                List.of("`depthM`: 150", "`depthM`: `1.500`", "may stand between thousands."),
                List.of("`depthM`: 150", "`depthM`: null", "depthM is null, but"),
                List.of("`depthM`: 150", "`depthM`: 1e999", "depthM is 1e999, but"),
                List.of("`depthM`: 150", "`depthM`: 150, `depthM`: 9", ":17: depthM is given twice"),
                List.of("`depthM`: 150,", "`depthM`: 150", ":17: this is not valid JSON"),
                List.of("`id`: `F`", "`id`: `A`", ":15: field A, id is \"A\", but the edge on line 7 has that id too."),
                List.of("`id`: `F`", "`id`: `hours`", "g-functions.csv has a column of that name"),
                List.of("`id`: `F`,", "", "field number 1, id is missing."),
                List.of("`to`: `cold`", "`to`: `warm`", "An edge joins two different junctions"),
                List.of("`to`: `cold`", "`to`: `cold `", "must not begin or end with a space"),
                List.of(
                        "`none`",
                        "`None`",
                        "one of balanced, endTemperature, life, longTerm, none. Did you mean none?"),
                List.of("`none`", "`balanced`", "groundRule.toleranceMwh is missing."),
                List.of("`maxC`: 24", "`maxC`: 1", "fluid.maxC is 1, but it must be above minC, which is 2."),
                List.of("`undisturbedC`: 14", "`undisturbedC`: 3", "between minWallC and maxWallC"),
                List.of("`boreholes`: 6", "`boreholes`: 6.5", "a whole number"),
                List.of("`spacingM`: 6", "`spacingM`: 0.1", "the boreholes overlap"),
                List.of(ROWS, "`coordinates`: [[0, 0]],", "boreholes is 6, but coordinates lists 1."),
                List.of("6, " + ROWS, "2, `coordinates`: [[1, 2], [1, 2]],", "[1, 2] that overlaps an earlier one"),
                List.of("6, " + ROWS, "2, `coordinates`: [[1, 2], [1]],", "only pairs of numbers"),
                List.of("`format`: 1", "`format`: 2, `novelty`: 1", "format is 2, but it must be 1"),
                List.of("{`efficiency`: 0.8, `maxGasKw`: 50}", "true", "boiler is true, but it must be an object"),
                List.of("`heat`}", "`heet`}", "there is no column heet. The nearest is heat."),
                List.of("demand.csv", "lost.csv", "lost.csv: there is no such file."),
                List.of("`heat`}", "`heat`, `scale`: -1}", "demand.csv:2: heat is \"10\", but times -1 it must be"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesAMistakeOnce(List<String> mistake) {
        project.edit(mistake.get(0), mistake.get(1));

        assertThatThrownBy(this::read)
                .isInstanceOf(InputException.class)
                .message()
                .contains(mistake.get(2))
                .hasLineCount(1);
    }

    @Test
    void reportsAllMistakesInTheOrderOfTheFile() {
        project.edit("`radiusM`: 0.07", "`radiusM`: 70").edit("`minC`: 2", "`minC`: 275");

        assertThatThrownBy(this::read)
                .message()
                .containsSubsequence(":5: fluid.minC", ":17: field F")
                .hasLineCount(2);
    }

    @Test
    void blamesTheSeriesWhoseLengthIsTheOddOneOut() {
        String heat = "{`file`: `demand.csv`, `column`: `heat`}";
        project.with("short.csv", "x\n1\n1\n")
                .edit("`heatingKw`", "`lowCoolingKw`: " + heat + ", `heatingKw`")
                .edit("0.25", "{`file`: `short.csv`, `column`: `x`}");

        assertThatThrownBy(this::read)
                .message()
                .contains("gas.kgCo2PerKwh", "short.csv: it has 2 hours, but other series have 3.")
                .hasLineCount(1);
    }

    @Test
    void saysHowToTurnANegativeDemand() {
        project.with("demand.csv", "heat\n0\n-5\n");

        assertThatThrownBy(this::read).message().contains("demand.csv:3: heat is \"-5\"", "set \"scale\": -1.");
    }
}
