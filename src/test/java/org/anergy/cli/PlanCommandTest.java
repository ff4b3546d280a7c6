package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.anergy.report.ResultFolder;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
    private ProjectFiles project;
    private Path out;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new ProjectFiles(folder);
        out = folder.resolve("results").resolve("site");
    }

    @Test
    void writesAPlanThatPassesTheCheck() {
        Run run = Run.of("plan", project.write(), "--out", out, "--typical-days", 2, "--time-limit", 60.5, "--seed", 7);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).startsWith("site (3 hours)").contains("Emissions", "Written to " + out);
        assertThat(run.err()).startsWith("Read ");
        assertThat(Run.of("check", project.write(), out).exitCode()).isZero();
    }

    @Test
    void setsThePlanBesideWhatTheRulesReach() throws IOException {
        Path ruled = out.resolveSibling("ruled");
        Run run = Run.of("plan", project.write(), "--out", out);
        Run.of("plan", project.write(), "--out", ruled, "--method", "rules");
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        JsonNode alone =
                new ObjectMapper().readTree(ruled.resolve("summary.json").toFile());

        double saving = alone.required("saving").asDouble();
        assertThat(saving)
                .isPositive()
                .isLessThanOrEqualTo(summary.required("saving").asDouble());
        assertThat(summary.required("rules").fieldNames())
                .toIterable()
                .containsExactly("saving", "emissionsT", "cost", "electricityKwh", "unmetKwh");
        summary.required("rules")
                .properties()
                .forEach(figure -> assertThat(figure.getValue().asDouble())
                        .as(figure.getKey())
                        .isCloseTo(alone.required(figure.getKey()).asDouble(), within(1e-6)));
        assertThat(run.out()).contains(String.format(Locale.ROOT, "Ordinary rules would save %.1f%%.", 100 * saving));
    }

    @Test
    void writesTheSameFilesAtAnyThreadCount() {
        Path other = out.resolveSibling("other");
        Run.of("plan", project.write(), "--out", out, "--threads", 1);
        Run.of("plan", project.write(), "--out", other, "--threads", 3);

        for (String name : ResultFolder.FILES) {
            assertThat(out.resolve(name)).hasSameBinaryContentAs(other.resolve(name));
        }
    }

    @Test
    void writesThePlanAndSaysSoWhereDemandIsUnmet() {
        Run run = Run.of("plan", project.with("demand.csv", "heat\n10\n500\n").write(), "--out", out);

        assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("kWh of demand is unmet");
        assertThat(Run.of("check", project.write(), out).exitCode()).isZero();
    }

    @Test
    void findsAnUnusableFolderBeforePlanning() {
        Run run = Run.of("plan", project.write(), "--out", project.write());

        run.assertRefused("site.json is a file, not a folder.");
        assertThat(run.err()).hasLineCount(1);
    }

    @Test
    void leavesNothingBehindForABadNetwork() {
        Run.of("plan", project.edit("`minLoad`: 0.1", "`minLoad`: 10").write(), "--out", out)
                .assertRefused("Did you mean 0.1?");

        assertThat(out.getParent()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--typical-days=0, typical days must be at least 1",
        "--threads=0, threads must be from 1",
        "--time-limit=-1, time limit must be above 0",
        "--time-limit=soon, is not a number",
        "--seed=1.5, --seed",
        "--thread=2, --threads"
    })
    void refusesABadFlag(String flag, String message) {
        Run.of("plan", project.write(), "--out", out, flag).assertRefused(message);
    }
}
