package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.input.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lone building with a heat-driven plant, in every command that reads or writes its results. */
class DrivenResultsTest {
    private static final String HOTEL = "networks/tropical-hotel.json";
    private static final String TWO_DAYS = "--set=period={\"hours\": 48}";
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    private Run plan(Path out, Object... flags) {
        Run run = Run.of(Stream.concat(Stream.of("plan", HOTEL, TWO_DAYS, "--out", out), Stream.of(flags))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(Run.of("check", HOTEL, TWO_DAYS, out).out()).startsWith("PASS");
        return run;
    }

    @Test
    void theSummariesAgreeWithTheScheduleAndSayNothingOfFlows() throws IOException {
        Run run = plan(folder, "--years", 2);
        Table schedule = Table.read(folder.resolve("schedule.csv"));
        JsonNode summary = JSON.readTree(folder.resolve("summary.json").toFile());

        assertThat(run.out())
                .contains("Hot water", "seasonal COP", "cooling tower")
                .doesNotContain("Minimum flow", "burner");
        assertThat(schedule.has("hotel.solar_heat_kw")).isFalse();
        assertThat(summary.at("/drivenPlants/hotel/absorption/coolingKwh").doubleValue())
                .isPositive()
                .isCloseTo(
                        Arrays.stream(schedule.numbers("hotel.absorption_cooling_kw"))
                                .sum(),
                        within(0.001));
        assertThat(summary.at("/drivenPlants/hotel/electricityKwh")
                        .valueStream()
                        .mapToDouble(JsonNode::doubleValue)
                        .sum())
                .isCloseTo(summary.at("/electricityKwh").doubleValue(), within(0.001));
    }

    @Test
    void keepsTheHoursThatHaveHappened() throws IOException {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        plan(first, "--method", "rules");

        plan(second, "--from", 21, "--executed", first.resolve("schedule.csv"));

        assertThat(Files.readAllLines(second.resolve("schedule.csv")))
                .startsWith(Files.readAllLines(first.resolve("schedule.csv"))
                        .subList(0, 21)
                        .toArray(String[]::new));
    }

    @Test
    void theCheckNamesAColumnOfATechnologyThatIsAbsent() throws IOException {
        plan(folder);
        Path file = folder.resolve("schedule.csv");
        List<String> lines = Files.readAllLines(file);
        lines.replaceAll(line -> line + (line.startsWith("hour") ? ",hotel.solar_heat_kw" : ",5"));
        Files.write(file, lines);

        assertThat(Run.of("check", HOTEL, TWO_DAYS, folder).out())
                .contains("hotel solar field is absent, yet is used by 5 kW");
    }

    @Test
    void validateShowsTheHotWaterAndExportSaysWhatItLeavesOut() throws IOException {
        JsonNode read =
                JSON.readTree(Run.of("validate", HOTEL, TWO_DAYS, "--json").out());
        Run export = Run.of("export", HOTEL, TWO_DAYS, folder.resolve("model.lp"));

        assertThat(read.at("/clusters/hotel/hotWaterKwh").doubleValue()).isPositive();
        assertThat(export.exitCode()).as(export.err()).isZero();
        assertThat(export.err()).contains("not in the MILP");
    }
}
