package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files in {@code format-1} were written by release 477f2dd, and must never be written again. */
class FormatOneTest {
    private static final Path STORED = Path.of("src/test/resources/org/anergy/cli/format-1");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheStoredFiles() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(STORED.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"grid.yaml, grid", "hotel.yaml, hotel", "sweep/cases/minLoad-0.5/network.json, sweep/cases/minLoad-0.5"
    })
    void aStoredPlanPassesItsCheck(String network, String result) {
        Run run = Run.of("check", folder.resolve(network), folder.resolve(result));

        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"grid, Two buildings on one field", "hotel, hotel", "sweep, minLoad-0.5"})
    void aStoredResultGetsItsReport(String result, String named) {
        Run run = Run.of("report", folder.resolve(result));

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve(result).resolve("report.html")).content().contains(named);
    }

    @Test
    void aStoredPlanIsPlannedAnewFromItsMiddle() throws IOException {
        Path again = folder.resolve("again");

        Run run = Run.of(
                "plan",
                folder.resolve("grid.yaml"),
                "--from",
                13,
                "--executed",
                folder.resolve("grid"),
                "--out",
                again);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(Run.of("check", folder.resolve("grid.yaml"), again).exitCode())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"grid, 2", "hotel, 1"})
    void aNewPlanHasEveryStoredKeyAndColumn(String name, int years) throws IOException {
        Path stored = folder.resolve(name);
        Path fresh = folder.resolve("fresh");

        Run run = Run.of("plan", folder.resolve(name + ".yaml"), "--years", years, "--out", fresh);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(columns(fresh)).containsAll(columns(stored));
        assertThat(keys(fresh)).containsAll(keys(stored));
    }

    @Test
    void hotWaterWithoutAPlantKeepsItsFigures() throws IOException {
        Path fresh = folder.resolve("fresh");
        Run.of("plan", folder.resolve("grid.yaml"), "--out", fresh);

        assertThat(JSON.readTree(fresh.resolve("summary.json").toFile()).required("drivenPlants"))
                .isEqualTo(JSON.readTree(STORED.resolve("grid/summary.json").toFile())
                        .required("drivenPlants"));
    }

    private static List<String> columns(Path result) throws IOException {
        return List.of(Files.readAllLines(result.resolve("schedule.csv")).get(0).split(",", -1));
    }

    private static Set<String> keys(Path result) throws IOException {
        Set<String> keys = new TreeSet<>();
        addKeys("", JSON.readTree(result.resolve("summary.json").toFile()), keys);
        return keys;
    }

    private static void addKeys(String path, JsonNode node, Set<String> keys) {
        keys.add(path);
        if (node.isArray()) {
            node.forEach(item -> addKeys(path, item, keys));
        }
        node.properties().forEach(entry -> addKeys(path + "." + entry.getKey(), entry.getValue(), keys));
    }
}
