package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.planning.year.Deadline;
import org.anergy.simulation.Figures;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.networkchiller.plan.NetworkChillerUnits;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomChillers;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkChillerTest {
    private static final int HOURS = 12;
    private static final double ELECTRICITY_KG_PER_KWH = 0.1;

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private static NetworkChiller chiller(double minLoad, double powerPerK, double maxOutletC, boolean reversed) {
        return new NetworkChiller(Service.LOW_COOLING, 200, minLoad, 5, 35, powerPerK, maxOutletC, reversed);
    }

    /** Ground that stays at its temperature, behind 80 kW/K at the full flow of 80 kW/K. */
    private static NetworkBuilder cooled(double groundC, NetworkChiller chiller, double... demandKw) {
        return TestNetworks.singleLoop(HOURS)
                .fluidRangeC(2, 45)
                .field(
                        "F",
                        field -> field.undisturbedC(groundC).wallRangeC(2, 45).steadyResponseKPerKw(0))
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(Service.LOW_COOLING, demandKw)
                                .networkChiller(Service.LOW_COOLING, chiller));
    }

    private static Plan plan(Network network) {
        return Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
    }

    @Test
    void runsAtTheCoolestOutletThatTheGroundAllows() {
        // The outlet is 25 + 116.6 / 50.57 = 27.31 C, where 100 kW need 20 exp(-0.025 * 7.69) = 16.50 kW.
        Plans.assertOptimum(cooled(25, chiller(0, 0.025, 45, false), 100), HOURS * 16.50 * ELECTRICITY_KG_PER_KWH, 1);
    }

    /** A loop with little ground could otherwise be held far below its range by the chiller's own negative power. */
    @Test
    void takesPowerEvenBelowTheFluidsRange() {
        Network network = cooled(25, chiller(0, 0.025, 45, false), 100).build();
        UnitState state = new UnitState();
        state.inletC = -1000;
        state.rateKwPerK = 80;
        state.outputKw[0] = 100;

        UnitForms forms = new UnitForms()
                .of(
                        new NetworkChillerUnits()
                                .on(network.clusters().get(0), network)
                                .get(0),
                        state);

        // That at the fluid's least outlet of 2 C.
        assertThat(forms.power.value).isCloseTo(20 * Math.exp(-0.025 * 33), within(1e-9));
    }

    @Test
    void leavesColdGroundToTheExchanger() {
        Plans.assertOptimum(cooled(10, chiller(0, 0.025, 45, false), 100), 0);
    }

    @Test
    void leavesTheBackupWhatIsBelowItsMinimumLoadOrAboveItsCapacity() {
        double kg = 200 / 5.0 * ELECTRICITY_KG_PER_KWH + (30 + 60) * Plans.CHILLER_KG_PER_KWH;

        Plans.assertOptimum(cooled(25, chiller(0.2, 0, 45, false), 30, 260), HOURS / 2.0 * kg);
    }

    @Test
    void givesOnlyTheHeatThatItsOutletLimitLetsTheGroundTake() {
        double coolingKw = 80 * (1 - Math.exp(-1)) * 2 / 1.2;
        double kg = coolingKw / 5 * ELECTRICITY_KG_PER_KWH + (150 - coolingKw) * Plans.CHILLER_KG_PER_KWH;

        Plans.assertOptimum(cooled(25, chiller(0, 0, 27, false), 150), HOURS * kg);
    }

    @Test
    void restsWhereTheAirCooledChillerNeedsLessPower() {
        // At 44 C its COP is 5 exp(-0.05 * 9) = 3.19, and the backup's is 3.5.
        Plans.assertOptimum(cooled(44, chiller(0, 0.05, 45, false), 10), HOURS * 10 * Plans.CHILLER_KG_PER_KWH);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReversedHeatPumpCannotCoolWhileItHeats(boolean reversed) {
        NetworkBuilder network = cooled(25, chiller(0, 0, 45, reversed), 100)
                .cluster("C", cluster -> cluster.demandKw(Service.HEAT, 100, 0).withoutExchanger(Service.LOW_COOLING));
        double chilledKg = 100 / 5.0 * ELECTRICITY_KG_PER_KWH;
        double whileHeatingKg = reversed ? 100 * Plans.CHILLER_KG_PER_KWH : chilledKg;

        Plans.assertOptimum(network, HOURS / 2.0 * (Plans.heatKg(100, 0) + whileHeatingKg + chilledKg));
    }

    @Test
    void withoutAFieldItsHeatFeedsAHeatPump() {
        NetworkBuilder network = TestNetworks.fieldlessPair(HOURS)
                .cluster(
                        "A",
                        cluster -> cluster.demandKw(Service.LOW_COOLING, 50)
                                .withoutExchanger(Service.LOW_COOLING)
                                .networkChiller(Service.LOW_COOLING, chiller(0, 0, 30, false)))
                .cluster("B", cluster -> cluster.demandKw(Service.HEAT, 100));

        // The chiller's 50 + 10 kW let the heat pump make 75 kW.
        Plans.assertOptimum(network, HOURS * (10 * ELECTRICITY_KG_PER_KWH + Plans.heatKg(75, 25)));
    }

    @Test
    void aTankIsFilledBeforeTheHoursInWhichItsHeatPumpMustCool() {
        NetworkBuilder network = cooled(25, chiller(0, 0, 45, true), 0, 0, 100, 100)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(Service.HEAT, 60)
                                .losslessTank(200)
                                .withoutExchanger(Service.LOW_COOLING)
                                .backup(Service.HEAT, new Backup(0.9, 0))
                                .backup(Service.LOW_COOLING, new Backup(3.5, 0)));

        Plans.assertOptimum(network, HOURS * (Plans.heatKg(60, 0) + 10 * ELECTRICITY_KG_PER_KWH));
    }

    @Test
    void aTankLetsAReversibleHeatPumpHeatInBurstsAndCoolBetween() {
        NetworkBuilder network = cooled(25, chiller(0, 0, 45, true), 100)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(Service.HEAT, 50)
                                .losslessTank(200)
                                .withoutExchanger(Service.LOW_COOLING));

        // 600 kWh of heat take three hours at up to 250 kW, and the other nine are free for cooling.
        Plans.assertOptimum(
                network, Plans.heatKg(600, 0) + 9 * 20 * ELECTRICITY_KG_PER_KWH + 300 * Plans.CHILLER_KG_PER_KWH);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomNetworkGetsACheckedPlanThatKeepsItsBound(int seed) {
        Network network = RandomChillers.of(seed, 24).build();

        Figures figures = plan(network).replay().figures();

        assertThat(Objective.CO2.total(figures.emissionsT(), figures.cost()))
                .isGreaterThanOrEqualTo(LowerBound.of(network, Objective.CO2, Deadline.after(Plans.AMPLE)));
    }

    @Test
    void theBoundKnowsHowWarmTheGroundIs() {
        Network network = cooled(25, chiller(0, 0.025, 45, false), 100).build();

        double boundKg = LowerBound.of(network, Objective.CO2, Deadline.after(Plans.AMPLE));

        // Between the power at the ground's own temperature, 20 exp(-0.25), and the true one.
        assertThat(boundKg / HOURS / ELECTRICITY_KG_PER_KWH).isBetween(15.58, 16.50);
    }
}
