package org.anergy.planning.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.PlanningException;
import org.anergy.planning.days.TimeMethod;
import org.anergy.simulation.Simulator;
import org.anergy.testing.RandomDistricts;
import org.anergy.testing.RandomNetworks;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedPlannerTest {
    private static final Duration AMPLE = Duration.ofHours(1);
    private static final FlowProfile RAISED = new FlowProfile(2, 0.5, 0);

    private static Plan checked(Network network, PublishedSettings published, Duration limit, int threads) {
        Plan plan = PublishedPlanner.plan(
                network, new PlanSettings(Objective.CO2, 2, limit, threads, 1), published, line -> {});
        assertThat(Simulator.replay(network, plan.schedule()).violations()).isEmpty();
        return plan;
    }

    static IntStream seeds() {
        return IntStream.range(0, 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomNetworkGetsACheckedPlanFromEveryStep(int seed) {
        PublishedSettings published = new PublishedSettings(TimeMethod.values()[seed % 3], RAISED);
        Plan plan = checked(RandomNetworks.of(seed, 25).build(), published, AMPLE, 2);
        assertThat(plan.cutShort()).isFalse();
        assertThat(plan.stages()).hasSize(4);
        assertThat(plan.stages().get(3).detail()).startsWith("passed");
    }

    @Test
    void theLowFlowsAreRaisedUntilTheyCarryTheHeat() {
        Network network = TestNetworks.singleLoop(48)
                .cluster("C", cluster -> cluster.demandKw(Service.HEAT, 100))
                .field("F", field -> field.steadyResponseKPerKw(1e-6))
                .build();
        Plan plan = checked(network, PublishedSettings.of(TimeMethod.M1), AMPLE, 1);
        Plan low = checked(network, new PublishedSettings(TimeMethod.M1, FlowProfile.scaled(1)), AMPLE, 1);

        assertThat(low.stages().get(2).savingShare()).isLessThan(0.8);
        assertThat(plan.stages().get(2).detail()).containsPattern("plus [0-9.]+ kg/s|scaled by");
        assertThat(plan.stages().subList(0, 3))
                .allSatisfy(stage -> assertThat(stage.milp()).isNotNull());
        assertThat(plan.stages().get(3).milp()).isNull();
        // The heat pump emits 0.02 kg for a kWh that costs the boiler 0.2 / 0.9 kg.
        assertThat(plan.stages())
                .allSatisfy(stage -> assertThat(stage.savingShare()).isCloseTo(0.91, within(1e-3)));
    }

    @Test
    void threadsDoNotChangeThePlan() {
        Network network = RandomNetworks.of(100, 6).build();
        PublishedSettings published = PublishedSettings.of(TimeMethod.M1);
        Plan alone = checked(network, published, AMPLE, 1);
        assertThat(alone.replay().figures().saving()).isPositive();
        assertThat(checked(network, published, AMPLE, 3))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(alone);
    }

    @Test
    void withoutTimeThePlanIsStillCheckedAndSaysSo() {
        Plan plan = checked(RandomNetworks.of(100, 6).build(), PublishedSettings.of(TimeMethod.M1), Duration.ZERO, 2);
        assertThat(plan.cutShort()).isTrue();
        assertThat(plan.notes()).singleElement().asString().contains("ran out of time");
    }

    @Test
    void aLoopOfPassiveEdgesIsRefusedByName() {
        Network ring = RandomDistricts.of(1, 24, RandomDistricts.Layout.RING, 3).build();

        assertThatThrownBy(() -> checked(ring, new PublishedSettings(TimeMethod.M1, RAISED), AMPLE, 1))
                .isInstanceOf(PlanningException.class)
                .hasMessageContaining("lies on a loop of passive edges");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 5})
    void aDistrictWithoutAPassiveLoopGetsACheckedPlan(int seed) {
        Network network = RandomDistricts.of(seed, 24, RandomDistricts.Layout.values()[seed % 3], 2)
                .build();

        Plan plan = checked(network, new PublishedSettings(TimeMethod.M1, RAISED), AMPLE, 1);

        assertThat(plan.stages().get(3).detail()).startsWith("passed");
        assertThat(plan.stages().get(3).savingShare()).isGreaterThan(0.3);
    }
}
