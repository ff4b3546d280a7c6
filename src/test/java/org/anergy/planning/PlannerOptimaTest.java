package org.anergy.planning;

import static org.anergy.network.Service.HEAT;
import static org.anergy.network.Service.HIGH_COOLING;
import static org.anergy.network.Service.LOW_COOLING;
import static org.anergy.planning.Plans.BOILER_KG_PER_KWH;
import static org.anergy.planning.Plans.CHILLER_KG_PER_KWH;
import static org.anergy.planning.Plans.DAY;
import static org.anergy.planning.Plans.assertOptimum;
import static org.anergy.planning.Plans.heatKg;
import static org.anergy.planning.Plans.heated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.anergy.network.Backup;
import org.anergy.network.GroundRule;
import org.anergy.network.Service;
import org.anergy.physics.GFunction;
import org.anergy.simulation.Figures;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cases whose optima follow by hand. A kWh of heat emits 0.1 / 5 kg from the heat pump, which takes 0.8 kWh of it from
 * the fluid, and 0.2 / 0.9 kg from the boiler. The heat pump gives 50 to 250 kW.
 */
class PlannerOptimaTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 24, 25})
    void theHeatPumpCoversAll(int hours) {
        assertOptimum(heated(hours, 100), hours * heatKg(100, 0));
    }

    @Test
    void aLeapYearIsPlannedToItsLastHour() {
        // The wall stays at 14 - 0.01 * 80, so nothing binds. All demand falls on the 366th day.
        double[] demandKw = new double[8784];
        Arrays.fill(demandKw, 8760, 8784, 100);
        NetworkBuilder network = heated(8784, demandKw).field("F", field -> field.steadyResponseKPerKw(0.01));
        assertOptimum(network, DAY * heatKg(100, 0));
    }

    @Test
    void theMinimumLoadLeavesSmallDemandsToTheBoiler() {
        assertOptimum(heated(DAY, 40, 100), 12 * heatKg(0, 40) + 12 * heatKg(100, 0));
    }

    @Test
    void theEvaporatorLimitsTheHeatPump() {
        // At the full flow m c = 80 kW/K. From the ground at 14 °C to the refrigerant at 0 °C, Q passes the ground
        // (0.01 K/kW), the boreholes (1 / (80 (1 - exp(-1))) - 1 / 80 = 0.00727) and the evaporator
        // (1 / (80 (1 - exp(-5 / 80))) = 0.20632). So Q = 14 / 0.22359 = 62.61 kW, which makes 78.27 kW of heat.
        NetworkBuilder network = heated(DAY, 100)
                .cluster("C", cluster -> cluster.heatPump(new HeatPump(50, 0.2, 5, 0, 0, 5, 0)))
                .field("F", field -> field.steadyResponseKPerKw(0.01));
        assertOptimum(network, DAY * heatKg(78.27, 21.73));
    }

    @Test
    void theWallLimitsTheExtraction() {
        // The wall may fall by 6 K, at 0.1 K/kW: 60 kW, which make 75 kW of heat.
        NetworkBuilder network = heated(DAY, 100).field("F", field -> field.steadyResponseKPerKw(0.1));
        assertOptimum(network, DAY * heatKg(75, 25));
    }

    @Test
    void theFlowLimitsTheExtraction() {
        // 1 kg/s leaves the field at the wall's temperature and may cool to 2 °C: Q = 4 (14 - 0.01 Q - 2) = 46.154 kW.
        NetworkBuilder network = heated(DAY, 100)
                .field("F", field -> field.steadyResponseKPerKw(0.01).maxFlowKgPerS(1));
        assertOptimum(network, DAY * heatKg(57.69, 42.31));
    }

    @Test
    void coldGroundCoolsForFree() {
        assertOptimum(cooled(), 0);
    }

    @Test
    void warmGroundServesOnlyTheExchangerThatAcceptsIt() {
        // Ground at 19 °C is above the low exchanger's inlet limit of 17 °C, and below the high one's of 22 °C.
        assertOptimum(cooled().field("F", field -> field.undisturbedC(19)), DAY * 30 * CHILLER_KG_PER_KWH);
    }

    @Test
    void withoutAFieldOneClustersCoolingIsTheOthersHeat() {
        // 60 kW of cooling make 75 kW of heat.
        NetworkBuilder network = TestNetworks.fieldlessPair(DAY)
                .cluster("A", cluster -> cluster.demandKw(HEAT, 100))
                .cluster("B", cluster -> cluster.demandKw(LOW_COOLING, 60));
        assertOptimum(network, DAY * heatKg(75, 25));
    }

    @ParameterizedTest
    @ValueSource(ints = {DAY, 8760})
    void aBalancedFieldGivesBackOnlyWhatItGot(int hours) {
        // Each hour of cooling stores 60 kWh, which make 75 kWh of heat.
        NetworkBuilder network = heated(hours, 0, 100)
                .cluster("C", cluster -> cluster.demandKw(HIGH_COOLING, 60, 0))
                .groundRule(new GroundRule.Balanced(0));
        assertOptimum(network, hours / 2.0 * heatKg(75, 25));
    }

    @Test
    void theLongTermRuleCountsLaterYears() {
        // A load lowers the wall by 0.05 K/kW at once, and by as much again from a year later. The first year could
        // take all 80 kW; the second allows 6 K / 0.1 K/kW = 60 kW.
        double g = 2 * Math.PI;
        GFunction doubling = new GFunction(new double[] {1, DAY, DAY + 1, 1e6}, new double[] {g, g, 2 * g, 2 * g});
        NetworkBuilder network = heated(DAY, 100).field("F", field -> field.gFunction(doubling));
        assertOptimum(network, DAY * heatKg(100, 0));
        assertOptimum(network.groundRule(new GroundRule.LongTerm(2)), DAY * heatKg(75, 25));
    }

    @Test
    void aTankBridgesTheMinimumLoad() {
        // The heat pump runs at 50 kW in every other hour.
        NetworkBuilder network = heated(DAY, 25).cluster("C", cluster -> cluster.losslessTank(100));
        assertOptimum(network, DAY * heatKg(25, 0));
    }

    @Test
    void aTankMovesHeatToCleanHours() {
        // Each clean hour makes 200 kWh of heat from 40 kWh at 0.05 kg.
        NetworkBuilder network =
                heated(DAY, 100).electricityKgCo2PerKwh(0.05, 0.5).cluster("C", cluster -> cluster.losslessTank(100));
        assertOptimum(network, 12 * 40 * 0.05);
    }

    @Test
    void withoutABoilerTheHeatPumpMakesUpATanksLosses() {
        // Even empty, the tank loses 0.001 * 1000 * (40 - 20) / (60 - 40) = 1 kW.
        NetworkBuilder network = heated(DAY, 100)
                .cluster(
                        "C",
                        cluster -> cluster.backup(HEAT, Backup.absent(HEAT))
                                .tank(new Tank(1000, 1000, 0.005, 0.001, 1, 1, 40, 60, 4)));
        assertOptimum(network, DAY * heatKg(101, 0));
    }

    @Test
    void meetingDemandGoesAheadOfEmissions() {
        // The heat pump's heat emits 2 / 5 kg, more than the boiler's or than unmet heat, yet it gives the other 70 kW.
        assertOptimum(withDirtyPowerAndSmallBoiler(100), DAY * (70 * 0.4 + 30 * BOILER_KG_PER_KWH));
    }

    @Test
    void whatNothingCanServeIsReportedAndCountedAsTheBaselines() {
        // Of 400 kW the heat pump gives 250 and the boiler 30.
        Figures figures = Plans.figures(withDirtyPowerAndSmallBoiler(400));
        assertThat(figures.unmetKwh()).isCloseTo(DAY * 120, within(0.1));
        assertThat(1000 * figures.emissionsT()).isCloseTo(DAY * (250 * 0.4 + 150 * BOILER_KG_PER_KWH), within(0.1));
    }

    @Test
    void aLoneClusterHasOnlyItsBoiler() {
        NetworkBuilder network = new NetworkBuilder(DAY)
                .cluster(
                        "C",
                        "warm",
                        "cold",
                        cluster -> cluster.heatPump(50, 0.2).demandKw(HEAT, 100));
        assertOptimum(network, DAY * heatKg(0, 100));
    }

    @Test
    void deadEndsCarryNothing() {
        NetworkBuilder network = heated(DAY, 100)
                .branch("spur", "warm", "far")
                .cluster(
                        "D",
                        "far",
                        "farther",
                        cluster -> cluster.heatPump(50, 0.2).demandKw(HEAT, 60))
                .field("G", "cold", "nowhere");
        assertOptimum(network, DAY * heatKg(100, 60));
    }

    @Test
    void islandsAddUp() {
        // The second island's wall allows 60 kW, which make 75 kW of heat. The third is a pipe alone.
        NetworkBuilder network = heated(DAY, 100)
                .cluster(
                        "D",
                        "east",
                        "west",
                        cluster -> cluster.heatPump(50, 0.2).demandKw(HEAT, 100))
                .field("G", "west", "east")
                .field("G", field -> field.steadyResponseKPerKw(0.1))
                .branch("stray", "here", "there");
        assertOptimum(network, DAY * heatKg(175, 25));
    }

    @Test
    void aHouseOfAFewKilowattsIsPlannedAsFinely() {
        // The wall allows 6 K / 2.5 K/kW = 2.4 kW, which make 3 kW of heat; 0.5 kW is below the minimum load of 1 kW.
        NetworkBuilder network = heated(DAY, 4, 2, 0.5)
                .cluster("C", cluster -> cluster.heatPump(1, 0.2).maxFlowKgPerS(0.4))
                .field(
                        "F",
                        field -> field.activeLengthM(150)
                                .steadyResponseKPerKw(2.5)
                                .maxFlowKgPerS(0.4));
        assertOptimum(network, 8 * heatKg(3 + 2, 1 + 0.5));
    }

    private static NetworkBuilder cooled() {
        return TestNetworks.singleLoop(DAY)
                .cluster("C", cluster -> cluster.demandKw(LOW_COOLING, 30).demandKw(HIGH_COOLING, 40));
    }

    private static NetworkBuilder withDirtyPowerAndSmallBoiler(double demandKw) {
        return heated(DAY, demandKw)
                .electricityKgCo2PerKwh(2)
                .cluster("C", cluster -> cluster.backup(HEAT, new Backup(0.9, 30 / 0.9)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.9, 3.1, 4.7, 6.1})
    void aTankAndAHeatPumpWithoutABoilerLeaveNothingUnmetUpToTheYearsEnd(double demandKw) {
        NetworkBuilder network = Plans.heated(48, demandKw, 1.3 * demandKw)
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(3, 0.6)
                                .tank(new Tank(20, 20, 0.005, 0, 1, 1, 30, 40, 1))
                                .backup(Service.HEAT, new Backup(0.9, 0)));

        assertThat(Plans.figures(network).unmetKwh()).isCloseTo(0, within(1e-3));
    }

    @Test
    void aTankThatCannotGainStaysEmpty() {
        NetworkBuilder network = Plans.heated(12, 10, 30, 60, 65, 40, 15, 5, 0, 0, 0, 0, 5)
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(20, 0).tank(new Tank(270, 270, 0.01, 0, 0.95, 0.95, 35, 55, 1.3)));

        Plans.assertOptimum(network, Plans.heatKg(230, 0), 0.01);
    }
}
