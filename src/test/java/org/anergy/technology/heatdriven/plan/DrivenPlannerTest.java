package org.anergy.technology.heatdriven.plan;

import static org.anergy.technology.heatdriven.plan.Rigs.COOLING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.anergy.network.Backup;
import org.anergy.network.Column;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Operation;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.Control;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.SitePlant;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.schedule.ScheduleColumns;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatdriven.Burner;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Electricity emits 0.1 kg a kWh and gas 0.2, unless a test says otherwise, and the electric chiller's COP is 3.5. */
class DrivenPlannerTest {
    private static final PlanSettings SETTINGS = new PlanSettings(Objective.CO2, 1, Duration.ofHours(1), 1, 1);

    private static Plan plan(Network network, Control control) {
        Plan plan = Planner.plan(network, Past.none(network), SETTINGS, control, line -> {});
        assertThat(Simulator.replay(network, plan.schedule()).violations()).isEmpty();
        assertThat(plan.notes()).noneMatch(note -> note.contains("failed"));
        return plan;
    }

    private static double kg(Plan plan) {
        return 1000 * plan.replay().figures().emissionsT();
    }

    private static double[] column(Network network, Plan plan, Column quantity) {
        return plan.schedule().of(network.clusters().get(0), quantity);
    }

    private static Network onWell(NetworkBuilder builder, int hours, Map<Store.Kind, Store> stores) {
        return Rigs.with(
                builder,
                new DrivenPlant(
                        Rigs.well(),
                        null,
                        Rigs.flatChiller(hours, Burner.NONE, null),
                        COOLING,
                        Rigs.noHotWater(),
                        stores));
    }

    @Test
    void theWellCoolsWithinTheChillersRangeAndElectricityTheRest() {
        Network network = onWell(Rigs.lone(7, 70, 135), 3, Map.of());

        Plan plan = plan(network, Control.OPTIMISED);

        assertThat(column(network, plan, PlantColumns.ABSORPTION_COOLING_KW))
                .containsExactly(new double[] {0, 70, 100}, within(0.01));
        assertThat(kg(plan)).isCloseTo(0.1 * (2 + 3 + 3 + 10), within(1e-3));
        assertThat(plan.lowerBound()).isCloseTo(kg(plan), within(1e-3));
    }

    @Test
    void aColdTankLetsTheChillerRunHalfAsOften() {
        Network network = onWell(Rigs.lone(50, 50, 50, 50), 4, Map.of(Store.Kind.CHILLED_WATER, new Store(50, 0, 50)));

        Plan plan = plan(network, Control.OPTIMISED);

        assertThat(column(network, plan, PlantColumns.ABSORPTION_ON)).containsExactly(1, 0, 1, 0);
        assertThat(kg(plan)).isCloseTo(0.1 * 2 * 3, within(1e-3));
        assertThat(kg(plan(network, Control.RULES))).isCloseTo(0.1 * 4 * 3, within(1e-3));
    }

    @Test
    void aChargeOnStartsKeepsTheChillerRunning() {
        NetworkBuilder calm = Rigs.lone(50, 50, 50, 50).operation(new Operation(60, 0, 0, 0));
        Network network = onWell(calm, 4, Map.of(Store.Kind.CHILLED_WATER, new Store(50, 0, 50)));

        Plan plan = plan(network, Control.OPTIMISED);

        assertThat(column(network, plan, PlantColumns.ABSORPTION_ON)).containsExactly(1, 1, 1, 0);
    }

    private static Network solar(double[] sunKw, double[] coolingKw, Map<Store.Kind, Store> stores) {
        int hours = sunKw.length;
        SolarField field = new SolarField(Series.of(sunKw), 170, 0, 300);
        DrivenChiller chiller = Rigs.flatChiller(hours, new Burner(1, 300), Rigs.GENERATOR);
        return Rigs.with(
                Rigs.lone(coolingKw), new DrivenPlant(null, field, chiller, COOLING, Rigs.noHotWater(), stores));
    }

    @Test
    void aStartThatNeedsGasIsNotWorthOneSunnyHourButTheRulesMakeIt() {
        Network network = solar(new double[] {100, 0}, new double[] {70, 70}, Map.of());

        assertThat(kg(plan(network, Control.OPTIMISED))).isCloseTo(0.1 * 40, within(1e-3));
        // They burn 50 kWh for the half hour after warming up, and 70 in the next hour.
        assertThat(kg(plan(network, Control.RULES))).isCloseTo(0.2 * 120 + 0.1 * (2 + 20 / 3.5), within(1e-2));
    }

    @Test
    void theStoreKeepsTheMorningsSunForTheStartAndTheEvening() {
        Network network = solar(
                new double[] {200, 0, 0},
                new double[] {0, 0, 100},
                Map.of(Store.Kind.PHASE_CHANGE, new Store(200, 0, 200)));

        Plan plan = plan(network, Control.OPTIMISED);

        // Without demand it cannot finish warming early, so half of the last hour goes to that.
        assertThat(column(network, plan, PlantColumns.BURNER_HEAT_KW)).containsOnly(0);
        assertThat(kg(plan)).isCloseTo(0.1 * (1 + 50 / 3.5), within(1e-2));
    }

    @Test
    void hotWaterIsMadeInBatchesWhereThePumpCostsAnHour() {
        HotWater water = new HotWater(40, 0);
        Network network = Rigs.with(
                Rigs.lone(0, 0, 0, 0)
                        .cluster(
                                "C",
                                cluster -> cluster.demandKw(Service.HOT_WATER, 10)
                                        .backup(Service.HOT_WATER, new Backup(1, 50))),
                new DrivenPlant(
                        Rigs.well(), null, null, COOLING, water, Map.of(Store.Kind.HOT_WATER, new Store(30, 0, 30))));

        Plan plan = plan(network, Control.OPTIMISED);

        assertThat(kg(plan)).isCloseTo(0.1 * 2, within(1e-3));
        assertThat(1000 * plan.replay().figures().baselineEmissionsT()).isCloseTo(0.2 * 40, within(1e-9));
    }

    @Test
    void theNetworkCoolsFirstAndThePlantServesWhatNoChillerCould() {
        NetworkBuilder builder = TestNetworks.singleLoop(2)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(COOLING, 60, 130)
                                .exchanger(COOLING, Exchanger.withFreeOutlet(60, 22, 26))
                                .backup(COOLING, new Backup(3.5, 0)));
        Network network = onWell(builder, 2, Map.of());

        Plan plan = plan(network, Control.OPTIMISED);

        assertThat(plan.replay().figures().unmetKwh()).isCloseTo(0, within(1e-3));
        assertThat(kg(plan)).isBetween(plan.lowerBound(), 0.1 * 2 * 3 + 1e-3);
    }

    @Test
    void aPlantAtRestIsItsBaseline() {
        Network network = Rigs.random(3, 48);
        SitePlant.Division division = new DrivenPlanner(
                        network, network.clusters().get(0), Past.none(network), Objective.CO2, Control.OPTIMISED)
                .divide(false, SETTINGS.startClock());
        Schedule schedule = Planner.plan(network.withEdges(List.of(division.forNetwork())), SETTINGS, line -> {})
                .schedule();

        division.rest(schedule);

        Replay replay = Simulator.replay(network, schedule);
        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures().saving()).isCloseTo(0, within(1e-9));
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("anergy.seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyPlantLiesBetweenItsBoundAndItsRules(long seed) {
        Network network = Rigs.random(seed, 48);

        Plan optimised = plan(network, Control.OPTIMISED);
        Plan byRules = plan(network, Control.RULES);

        assertThat(Math.min(kg(optimised), kg(byRules))).isGreaterThanOrEqualTo(optimised.lowerBound() - 1e-3);
        double unmetKwh = optimised.replay().figures().unmetKwh();
        assertThat(unmetKwh).isLessThanOrEqualTo(byRules.replay().figures().unmetKwh() + 1e-3);
        if (byRules.replay().figures().unmetKwh() < 1e-3) {
            assertThat(kg(optimised)).isLessThanOrEqualTo(kg(byRules) + 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aYearThatHasBegunKeepsItsHours(long seed) {
        Network network = Rigs.random(seed, 48);
        Plan first = plan(network, Control.RULES);

        Plan again = Planner.plan(network, new Past(14, first.schedule()), SETTINGS, line -> {});

        assertThat(Simulator.replay(network, again.schedule()).violations()).isEmpty();
        assertThat(again.notes()).isEmpty();
        for (Column quantity : ScheduleColumns.of(network.clusters().get(0))) {
            assertThat(column(network, again, quantity))
                    .startsWith(Arrays.copyOf(column(network, first, quantity), 14));
        }
    }
}
