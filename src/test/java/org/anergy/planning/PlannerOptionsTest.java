package org.anergy.planning;

import static org.anergy.network.Service.HEAT;
import static org.anergy.network.Service.LOW_COOLING;
import static org.anergy.planning.Plans.CHILLER_KG_PER_KWH;
import static org.anergy.planning.Plans.DAY;
import static org.anergy.planning.Plans.assertOptimum;
import static org.anergy.planning.Plans.heatKg;
import static org.anergy.planning.Plans.heated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.FluidModel;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

/** The model's options, each on a case whose optimum is worked out by hand. */
class PlannerOptionsTest {
    @Test
    void theYearlyDirectionIsTheOneThatPassesTheHeatPumpFirst() {
        assertOptimum(series().directions(DirectionRule.YEARLY), DAY * heatKg(100, 0));
    }

    @Test
    void aPinnedDirectionHoldsEvenWhereItCosts() {
        NetworkBuilder network =
                series().edge("B", edge -> edge.direction(Direction.FORWARD).maxFlowKgPerS(10));
        assertOptimum(network, DAY * (heatKg(100, 0) + 30 * CHILLER_KG_PER_KWH));
    }

    @Test
    void theFlowIsFittedToAFixedOutlet() {
        // The flow comes in steps, so the chiller is left with a little.
        NetworkBuilder network = TestNetworks.singleLoop(DAY)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(LOW_COOLING, 30, 50)
                                .exchanger(LOW_COOLING, Exchanger.withFixedOutlet(200, 18)));
        assertOptimum(network, 0, 2);
    }

    @Test
    void theMeanTemperatureModelGivesMoreAtALowFlow() {
        // G = 1 / (1 / 80 + 1 / 8) = 7.273 kW/K, so Q = G (14 - 0.01 Q - 2) = 81.36 kW, which make 101.7 kW of heat.
        NetworkBuilder network = heated(DAY, 150)
                .field(
                        "F",
                        field -> field.steadyResponseKPerKw(0.01)
                                .fluidModel(FluidModel.MEAN_TEMPERATURE)
                                .maxFlowKgPerS(1));
        assertOptimum(network, DAY * heatKg(101.7, 48.3));
    }

    @Test
    void groundWithoutMemoryRestsOnlyInTheLastHour() {
        // 0.05 K allow 5 kW, far less than the minimum load draws.
        NetworkBuilder network = heated(DAY, 100)
                .field("F", field -> field.steadyResponseKPerKw(0.01))
                .groundRule(new GroundRule.EndTemperature(0.05));
        assertOptimum(network, heatKg(2300, 100));
    }

    @Test
    void dissipationLiftsASmallDemandToTheMinimumLoadUntilItsCapIsSpent() {
        // An hour at the minimum of 50 kW throws away 10 kWh, and the cap is 0.13 * 960 = 124.8 kWh.
        NetworkBuilder network = heated(DAY, 40).cluster("C", cluster -> cluster.dissipationShare(HEAT, 0.13));
        assertOptimum(network, 12 * heatKg(50, 0) + 12 * heatKg(0, 40));
    }

    @Test
    void pumpsMoveNoMoreThanIsNeeded() {
        // Full flow would take 13 kW. The 1.8 kg/s that carry 80 kW take 0.01 kW.
        assertOptimum(heated(DAY, 100).edge("C", edge -> edge.pressureDropKpaAtMaxFlow(500)), DAY * heatKg(100, 0));
    }

    @Test
    void atANegativePriceTheChillerIsPaidToRun() {
        Network network = TestNetworks.singleLoop(DAY)
                .electricityPricePerKwh(0.2, -0.1)
                .cluster("C", cluster -> cluster.demandKw(LOW_COOLING, 35))
                .build();
        Plan plan = Plans.checked(network, Plans.settings(new Objective(0, 1), Plans.AMPLE, 1));
        assertThat(plan.replay().figures().cost()).isCloseTo(12 * 10 * -0.1, within(0.01));
    }

    @Test
    void aTankIsSizedForItsTaskAndLittleMore() {
        // 100 kWh move each dirty hour's heat to the clean hour before it. Sizes are tried a factor of two apart.
        NetworkBuilder network = withSizedTank(heated(DAY, 100).electricityKgCo2PerKwh(0.05, 0.5));
        assertOptimum(network, 12 * 40 * 0.05);
        assertThat(tankKwh(network)).isBetween(100.0, 200.0);
    }

    @Test
    void aTankThatGainsNothingIsNotBuilt() {
        assertThat(tankKwh(withSizedTank(heated(DAY, 100)))).isZero();
    }

    /** The ground is too warm for B's exchanger, which works only behind A's heat pump: against the declared way. */
    private static NetworkBuilder series() {
        return new NetworkBuilder(DAY)
                .field("F", "x", "y")
                .field("F", field -> field.undisturbedC(21).steadyResponseKPerKw(0.001))
                .cluster(
                        "B",
                        "y",
                        "z",
                        cluster -> cluster.demandKw(LOW_COOLING, 30)
                                .exchanger(LOW_COOLING, Exchanger.withFreeOutlet(200, 17, 21)))
                .cluster("A", "z", "x", cluster -> cluster.demandKw(HEAT, 100).heatPump(50, 0.2));
    }

    private static NetworkBuilder withSizedTank(NetworkBuilder network) {
        return network.cluster("C", cluster -> cluster.tank(new Tank(0, 2000, 0, 0, 1, 1, 40, 60, 1)));
    }

    private static double tankKwh(NetworkBuilder builder) {
        Network network = builder.build();
        return Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1))
                .schedule()
                .storeCapacityKwh(network.clusters().get(0));
    }
}
