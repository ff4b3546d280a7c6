package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plant of Guerrero Delgado et al. under its own controller. */
class SolarControlTest {
    private static final String PLANT = "solar-cooling.json";
    private static final String FORTNIGHT = "period={start: 2018-07-02, hours: 336}";
    private static final String CHILLER = "clusters.school.absorptionChiller.";

    @TempDir
    private Path folder;

    @Test
    void itsMeanDayIsNearThatOfTableA1() throws IOException {
        PlannedPlant plan = PlannedPlant.of(PLANT, folder, "rules", "period={start: 2018-05-25, hours: 3432}");
        double days = plan.figure("absorption/starts");
        double burnerKwh = plan.figure("burnerHeatKwh");

        // The sky is synthetic, and the collector has the paper's best efficiency all day.
        assertThat(plan.figure("absorption/coolingKwh") / days).isCloseTo(1101, withinPercentage(20));
        assertThat(burnerKwh / days).isCloseTo(424, withinPercentage(20));
        assertThat((plan.figure("absorption/heatKwh") - burnerKwh) / days).isCloseTo(581, withinPercentage(30));
        assertThat(plan.figure("absorption/seasonalCop")).isCloseTo(1.10, within(0.05));
    }

    @Test
    void theBurnerHolds135KwAndTheStoreGivesOnlyToAStart() throws IOException {
        PlannedPlant plan = PlannedPlant.of(PLANT, folder, "rules", FORTNIGHT);
        double[] on = plan.column("absorption_on");
        double[] coolingKw = plan.column("absorption_cooling_kw");
        double[] burnerKw = plan.column("burner_heat_kw");
        double[] intakeKw = plan.column("phase_change_intake_kw");

        assertThat(plan.figure("absorption/starts")).isEqualTo(10);
        for (int hour = 1; hour < on.length; hour++) {
            if (on[hour] + on[hour - 1] == 2) {
                assertThat(coolingKw[hour]).isBetween(135.0, burnerKw[hour] > 0.01 ? 135.1 : 174);
                assertThat(intakeKw[hour]).isGreaterThan(-1e-3);
            }
        }
        assertThat(StatUtils.min(intakeKw)).isLessThan(-100);
    }

    @Test
    void theOptimiserKeepsTheControllersCoolingOnLessGas() throws IOException {
        PlannedPlant rules = PlannedPlant.of(PLANT, folder.resolve("rules"), "rules", FORTNIGHT);
        double coolingKwh = rules.figure("absorption/coolingKwh");
        PlannedPlant kept = PlannedPlant.of(
                PLANT, folder.resolve("kept"), "default", FORTNIGHT, CHILLER + "minYearlyCoolingKwh=" + coolingKwh);

        assertThat(kept.figure("absorption/coolingKwh")).isBetween(coolingKwh, coolingKwh + 174);
        // The paper estimates 49%.
        assertThat(1 - kept.figure("burnerGasKwh") / rules.figure("burnerGasKwh"))
                .isBetween(0.05, 0.49);
        assertThat(kept.run().out()).doesNotContain("short of");
    }

    @Test
    void moreCoolingThanTheChillerCanGiveIsNamed() throws IOException {
        PlannedPlant plan = PlannedPlant.of(
                PLANT,
                folder,
                "default",
                "period={start: 2018-07-02, hours: 24}",
                CHILLER + "minYearlyCoolingKwh=9000");

        assertThat(plan.figure("absorption/coolingKwh")).isCloseTo(13 * 174, withinPercentage(8));
        assertThat(plan.run().out()).contains("short of its minYearlyCoolingKwh");
    }

    @Test
    void theCircuitsCarryThePapersHeatsAtItsFlows() throws IOException {
        PlannedPlant plan = PlannedPlant.of(
                PLANT,
                folder,
                "rules",
                "period={start: 2018-07-02, hours: 24}",
                "clusters.school.solarModes.heldLoad=1");
        int noon = 13;
        int stop = 21;
        double solarKw = plan.column("absorption_heat_kw")[noon] - plan.column("burner_heat_kw")[noon];

        // Section 3.2: 174.4 kW of cooling with 296.4 kW at the condenser, in 30 and 36.6 t/h. The generator has 13
        // t/h.
        assertThat(plan.column("chilled_inlet_c")[noon] - 7).isCloseTo(174.4 / (30 / 3.6 * 4.186), withinPercentage(1));
        assertThat(plan.column("cooling_water_outlet_c")[noon] - 27)
                .isCloseTo(296.4 / (36.6 / 3.6 * 4.186), withinPercentage(3));
        assertThat(solarKw).isPositive();
        assertThat(170 - plan.column("driving_outlet_c")[noon]).isCloseTo(solarKw / (13 / 3.6 * 4.186), within(1e-3));
        // Section 4.4: 8,547 kJ/K cool from 130 C with a time constant of 115 minutes.
        assertThat((plan.column("cooling_water_outlet_c")[stop] - 27) * 36.6 / 3.6 * 4.186)
                .isCloseTo(8547 * 103 * (1 - Math.exp(-60 / 115.0)) / 3600, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"driving_outlet_c", "chilled_inlet_c", "cooling_water_outlet_c"})
    void aWrongTemperatureFailsTheCheck(String column) throws IOException {
        String day = "period={start: 2018-07-02, hours: 24}";
        PlannedPlant.of(PLANT, folder, "rules", day);
        List<String> lines = Files.readAllLines(folder.resolve("schedule.csv"));
        String[] cells = lines.get(14).split(",", -1);
        int place = List.of(lines.get(0).split(",", -1)).indexOf("school." + column);
        cells[place] = String.valueOf(Double.parseDouble(cells[place]) + 0.1);
        lines.set(14, String.join(",", cells));
        Files.write(folder.resolve("schedule.csv"), lines);

        Run check = Run.of("check", Path.of("networks", PLANT), folder, "--set", day);

        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.out()).contains(column);
    }
}
