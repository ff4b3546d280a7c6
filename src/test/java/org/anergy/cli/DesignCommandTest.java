package org.anergy.cli;

import static org.anergy.cli.StudyFiles.column;
import static org.anergy.cli.StudyFiles.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.report.format.Amounts;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCommandTest {
    /** Each kW displaces gas until 4 kW meet the peak, and costs more than it saves. */
    private static final String POWER = "clusters.A.heatPump.maxPowerKw";

    @TempDir
    private Path folder;

    private Run design(String out, Object... flags) {
        Path network = new ProjectFiles(folder)
                .edit("`pricePerKwh`: 0.2", "`pricePerKwh`: 0.6")
                .write();
        return Run.of(Stream.concat(Stream.of("design", network, "--out", folder.resolve(out)), Stream.of(flags))
                .toArray());
    }

    private List<Map<String, String>> front(String out) throws IOException {
        return rows(folder.resolve(out)).stream()
                .filter(row -> !row.get("front").isEmpty())
                .toList();
    }

    private static double number(Map<String, String> row, String key) {
        return Double.parseDouble(row.get(key));
    }

    @Test
    void theFrontIsOfCheckedPlansAndLeavesOutAnOversizedHeatPump() throws IOException {
        Run run = design("out", "--vary", POWER + "=0.5:8", "--plans", 14);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("The knee is", "cross-validated error", "The baseline comes to");
        assertThat(column(folder.resolve("out"), "case")).hasSize(14).contains("sample-08", "round1-01", "round2-01");
        assertThat(front("out")).hasSizeGreaterThan(5).allSatisfy(row -> {
            assertThat(number(row, POWER)).isLessThan(4.7);
            assertThat(number(row, "predicted_cost_per_mwh"))
                    .isCloseTo(number(row, "cost_per_mwh"), withinPercentage(5));
        });
        Map<String, String> knee = front("out").get(0);
        Path plan = folder.resolve("out/cases").resolve(knee.get("case"));
        assertThat(knee).containsEntry("front", "knee");
        assertThat(Run.of("check", plan.resolve("network.json"), plan).exitCode())
                .isZero();
    }

    @Test
    void saysWhatATonneCostsAlongTheFrontAndWhichRangeEndsIt() throws IOException {
        Run run = design("out", "--vary", POWER + "=0.5:3", "--plans", 10);

        List<Map<String, String>> bySize = front("out").stream()
                .sorted(Comparator.comparingDouble(row -> number(row, POWER)))
                .toList();
        Map<String, String> knee = front("out").get(0);
        Map<String, String> cleanest = bySize.get(bySize.size() - 1);
        double perTonne = 1000
                * (number(cleanest, "cost_per_mwh") - number(knee, "cost_per_mwh"))
                / (number(knee, "kg_co2_per_mwh") - number(cleanest, "kg_co2_per_mwh"));
        assertThat(run.out())
                .contains(
                        "From the cheapest to the knee, a tonne avoided costs ",
                        "From the knee to the cleanest, a tonne avoided costs " + Amounts.amount(perTonne) + ".",
                        cleanest.get("case") + " lies at an end of the range of maxPowerKw")
                .doesNotContain(knee.get("case") + " lies at an end");
        assertThat(bySize)
                .extracting(row -> number(row, "investment"))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void shardsAndAResumedRunGiveTheSameTable() {
        design("whole", "--vary", POWER + "=0.5:8", "--plans", 7);
        for (String shard : List.of("1/2", "2/2")) {
            design("parts", "--vary", POWER + "=0.5:8", "--plans", 7, "--shard", shard);
        }

        assertThat(Run.of("collect", folder.resolve("parts")).exitCode()).isZero();
        assertThat(design("whole", "--vary", POWER + "=0.5:8", "--plans", 7).err())
                .doesNotContainPattern("Plans to make: [1-9]");
        assertThat(folder.resolve("parts/study.csv")).hasSameTextualContentAs(folder.resolve("whole/study.csv"));
    }

    @Test
    void designsThatLeaveDemandUnmetAreKeptOffTheFront() throws IOException {
        Run run = design("out", "--vary", POWER + "=0.5:5", "--set", "clusters.A.boiler.maxGasKw=10", "--plans", 10);

        assertThat(run.out()).contains("kept off the front");
        assertThat(front("out")).isNotEmpty().allMatch(row -> number(row, POWER) >= 2.4);
    }

    @Test
    void designsThatFailAreListedAndTheOthersGoOn() throws IOException {
        Run run = design("out", "--vary", "fields.F.minWallC=0:30", "--plans", 10);

        assertThat(run.exitCode()).isEqualTo(ExitCode.STUDY_INCOMPLETE);
        assertThat(run.out()).contains(" failed: ");
        assertThat(front("out")).isNotEmpty().allMatch(row -> row.get("status").equals("checked"));
    }

    @Test
    void wholeNumbersArePlannedOnceEach() throws IOException {
        design("out", "--vary", "fields.*.boreholes=3:7");

        assertThat(column(folder.resolve("out"), "fields.*.boreholes"))
                .containsExactlyInAnyOrder("3", "4", "5", "6", "7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fields.F.depthM=100,200|the form PATH=LOW:HIGH",
                "fields.F.depthM=200:100|LOW must be below HIGH",
                "fields.F.depth=100:200|depthM",
                "fields.F.boreholes=2.5:9|is 2.5, but it must be a whole number",
                "clusters.A.heatPump.minLoad=0:20|is 20, but it must be at most 1",
                "groundRule.type=1:2|takes no number",
                "fields.*.spacingM=4:9|names fields.F.spacingM twice"
            })
    void refusesABadRangeBeforePlanning(String range, String message) {
        design("out", "--vary", "fields.F.spacingM=5:8", "--vary", range).assertRefused(message);
    }

    @Test
    void refusesTooFewPlansForASurrogate() {
        design("out", "--vary", POWER + "=1:8", "--plans", 6).assertRefused("from 7 to 500");
    }
}
