package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anergy.input.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HydraulicResultsTest {
    @TempDir
    private Path folder;

    private Run plan(String... changes) {
        List<Object> arguments = new ArrayList<>(
                List.of("plan", MappedLane.write(folder), "--method=rules", "--out=" + folder.resolve("out")));
        List.of(changes).forEach(change -> arguments.add("--set=" + change));
        Run run = Run.of(arguments.toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private JsonNode read(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out").resolve(name).toFile());
    }

    @Test
    void theTerminalTheSummaryAndTheTableAgreeWithTheSchedule() throws IOException {
        Run run = plan();
        JsonNode hydraulics = read("summary.json").path("hydraulics");
        double flowKgPerS = Table.read(folder.resolve("out/schedule.csv")).numbers("W2.flow_kg_s")[1];
        double velocityMPerS = flowKgPerS / 1000 / (Math.PI * 0.013 * 0.013);
        List<String> table = Files.readAllLines(folder.resolve("out/hydraulics.csv"));

        assertThat(hydraulics.at("/velocity/highestMPerS").asDouble()).isCloseTo(velocityMPerS, within(1e-6));
        assertThat(hydraulics.at("/velocity/hour").asInt()).isEqualTo(2);
        assertThat(hydraulics.at("/criticalPath/edges").findValuesAsText("id"))
                .containsExactly("<i>far</i>", "=C2", "C1", "lake", "W1", "W2");
        assertThat(hydraulics.at("/criticalPath/lengthM").asDouble()).isEqualTo(400);
        assertThat(table).hasSize(8).last().asString().startsWith("'=C2,");
        assertThat(Double.parseDouble(table.get(6).split(",", -1)[6])).isCloseTo(velocityMPerS, within(1e-4));
        assertThat(Double.parseDouble(table.get(2).split(",", -1)[9]))
                .isCloseTo(hydraulics.at("/criticalPath/lossKpa").asDouble(), within(1e-4));
        assertThat(run.out())
                .containsPattern("Critical path, kPa +\\d+ +<i>far</i> +2")
                .containsPattern(
                        "Warning: Pressure drop is above the usual 250 Pa/m in 2 pipes, and reaches \\d+ Pa/m in W2")
                .doesNotContain("Velocity is above", "Pump head is above");
    }

    @Test
    void warnsOfEachLimitAndOnlyBeyondIt() throws IOException {
        plan("branches.*.diameterM=0.05");
        assertThat(read("summary.json").path("warnings")).isEmpty();

        plan("branches.W2.diameterM=0.016");
        assertThat(read("summary.json").path("warnings").toString())
                .contains(
                        "Velocity is above the usual 2.00 m/s in 1 pipe,",
                        "Pump head is above the usual 400 kPa in 1 pump,");
    }

    @Test
    void theMapPlacesWhatTheFileLeavesOpen() throws IOException {
        plan("junctions=null", "branches.*.routeM=null", "clusters.near.positionM=null");
        JsonNode contents = read("report.json");

        assertThat(contents.at("/map/estimatedJunctions").asInt()).isEqualTo(6);
        // Halfway from the lake to the far house.
        assertThat(contents.at("/clusters/0/courseM/1")).hasToString("[50.0,50.0]");
        assertThat(contents.at("/branches/0/courseM")).hasToString("[[-30.0,0.0],[50.0,50.0]]");
    }
}
