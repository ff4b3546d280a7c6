package org.anergy.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Cluster;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Stage;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.solver.MilpRun;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFolderTest {
    private static final String SIZED_TANK = """
            `tank`: {`capacityKwh`: {`max`: 90}, `lossPerHour`: 0, `ambientLossPerHour`: 0, `chargeEfficiency`: 1,
                     `dischargeEfficiency`: 1, `minC`: 50, `maxC`: 80, `fullChargeHours`: 2}, `boiler`""";

    private ProjectFiles project;
    private Path out;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new ProjectFiles(folder);
        out = folder.resolve("out");
    }

    /** The boiler serves all the heat, and nothing flows. */
    private static Schedule idle(Network network) {
        Schedule schedule = new Schedule(network);
        Cluster cluster = network.clusters().get(0);
        Arrays.setAll(
                schedule.of(cluster, DemandColumns.backupKw(Service.HEAT)),
                cluster.demand(Service.HEAT).kw()::at);
        Arrays.fill(schedule.wallC(network.fields().get(0)), 14);
        return schedule;
    }

    private static List<PlannedYear> plan(Network network, Schedule schedule) {
        List<Stage> stages = List.of(
                new Stage("First", Double.NaN, "no answer"),
                new Stage("Second", 0.25, "done", new MilpRun("SCIP", MilpRun.Ending.NODE_LIMIT, 40, 0.125)));
        return oneYear(
                network,
                new Plan(schedule, Simulator.replay(network, schedule), 1, stages, List.of("Mind this."), true));
    }

    private static List<PlannedYear> oneYear(Network network, Plan plan) {
        return List.of(
                new PlannedYear(network, PlanSettings.defaults(), Executed.NOTHING, Provenance.PLAIN, plan, false));
    }

    private Network writeIdlePlan() throws IOException {
        Network network = NetworkReader.read(project.write(), Catalog.TECHNOLOGIES);
        ResultFolder.write(out, plan(network, idle(network)));
        return network;
    }

    private void edit(String name, String regex, String replacement) throws IOException {
        String text = Files.readString(out.resolve(name));
        assertThat(text).containsPattern(regex);
        Files.writeString(out.resolve(name), text.replaceFirst(regex, replacement));
    }

    @Test
    void writesTheScheduleAlikeInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            project.with("demand.csv", "heat\n10.5\n");
            writeIdlePlan();
        } finally {
            Locale.setDefault(before);
        }

        List<String> lines = Files.readAllLines(out.resolve("schedule.csv"));
        assertThat(lines.get(0))
                .startsWith("hour,A.flow_kg_s,F.flow_kg_s,warm.temperature_c,cold.temperature_c,"
                        + "F.extraction_kw,F.wall_c,A.heat_pump_heat_kw,A.heat_pump_power_kw,A.boiler_heat_kw,");
        assertThat(lines.get(1)).isEqualTo("1,0,0,,,0,14,0,0,10.5" + ",0".repeat(13));
    }

    @Test
    void writesTheSummary() throws IOException {
        writeIdlePlan();

        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.get("format").intValue()).isEqualTo(1);
        assertThat(summary.get("emissionsT").doubleValue()).isEqualTo(0.009375);
        assertThat(summary.get("cost").doubleValue()).isEqualTo(3.75);
        assertThat(summary.get("lowerBoundT").asDouble()).isEqualTo(0.001);
        assertThat(summary.at("/objective/maxSaving").asDouble())
                .isCloseTo(1 - 0.001 / summary.get("baselineEmissionsT").asDouble(), within(1e-8));
        assertThat(summary.get("coverage").fieldNames())
                .toIterable()
                .containsExactly("heating", "lowCooling", "highCooling", "hotWater", "total");
        assertThat(summary.at("/fields/F/wall/minC").doubleValue()).isEqualTo(14);
        assertThat(summary.at("/backupKwh/total/heating/other").doubleValue()).isEqualTo(30);
        assertThat(summary.at("/backupKwh/clusters/A/heating/other").doubleValue())
                .isEqualTo(30);
        assertThat(summary.get("operation"))
                .hasToString("{\"minFlowKgPerS\":0.002,\"starts\":{\"A\":0},\"reversals\":{\"A\":0,\"F\":0}}");
        assertThat(summary.at("/stages/0/saving").isNull()).isTrue();
        assertThat(summary.at("/stages/1/saving").doubleValue()).isEqualTo(0.25);
        assertThat(summary.at("/stages/0").has("milp")).isFalse();
        assertThat(summary.at("/stages/1/milp"))
                .hasToString("{\"solver\":\"SCIP\",\"status\":\"nodeLimit\",\"nodes\":40,\"gap\":0.125}");
        assertThat(summary.at("/notes/0").textValue()).isEqualTo("Mind this.");
    }

    @Test
    void writesAGFunctionThatSpansTheGroundRule() throws IOException {
        project.with("g.csv", "hours,g\n0.25,0\n4,2\n36,4\n")
                .edit("`columns`", "`gFunction`: `g.csv`, `columns`")
                .edit("{`type`: `none`}", "{`years`: 4}");
        writeIdlePlan();

        assertThat(out.resolve("g-functions.csv")).hasContent("hours,F\n1,1\n4,2\n12,3\n");
    }

    @Test
    void aGramASecondStillPassesAfterRounding() throws IOException {
        project.edit("`minLoad`: 0.1", "`minLoad`: 0")
                .edit("`id`: `A`", "`id`: `B\u00fcro, \\`A\\``")
                .with("demand.csv", "heat\n0.03\n");
        Network network = NetworkReader.read(project.write(), Catalog.TECHNOLOGIES);
        Schedule schedule = idle(network);
        Cluster cluster = network.clusters().get(0);
        Field field = network.fields().get(0);
        double flowKgPerS = 0.001234567891;
        double drawnKw = 0.02345678912;
        double wallC = 14 - drawnKw * field.stepResponseKPerKw(1);
        double coldC = wallC - drawnKw / field.conductanceKwPerK(4 * flowKgPerS);
        schedule.flowKgPerS(cluster)[0] = flowKgPerS;
        schedule.flowKgPerS(field)[0] = flowKgPerS;
        schedule.temperatureC("cold")[0] = coldC;
        schedule.temperatureC("warm")[0] = coldC + drawnKw / (4 * flowKgPerS);
        schedule.extractionKw(field)[0] = drawnKw;
        schedule.wallC(field)[0] = wallC;
        schedule.of(cluster, HeatPump.POWER_KW)[0] = drawnKw / 4;
        schedule.of(cluster, HeatPump.HEAT_KW)[0] = drawnKw * 5 / 4;
        schedule.of(cluster, DemandColumns.backupKw(Service.HEAT))[0] = 0.03 - drawnKw * 5 / 4;
        ResultFolder.write(out, plan(network, schedule));

        StoredPlan stored = StoredPlan.read(network, out);
        Replay replay = Simulator.replay(network, stored.schedule());
        assertThat(replay.violations()).isEmpty();
        assertThat(stored.misreports(replay.figures())).isEmpty();
        assertThat(replay.figures().coverage(Service.HEAT)).isGreaterThan(0.9);
    }

    @Test
    void replacesItsOwnFilesAndNoOthers() throws IOException {
        Files.createDirectory(out);
        Files.writeString(out.resolve("notes.txt"), "mine");
        Files.writeString(out.resolve("summary.json"), "old");
        writeIdlePlan();

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "notes.txt",
                        "schedule.csv",
                        "summary.json",
                        "g-functions.csv",
                        "hydraulics.csv",
                        "report.json",
                        "report.html");
        assertThat(out.resolve("notes.txt")).hasContent("mine");
        assertThat(out.resolve("summary.json")).content().contains("emissionsT");
    }

    @Test
    void keepsTheOldFilesWhenWritingFails() throws IOException {
        Network network = writeIdlePlan();
        String before = Files.readString(out.resolve("schedule.csv"));
        Schedule other = new Schedule(network);
        // Half of a surrogate pair cannot be encoded, so the last file fails after the others are complete.
        Plan unwritable = new Plan(other, Simulator.replay(network, other), 0, List.of(), List.of("\ud800"), false);

        assertThatThrownBy(() -> ResultFolder.write(out, oneYear(network, unwritable)))
                .hasMessageContaining("cannot be written");
        assertThat(out.resolve("schedule.csv")).hasContent(before);
        assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(ResultFolder.FILES);
    }

    @Test
    void readsTheSizeOfASizedTankFromTheSummary() throws IOException {
        Network network =
                NetworkReader.read(project.edit("`boiler`", SIZED_TANK).write(), Catalog.TECHNOLOGIES);
        Cluster cluster = network.clusters().get(0);
        Schedule schedule = idle(network);
        schedule.setStoreCapacityKwh(cluster, 42.5);
        ResultFolder.write(out, plan(network, schedule));

        assertThat(StoredPlan.read(network, out).schedule().storeCapacityKwh(cluster))
                .isEqualTo(42.5);
        edit("summary.json", "\"A\": 42.5", "");
        assertThatThrownBy(() -> StoredPlan.read(network, out)).hasMessageContaining("tankCapacityKwh.A is missing");
        Files.delete(out.resolve("summary.json"));
        assertThatThrownBy(() -> StoredPlan.read(network, out)).hasMessageContaining("for the tank of A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F.wall_c      | wall    | there is no column F.wall_c.
            \\n3,.*       | ''      | it has 2 hours, but the network has 3.
            (?m)^2,       | 7,      | schedule.csv:3: hour is "7", but it must be 2
            ,20,          | ,lots,  | schedule.csv:3: A.boiler_heat_kw is "lots"
            """)
    void refusesAScheduleThatItCannotRead(String regex, String replacement, String message) throws IOException {
        Network network = writeIdlePlan();
        edit("schedule.csv", regex, replacement);

        assertThatThrownBy(() -> StoredPlan.read(network, out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void summarisesForTheTerminal() {
        Network network = NetworkReader.read(
                project.with("demand.csv", "heat\n40\n1040\n").write(), Catalog.TECHNOLOGIES);
        Schedule schedule = idle(network);
        schedule.of(network.clusters().get(0), DemandColumns.backupKw(Service.HEAT))[1] = 40;
        schedule.of(network.clusters().get(0), DemandColumns.unmetKw(Service.HEAT))[1] = 1000;

        assertThat(TextSummary.of(plan(network, schedule))).isEqualTo("""
                site (2 hours)
                Planned for the least CO2.

                                   Plan  Baseline  Saving
                Emissions, t CO2  0.338     0.338    0.0%
                Energy cost       135.0     135.0    0.0%
                Electricity, MWh      0
                Peak power, kW        0
                Gas, MWh          1.350

                This plan saves 0.0%; no plan can save more than 99.8%.
                The plan saves nothing. Backup serves 7.4% of the demand although no limit forces it: the plan
                spared pumping, starts or the ground, or missed a gain. 92.6% of the demand is unmet, and saves
                nothing. The search was cut short, and may find more with more time.

                Demand     MWh  Coverage  Unmet, kWh
                Heating  1.080      0.0%       1,000
                Total    1.080      0.0%       1,000

                Why backup ran, MWh  Boilers
                Other: no limit        0.080
                Total                  0.080

                Field  Net extraction, MWh       Wall, C
                F                        0  14.0 to 14.0

                Heat pump starts: 0
                Reversals: 0
                Minimum flow: 0.1 kg/s

                Life cycle, 25 years at 3.55%     Plan  Baseline
                Investment                     228,587   106,178
                Yearly cost                    675,206   666,221
                Levelised cost of a MWh          142.7     140.8
                kg CO2 a MWh, with embodied      312.8     312.6
                Assumptions, in euros, stand in for what "economics" leaves out: rates, heatPump, boiler, field.
                Embodied CO2 is assumed for every kind.
                The planned hours are scaled to a year of 8,760.

                Exergy: 0.104 MWh in, 0.005 delivered (5.2%)
                Destroyed: 0.099 MWh (boilers 0.099)

                Stage   Saving
                First        -  no answer
                Second   25.0%  done

                Note: Mind this.
                The time limit ended the search. This is the best checked plan found by then.
                Warning: 1,000 kWh of demand is unmet, and counts as the baseline would serve it. \
                The schedule's unmet_* columns say where and when.
                """);
    }
}
