package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.testing.Documented;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code init} and {@code profiles}. */
class NewProjectTest {
    @TempDir
    private Path folder;

    private Path weather() throws IOException {
        return Files.writeString(folder.resolve("air.txt"), "2.5\n25.5\n".repeat(4380));
    }

    @Test
    void initWritesAProjectThatIsReadWithoutARemarkAndPlans() {
        Path network = folder.resolve("new/network.yaml");

        assertThat(Run.of("init", folder.resolve("new")).out()).contains("anergy plan", network.toString());
        assertThat(Run.of("validate", network).out())
                .contains("8,760 hours", "can cover every hour")
                .doesNotContain("Warning", "Note");
        Run plan = Run.of("plan", network, "--set", "period.hours=24", "--out", folder.resolve("out"));
        assertThat(plan.exitCode()).as(plan.err()).isZero();
    }

    @Test
    void initOverwritesNothing() throws IOException {
        Files.writeString(folder.resolve("demand.csv"), "mine");

        Run.of("init", folder).assertRefused("demand.csv is there already");
        assertThat(folder.toFile().list()).containsExactly("demand.csv");
        assertThat(folder.resolve("demand.csv")).hasContent("mine");
    }

    @Test
    void aNetworkReadsTheTotalsBackThroughThePrintedLines() throws IOException {
        Run run = Run.of("profiles", weather(), folder.resolve("made.csv"), "--heating-kwh=12345.678", "--year=2024");
        Path network = new ProjectFiles(folder)
                .edit(
                        "`demand`: {`heatingKw`: {`file`: `demand.csv`, `column`: `heat`}}",
                        run.out().substring(run.out().indexOf("\"demand\"")))
                .write();

        assertThat(Run.of("validate", network, "--json").out())
                .contains("\"hours\": 8784", "\"start\": \"2024-01-01T00:00\"", "\"heatingKwh\": 12345.678,");
        Documented.in("docs/how-to/make-demand-profiles.md").assertNamesColumnsOf(folder.resolve("made.csv"));
    }

    @Test
    void profilesReplacesAFileOnlyWhenToldTo() throws IOException {
        Path made = Files.writeString(folder.resolve("made.csv"), "mine");

        Run.of("profiles", weather(), made, "--cooling-kwh=5").assertRefused("--overwrite");
        Run.of("profiles", weather(), weather(), "--cooling-kwh=5", "--overwrite")
                .assertRefused("is the weather itself");
        assertThat(made).hasContent("mine");
        Run.of("profiles", weather(), made, "--cooling-kwh=5", "--overwrite");
        assertThat(made).content().startsWith("hour,cooling_kw\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--use=office, Give the year's total",
        "--heating-kwh=-1, 0 or more",
        "--heating-kwh=NaN, 0 or more",
        "--use=school, --use"
    })
    void profilesRefusesABadFlag(String flag, String message) throws IOException {
        Run.of("profiles", weather(), folder.resolve("made.csv"), flag).assertRefused(message);
    }
}
