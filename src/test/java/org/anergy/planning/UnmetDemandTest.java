package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Backup;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unmet demand comes ahead of every saving. */
class UnmetDemandTest {
    private static final int HOURS = 4 * Plans.DAY;
    private static final Backup NO_BOILER = new Backup(0.9, 0);

    private static void assertAllMet(NetworkBuilder network) {
        assertThat(Plans.figures(network).unmetKwh()).isCloseTo(0, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {6.2, 6.8, 7, 8, 9})
    void aClusterWithABoilerLeavesTheGroundsAllowanceToOneWithout(double toleranceMwh) {
        assertAllMet(TestNetworks.ladder(HOURS)
                .groundRule(new GroundRule.Balanced(toleranceMwh))
                .cluster(
                        "A",
                        cluster -> cluster.demandKw(Service.HEAT, 55, 70, 110).backup(Service.HEAT, NO_BOILER))
                .cluster("B", cluster -> cluster.demandKw(Service.HEAT, 90, 60)));
    }

    @Test
    void aHeatPumpStartsThoughAFixedOutletBehindItMustStop() {
        assertAllMet(TestNetworks.singleLoop(HOURS)
                .field("F", "colder", "warm")
                .field("F", field -> field.undisturbedC(11).wallRangeC(2, 22))
                .branch("bypass", "cold", "colder")
                .cluster(
                        "D",
                        "cold",
                        "colder",
                        cluster -> cluster.heatPump(40, 0)
                                .demandKw(Service.HEAT, 30, 15, 13)
                                .backup(Service.HEAT, NO_BOILER))
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(40, 0.4)
                                .tank(new Tank(400, 400, 0.005, 0.0005, 0.95, 0.95, 35, 55, 2))
                                .exchanger(Service.HIGH_COOLING, Exchanger.withFixedOutlet(100, 18))
                                .demandKw(Service.HEAT, 5)
                                .demandKw(Service.LOW_COOLING, 7)
                                .demandKw(Service.HIGH_COOLING, 7, 12, 16, 28, 19)
                                .backup(Service.HEAT, NO_BOILER)));
    }

    @Test
    void aTankThatNothingCanKeepWarmIsRefusedWithAHint() {
        Network network = Plans.heated(Plans.DAY, 5)
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(null)
                                .backup(Service.HEAT, NO_BOILER)
                                .tank(new Tank(400, 400, 0, 0.01, 1, 1, 35, 55, 2)))
                .build();

        assertThatThrownBy(() -> Planner.plan(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1), line -> {}))
                .isInstanceOf(PlanningException.class)
                .hasMessageContaining("add a boiler");
    }
}
