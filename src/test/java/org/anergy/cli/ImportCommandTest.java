package org.anergy.cli;

import static org.anergy.testing.MapFiles.feature;
import static org.anergy.testing.MapFiles.field;
import static org.anergy.testing.MapFiles.house;
import static org.anergy.testing.MapFiles.line;
import static org.anergy.testing.MapFiles.point;
import static org.anergy.testing.MapFiles.text;
import static org.anergy.testing.MapFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String MAIN = line("main", "[[0,0],[200,0]]");

    @TempDir
    private Path folder;

    private Path map(String... features) {
        return write(folder.resolve("map.geojson"), "", features);
    }

    private Run imported(Path map, Object... flags) {
        Run run = Run.of(Stream.concat(Stream.of("import", map, folder.resolve("new")), Arrays.stream(flags))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private Path file() {
        return folder.resolve("new/network.yaml");
    }

    private Network network() {
        NetworkFile read = NetworkReader.open(file(), Catalog.TECHNOLOGIES);
        assertThat(read.warnings()).isEmpty();
        return read.network();
    }

    private double number(String path) {
        return NetworkDocument.read(file(), Catalog.TECHNOLOGIES).number(path).orElseThrow();
    }

    private static double kwh(Network network, int cluster, Service service) {
        return network.clusters().get(cluster).demand(service).kw().sum();
    }

    private void assertCoversAWinterDay() throws IOException {
        Run plan = Run.of(
                "plan",
                file(),
                "--set",
                "period.hours=24",
                "--set",
                "groundRule={type: none}",
                "--out",
                folder.resolve("out"));
        assertThat(plan.exitCode()).as(plan.err()).isZero();
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
        assertThat(summary.requiredAt("/coverage/total").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void theShippedMapPlansAndEachAssumptionIsOnTheTerminalAndInTheFile() throws IOException {
        Run run = imported(Path.of("networks/maps/mill-lane.geojson"));

        Network network = network();
        assertThat(network.clusters()).hasSize(12);
        assertThat(kwh(network, 0, Service.HEAT)).isCloseTo(14_500, within(0.01));
        assertThat(run.out()).contains("The weather is made up", "Meadow").doesNotContain("Warning");
        String comments = Files.readString(file()).replace("\n#  ", "");
        assertThat(run.out().lines().filter(line -> line.startsWith("- ")))
                .hasSizeGreaterThan(10)
                .allSatisfy(line -> assertThat(comments).contains(line.replaceFirst("^.*? more:", "")));
        assertThat(comments).containsPattern("boreholes: \\d+ # assumed").contains("supplyC: 50} # assumed: scale\n");
        assertCoversAWinterDay();
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path mine = text(folder.resolve("new/demand.csv"), "mine");

        Run.of("import", map(house("a", 9, 49)), folder.resolve("new")).assertRefused("demand.csv is there already");
        assertThat(folder.resolve("new").toFile().list()).containsExactly("demand.csv");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void whatTheMapGivesIsKept() {
        imported(map(
                feature("LineString", "[[0,0],[200,0]]", "`Outer_Diameter_mm`: `110`"),
                point(
                        0,
                        0,
                        "`id`: `ground`, `boreholes`: 9, `depth_m`: 120, `spacing_m`: 9, `conductivity`:"
                                + " 3.1, `ground_temp_c`: 11"),
                point(200, 0, "`id`: `a`, `HEATING_MWH`: `20,5`, `dhw_kwh`: 3000, `heat_pump_kw`: 12, `rod_kw`: 6"),
                point(5000, 0, "`id`: `far`, `floor_area`: 200, `use`: `office`")));

        Network network = network();
        assertThat(kwh(network, 0, Service.HEAT)).isCloseTo(20_500, within(0.01));
        assertThat(kwh(network, 0, Service.HOT_WATER)).isCloseTo(3000, within(0.01));
        assertThat(kwh(network, 1, Service.HEAT)).isCloseTo(200 * 60, within(0.01));
        assertThat(network.clusters().get(1).usesNetwork()).isFalse();
        assertThat(Stream.of(
                                "fields.ground.boreholes",
                                "fields.ground.depthM",
                                "fields.ground.spacingM",
                                "fields.ground.conductivityWPerMK",
                                "fields.ground.undisturbedC",
                                "clusters.a.heatPump.scale",
                                "clusters.a.heater.maxPowerKw",
                                "branches.warm-ground~warm-a.outerDiameterMm",
                                "branches.cold-ground~cold-a.lengthM")
                        .map(this::number))
                .containsExactly(9.0, 120.0, 9.0, 3.1, 11.0, 1.2, 6.0, 110.0, 200.0);
    }

    /** Under a steady load, the wall's drift is the load times one g-value. */
    @Test
    void aFieldIsSizedSoThatItsWallEndsAtItsLimit() {
        Path loads = text(folder.resolve("loads.csv"), "a cooling (W)\n" + "-30000\n".repeat(8760));

        imported(map(MAIN, field(0, 0), house("a", 200, 0)), "--loads", loads);

        Field field = network().fields().get(0);
        double driftK = 30 * (1 + 1 / 4.5) * field.stepResponseKPerKw(25 * 8760);
        assertThat(driftK).isBetween(0.92 * (30 - 12), 30.0 - 12);
    }

    @Test
    void aFieldThatIsFarTooSmallGetsAnotherWithAWarning() {
        Run run =
                imported(map(MAIN, point(0, 0, "`id`: `small`, `boreholes`: 1"), point(200, 0, "`heating_mwh`: 100")));

        assertThat(run.out()).contains("Warning: small: can carry only about", "--set fields.added-field=null");
        assertThat(number("fields.small.boreholes")).isEqualTo(1);
        assertThat(Run.of("validate", file(), "--set", "fields.added-field=null")
                        .exitCode())
                .isZero();
    }

    @Test
    void pipesGetThinnerAwayFromTheField() {
        imported(map(
                MAIN,
                field(0, 0),
                point(100, 0, "`id`: `a`, `heating_mwh`: 400"),
                point(200, 0, "`id`: `b`, `heating_mwh`: 40")));

        Network network = network();
        assertThat(number("branches.warm-ground~warm-a.outerDiameterMm"))
                .isGreaterThan(2 * number("branches.warm-a~warm-b.outerDiameterMm"));
        double designKgPerS = number("fields.ground.maxFlowKgPerS") / 2;
        assertThat(network.branches().get(0).link().pressureDrop().kpa(designKgPerS, network.fluid()) * 1000 / 100)
                .as("Pa/m")
                .isBetween(70.0, 220.0);
    }

    @Test
    void aOnePipeLoopOnAStreetGoesOutAndBack() throws IOException {
        Run run = imported(
                map(MAIN, field(0, 0), house("a", 60, 10), house("b", 130, -10), house("c", 200, 10)),
                "--layout",
                "one-pipe");

        assertThat(run.out()).contains("passes 70 m of them twice");
        assertThat(network().branches())
                .filteredOn(branch -> !branch.link().passive())
                .hasSize(1);
        assertCoversAWinterDay();
    }

    @Test
    void urbanOptIsReadWithItsSystemParametersAndLoads() throws IOException {
        Path map = write(
                folder.resolve("district.json"),
                "`project`: {`name`: `Two blocks`},",
                point(
                        -78.85,
                        42.8,
                        "`id`: `1`, `name`: `Office`, `type`: `Building`, `building_type`: `Office`,"
                                + " `floor_area`: 10000"),
                point(-78.849, 42.8, "`id`: `2`, `type`: `Building`, `building_type`: `Lodging`"),
                point(
                        -78.85,
                        42.801,
                        "`id`: `g`, `type`: `District System`, `district_system_type`: `Ground Heat Exchanger`"),
                connector("g", "1", "[[-78.85,42.801],[-78.85,42.8]]"),
                connector("1", "2", "[[-78.85,42.8],[-78.849,42.8]]"),
                connector("2", "g", "[[-78.849,42.8],[-78.85,42.801]]"));
        text(
                folder.resolve("2/export/modelica.mos"),
                "#1\n#Peak space cooling load = -2000 Watts\ndouble tab1(8760,4)\n"
                        + IntStream.rangeClosed(1, 8760)
                                .mapToObj(hour -> 3600 * hour + ";-2000;5000;1000\n")
                                .collect(Collectors.joining()));
        Path system = text(folder.resolve("system.json"), """
                {`buildings`: [{`geojson_id`: `2`, `fifth_gen_ets_parameters`: {`hot_water_supply_temp`: 50},
                  `load_model_parameters`: {`time_series`: {`filepath`: `C:\\\\run\\\\2\\\\export\\\\modelica.mos`}}}],
                 `district_system`: {`fifth_generation`: {
                  `soil`: {`conductivity`: 2, `rho_cp`: 2400000, `undisturbed_temp`: 18},
                  `ghe_parameters`: {`fluid`: {`fluid_name`: `Water`}, `design`: {`min_eft`: 5, `max_eft`: 35},
                   `grout`: {`conductivity`: 1},
                   `pipe`: {`inner_diameter`: 0.034, `outer_diameter`: 0.042, `shank_spacing`: 0.03,
                    `conductivity`: 0.4},
                   `borefields`: [{`ghe_id`: `g`, `pre_designed_borefield`: {`borehole_length`: 200,
                    `borehole_x_coordinates`: [0, 9, 18, 0, 9, 18], `borehole_y_coordinates`: [0, 0, 0, 9, 9, 9]}}]}}}}
                """);

        imported(map, "--system", system);

        Network network = network();
        assertThat(kwh(network, 0, Service.HOT_WATER))
                .as("10,000 square feet at 5 kWh/m2")
                .isCloseTo(4645, within(1.0));
        assertThat(Stream.of(Service.HIGH_COOLING, Service.HEAT, Service.HOT_WATER)
                        .map(service -> kwh(network, 1, service)))
                .containsExactly(2 * 8760.0, 5 * 8760.0, 8760.0);
        assertThat(network.fields().get(0).activeLengthM()).isEqualTo(1200);
        assertThat(number("branches.out-Office~in-building-2.lengthM")).isEqualTo(81.8);
        assertThat(file())
                .content()
                .contains(
                        "  name: water\n",
                        "heatCapacityMjPerM3K: 2.4\n",
                        "maxWallC: 35\n",
                        "shankSpacingM: 0.072",
                        "supplyC: 50");
        assertCoversAWinterDay();
    }

    private static String connector(String from, String to, String course) {
        return feature(
                "LineString",
                course,
                "`type`: `ThermalConnector`, `startFeatureId`: `" + from + "`, `endFeatureId`: `" + to + "`");
    }

    @Test
    void loadsAreMatchedByIdOrNameOrNamedByTheMap() {
        Path loads = text(
                folder.resolve("loads.csv"),
                "heat1;heat10;Town Hall cooling [MW];spare heating\n" + "1,5;2;0,004;7\n".repeat(8760));
        text(folder.resolve("meters/c.csv"), "Heating (W),Hot water (W),Sauna (W)\n" + "3000,500,9\n".repeat(8760));

        Run run = imported(
                map(
                        MAIN,
                        field(0, 0),
                        house("1", 50, 0),
                        house("10", 100, 0),
                        point(150, 0, "`name`: `Town Hall`"),
                        point(170, 0, "`load_file`: `meters\\\\c.csv`"),
                        house("unlisted", 200, 0)),
                "--loads",
                loads);

        Network network = network();
        assertThat(List.of(
                        kwh(network, 0, Service.HEAT),
                        kwh(network, 1, Service.HEAT),
                        kwh(network, 2, Service.HIGH_COOLING),
                        kwh(network, 3, Service.HEAT),
                        kwh(network, 3, Service.HOT_WATER)))
                .map(kwh -> kwh / 8760)
                .containsExactly(1.5, 2.0, 4.0, 3.0, 0.5);
        assertThat(run.out())
                .contains(
                        "Warning: unlisted: loads.csv has no column",
                        "no building takes: spare heating.",
                        "c.csv has columns that no building takes: Sauna (W).");
    }

    @Test
    void badInputIsRefusedByItsCauseAndNothingIsWritten() {
        Path out = folder.resolve("new");
        Path map = map(MAIN, house("a", 200, 0));

        Run.of("import", map).assertRefused("and then the folder");
        Run.of("import", map, out, "--layout", "three").assertRefused("one-pipe or two-pipe");
        Run.of("import", "networks/street.json", out).assertRefused("no GeoJSON map");
        Run.of("import", map, out, "--system", map).assertRefused("not URBANopt's system parameters");
        Run.of("import", map, out, "--loads", text(folder.resolve("x.csv"), "b_heating\n1\n2\n"))
                .assertRefused("a_heating_kw");
        Run.of("import", map, out, "--loads", text(folder.resolve("y.csv"), "a_heating\n2\n1\n"))
                .assertRefused("one whole year");
        Run.of("import", map(MAIN, field(0, 0)), out).assertRefused("has no building");
        Run.of("import", map(point(9, 49, "`id`: `a`, `load_file`: `lost.csv`")), out)
                .assertRefused("a names the load file lost.csv");
        assertThat(out).doesNotExist();
    }
}
