package org.anergy.planning.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.FlowStep;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.window.WindowPlanner.Scope;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearPlanner;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test spoils or skips the hourly search, so that the windows alone must find the plan. */
class WindowPlannerTest {
    private static final int DAY = 24;
    private static final int LONG_YEAR = 10 * DAY;
    private static final Backup NO_BOILER = new Backup(0.9, 0);
    private static final Tank TANK = new Tank(200, 200, 0, 0, 1, 1, 35, 55, 2);

    @Test
    void aShortYearFindsItsFlowsFromRest() {
        Network network = heated(DAY, 60).build();

        CheckedYear year = improved(resting(network), Scope.ALL);

        // A COP of 5 on electricity of 0.1 kg/kWh.
        assertThat(1000 * year.replay().figures().emissionsT()).isCloseTo(DAY * 60 * 0.1 / 5, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 130, LONG_YEAR - 1})
    void aLongYearFillsItsTankBeforeAPeakAndLeavesTheOtherDaysAlone(int peakHour) {
        double[] demandKw = new double[LONG_YEAR];
        Arrays.fill(demandKw, 30);
        demandKw[peakHour] = 150;
        Network network = heated(LONG_YEAR, demandKw)
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(20, 0)
                                .backup(Service.HEAT, NO_BOILER)
                                .tank(TANK))
                .build();
        CheckedYear ruled = byRules(network);
        assertThat(ruled.replay().figures().unmetKwh())
                .as("the rules fill no tank")
                .isGreaterThan(10);

        CheckedYear year = improved(ruled, Scope.SHORTFALLS);

        assertThat(year.replay().violations()).isEmpty();
        assertThat(year.replay().figures().unmetKwh()).isCloseTo(0, within(1e-3));
        Field field = network.fields().get(0);
        assertThat(Arrays.copyOfRange(year.schedule().extractionKw(field), 2 * DAY, 4 * DAY))
                .isEqualTo(Arrays.copyOfRange(ruled.schedule().extractionKw(field), 2 * DAY, 4 * DAY));
    }

    @Test
    void aSmallBreachCostsOneHourAndNotTheYear() {
        Network network = heated(LONG_YEAR, 60).build();
        CheckedYear ruled = byRules(network);
        double emissionsT = LONG_YEAR * 60 * 0.1 / 5 / 1000;
        ruled.schedule().of(network.clusters().get(0), HeatPump.HEAT_KW)[100] += 0.19;
        CheckedYear broken = CheckedYear.of(ruled.problem(), ruled.schedule());
        assertThat(broken.replay().passed()).isFalse();

        CheckedYear year = improved(broken, Scope.BREACHES);

        assertThat(year.replay().violations()).isEmpty();
        assertThat(year.replay().figures().emissionsT()).isCloseTo(emissionsT, withinPercentage(0.01));
    }

    @Test
    void theGroundsAllowanceGoesToTheHoursOfCleanElectricity() {
        double[] kgPerKwh = {0.5, 0.1, 0.5, 0.1, 0.5, 0.5};
        Network network = heated(6, 50)
                .electricityKgCo2PerKwh(kgPerKwh)
                .groundRule(new GroundRule.Balanced(0.08))
                .build();

        CheckedYear year = improved(resting(network), Scope.ALL);

        // Two hours of 50 kW draw 40 kW each.
        assertThat(year.schedule().read(network.clusters().get(0), HeatPump.HEAT_KW))
                .containsExactly(new double[] {0, 50, 0, 50, 0, 0}, within(0.1));
    }

    private static NetworkBuilder heated(int hours, double... demandKw) {
        return TestNetworks.singleLoop(hours).cluster("C", cluster -> cluster.demandKw(Service.HEAT, demandKw));
    }

    private static YearProblem problem(Network network) {
        return new YearProblem(
                new ControlGraph(new EdgeGraph(network, FlowStep.kgPerS(network)), true),
                Past.none(network),
                Objective.CO2);
    }

    private static CheckedYear resting(Network network) {
        Schedule schedule = new Schedule(network);
        Cluster cluster = network.clusters().get(0);
        Arrays.setAll(
                schedule.of(cluster, DemandColumns.backupKw(Service.HEAT)),
                cluster.demand(Service.HEAT).kw()::at);
        Field field = network.fields().get(0);
        Arrays.setAll(schedule.wallC(field), field::undisturbedC);
        return CheckedYear.of(problem(network), schedule);
    }

    private static CheckedYear byRules(Network network) {
        Schedule schedule = new Schedule(network);
        YearProblem problem = problem(network);
        new YearPlanner(problem, schedule, 1, line -> {}).byRules(null, ample());
        return CheckedYear.of(problem, schedule);
    }

    private static CheckedYear improved(CheckedYear start, Scope scope) {
        return new WindowPlanner(1, ample())
                .improve(start, scope, new double[start.schedule().hours()]);
    }

    private static Deadline ample() {
        return Deadline.after(Duration.ofHours(1));
    }
}
