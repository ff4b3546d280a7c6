package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.input.table.Table;

/** A shipped network's one heat-driven plant, planned from the command line and checked. */
record PlannedPlant(Run run, JsonNode summary, Table schedule, String id) {
    static PlannedPlant of(String network, Path out, String method, String... overrides) throws IOException {
        List<Object> flags = Stream.of(overrides)
                .<Object>flatMap(override -> Stream.of("--set", override))
                .toList();
        Path file = Path.of("networks", network);
        Run run = Run.of(Stream.concat(Stream.of("plan", file, "--method", method, "--out", out), flags.stream())
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(Run.of(Stream.concat(Stream.of("check", file, out), flags.stream())
                                .toArray())
                        .out())
                .contains("PASS");
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.get("notes").toString()).doesNotContain("failed");
        return new PlannedPlant(
                run,
                summary,
                Table.read(out.resolve("schedule.csv")),
                summary.get("drivenPlants").fieldNames().next());
    }

    double figure(String path) {
        return summary.requiredAt("/drivenPlants/" + id + "/" + path).doubleValue();
    }

    double[] column(String name) {
        return schedule.numbers(id + "." + name);
    }
}
