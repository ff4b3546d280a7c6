package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.anergy.testing.Documented;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifeCommandsTest {
    private ProjectFiles project;
    private Path out;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new ProjectFiles(folder)
                .with("demand.csv", "heat\n10\n20\n30\n")
                .edit("`none`", "`life`, `years`: 4");
        out = folder.resolve("out");
    }

    private Run run(String command, Object... flags) {
        return Run.of(Stream.concat(Stream.of(command, project.write(), "--out", out), Stream.of(flags))
                .toArray());
    }

    private Run check() {
        return Run.of("check", project.write(), out);
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    }

    @Test
    void leadsWithTheMeanAndBoundsOnlyTheWholeLife() throws IOException {
        assertThat(run("plan").out())
                .containsSubsequence(
                        "Mean of 4 years",
                        "no plan can save more",
                        "Ordinary rules",
                        "Coldest fluid",
                        "Ground left",
                        "Year 1:");

        JsonNode summary = summary();
        double meanT = summary.get("years")
                .valueStream()
                .mapToDouble(year -> year.get("emissionsT").doubleValue())
                .average()
                .orElseThrow();
        assertThat(summary.at("/life/emissionsT").doubleValue()).isCloseTo(meanT, within(1e-9));
        assertThat(summary.at("/life/lowerBoundT").doubleValue()).isBetween(0.9 * meanT, meanT + 1e-9);
        assertThat(summary.get("lowerBoundT").isNull()).isTrue();
        // Four years of 60 kWh, four fifths of them from the ground.
        assertThat(summary.at("/life/ground/3/F/takenMwh").doubleValue()).isCloseTo(0.192, within(1e-4));
        assertThat(check().out()).startsWith("PASS").contains("Year 4: It emits");
    }

    @Test
    void runsByTheRulesAndDiscountsCosts() throws IOException {
        assertThat(run("plan", "--method", "rules", "--objective", "cost").out())
                .contains("discounted at 3.55%")
                .doesNotContain("Ordinary rules");

        assertThat(summary().at("/life/objective/lowerBoundCostWithCo2").doubleValue())
                .isPositive();
        assertThat(check().exitCode()).isZero();
    }

    @Test
    void keepsOnlyTheGroundLoadsOfTheYearsBetween() throws IOException {
        run("plan");
        JsonNode whole = summary().get("life");

        assertThat(run("plan", "--first-and-last").exitCode()).isZero();

        assertThat(summary().get("life")).isEqualTo(whole);
        assertThat(out.resolve("year-2").toFile().list()).containsExactly("ground-loads.csv");
        Documented.in("docs/reference/results.md").assertNamesColumnsOf(out.resolve("year-2/ground-loads.csv"));
        assertThat(check().out()).startsWith("PASS").contains("Year 3: Only the fields' loads", "Year 4: It emits");
        assertThat(Run.of("report", out).out()).contains("and 1 report in the folders below");
        Files.writeString(
                out.resolve("year-3/ground-loads.csv"), "hour,F.extraction_kw,F.wall_c\n1,9000,12\n2,0,12\n3,0,12\n");
        assertThat(check().out()).contains("Year 3: F", "FAIL");
    }

    @Test
    void aPlanOfFewerYearsFailsTheCheck() {
        run("plan", "--set", "groundRule.years=3");

        assertThat(check().out()).contains("lacks the last 1 of its years", "FAIL");
    }

    @Test
    void refusesOtherYearsThanTheRuleHas() {
        run("plan", "--years", 3).assertRefused("the ground rule plans a life of 4");
        run("plan", "--set", "groundRule.years=101").assertRefused("100");
    }

    @Test
    void shardsOfAStudyOfLivesGiveTheWholeStudysTable() throws IOException {
        String varied = "fields.F.minWallC=0,2,4";
        assertThat(run("sweep", "--vary", varied).exitCode()).isZero();
        String whole = Files.readString(out.resolve("study.csv"));
        out = out.resolveSibling("sharded");

        assertThat(run("sweep", "--vary", varied, "--shard", "2/2").err())
                .contains("again, for other cases start from it");
        run("sweep", "--vary", varied, "--shard", "1/2");

        assertThat(Run.of("collect", out).exitCode()).isZero();
        assertThat(out.resolve("study.csv")).hasContent(whole);
    }
}
