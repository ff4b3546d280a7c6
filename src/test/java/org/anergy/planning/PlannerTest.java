package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Simulator;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.RandomNetworks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for the plan of any network. */
class PlannerTest {
    private static final int HOURS = 25;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomNetworkGetsACheckedPlanNoWorseThanDoingNothing(int seed) {
        Network network = RandomNetworks.of(seed, HOURS).build();
        Objective objective = seed % 4 == 3 ? new Objective(0, 1) : Objective.CO2;
        Plan plan = Plans.checked(network, Plans.settings(objective, Plans.AMPLE, 2));

        Figures figures = plan.replay().figures();
        double beyondBackupsKwh = beyondBackupsKwh(network);
        assertThat(plan.cutShort()).isFalse();
        assertThat(figures.unmetKwh()).isLessThan(beyondBackupsKwh + 1e-3);
        // The baseline pays for no tank's losses, and never has to run a heat pump to meet a demand.
        if (beyondBackupsKwh == 0
                && network.clusters().stream().allMatch(cluster -> cluster.find(Tank.class) == null)) {
            assertThat(objective.total(figures.emissionsT(), figures.cost()))
                    .isLessThan(objective.total(figures.baselineEmissionsT(), figures.baselineCost()) + 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101, 102})
    void threadsDoNotChangeThePlan(int seed) {
        Network network = RandomNetworks.of(seed, HOURS).build();
        Plan alone = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
        Plan shared = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 3));
        assertThat(alone.replay().figures().saving()).isPositive();
        assertThat(shared)
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(alone);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 101, 102})
    void withoutTimeThePlanIsStillCheckedAndSaysSo(int seed) {
        Network network = RandomNetworks.of(seed, HOURS).build();
        Plan plan = Planner.plan(network, Plans.settings(Objective.CO2, Duration.ZERO, 2), line -> {});
        assertThat(Simulator.replay(network, plan.schedule()).violations()).isEmpty();
        assertThat(plan.notes()).anyMatch(note -> note.startsWith("No time was left"));
        assertThat(plan.cutShort()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 31, 32, 33, 34, 35})
    void yearlyDirectionsAreKeptOnARandomNetwork(int seed) {
        Network network =
                RandomNetworks.of(seed, HOURS).directions(DirectionRule.YEARLY).build();
        Schedule schedule = Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 2))
                .schedule();
        for (Edge edge : network.edges()) {
            DoubleSummaryStatistics flows =
                    Arrays.stream(schedule.flowKgPerS(edge)).summaryStatistics();
            assertThat(flows.getMin() * flows.getMax()).isGreaterThanOrEqualTo(-0.0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 41, 42, 43, 44, 45})
    void theRestOfAYearIsPlannedWithoutTouchingItsPast(int seed) {
        Network network = RandomNetworks.of(seed, HOURS).build();
        PlanSettings settings = Plans.settings(Objective.CO2, Plans.AMPLE, 2);
        Schedule executed = Plans.checked(network, settings).schedule();
        Plan rest = Planner.plan(network, new Past(HOURS / 3, executed), settings, line -> {});
        assertThat(rest.replay().violations()).isEmpty();
        for (Edge edge : network.edges()) {
            assertThat(rest.schedule().flowKgPerS(edge))
                    .startsWith(Arrays.copyOf(executed.flowKgPerS(edge), HOURS / 3));
        }
    }

    private static double beyondBackupsKwh(Network network) {
        return network.clusters().stream()
                .flatMap(cluster -> Service.HEATING_AND_COOLING.stream().map(cluster::demand))
                .flatMapToDouble(demand -> Arrays.stream(demand.kw().toArray())
                        .map(kw -> Math.max(0, kw - demand.backup().ratedOutputKw())))
                .sum();
    }
}
