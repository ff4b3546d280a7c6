package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.anergy.input.table.Table;
import org.anergy.testing.Documented;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    private Path folder;

    /** Two clusters in parallel, and the field at the end of two pipes. */
    private Path pair() {
        return new ProjectFiles(folder)
                .edit("`clusters`: [{", """
                        `branches`: [{`id`: `out pipe`, `from`: `cold`, `to`: `far-cold`, `maxFlowKgPerS`: 6},
                                     {`id`: `back`, `from`: `far-warm`, `to`: `warm`, `maxFlowKgPerS`: 6}],
                        `clusters`: [{
                          `id`: `B`, `from`: `warm`, `to`: `cold`, `maxFlowKgPerS`: 5,
                          `demand`: {`heatingKw`: 8}, `boiler`: {`efficiency`: 0.8, `maxGasKw`: 50},
                          `heatPump`: {`maxPowerKw`: 10, `minLoad`: 0.1, `heatPerPower`: 5,
                                       `evaporatorKwPerK`: 20, `minEvaporatingC`: 0}
                        }, {""")
                .edit("`F`, `from`: `cold`, `to`: `warm`", "`F`, `from`: `far-cold`, `to`: `far-warm`")
                .write();
    }

    private Path configurations(String entries) throws IOException {
        return Files.writeString(folder.resolve("own.yaml"), "configurations:\n" + entries);
    }

    private Path study() {
        return folder.resolve("study");
    }

    private Path caseFolder(String name) {
        return study().resolve("cases").resolve(name);
    }

    /** By case, in the order of the table. */
    private Map<String, Double> emissionsT() throws IOException {
        Map<String, Double> emissionsT = new LinkedHashMap<>();
        for (JsonNode row : new ObjectMapper()
                .readTree(study().resolve("study.json").toFile())
                .path("rows")) {
            emissionsT.put(row.path("case").asText(), row.path("emissions_t").asDouble());
        }
        return emissionsT;
    }

    private double[] flowKgPerS(String name, String edge) {
        return Table.read(caseFolder(name).resolve("schedule.csv")).numbers(edge + ".flow_kg_s");
    }

    @Test
    void everyConfigurationIsPlannedAndNoneBeatsFreedom() throws IOException {
        Path own = configurations("""
                  - {id: without B, closed: B}
                  - {id: cut, closed: [out pipe, F, back]}
                """);

        Run run = Run.of("compare", pair(), "--configurations", own, "--out", study());

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("3 distinct flow paths", "path-1: F feeds B and A in parallel.");
        Documented.in("docs/reference/studies.md").assertNamesColumnsOf(study().resolve("study.csv"));
        Map<String, Double> emissionsT = emissionsT();
        assertThat(emissionsT).containsOnlyKeys("hourly", "yearly", "path-1", "path-2", "path-3", "without-B", "cut");
        assertThat(emissionsT.values()).allMatch(other -> emissionsT.get("hourly") <= other * 1.0001);
        assertThat(emissionsT.get("without-B")).isStrictlyBetween(emissionsT.get("hourly"), emissionsT.get("cut"));
        assertThat(flowKgPerS("without-B", "B")).containsOnly(0);
        assertThat(flowKgPerS("cut", "F")).containsOnly(0);
        for (String name : emissionsT.keySet()) {
            Path plan = caseFolder(name);
            assertThat(Run.of("check", plan.resolve("network.json"), plan).exitCode())
                    .as(name)
                    .isZero();
        }
    }

    @Test
    void thePlanOfAClosedConfigurationPassesOnTheOpenNetwork() throws IOException {
        Path own = configurations("  - {id: cut, closed: [B, out pipe, F, back]}");

        Run.of("compare", pair(), "--configurations", own, "--max-paths", 0, "--out", study());
        Run check = Run.of("check", caseFolder("hourly").resolve("network.json"), caseFolder("cut"));

        assertThat(check.exitCode()).as(check.out() + check.err()).isZero();
    }

    @Test
    void theChosenDirectionsCanBePastedAsAConfiguration() throws IOException {
        Path network = pair();
        String out =
                Run.of("compare", network, "--max-paths", 2, "--out", study()).out();
        String entry = out.substring(out.indexOf("  - id: chosen"), out.indexOf("The planner's scatter is"));

        Run run = Run.of(
                "compare", network, "--max-paths", 2, "--configurations", configurations(entry), "--out", study());

        assertThat(out).contains("more than 2 flow paths", "\"out pipe\"");
        assertThat(run.out()).contains("chosen: ");
        assertThat(emissionsT().get("chosen")).isCloseTo(emissionsT().get("yearly"), withinPercentage(1));
    }

    @Test
    void severalNetworksAreRankedAsTheyAre() throws IOException {
        Path large = new ProjectFiles(Files.createDirectory(folder.resolve("large")))
                .with("demand.csv", "hour,heat\n1,30\n2,30\n3,30\n")
                .write();
        Path small = new ProjectFiles(Files.createDirectory(folder.resolve("small"))).write();

        Run run = Run.of("compare", large, small, "--out", study());

        assertThat(emissionsT().keySet()).containsExactly("small-site", "large-site");
        assertThat(run.out()).contains("t of CO2 more than small-site", "The networks' baselines differ");
    }

    @Test
    void mistakesAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path network = pair();
        Path own = configurations("  - {id: path-2, closed: bak}");

        Run.of("compare", network, "--configurations", own, "--out", study()).assertRefused("Did you mean back?");
        Run.of("compare", network, own, "--out", study()).assertRefused("Put --configurations before it.");
        Run.of("compare", network, network, "--configurations", own, "--out", study())
                .assertRefused("--configurations is for one network");
        Run.of("compare", network, "--max-paths", -1, "--out", study()).assertRefused("must be 0 or more");
        assertThat(study()).doesNotExist();
    }
}
