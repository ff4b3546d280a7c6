package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.starter.BuildingFile;
import org.anergy.testing.Documented;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingCommandTest {
    @TempDir
    private Path folder;

    /** The documented example, beside two cold days in an EPW file. */
    private Path example(String old, String replacement) throws IOException {
        Files.writeString(
                folder.resolve("site.epw"),
                "LOCATION,Site,-,-,-,0,47.4,8.5,1,400\n" + "COMMENTS 1,\n".repeat(6)
                        + "DATA PERIODS,1,1,Data,Monday,1/1,1/2\n"
                        + IntStream.range(0, 48)
                                .mapToObj(hour -> "2001,1," + (1 + hour / 24) + "," + (1 + hour % 24)
                                        + ",60,?,-2,-5,80,96000,0,0,0,0,0," + (hour % 24 == 12 ? 200 : 0)
                                        + ",0,0,0,0,0,1\n")
                                .collect(Collectors.joining()));
        String text = Files.readString(Path.of("docs/how-to/make-demand-profiles.md"))
                .split("```yaml", 2)[1]
                .split("```", 2)[0];
        assertThat(text).contains(old);
        return Files.writeString(folder.resolve("house.yaml"), text.replace(old, replacement));
    }

    /** Over the first 30 days of a month. */
    private static DoubleSummaryStatistics range(List<String> lines, String column, String month) {
        int place = List.of(lines.get(0).split(",", -1)).indexOf(column);
        return lines.stream()
                .filter(line -> line.contains(",2018-" + month) && !line.contains("-31T"))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[place]))
                .summaryStatistics();
    }

    private static void assertSpans(DoubleSummaryStatistics range, double from, double to, double withinK) {
        assertThat(range.getMin()).isCloseTo(from, within(withinK));
        assertThat(range.getMax()).isCloseTo(to, within(withinK));
    }

    /** Section 7.2.2 of Korichi's thesis. The room that it holds is out of this floor's reach. */
    @Test
    void theDesertHouseIsNearTheThesisLeftAloneAndInItsFloor() throws IOException {
        Path out = folder.resolve("demand.csv");

        Run run = Run.of("building", "networks/studies/desert-building.yaml", out);

        List<String> lines = Files.readAllLines(out);
        assertSpans(range(lines, "room_left_alone_c", "07"), 37.44, 41.96, 3);
        assertSpans(range(lines, "room_left_alone_c", "01"), 13.62, 20.42, 3);
        assertSpans(range(lines, "return_c", "07"), 12.2, 16.1, 1);
        assertSpans(range(lines, "return_c", "01"), 27.9, 31.11, 2);
        assertThat(range(lines, "cooling_kw", "07").getMax()).isBetween(5.99, 11.49);
        assertThat(range(lines, "heating_kw", "01").getMax()).isBetween(1.5, 10.44);
        assertThat(range(lines, "heating_kw", "04").getMax()).isZero();
        assertThat(run.out()).contains("Warning: The cooling leaves the room too warm");
    }

    @Test
    void theExampleGivesADemandThatCanBePlanned() throws IOException {
        Run run = Run.of("building", example("heightM", "heightM"), folder.resolve("demand.csv"));
        Path network = Files.writeString(folder.resolve("net.yaml"), """
                format: 1
                electricity: {kgCo2PerKwh: 0.1}
                gas: {kgCo2PerKwh: 0.2}
                clusters:
                  - {id: house, boiler: {efficiency: 1, maxGasKw: 20},
                     demand: {heatingKw: {file: demand.csv, column: heating_kw}}}
                """);

        assertThat(run.exitCode()).as(run::toString).isZero();
        assertThat(run.out()).containsPattern("heating_kw +0.1").doesNotContain("Warning");
        assertThat(Run.of("plan", network, "--out", folder.resolve("plan")).exitCode())
                .isZero();
    }

    @Test
    void neverReplacesItsWeather() throws IOException {
        Run.of("building", example("heightM", "heightM"), folder.resolve("site.epw"), "--overwrite")
                .assertRefused("is the weather itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weather: site.epw | weather: {airTemperatureC: 5} | needs the sun
            thicknessM: 0.06 | thicknessM: 60 | Did you mean 0.06?
            layersAbove: 2 | layersAbove: 9 | a whole number from 1 to 4
            supplyC: 32 | supplyC: 15 | it must be above roomC
            windowsM2: 12 | windowsM2: 120 | it is a part of areaM2
            "05-15" | "15-05" | a month and a day
            roomC: 26 | roomC: 20 | would work against the heating
            radiantFloor | x-radiantFloor | only a radiantFloor has one
            """)
    void namesTheCauseOfBadInput(String old, String replacement, String message) throws IOException {
        Run.of("building", example(old, replacement), folder.resolve("demand.csv"))
                .assertRefused(message);
    }

    @Test
    void theManualExplainsEveryKeyAndColumn() throws IOException {
        Path house = example("heightM", "heightM");
        Documented page = Documented.in("docs/how-to/make-demand-profiles.md");

        Run.of("building", house, folder.resolve("demand.csv"));

        page.assertNamesColumnsOf(folder.resolve("demand.csv"));
        page.assertNamesKeysOf(house, BuildingFile::read);
    }
}
