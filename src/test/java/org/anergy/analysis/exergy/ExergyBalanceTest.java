package org.anergy.analysis.exergy;

import static org.anergy.network.Service.HEAT;
import static org.anergy.network.Service.HIGH_COOLING;
import static org.anergy.network.Service.LOW_COOLING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.plan.Rigs;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.HeatPumpAccounts;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.ProjectFiles;
import org.anergy.testing.RandomChillers;
import org.anergy.testing.RandomNetworks;
import org.anergy.testing.TestNetworks;
import org.anergy.testing.WorkedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExergyBalanceTest {
    private static final double FREEZING_K = 273.15;
    private static final PlanSettings SETTINGS = new PlanSettings(Objective.CO2, 1, Duration.ofHours(1), 1, 1);

    private static Schedule plan(Network network) {
        return Planner.plan(network, SETTINGS, line -> {}).schedule();
    }

    private static ExergyBalance balance(NetworkBuilder builder) {
        Network network = builder.build();
        return ExergyBalance.of(network, plan(network));
    }

    @Test
    void aBoilerDestroysAllButTheCarnotShareOfItsHeat() {
        ExergyBalance balance =
                balance(new NetworkBuilder(1).airC(5).cluster("C", "a", "b", cluster -> cluster.demandKw(HEAT, 90)));

        double deliveredKwh = 90 * 30 / (FREEZING_K + 35);
        assertThat(balance.inKwh()).containsOnlyKeys(BoundaryCrossing.GAS);
        assertThat(balance.totalInKwh()).isCloseTo(104, within(1e-9));
        assertThat(balance.deliveredKwh()).isCloseTo(deliveredKwh, within(1e-9));
        assertThat(balance.destroyedKwh().get(ExergyLoss.BOILER)).isCloseTo(104 - deliveredKwh, within(1e-9));
    }

    @Test
    void coolingIsDeliveredInSummerAndBringsExergyInWinter() {
        ExergyBalance balance = balance(new NetworkBuilder(2)
                .airC(30, 5)
                .cluster("C", "a", "b", cluster -> cluster.demandKw(HIGH_COOLING, 70)));

        assertThat(balance.outKwh().get(BoundaryCrossing.HIGH_COOLING))
                .isCloseTo(70 * 10 / (FREEZING_K + 20), within(1e-9));
        assertThat(balance.inKwh().get(BoundaryCrossing.HIGH_COOLING))
                .isCloseTo(70 * 15 / (FREEZING_K + 20), within(1e-9));
        assertThat(balance.inKwh().get(BoundaryCrossing.ELECTRICITY)).isCloseTo(40, within(1e-9));
    }

    @Test
    void aHeatPumpAndItsFieldShareWhatTheLiftDestroys() {
        Network network = TestNetworks.singleLoop(1)
                .airC(2)
                .cluster("C", cluster -> cluster.demandKw(HEAT, 100))
                .build();
        Schedule schedule = plan(network);
        double wallK = FREEZING_K + schedule.wallC(network.fields().get(0))[0];
        double warmK = FREEZING_K + schedule.temperatureC("warm")[0];
        double coldK = FREEZING_K + schedule.temperatureC("cold")[0];
        double fluidK = (warmK - coldK) / Math.log(warmK / coldK);

        ExergyBalance balance = ExergyBalance.of(network, schedule);

        double airK = FREEZING_K + 2;
        assertThat(balance.inKwh().get(BoundaryCrossing.GROUND)).isCloseTo(80 * (1 - airK / wallK), within(1e-3));
        assertThat(balance.destroyedKwh().get(ExergyLoss.FIELD))
                .isCloseTo(80 * airK * (1 / fluidK - 1 / wallK), within(1e-3));
        assertThat(balance.destroyedKwh().get(HeatPumpAccounts.LOSS))
                .isCloseTo(20 + 80 * (1 - airK / fluidK) - 100 * (1 - airK / (FREEZING_K + 35)), within(1e-3));
    }

    @Test
    void aHeatPumpBeyondCarnotIsNamed() {
        ExergyBalance balance = balance(TestNetworks.singleLoop(1)
                .cluster("C", cluster -> cluster.demandKw(HEAT, 100).heatPump(new HeatPump(50, 0, 40, 0, 0, 500, 0))));

        assertThat(balance.breaches()).map(SecondLaw.Breach::kind).containsExactly(HeatPumpAccounts.LOSS);
    }

    /** The second hour destroys far more than the first makes. */
    @Test
    void oneHourBeyondCarnotIsNotHiddenByAnother() {
        Network network = TestNetworks.singleLoop(2)
                .airC(2)
                .cluster("C", cluster -> cluster.demandKw(HEAT, 100, 100))
                .build();
        Schedule schedule = plan(network);
        schedule.of(network.clusters().get(0), HeatPump.POWER_KW)[0] = 2;

        ExergyBalance balance = ExergyBalance.of(network, schedule);

        assertThat(balance.destroyedKwh().get(HeatPumpAccounts.LOSS)).isPositive();
        assertThat(balance.breaches())
                .filteredOn(breach -> breach.kind().equals(HeatPumpAccounts.LOSS))
                .singleElement()
                .satisfies(breach -> {
                    assertThat(breach.edgeId()).isEqualTo("C");
                    assertThat(breach.hours()).isEqualTo(1);
                });
    }

    /** From a fluid near 12 C, Carnot allows a COP of 5 up to about 80 C. */
    @ParameterizedTest
    @CsvSource({"60, 0", "90, 1"})
    void heatForATankCountsAtTheTanksTop(double maxC, int breaches) {
        Network network = TestNetworks.singleLoop(1)
                .airC(2)
                .cluster("C", cluster -> cluster.tank(new Tank(100, 100, 0, 0, 1, 1, 30, maxC, 1)))
                .build();

        Schedule schedule = new Schedule(network);
        Cluster cluster = network.clusters().get(0);
        schedule.flowKgPerS(cluster)[0] = 10;
        schedule.temperatureC("warm")[0] = 12;
        schedule.of(cluster, HeatPump.HEAT_KW)[0] = 100;
        schedule.of(cluster, HeatPump.POWER_KW)[0] = 20;
        schedule.of(cluster, Tank.CHARGE_KW)[0] = 100;

        assertThat(ExergyBalance.of(network, schedule).breaches()).hasSize(breaches);
        assertThat(new HeatPumpAccounts().warnings(new EdgeYear(network, cluster, schedule)))
                .hasSize(breaches)
                .allMatch(warning -> warning.contains("mean COP there is 5, and Carnot allows 4.66 at 90 C"));
    }

    @Test
    void heatFromNowhereLeavesAResidual() {
        Network network = TestNetworks.singleLoop(1)
                .airC(2)
                .cluster("C", cluster -> cluster.demandKw(HEAT, 100))
                .build();
        Schedule schedule = plan(network);
        schedule.of(network.clusters().get(0), DemandColumns.backupKw(Service.HEAT))[0] += 10;

        assertThat(ExergyBalance.of(network, schedule).residualKwh())
                .isCloseTo(10 * 33 / (FREEZING_K + 35), within(1e-3));
    }

    @Test
    void anAbsorptionChillersColdWaterDoesNotRaiseTheWorthOfCooling() {
        WorkedPlant hotel = WorkedPlant.hotel();
        Network bare = new NetworkBuilder(2)
                .cluster("C", "in", "out", cluster -> cluster.demandKw(LOW_COOLING, 50, 66))
                .build();

        ExergyBalance with = ExergyBalance.of(hotel.network(), hotel.schedule());
        ExergyBalance without = ExergyBalance.of(bare, plan(bare));

        assertThat(with.servicesC())
                .isEqualTo(Map.of(
                        BoundaryCrossing.LOW_COOLING,
                        Map.of("C", 16.0),
                        BoundaryCrossing.HOT_WATER,
                        Map.of("C", 45.0)));
        assertThat(with.outKwh().get(BoundaryCrossing.LOW_COOLING))
                .isPositive()
                .isEqualTo(without.outKwh().get(BoundaryCrossing.LOW_COOLING));
    }

    @ParameterizedTest
    @CsvSource({"7, 16", "18, 18"})
    void chilledWaterCountsOnlyWhereItIsWarmer(double chilledC, double expectedC, @TempDir Path folder) {
        Network network = NetworkReader.read(
                new ProjectFiles(folder)
                        .edit("`heatingKw`", "`lowCoolingKw`")
                        .edit("`boiler`", """
                        `absorptionChiller`: {`type`: `doubleEffect`, `nominalKw`: 40, `chilledC`: %s,
                            `coolingWaterC`: 27, `burner`: {`efficiency`: 0.9}}, `boiler`\
                        """.formatted(chilledC))
                        .write(),
                Catalog.TECHNOLOGIES);

        assertThat(new Surroundings(network).serviceC(network.clusters().get(0), LOW_COOLING))
                .isEqualTo(expectedC);
    }

    @Test
    void saysWhereTheSurroundingsComeFrom() {
        NetworkBuilder lone = new NetworkBuilder(1).cluster("C", "a", "b", cluster -> cluster.demandKw(HEAT, 90));

        assertThat(new Surroundings(lone.airC(0).build()).reference()).isEqualTo(ReferenceSource.STANDARD);
        assertThat(new Surroundings(lone.field("F", "b", "a").build()).reference())
                .isEqualTo(ReferenceSource.GROUND);
        assertThat(new Surroundings(lone.airC(5).build()).reference()).isEqualTo(ReferenceSource.AIR);
    }

    @Test
    void cyclingALosslessTankLeavesTheEfficiencyAsItIs() {
        Network network = new NetworkBuilder(2)
                .airC(5)
                .cluster(
                        "C", "a", "b", cluster -> cluster.demandKw(HEAT, 45, 45).losslessTank(40))
                .build();
        Cluster cluster = network.clusters().get(0);
        Schedule schedule = new Schedule(network);
        schedule.of(cluster, DemandColumns.backupKw(Service.HEAT))[0] = 85;
        schedule.of(cluster, Tank.CHARGE_KW)[0] = 40;
        schedule.of(cluster, Tank.LEVEL_KWH)[0] = 40;
        schedule.of(cluster, DemandColumns.backupKw(Service.HEAT))[1] = 5;
        schedule.of(cluster, Tank.DISCHARGE_KW)[1] = 40;

        ExergyBalance balance = ExergyBalance.of(network, schedule);

        assertThat(balance.inKwh()).containsOnlyKeys(BoundaryCrossing.GAS);
        assertThat(balance.outKwh()).containsOnlyKeys(BoundaryCrossing.HEATING);
        assertThat(balance.efficiency()).isCloseTo(90 * 30 / (FREEZING_K + 35) / 104, within(1e-9));
    }

    static Stream<Network> networks() {
        return LongStream.range(0, 15)
                .boxed()
                .flatMap(seed -> Stream.of(
                        (seed % 2 == 0 ? RandomNetworks.of(seed, 24) : RandomChillers.of(seed, 24)).build(),
                        Rigs.random(seed, 24)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("networks")
    void everyPlansBalanceCloses(Network network) {
        ExergyBalance balance = ExergyBalance.of(network, plan(network));

        assertThat(balance.residualKwh()).isCloseTo(0, within(0.01 + 1e-6 * balance.totalInKwh()));
        assertThat(balance.deliveredKwh() + balance.undeliveredKwh() + balance.totalDestroyedKwh())
                .isCloseTo(balance.totalInKwh() - balance.residualKwh(), within(1e-6));
        assertThat(balance.breaches())
                .map(breach -> breach.kind().key())
                .doesNotContain("mixing", "exchanger", "boiler", "well");
    }
}
