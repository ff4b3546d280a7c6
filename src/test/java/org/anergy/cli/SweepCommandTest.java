package org.anergy.cli;

import static org.anergy.cli.StudyFiles.column;
import static org.anergy.cli.StudyFiles.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.anergy.input.table.Table;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
    private static final String MIN_LOADS = "clusters.A.heatPump.minLoad=0.9,0.1,0.3";

    @TempDir
    private Path folder;

    private ProjectFiles project;
    private Path out;

    @BeforeEach
    void writeProject() {
        project = new ProjectFiles(folder);
        out = folder.resolve("study");
    }

    private Run sweep(Object... flags) {
        return Run.of(Stream.concat(Stream.of("sweep", project.write(), "--out", out), Stream.of(flags))
                .toArray());
    }

    @Test
    void ranksTheCasesAndEachFolderPlansAndChecksByItself() throws IOException {
        Run run = sweep("--vary", MIN_LOADS);

        assertThat(run.exitCode()).isZero();
        assertThat(column(out, "case")).containsExactly("minLoad-0.1", "minLoad-0.3", "minLoad-0.9");
        // Heat costs 0.02 kg a kWh from the heat pump and 0.3125 from the boiler. It can serve both hours, one, none.
        assertThat(numbers(out, "emissions_t")).containsExactly(0.0006, 0.003525, 0.009375);
        assertThat(numbers(out, "cost")).containsExactly(1.2, 2.05, 3.75);
        assertThat(column(out, "clusters.A.heatPump.minLoad")).containsExactly("0.1", "0.3", "0.9");
        assertThat(run.out()).contains("minLoad-0.1", "from minLoad-0.1 to minLoad-0.9");
        Path home = out.resolve("cases/minLoad-0.3");
        Run check = Run.of("check", home.resolve("network.json"), home);
        assertThat(check.exitCode()).isZero();
        assertThat(check.out() + check.err()).doesNotContain("Warning");
        Run.of("plan", home.resolve("network.json"), "--out", folder.resolve("again"));
        // The case started from its neighbour, so a plan from nothing may reach the same heats by other flows.
        assertThat(Table.read(folder.resolve("again/schedule.csv")).numbers("A.boiler_heat_kw"))
                .containsExactly(Table.read(home.resolve("schedule.csv")).numbers("A.boiler_heat_kw"));
    }

    @Test
    void makesAGridOrVariesEachPathAlone() throws IOException {
        sweep("--vary", "gas.kgCo2PerKwh=0.2,0.3", "--vary", "plan.typicalDays=1,2");
        assertThat(column(out, "case")).hasSize(4).contains("kgCo2PerKwh-0.3_typicalDays-2");

        sweep("--vary", "gas.kgCo2PerKwh=0.2,0.3", "--vary", "plan.typicalDays=1,2", "--singly");
        assertThat(column(out, "case"))
                .containsExactlyInAnyOrder(
                        "as-given", "kgCo2PerKwh-0.2", "kgCo2PerKwh-0.3", "typicalDays-1", "typicalDays-2");
    }

    @Test
    void saysWhichCasesCannotBeToldApart() throws IOException {
        Run run = sweep("--vary", "clusters.A.heatPump.minLoad=0.1,0.15,0.9");

        assertThat(column(out, "ties_with"))
                .containsExactly("", column(out, "case").get(0), "");
        assertThat(run.out()).contains("from 3 seeds of minLoad-0.1");
    }

    @Test
    void aValueMayBeAnObjectWithCommas() throws IOException {
        sweep("--vary", "clusters.A.boiler={efficiency: 0.5, maxGasKw: 90},null");

        assertThat(column(out, "clusters.A.boiler"))
                .containsExactlyInAnyOrder("{efficiency: 0.5, maxGasKw: 90}", "null");
    }

    @Test
    void unmetDemandRanksLastHoweverCleanItIs() throws IOException {
        project.edit("`minLoad`: 0.1", "`minLoad`: 0.9");

        sweep("--vary", "clusters.A.boiler={efficiency: 1, maxGasKw: 1},{efficiency: 0.5, maxGasKw: 90}");

        assertThat(numbers(out, "unmet_kwh")).containsExactly(0.0, 28.0);
        assertThat(numbers(out, "emissions_t")).containsExactly(0.015, 0.0075);
    }

    @Test
    void carriesOnPastAFailedCase() throws IOException {
        Run run = sweep("--vary", "clusters.A.heatPump.minLoad=0.1,7,0.3");

        assertThat(run.exitCode()).isEqualTo(4);
        assertThat(column(out, "status")).containsExactly("checked", "checked", "failed");
        assertThat(run.out()).contains("minLoad-7 failed", "a fraction from 0 to 1");
    }

    @Test
    void resumesWithoutRepeatingFinishedCases() throws IOException {
        sweep("--vary", MIN_LOADS);
        String table = Files.readString(out.resolve("study.csv"));
        Files.delete(out.resolve("cases/minLoad-0.3/case.json"));

        assertThat(sweep("--vary", MIN_LOADS).err()).contains("Plans to make: 1. Kept from an earlier run: 4");
        assertThat(out.resolve("study.csv")).hasContent(table);
    }

    @Test
    void plansAgainWhateverHasChanged() throws IOException {
        sweep("--vary", MIN_LOADS);
        Files.writeString(out.resolve("cases/minLoad-0.3/schedule.csv"), "hour\n");
        assertThat(sweep("--vary", MIN_LOADS).err()).contains("Plans to make: 1.");

        project.with("demand.csv", "hour,heat\n1,20\n2,20\n3,20\n");
        assertThat(sweep("--vary", MIN_LOADS).err()).contains("Plans to make: 5");
        assertThat(numbers(out, "emissions_t").get(0)).isEqualTo(0.0012);

        assertThat(sweep("--vary", MIN_LOADS, "--objective", "cost").err()).contains("Plans to make: 5");
        project.edit("`kgCo2PerKwh`: 0.25", "`kgCo2PerKwh`: 0.2");
        assertThat(sweep("--vary", MIN_LOADS, "--objective", "cost").err()).contains("Plans to make: 5");
    }

    @Test
    void aShardWithAnotherCountLeavesTheStudysCountAlone() {
        sweep("--vary", MIN_LOADS, "--shard", "1/9");

        assertThat(sweep("--vary", MIN_LOADS, "--shard=2/8").err()).contains("begun in 9 shards");
        Run.of("collect", out).assertRefused("Run these of the 9 shards again: 3,");
    }

    @Test
    void shardsGiveTheSameTableAsAWholeStudy() throws IOException {
        String values = MIN_LOADS + ",7";
        sweep("--vary", values);
        String whole = Files.readString(out.resolve("study.csv"));
        out = folder.resolve("sharded");

        sweep("--vary", values, "--shard", "3/3");
        sweep("--vary", values, "--shard", "1/3");
        Run.of("collect", out).assertRefused("Run these of the 3 shards again: 2.");
        assertThat(out.resolve("study.csv")).doesNotExist();
        sweep("--vary", values, "--shard", "2/3");
        Run.of("collect", out, "--threads", 0).assertRefused("threads must be from 1");
        Run collected = Run.of("collect", out, "--threads", 1);

        assertThat(collected.err()).doesNotContain("Plans to make");
        assertThat(out.resolve("study.csv")).hasContent(whole);
    }

    @Test
    void reportsEveryWrongOverride() {
        Run run = sweep("--vary", MIN_LOADS, "--set", "gaz.kgCo2PerKwh=1", "--set", "name=B", "--set", "oops");

        run.assertRefused("--set gaz.kgCo2PerKwh=1");
        run.assertRefused("--set oops");
    }

    @Test
    void keepsPlansAndStudiesOutOfEachOthersFolders() throws IOException {
        sweep("--vary", MIN_LOADS, "--shard", "1/2");
        Run.of("plan", project.write(), "--out", out).assertRefused("holds a study");
        sweep("--vary", MIN_LOADS);
        String report = Files.readString(out.resolve("report.html"));
        Run.of("plan", project.write(), "--out", out).assertRefused("holds a study");
        assertThat(Files.readString(out.resolve("report.html"))).isEqualTo(report);

        out = folder.resolve("plan");
        Run.of("plan", project.write(), "--out", out);
        sweep("--vary", MIN_LOADS).assertRefused("holds a plan");
        assertThat(out.resolve("request.json")).doesNotExist();
    }

    @Test
    void refusesMistakesBeforePlanning() {
        sweep("--vary", "clusters.A.heatPump.minLod=0.1").assertRefused("minLoad");
        sweep("--vary", "gas.kgCo2PerKwh=1,,2").assertRefused("no value empty");
        sweep("--vary", "plan.typicalDays=0").assertRefused("a value is 0");
        sweep("--vary", "plan.flowScale=2").assertRefused("needs --method published");
        sweep("--vary", MIN_LOADS, "--vary", MIN_LOADS).assertRefused("twice");
        sweep("--vary", MIN_LOADS, "--shard", "0/2").assertRefused("K from 1 to N");
        Run.of("collect", folder).assertRefused("holds no study");
        assertThat(out).doesNotExist();
    }
}
