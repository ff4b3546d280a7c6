package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkReader;
import org.anergy.input.table.Table;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.simulation.Switching;
import org.anergy.testing.Documented;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hotel of Maragna et al. under its own controllers. */
class HotelControlTest {
    private static final String HOTEL = "tropical-hotel.json";
    private static final String WEEK = "period={start: 2018-08-27, hours: 168}";

    @TempDir
    private Path folder;

    private Table steps(String... overrides) {
        Path file = folder.resolve("steps.csv");
        Run run = Run.of(Stream.concat(
                        Stream.of("steps", Path.of("networks", HOTEL), "--out", file, "--set", WEEK),
                        Stream.of(overrides).flatMap(override -> Stream.of("--set", "clusters.hotel." + override)))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Table.read(file);
    }

    private static double kwh(Table steps, String column) {
        return StatUtils.sum(steps.numbers("hotel." + column)) / 8;
    }

    private static double share(Table steps) {
        double absorbedKwh = kwh(steps, "absorption_cooling_kw");
        return absorbedKwh / (absorbedKwh + kwh(steps, "electric_cooling_kw"));
    }

    @Test
    void theWellSwitchesAtThePapersThreeAndTwoKelvin() {
        Table steps = steps();
        double[] on = steps.numbers("hotel.well_on");
        double[] tankC = steps.numbers("hotel.driving_c");

        assertThat(on).hasSize(168 * 8);
        assertThat(Switching.starts(on)).isGreaterThan(50);
        for (int step = 1; step < on.length; step++) {
            double limitC = on[step - 1] == 1 ? 78 : 77;
            if (Math.abs(tankC[step] - limitC) > 1e-3) {
                assertThat(on[step]).isEqualTo(tankC[step] < limitC ? 1 : 0);
            }
        }
    }

    @Test
    void asInSection31TheChillerNeverStopsAndHotWaterIsMadeNowAndThen() {
        Table steps = steps();
        double[] modes = steps.numbers("hotel.mode");

        assertThat(modes).containsOnly(1, 4);
        assertThat(Arrays.stream(modes).filter(mode -> mode == 4).count()).isLessThan(modes.length / 2);
        assertThat(kwh(steps, "water_heater_kw")).isLessThan(0.001 * kwh(steps, "hot_water_exchanger_kw"));
        // Their section 2.2.5: about a thousandth of the cooling is missing.
        assertThat(kwh(steps, "missing_cooling_kw")).isLessThan(0.001 * kwh(steps, "absorption_cooling_kw"));
        // Their 2 September, on which the cooling water reaches 29.8 C.
        assertThat(StatUtils.max(steps.numbers("hotel.cooling_water_c"))).isCloseTo(29.8, within(1.5));
    }

    @Test
    void theTanksCreateNoEnergy() {
        Table steps = steps("chilledWaterTank.lossPerHour=0");
        double demandKwh = NetworkDocument.read(Path.of("networks", HOTEL), Catalog.TECHNOLOGIES)
                .with(WEEK)
                .open()
                .network()
                .clusters()
                .get(0)
                .demand(Service.HIGH_COOLING)
                .kw()
                .sum();

        // The chilled-water tank ends 6 K colder, but for its top layer. The driving tank holds 15 kWh for each kelvin.
        assertThat(kwh(steps, "absorption_cooling_kw")
                        + kwh(steps, "electric_cooling_kw")
                        + kwh(steps, "missing_cooling_kw")
                        - demandKwh)
                .isBetween(0.8 * 47.6 * 6 / 5, 47.6 * 6 / 5);
        assertThat(kwh(steps, "absorption_heat_kw") + kwh(steps, "hot_water_exchanger_kw") - kwh(steps, "well_heat_kw"))
                .isBetween(0.0, 15 * 7.0);
    }

    /** The trends of their section 3.3. */
    @ParameterizedTest
    @CsvSource({
        "well.flowKgPerS=3.59, false",
        "well.temperatureC=85, true",
        "absorptionChiller.nominalKw=208.6, true",
        "deadBands.well.onK=7, false",
        "deadBands.approachK=4, false",
        "coolingTower.merkelFactor=0.6, false",
        "coolingTower.waterPerChiller=0.5, false",
        "deadBands.chillers=parallel, false"
    })
    void theShareOfAbsorptionMovesAsInThePaper(String override, boolean rises) {
        double change = share(steps(override)) - share(steps());

        assertThat(rises ? change : -change).isGreaterThan(0.005);
    }

    @Test
    void aBandThatTheChillersCanCrossCyclesThemAndMakesHotWaterAlone() {
        Table steps = steps("deadBands={supplyC: 9, absorptionChiller: {onK: -1, offK: -2.9},"
                + " electricChiller: {onK: 0, offK: -2}}");

        assertThat(steps.numbers("hotel.mode")).contains(0, 1, 3, 4);
        assertThat(Switching.starts(steps.numbers("hotel.electric_chiller_on"))).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"series", "parallel"})
    void theRulesPlanDoesWhatTheStepsDid(String chillers) throws IOException {
        Table steps = steps("deadBands.chillers=" + chillers);
        PlannedPlant plan = PlannedPlant.of(
                HOTEL, folder.resolve("plan"), "rules", WEEK, "clusters.hotel.deadBands.chillers=" + chillers);

        assertThat(plan.figure("absorption/shareOfCooling")).isCloseTo(share(steps), within(0.005));
        assertThat(plan.summary().get("electricityKwh").doubleValue()
                        / (kwh(steps, "chiller_power_kw")
                                + kwh(steps, "tower_power_kw")
                                + kwh(steps, "pumps_power_kw")))
                .isBetween(1.0, 1.1);
    }

    @Test
    void theOptimisedYearHasFewRunsOfOneHourAndWarnsOfItsFreeWell() throws IOException {
        PlannedPlant plan = PlannedPlant.of(HOTEL, folder, "default");
        double[] on = plan.column("absorption_on");

        assertThat(IntStream.range(1, on.length - 1)
                        .filter(hour -> on[hour] > on[hour - 1] + on[hour + 1])
                        .count())
                .isLessThanOrEqualTo(50);
        assertThat(plan.summary().get("warnings").toString()).contains("no pumpHeadM", "9.39 kW");
    }

    @Test
    void theStatusQuoOfThePaperLiesBetweenNoLossAtPartLoadAndATenth() {
        Demand cooling = NetworkReader.read(Path.of("networks", HOTEL), Catalog.TECHNOLOGIES)
                .clusters()
                .get(0)
                .demand(Service.HIGH_COOLING);
        double[] demandKw = cooling.kw().toArray();

        assertThat(164_900.0)
                .isBetween(
                        cooling.backup().withPartLoadLoss(0).inputKwh(demandKw),
                        cooling.backup().inputKwh(demandKw));
        assertThat(cooling.backup().inputKwh(demandKw)).isCloseTo(164_900, withinPercentage(6));
    }

    @Test
    void aChillerWithoutAPlantLosesAtPartLoadToo() throws IOException {
        PlannedPlant plan = PlannedPlant.of(
                HOTEL,
                folder,
                "default",
                WEEK,
                "clusters.hotel={id: hotel, demand: {highCoolingKw: 30},"
                        + " highChiller: {cop: 3, maxPowerKw: 40, partLoadLoss: 0.1}}");

        assertThat(plan.summary().get("electricityKwh").doubleValue()).isCloseTo(168 * (10 + 3), within(0.01));
        assertThat(plan.summary().get("saving").doubleValue()).isCloseTo(0, within(1e-9));
    }

    @Test
    void stepsNeedDeadBands() {
        Run.of("steps", "networks/solar-cooling.json")
                .assertRefused("no cluster has an absorptionChiller with deadBands");
    }

    @Test
    void theManualExplainsEveryColumnOfTheSteps() throws IOException {
        steps();

        Documented.in("docs/method/technologies.md").assertNamesColumnsOf(folder.resolve("steps.csv"));
    }
}
