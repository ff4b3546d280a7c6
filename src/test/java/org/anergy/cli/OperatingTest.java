package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.input.table.Table;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objectives, histories, years in a row and a year that has begun, as a user meets them. */
class OperatingTest {
    private static final String WALL = "`maxWallC`: 25";
    private static final String HISTORY = WALL + ", `history`: {`file`: `past.csv`, `column`: `kw`}";
    private static final String SIZED_TANK = """
            `tank`: {`capacityKwh`: {`max`: 90}, `lossPerHour`: 0.01, `ambientLossPerHour`: 0, `chargeEfficiency`: 1,
                     `dischargeEfficiency`: 1, `minC`: 50, `maxC`: 80, `fullChargeHours`: 1}, `boiler`""";

    private ProjectFiles project;
    private Path first;
    private Path out;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new ProjectFiles(folder).with("demand.csv", "heat\n10\n20\n30\n");
        first = folder.resolve("first");
        out = folder.resolve("out");
    }

    private Run tryPlan(Path folder, Object... flags) {
        return Run.of(Stream.concat(Stream.of("plan", project.write(), "--out", folder), Stream.of(flags))
                .toArray());
    }

    /** Plans, and holds the result to the check. */
    private Run plan(Path folder, Object... flags) {
        Run run = tryPlan(folder, flags);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(check(folder).out()).startsWith("PASS");
        return run;
    }

    private Run check(Path folder) {
        return Run.of("check", project.write(), folder);
    }

    private static JsonNode summary(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    private static double[] column(Path folder, String name) {
        return Table.read(folder.resolve("schedule.csv")).numbers(name);
    }

    private void hourlyPrices(String prices) {
        project.edit("`pricePerKwh`: 0.2", "`pricePerKwh`: {`file`: `price.csv`, `column`: `p`}")
                .with("price.csv", "p\n" + prices.replace(' ', '\n'));
    }

    @Test
    void leastCostBurnsGasInDearHoursUnlessCo2IsPriced() throws IOException {
        // Heat from the boiler costs 0.125 and emits 0.3125 kg; from the heat pump, a fifth of the price and 0.02 kg.
        hourlyPrices("-0.5 1 0.2");

        assertThat(plan(first, "--objective", "cost").out()).contains("Planned for the least cost.");
        assertThat(column(first, "A.boiler_heat_kw")).containsExactly(new double[] {0, 20, 0}, within(1e-3));
        assertThat(plan(out, "--co2-price", 400).out()).contains("with CO2 at 400");
        assertThat(column(out, "A.boiler_heat_kw")).containsOnly(new double[] {0}, within(1e-3));
        JsonNode objective = summary(out).get("objective");
        assertThat(objective.get("minimised").asText()).isEqualTo("cost");
        assertThat(objective.get("costWithCo2").doubleValue()).isCloseTo(-1 + 4 + 1.2 + 0.4 * 1.2, within(1e-3));
    }

    @Test
    void aNegativeBaselineStillShowsASaving() throws IOException {
        project.edit("`kgCo2PerKwh`: 0.1,", "`kgCo2PerKwh`: -1,").edit("`kgCo2PerKwh`: 0.25", "`kgCo2PerKwh`: -0.08");

        plan(out);

        assertThat(summary(out).get("baselineEmissionsT").doubleValue()).isEqualTo(-0.006);
        assertThat(summary(out).get("saving").doubleValue()).isCloseTo(1, within(1e-3));
    }

    @Test
    void leastCostNeedsPrices() {
        project.edit(", `pricePerKwh`: 0.1", "");
        assertThat(plan(out, "--objective", "cost").out()).contains("Warning: gas.pricePerKwh is missing");

        project.edit(", `pricePerKwh`: 0.2", "");
        tryPlan(out, "--objective", "cost").assertRefused("the network gives no prices");
    }

    @ParameterizedTest
    @CsvSource({
        "--objective=money, must be co2 or cost",
        "--objective=co2 --co2-price=9, needs --objective cost",
        "--co2-price=-9, 0 or more",
        "--years=0, from 1 to 100",
        "--from=2, --executed",
        "--executed=x, --from",
        "--from=4 --executed=x, hours are 1 to 3",
        "--from=2 --executed=x, no such file"
    })
    void refusesFlagsThatDoNotFit(String flags, String message) {
        tryPlan(out, (Object[]) flags.split(" ")).assertRefused(message);
    }

    @Test
    void warnsOfWhatThePublishedModelHides() throws IOException {
        project.edit(WALL, WALL + ", `fluidModel`: `meanTemperature`")
                .edit("`maxFlowKgPerS`: 6", "`maxFlowKgPerS`: 0.8")
                .edit("`none`", "`endTemperature`, `toleranceK`: 5");

        assertThat(plan(out).out())
                .contains("Warning: The outlet of F passes its wall in 3 hours", "from the ground is 0.048 MWh");
        assertThat(summary(out).get("warnings")).hasSize(2);
        assertThat(summary(out).at("/fields/F/outletPastWall/worstK").doubleValue())
                .isPositive();
    }

    @Test
    void aSecondYearIsAFirstYearAfterTheSameHistory() throws IOException {
        assertThat(plan(first, "--years", 2).out()).contains("Year 1 of 2");
        project.edit(WALL, WALL + ", `history`: {`file`: `first/schedule.csv`, `column`: `F.extraction_kw`}");

        plan(out);

        assertThat(summary(first).get("years")).hasSize(2);
        assertThat(column(out, "F.wall_c")).containsExactly(column(first.resolve("year-2"), "F.wall_c"), within(1e-3));
        assertThat(column(out, "F.wall_c")[0]).isLessThan(column(first, "F.wall_c")[0] - 0.1);
    }

    @Test
    void theCheckFindsALaterYearThatForgetsTheGround() throws IOException {
        plan(out, "--years", 2);
        Files.writeString(out.resolve("year-2/schedule.csv"), Files.readString(out.resolve("schedule.csv")));

        assertThat(check(out).out()).startsWith("Year 2: F wall differs").contains("FAIL");
    }

    @Test
    void aSizedTankKeepsItsSizeInLaterYearsAndInMidYear() throws IOException {
        project.edit("`boiler`", SIZED_TANK).with("demand.csv", "heat\n10\n80\n10\n10\n");
        plan(first, "--years", 2);
        plan(out, "--from", 3, "--executed", first);

        JsonNode size = summary(first).at("/tankCapacityKwh/A");
        assertThat(size.doubleValue()).isPositive();
        assertThat(summary(first.resolve("year-2")).at("/tankCapacityKwh/A")).isEqualTo(size);
        assertThat(summary(out).at("/tankCapacityKwh/A")).isEqualTo(size);
    }

    @Test
    void saysWhatAHistoryDoesToTheLimits() {
        project.edit(WALL, HISTORY).with("past.csv", "kw\n400\n" + "0\n".repeat(50));
        assertThat(plan(out).out()).contains("Warning: The history of F took its wall to", "in hour 1, below minWallC");

        project.with("past.csv", "kw\n20000\n");
        tryPlan(out).assertRefused("no flow can bring it back in time");

        project.with("past.csv", "kw\n" + "20\n".repeat(500)).edit("`none`", "`endTemperature`, `toleranceK`: 0.1");
        tryPlan(out).assertRefused("The plan has to warm the ground");
    }

    @Test
    void keepsThePastAndPlansTheRestOnNewDemands() throws IOException {
        plan(first);
        List<String> past = Files.readAllLines(first.resolve("schedule.csv")).subList(0, 3);
        Path executed = Files.write(first.resolve("so-far.csv"), past);
        project.with("demand.csv", "heat\n10\n20\n15\n");

        assertThat(plan(out, "--from", 3, "--executed", executed).out()).doesNotContain("differ");

        assertThat(Files.readAllLines(out.resolve("schedule.csv")).subList(0, 3))
                .isEqualTo(past);
        assertThat(column(out, "A.heat_pump_heat_kw")[2]).isCloseTo(15, within(1e-3));
        assertThat(summary(out).get("executed").toString()).isEqualTo("{\"hours\":2,\"demands\":\"network\"}");
    }

    @Test
    void takesWhatWasServedWhereThePastDemandsDiffer() throws IOException {
        plan(first);
        project.with("demand.csv", "heat\n12\n24\n36\n");

        assertThat(plan(out, "--from", 2, "--executed", first).out()).contains("differ from what the schedule served");

        assertThat(column(out, "A.heat_pump_heat_kw")).containsExactly(new double[] {10, 24, 36}, within(1e-3));
        assertThat(check(out).out()).contains("differ from what the schedule served");
        project.with("demand.csv", "heat\n12\n25\n36\n");
        assertThat(check(out).out()).contains("A heating misses its balance by 1 kW in hour 2");
    }

    @Test
    void namesWhatIsWrongWithThePast() throws IOException {
        plan(first);
        project.edit("`maxPowerKw`: 10", "`maxPowerKw`: 3");
        tryPlan(out, "--from", 3, "--executed", first)
                .assertRefused("A heat pump exceeds its capacity by 1 kW in hour 2");

        Path cut = Files.write(
                first.resolve("cut.csv"),
                Files.readAllLines(first.resolve("schedule.csv")).subList(0, 2));
        tryPlan(out, "--from", 3, "--executed", cut).assertRefused("needs the 2 before it");
    }
}
