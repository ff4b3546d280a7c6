package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small networks that trap a planner which goes hour by hour. Each folder says what a good plan reaches. */
class HardCasesTest {
    private static final Path CASES = Path.of("src/test/resources/org/anergy/cli/faults");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "does-nothing",
                "end-temperature",
                "fields-rested",
                "refused-tank-no-boiler",
                "tank-makes-worse",
                "unmet-first-hour",
                "unmet-last-hour"
            })
    void thePlanReachesWhatIsKnownToBePossible(String name) throws IOException {
        JsonNode expected =
                JSON.readTree(CASES.resolve(name).resolve("expected.json").toFile());

        JsonNode summary = plan(name);

        assertThat(savingPercent(summary))
                .isGreaterThanOrEqualTo(expected.path("leastSavingPercent").asDouble(Double.NEGATIVE_INFINITY));
        assertThat(summary.required("unmetKwh").asDouble())
                .isLessThanOrEqualTo(expected.path("mostUnmetKwh").asDouble(Double.POSITIVE_INFINITY));
        assertThat(summary.required("lowerBoundT").isNumber()).isTrue();
        assertThat(Run.of("check", CASES.resolve(name).resolve("network.json"), folder)
                        .exitCode())
                .isIn(0, 3);
    }

    @Test
    void aTankDoesNotMakeThePlanWorse() throws IOException {
        double without = savingPercent(plan("tank-makes-worse", "--set", "clusters.C1.tank=null"));

        assertThat(savingPercent(plan("tank-makes-worse"))).isGreaterThanOrEqualTo(without);
    }

    @Test
    void theSummarySaysHowTheBranchAndBoundEnded() throws IOException {
        JsonNode milp = plan("unmet-first-hour").required("stages").required(1).required("milp");

        assertThat(milp.required("solver").asText()).isEqualTo("SCIP");
        assertThat(milp.required("status").asText()).isIn("optimal", "gapLimit");
        assertThat(milp.required("nodes").isIntegralNumber()).isTrue();
        assertThat(milp.required("gap").asDouble()).isBetween(0.0, 2e-4);
    }

    private JsonNode plan(String name, Object... options) throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of("plan", CASES.resolve(name).resolve("network.json"), "--out", folder),
                        Stream.of(options))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isIn(0, 3);
        return JSON.readTree(folder.resolve("summary.json").toFile());
    }

    private static double savingPercent(JsonNode summary) {
        return 100
                - 100
                        * summary.required("emissionsT").asDouble()
                        / summary.required("baselineEmissionsT").asDouble();
    }
}
