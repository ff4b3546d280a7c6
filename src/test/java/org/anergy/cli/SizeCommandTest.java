package org.anergy.cli;

import static org.anergy.cli.StudyFiles.column;
import static org.anergy.cli.StudyFiles.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.input.table.Table;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A "year" of a day, in which a building takes 20 kW on average from a small field with a rod beside it. */
class SizeCommandTest {
    private static final String SEWER = "--set=sources.sewer={id: sewer, from: cold, to: warm, maxFlowKgPerS: 2,"
            + " temperatureC: 16, kwPerK: 2, maxHeatingKw: 8, powerPerKw: 0.01}";

    @TempDir
    private Path folder;

    private Path network;
    private Path out;

    @BeforeEach
    void writeProject() {
        network = new ProjectFiles(folder)
                .with("demand.csv", "heat\n" + "10\n".repeat(12) + "30\n".repeat(12))
                .edit("`boiler`: {`efficiency`: 0.8, `maxGasKw`: 50}", "`heater`: {`maxPowerKw`: 50}")
                .edit("`depthM`: 150", "`depthM`: 40")
                .edit("`minC`: 2", "`minC`: -8")
                .edit("`minEvaporatingC`: 0", "`minEvaporatingC`: -12")
                .edit("{`type`: `none`}", "{`type`: `longTerm`, `years`: 3}")
                .write();
        out = folder.resolve("study");
    }

    private Run size(Object... flags) {
        return Run.of(Stream.concat(Stream.of("size", network, "--out", out), Stream.of(flags))
                .toArray());
    }

    private Map<String, String> row(String key, String value) throws IOException {
        return rows(out).stream()
                .filter(row -> row.get(key).contains(value))
                .findFirst()
                .orElseThrow();
    }

    private int smallest(String operation) throws IOException {
        return rows(out).stream()
                .filter(row -> row.get("operation").equals(operation)
                        && row.get("answer").contains("smallest"))
                .mapToInt(row -> Integer.parseInt(row.get("boreholes")))
                .findFirst()
                .orElseThrow();
    }

    /** Plans the life by the command of its own, and gives the rod's share of the demand in its worst year. */
    private double rodPercent(int boreholes) throws IOException {
        Path plan = folder.resolve("plan");
        Run.of(
                "plan",
                network,
                "--out",
                plan,
                "--set=groundRule={type: life, years: 3}",
                "--set=fields.F.boreholes=" + boreholes);
        double mostKwh = 0;
        for (String year : List.of("", "year-2", "year-3")) {
            double[] rodKw =
                    Table.read(plan.resolve(year).resolve("schedule.csv")).numbers("A.heater_heat_kw");
            mostKwh = Math.max(mostKwh, Arrays.stream(rodKw).sum());
        }
        return 100 * mostKwh / (20 * 24);
    }

    @Test
    void theSmallestFieldServesAndOneBoreholeLessDoesNot() throws IOException {
        Run run = size();
        int count = smallest("planned");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(rodPercent(count)).isLessThanOrEqualTo(1);
        assertThat(rodPercent(count - 1))
                .isGreaterThan(1)
                .isCloseTo(
                        Double.parseDouble(rows(out)
                                .get(column(out, "case").indexOf("planned-" + (count - 1)))
                                .get("worst_backup_percent")),
                        within(0.5));
        assertThat(smallest("rules")).isGreaterThanOrEqualTo(count);
        assertThat(run.out()).contains("The wall of F reaches its minWallC of 4 C");
        assertThat(rows(out))
                .filteredOn(row -> !row.get("answer").isEmpty())
                .allMatch(row -> row.get("basis").equals("life"));

        assertThat(rows(out).stream()
                        .filter(row -> row.get("case").startsWith("rules-"))
                        .map(row -> row.get("serves")))
                .as("no size that fails ranks above one that serves")
                .contains("yes", "no")
                .isSortedAccordingTo(Comparator.reverseOrder());

        size("--max-backup=40");
        assertThat(smallest("planned")).isLessThan(count);
    }

    @Test
    void freeDrillingMakesTheLargestFieldTheCheapest() throws IOException {
        Run run = size(
                "--depth=30:200",
                "--step=25",
                "--set=clusters.A.heatPump={supplyC: 35, ratings: [{sourceC: -10, supplyC: 35, heatKw: 35, cop: 3},"
                        + " {sourceC: 20, supplyC: 35, heatKw: 60, cop: 7}]}",
                "--set=economics.components.field={investment: 0, maintenance: 0}");

        assertThat(row("answer", "cheapest"))
                .containsEntry("case", "planned-200m")
                .containsEntry("answer", "cheapest");
        assertThat(run.out())
                .contains("More than the range of --depth may cost less.")
                .doesNotContain("assumed price");
    }

    @Test
    void aSourceSparesMetresAndShardsGiveTheSameTable() throws IOException {
        Run run = size(SEWER);
        String whole = Files.readString(out.resolve("study.csv"));
        int spared = smallest("no-sources") - smallest("planned");

        assertThat(spared).isPositive();
        assertThat(run.out()).contains("sewer spares " + 40 * spared + " m");
        assertThat(smallest("rules-no-sources")).isGreaterThanOrEqualTo(smallest("no-sources"));
        assertThat(size(SEWER).err()).contains("Kept from an earlier run").doesNotContain(" saves ");
        out = folder.resolve("shards");
        size(SEWER, "--shard=1/2");
        size(SEWER, "--shard=2/2");
        assertThat(Run.of("collect", out).exitCode()).isZero();
        assertThat(out.resolve("study.csv")).hasContent(whole);
    }

    @Test
    void guessesWhatASourceWouldSpareWhereThereIsNone() {
        new ProjectFiles(folder).with("demand.csv", "heat\n" + "20\n".repeat(24));

        // The heat pump draws four fifths of 20 kW for a day.
        assertThat(size("--method=rules").out())
                .contains("steadily gave back the ground's net 0.384 MWh a year would spare about", "an estimate");
    }

    @Test
    void aCentralBoilerIsBackupToo() throws IOException {
        size("--method=rules");
        int alone = smallest("rules");

        size(
                "--method=rules",
                "--set=sources.boiler={id: boiler, from: cold, to: warm, maxFlowKgPerS: 2,"
                        + " temperatureC: 60, kwPerK: 2, maxCoolingKw: 0, gasPerKw: 1.1}");

        assertThat(column(out, "operation")).containsOnly("rules");
        assertThat(smallest("rules")).isEqualTo(alone);
    }

    @Test
    void saysWhichLimitStopsIt() throws IOException {
        assertThat(size("--boreholes=1:2").out())
                .contains(
                        "Under planned operation, no size within the range of --boreholes serves."
                                + " With 80 m (2 boreholes of 40 m), backup serves",
                        "minWallC of 4 C");
        assertThat(column(out, "answer")).containsOnly("");

        assertThat(size("--method=rules", "--set=clusters.A.heater=null", "--set=clusters.A.heatPump.maxPowerKw=5")
                        .out())
                .contains("60.00 kWh stay unmet", "look at the capacities");
    }

    @Test
    void refusesWrongLimits() {
        size("--boreholes=9:3").assertRefused("LOW:HIGH with the lesser first");
        size("--boreholes=2.5:8").assertRefused("whole numbers from 1 to 20000");
        size("--boreholes=2:8", "--depth=50:90").assertRefused("either --boreholes or --depth");
        size("--at=A").assertRefused("--at A: the network has no such field. Its fields are F.");
        size("--max-backup=-1").assertRefused("from 0 to 100 per cent");
        size("--step=0").assertRefused("--step is 0");
        size("--years=0").assertRefused("Give --years from 1 to 100");
        size("--extraction=heat").assertRefused("--extraction needs --loads");
        size("--method=published").assertRefused("plans no life");
        assertThat(out).doesNotExist();
    }
}
