package org.anergy.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.schedule.ScheduleColumns;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.TestNetworks;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorTest {
    private static final Offset<Double> EXACT = within(1e-9);

    @Test
    void passesTheWorkedPlanWithTheFiguresWorkedOutByHand() {
        Replay replay = new WorkedPlan().replay();
        Figures figures = replay.figures();

        assertThat(replay.violations()).isEmpty();
        assertThat(replay.passed()).isTrue();
        assertThat(figures.pumpElectricityKwh()).isCloseTo(2 * 10 * 37.5 / 750, EXACT);
        assertThat(figures.electricityKwh()).isCloseTo(20 + 4 + 1, EXACT);
        assertThat(figures.gasKwh()).isCloseTo((45 + 9) / 0.9, EXACT);
        assertThat(figures.emissionsT()).isCloseTo(0.0145, EXACT);
        assertThat(figures.cost()).isCloseTo(25 * 0.25 + 60 * 0.1, EXACT);
        double baselineKg = 125.605 / 0.9 * 0.2 + 94 / 3.5 * 0.1;
        assertThat(figures.baselineEmissionsT()).isCloseTo(baselineKg / 1000, EXACT);
        assertThat(figures.baselineCost()).isCloseTo(125.605 / 0.9 * 0.1 + 94 / 3.5 * 0.25, EXACT);
        assertThat(figures.saving()).isCloseTo(1 - 14.5 / baselineKg, EXACT);
        assertThat(figures.coverage(Service.HEAT)).isCloseTo(1 - 54 / 125.605, EXACT);
        assertThat(figures.coverage(Service.LOW_COOLING)).isCloseTo(40.0 / 54, EXACT);
        assertThat(figures.coverage(Service.HIGH_COOLING)).isCloseTo(1, EXACT);
        assertThat(figures.totalCoverage()).isCloseTo(1 - 68 / 219.605, EXACT);
        assertThat(figures.unmetKwh()).isCloseTo(9, EXACT);
        FieldFigures field = figures.fields().get(0);
        assertThat(field.extractedMwh()).isCloseTo(0.08, EXACT);
        assertThat(field.netExtractionMwh()).isCloseTo(0, EXACT);
        assertThat(new double[] {
                    field.wall().minC(), field.wall().maxC(), field.wall().endC()
                })
                .containsExactly(new double[] {12, 16, 14}, EXACT);
    }

    @Test
    void pricesEachHourWithItsOwnFactors() {
        Figures figures = new WorkedPlan(network -> network.electricityKgCo2PerKwh(1, 2, 3)
                        .electricityPricePerKwh(-1, 0, 1)
                        .gasKgCo2PerKwh(9, 9, 0))
                .replay()
                .figures();

        assertThat(figures.emissionsT()).isCloseTo((20.5 + 2 * 0.5 + 3 * 4) / 1000, EXACT);
        assertThat(figures.cost()).isCloseTo(-20.5 + 4 + 6, EXACT);
    }

    @Test
    void passesWhatTheOptionsAllow() {
        List<WorkedPlan> plans = List.of(
                new WorkedPlan().reversedInHourTwo(),
                new WorkedPlan(network -> network.directions(DirectionRule.YEARLY)),
                new WorkedPlan(network -> network.edge("C", edge -> edge.direction(Direction.FORWARD))),
                new WorkedPlan(network -> network.groundRule(new GroundRule.LongTerm(25))),
                new WorkedPlan(network -> network.groundRule(new GroundRule.Balanced(0))),
                new WorkedPlan(network -> network.groundRule(new GroundRule.EndTemperature(0))),
                new WorkedPlan(network -> network.cluster(
                        "C", cluster -> cluster.exchanger(Service.LOW_COOLING, Exchanger.withFixedOutlet(40, 17)))),
                new WorkedPlan(network -> network.cluster("C", cluster -> cluster.tank(WorkedPlan.tank(0, 500, 2))))
                        .tankSize(100));

        assertThat(plans)
                .allSatisfy(plan -> assertThat(plan.replay().violations()).isEmpty());
    }

    @Test
    void countsDissipationWithinItsCap() {
        Replay replay = new WorkedPlan(
                        network -> network.cluster("C", cluster -> cluster.dissipationShare(Service.HEAT, 0.2)))
                .set(DemandColumns.backupKw(Service.HEAT), 0, 25)
                .set(DemandColumns.dissipatedKw(Service.HEAT), 0, 25)
                .replay();

        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures().dissipatedKwh()).isCloseTo(25, EXACT);
    }

    @Test
    void allowsRoundingButNoMore() {
        assertThat(new WorkedPlan().wall(12.019).replay().passed()).isTrue();
        assertThat(new WorkedPlan().wall(12.021).replay().passed()).isFalse();
        assertThat(new WorkedPlan()
                        .set(DemandColumns.backupKw(Service.HEAT), 0.09)
                        .replay()
                        .passed())
                .isTrue();
        assertThat(new WorkedPlan()
                        .set(DemandColumns.backupKw(Service.HEAT), 0.11)
                        .replay()
                        .passed())
                .isFalse();
    }

    @Test
    void describesTheWorstHourAndTheExtent() {
        Replay replay = new WorkedPlan().wall(12, 16.5, 15.25).replay();

        assertThat(replay.violations())
                .extracting(Violation::describe)
                .containsExactly("F wall differs from the temperature that the loads give by 1.25 K in hour 3"
                        + " (2 hours, from hour 2)");
    }

    @Test
    void namesAnEmptyCellAndNotWhatFollowsFromIt() {
        assertThat(new WorkedPlan().extraction(80, Double.NaN).replay().violations())
                .extracting(Violation::describe)
                .containsExactly("F extraction_kw is empty or not a finite number in hour 2");
        assertThat(new WorkedPlan().temperature("cold", Double.NaN).replay().violations())
                .extracting(Violation::describe)
                .containsExactly("cold temperature_c is empty or not a finite number in hour 1");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE})
    void failsAWildValueInAnyColumn(double wild) {
        List<WorkedPlan> plans = new ArrayList<>(List.of(
                new WorkedPlan().flow("F", wild),
                new WorkedPlan().temperature("warm", wild),
                new WorkedPlan().extraction(wild),
                new WorkedPlan().wall(wild),
                new WorkedPlan().tankSize(wild)));
        Network network = TestNetworks.singleLoop(1).build();
        Cluster cluster = network.clusters().get(0);
        Set<Column> columns = new HashSet<>(ScheduleColumns.of(cluster));
        new Checks(network).columns(cluster).forEach(owned -> columns.add(owned.column()));
        for (Column quantity : columns) {
            plans.add(new WorkedPlan().set(quantity, wild));
        }

        assertThat(plans)
                .allSatisfy(plan -> assertThat(plan.replay().violations())
                        .extracting(Violation::describe)
                        .isNotEmpty());
    }

    @Test
    void mixesStreamsByTheirFlows() {
        Network network = TestNetworks.fieldlessPair(1)
                .branch("bypass", "warm", "cold")
                .cluster("A", cluster -> cluster.demandKw(Service.HEAT, 100))
                .cluster("B", cluster -> cluster.demandKw(Service.HIGH_COOLING, 80))
                .build();
        Cluster heated = network.clusters().get(0);
        Cluster cooled = network.clusters().get(1);
        Schedule schedule = new Schedule(network);
        schedule.flowKgPerS(heated)[0] = 5;
        schedule.flowKgPerS(network.branches().get(0))[0] = 15;
        schedule.flowKgPerS(cooled)[0] = -20;
        schedule.of(heated, HeatPump.HEAT_KW)[0] = 100;
        schedule.of(heated, HeatPump.POWER_KW)[0] = 20;
        schedule.of(cooled, Exchanger.coolingKw(Service.HIGH_COOLING))[0] = 80;
        schedule.temperatureC("warm")[0] = 15;
        schedule.temperatureC("cold")[0] = (5 * 11 + 15 * 15) / 20.0;
        assertThat(Simulator.replay(network, schedule).violations()).isEmpty();

        schedule.temperatureC("cold")[0] = (11 + 15) / 2.0;
        assertThat(Simulator.replay(network, schedule).violations())
                .extracting(Violation::kind)
                .containsOnly(ViolationKind.MIXING);
    }

    @Test
    void aNetworkWithNoDemandSavesNothingAndLacksNothing() {
        Network network = TestNetworks.ladder(5).build();
        Schedule schedule = new Schedule(network);
        Arrays.fill(schedule.wallC(network.fields().get(0)), 14);
        Replay replay = Simulator.replay(network, schedule);

        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures().saving()).isZero();
        assertThat(replay.figures().totalCoverage()).isOne();
    }

    @Test
    void refusesAScheduleOfAnotherLength() {
        Schedule schedule = new Schedule(TestNetworks.singleLoop(2).build());

        assertThatThrownBy(() -> Simulator.replay(TestNetworks.singleLoop(3).build(), schedule))
                .hasMessage("the schedule has 2 hours, but the network has 3");
    }
}
