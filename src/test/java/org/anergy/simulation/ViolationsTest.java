package org.anergy.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.anergy.network.Backup;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.FluidModel;
import org.anergy.network.GroundRule;
import org.anergy.network.Service;
import org.anergy.physics.GFunction;
import org.anergy.schedule.DemandColumns;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.ClusterBuilder;
import org.anergy.testing.FieldBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Spoils the worked plan in one way after another, and expects each fault with its element, hour and size. */
class ViolationsTest {
    private static final int YEAR = 0;

    @ParameterizedTest
    @MethodSource("faults")
    void catchesTheFault(Fault fault) {
        Replay replay = fault.plan.replay();

        assertThat(replay.passed()).isFalse();
        assertThat(replay.violations()).anySatisfy(violation -> {
            assertThat(violation.kind()).isEqualTo(fault.kind);
            assertThat((violation.element() + " " + violation.part()).strip()).isEqualTo(fault.where);
            assertThat(violation.worstHour()).isEqualTo(fault.hour);
            assertThat(violation.size()).isCloseTo(fault.size, within(1e-6));
        });
    }

    @Test
    void everyKindHasAFault() {
        assertThat(Stream.of(
                                faults().map(Fault::kind),
                                DrivenCheckTest.faults().map(DrivenCheckTest.Fault::kind),
                                DistrictCheckTest.faults().map(DistrictCheckTest.Fault::kind))
                        .flatMap(kinds -> kinds))
                .contains(ViolationKind.values());
    }

    static Stream<Fault> faults() {
        return Stream.of(flows(), plant(), chillers(), tanks(), demands(), ground())
                .flatMap(List::stream);
    }

    private static List<Fault> chillers() {
        String low = "C low network chiller";
        return List.of(
                new Fault(
                        plan().set(NetworkChiller.coolingKw(Service.HIGH_COOLING), 0, 3),
                        ViolationKind.ABSENT,
                        "C high network chiller",
                        2,
                        3),
                new Fault(chilled(30, 0, 30, false), ViolationKind.ABOVE_CAPACITY, low, 2, 2),
                new Fault(chilled(100, 0.4, 30, false), ViolationKind.BELOW_MINIMUM_LOAD, low, 2, 8),
                new Fault(chilled(100, 0, 16.5, false), ViolationKind.OUTLET_TOO_WARM, low, 2, 0.5),
                new Fault(
                        chilled().temperature("warm", 12, 26),
                        ViolationKind.POWER_OFF_COP,
                        low,
                        2,
                        8 * Math.expm1(0.3)),
                new Fault(
                        chilled().temperature("warm", 12, 46),
                        ViolationKind.YEARLY_POWER_OFF_COP,
                        low,
                        YEAR,
                        8 * Math.expm1(0.9)),
                new Fault(
                        chilled().set(Exchanger.coolingKw(Service.LOW_COOLING), 0, 5),
                        ViolationKind.BESIDE_EXCHANGER,
                        low,
                        2,
                        5),
                new Fault(
                        chilled(100, 0, 30, true).set(NetworkChiller.coolingKw(Service.LOW_COOLING), 6),
                        ViolationKind.HEATS_AND_COOLS,
                        "C reversed heat pump",
                        1,
                        6));
    }

    @Test
    void aNetworkChillerThatKeepsItsRulesPassesAndPaysForItsPower() {
        Replay replay = chilled().replay();

        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures().electricityKwh() - plan().replay().figures().electricityKwh())
                .isCloseTo(8, within(1e-9));
    }

    private static WorkedPlan chilled() {
        return chilled(100, 0, 30, false);
    }

    /** In hour 2 a chiller gives the fluid the low exchanger's 40 kW, as 32 of cooling and 8 of power, up to 17 C. */
    private static WorkedPlan chilled(double capacityKw, double minLoad, double maxOutletC, boolean reversed) {
        return cluster(c -> c.demandKw(Service.LOW_COOLING, 0, 32, 14)
                        .networkChiller(
                                Service.LOW_COOLING,
                                new NetworkChiller(
                                        Service.LOW_COOLING, capacityKw, minLoad, 4, 17, 0.03, maxOutletC, reversed)))
                .set(Exchanger.coolingKw(Service.LOW_COOLING), 0, 0)
                .set(NetworkChiller.coolingKw(Service.LOW_COOLING), 0, 32)
                .set(NetworkChiller.powerKw(Service.LOW_COOLING), 0, 8);
    }

    private static List<Fault> flows() {
        WorkedPlan yearly = new WorkedPlan(network -> network.directions(DirectionRule.YEARLY));
        return List.of(
                new Fault(
                        plan().flow("F", Double.NaN),
                        ViolationKind.NOT_A_NUMBER,
                        "F flow_kg_s",
                        1,
                        Double.POSITIVE_INFINITY),
                new Fault(
                        plan().set(DemandColumns.backupKw(Service.HEAT), -2),
                        ViolationKind.NEGATIVE_POWER,
                        "C boiler_heat_kw",
                        1,
                        2),
                new Fault(plan().flow("C", 10, -23), ViolationKind.FLOW_ABOVE_MAXIMUM, "C", 2, 3),
                new Fault(
                        cluster(c -> c.direction(Direction.REVERSE)),
                        ViolationKind.AGAINST_PINNED_DIRECTION,
                        "C",
                        1,
                        10),
                new Fault(
                        field(f -> f.direction(Direction.FORWARD)).reversedInHourTwo(),
                        ViolationKind.AGAINST_PINNED_DIRECTION,
                        "F",
                        2,
                        10),
                new Fault(yearly.reversedInHourTwo(), ViolationKind.AGAINST_YEARLY_DIRECTION, "C", 2, 10),
                new Fault(fluid(11, 30), ViolationKind.FLUID_TOO_COLD, "C heat pump outlet", 1, 1),
                new Fault(fluid(11, 30), ViolationKind.FLUID_TOO_COLD, "F inlet", 1, 1),
                new Fault(fluid(2, 17.5), ViolationKind.FLUID_TOO_WARM, "C outlet", 2, 0.5),
                new Fault(fluid(2, 15), ViolationKind.FLUID_TOO_WARM, "F outlet", 2, 1),
                new Fault(plan().flow("C", 10, 10.5), ViolationKind.MASS_BALANCE, "warm", 2, 0.5),
                new Fault(plan().temperature("cold", 10.01), ViolationKind.MIXING, "cold", 1, 0.4));
    }

    private static List<Fault> plant() {
        WorkedPlan stillLoop = plan().flow("C", 0, 0).flow("F", 0, 0);
        WorkedPlan heater = plan().set(HeatPump.HEAT_KW, 100, 0, 20).set(HeatPump.POWER_KW, 20, 0, 20);
        return List.of(
                new Fault(cluster(c -> c.heatPump(null)), ViolationKind.ABSENT, "C heat pump", 1, 100),
                new Fault(
                        cluster(c -> c.withoutExchanger(Service.LOW_COOLING)),
                        ViolationKind.ABSENT,
                        "C low exchanger",
                        2,
                        40),
                new Fault(stillLoop, ViolationKind.NO_FLOW, "C heat pump", 1, 80),
                new Fault(stillLoop, ViolationKind.NO_FLOW, "C high exchanger", 2, 40),
                new Fault(stillLoop, ViolationKind.NO_FLOW, "F", 1, 80),
                new Fault(heater, ViolationKind.OFF_MAP, "C heat pump", 3, Double.POSITIVE_INFINITY),
                new Fault(plan().temperature("warm", 13), ViolationKind.OFF_MAP, "C heat pump", 1, 2),
                new Fault(pump(18, 0.2, 2), ViolationKind.ABOVE_CAPACITY, "C heat pump", 1, 2),
                new Fault(pump(50, 0.5, 2), ViolationKind.BELOW_MINIMUM_LOAD, "C heat pump", 1, 5),
                // The evaporator's effectiveness is a half, so 80 kW take it 4 K below the inlet's 12 °C.
                new Fault(pump(50, 0.2, 9), ViolationKind.EVAPORATOR_TOO_COLD, "C heat pump", 1, 1),
                new Fault(
                        high(Exchanger.withFreeOutlet(30, 22, 26)),
                        ViolationKind.ABOVE_CAPACITY,
                        "C high exchanger",
                        2,
                        10),
                new Fault(
                        high(Exchanger.withFreeOutlet(40, 16.5, 26)),
                        ViolationKind.INLET_TOO_WARM,
                        "C high exchanger",
                        2,
                        0.5),
                new Fault(
                        high(Exchanger.withFreeOutlet(40, 17, 17.25)),
                        ViolationKind.OUTLET_TOO_WARM,
                        "C high exchanger",
                        2,
                        0.75),
                new Fault(
                        high(Exchanger.withFixedOutlet(40, 20)), ViolationKind.OUTLET_MISSED, "C high exchanger", 2, 2),
                new Fault(
                        high(Exchanger.withFixedOutlet(40, 17)),
                        ViolationKind.OUTLET_MISSED,
                        "C high exchanger",
                        2,
                        1));
    }

    private static List<Fault> tanks() {
        return List.of(
                new Fault(cluster(c -> c.tank(null)), ViolationKind.ABSENT, "C tank", 1, 40),
                new Fault(tank(0, 80, 2).tankSize(100), ViolationKind.STORE_SIZE, "C tank", YEAR, 20),
                new Fault(tank(0, 500, 0.5).tankSize(25), ViolationKind.STORE_OVERFULL, "C tank", 1, 6),
                new Fault(tank(100, 100, 4), ViolationKind.STORE_RATE, "C tank", 1, 15),
                new Fault(plan().set(Tank.LEVEL_KWH, 31, 28.9), ViolationKind.STORE_BALANCE, "C tank", 2, 2),
                // A tank that starts with 10 kWh which the year's end does not leave it.
                new Fault(plan().set(Tank.CHARGE_KW, 27.5), ViolationKind.STORE_BALANCE, "C tank", 1, 10),
                new Fault(plan().set(Tank.CHARGE_KW, 20), ViolationKind.STORE_YEARLY_BALANCE, "C tank", YEAR, 16),
                new Fault(
                        plan().set(Tank.LEVEL_KWH, 31, 26.9, -0.2), ViolationKind.STORE_BELOW_EMPTY, "C tank", 3, 0.2),
                new Fault(plan().set(Tank.DISCHARGE_KW, 3), ViolationKind.STORE_BOTH_WAYS, "C tank", 1, 3));
    }

    private static List<Fault> demands() {
        WorkedPlan capped = cluster(c -> c.dissipationShare(Service.HIGH_COOLING, 0.5));
        WorkedPlan spareBoiler = cluster(c -> c.backup(Service.HEAT, new Backup(0.9, 55)));
        return List.of(
                new Fault(
                        plan().set(DemandColumns.backupKw(Service.HEAT), 0, 0, 54),
                        ViolationKind.ABOVE_CAPACITY,
                        "C boiler",
                        3,
                        9),
                new Fault(
                        cluster(c -> c.backup(Service.LOW_COOLING, new Backup(3.5, 2))),
                        ViolationKind.ABOVE_CAPACITY,
                        "C low chiller",
                        3,
                        7),
                new Fault(
                        plan().set(DemandColumns.backupKw(Service.LOW_COOLING), 0, 0, 10),
                        ViolationKind.DEMAND_BALANCE,
                        "C low cooling",
                        3,
                        4),
                new Fault(
                        plan().set(DemandColumns.backupKw(Service.HEAT), 6, 6),
                        ViolationKind.DEMAND_YEARLY_BALANCE,
                        "C heating",
                        YEAR,
                        12),
                new Fault(
                        plan().set(DemandColumns.dissipatedKw(Service.HEAT), 0, 2),
                        ViolationKind.DISSIPATION_NOT_ALLOWED,
                        "C heating",
                        2,
                        2),
                new Fault(
                        capped.set(DemandColumns.dissipatedKw(Service.HIGH_COOLING), 35),
                        ViolationKind.DISSIPATION_ABOVE_CAP,
                        "C high cooling",
                        YEAR,
                        15),
                new Fault(spareBoiler, ViolationKind.UNMET_WITH_BACKUP_TO_SPARE, "C heating", 3, 4.5),
                new Fault(
                        plan().set(DemandColumns.unmetKw(Service.HIGH_COOLING), 5),
                        ViolationKind.UNMET_ABOVE_DEMAND,
                        "C high cooling",
                        1,
                        5));
    }

    private static List<Fault> ground() {
        GFunction twoHours = new GFunction(new double[] {1, 2}, new double[] {1, 2});
        double effectiveKwPerK = 40 * (1 - Math.exp(-2));
        return List.of(
                new Fault(field(f -> f.gFunction(twoHours)), ViolationKind.G_FUNCTION_TOO_SHORT, "F", YEAR, 1),
                new Fault(plan().wall(12, 15), ViolationKind.WALL_MISREPORTED, "F wall", 2, 1),
                new Fault(field(f -> f.wallRangeC(13, 24)).wall(13), ViolationKind.WALL_TOO_COLD, "F wall", 1, 1),
                new Fault(field(f -> f.wallRangeC(8, 15.5)), ViolationKind.WALL_TOO_WARM, "F wall", 2, 0.5),
                new Fault(plan().temperature("cold", 10, 19), ViolationKind.GROUND_HEAT_TRANSFER, "F", 2, 1),
                new Fault(
                        field(f -> f.fluidModel(FluidModel.EFFECTIVENESS)).temperature("cold", 10, 18.3),
                        ViolationKind.GROUND_HEAT_TRANSFER,
                        "F",
                        1,
                        80 / effectiveKwPerK - 2),
                new Fault(
                        rule(new GroundRule.Balanced(0.01)).extraction(30),
                        ViolationKind.GROUND_UNBALANCED,
                        "F",
                        YEAR,
                        40),
                new Fault(
                        rule(new GroundRule.EndTemperature(0.25)).extraction(0, 0, 40),
                        ViolationKind.END_TEMPERATURE,
                        "F wall",
                        YEAR,
                        0.75),
                new Fault(
                        drifting().extraction(80, 80, 80), ViolationKind.LONG_TERM_TOO_COLD, "F wall in year 4", 3, 2),
                new Fault(
                        drifting().extraction(-110, -110, -110),
                        ViolationKind.LONG_TERM_TOO_WARM,
                        "F wall in year 4",
                        3,
                        1));
    }

    /** Four years of ground whose step response reaches 0.1 K/kW in their last hour. */
    private static WorkedPlan drifting() {
        GFunction rising = new GFunction(new double[] {1, 12}, new double[] {0, 0.1 * 2 * Math.PI * 2.5 * 8});
        return new WorkedPlan(
                network -> network.groundRule(new GroundRule.LongTerm(4)).field("F", f -> f.gFunction(rising)));
    }

    private static WorkedPlan plan() {
        return new WorkedPlan();
    }

    private static WorkedPlan cluster(Consumer<ClusterBuilder> change) {
        return new WorkedPlan(network -> network.cluster("C", change));
    }

    private static WorkedPlan field(Consumer<FieldBuilder> change) {
        return new WorkedPlan(network -> network.field("F", change));
    }

    private static WorkedPlan fluid(double minC, double maxC) {
        return new WorkedPlan(network -> network.fluidRangeC(minC, maxC));
    }

    private static WorkedPlan rule(GroundRule rule) {
        return new WorkedPlan(network -> network.groundRule(rule));
    }

    private static WorkedPlan pump(double maxPowerKw, double minLoad, double minEvaporatingC) {
        return cluster(c -> c.heatPump(WorkedPlan.heatPump(maxPowerKw, minLoad, minEvaporatingC)));
    }

    private static WorkedPlan high(Exchanger exchanger) {
        return cluster(c -> c.exchanger(Service.HIGH_COOLING, exchanger));
    }

    private static WorkedPlan tank(double minKwh, double maxKwh, double fullChargeHours) {
        return cluster(c -> c.tank(WorkedPlan.tank(minKwh, maxKwh, fullChargeHours)));
    }

    record Fault(WorkedPlan plan, ViolationKind kind, String where, int hour, double size) {
        @Override
        public String toString() {
            return where + " " + kind;
        }
    }
}
