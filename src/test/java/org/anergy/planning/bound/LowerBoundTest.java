package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Field;
import org.anergy.network.FluidModel;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.published.PublishedPlanner;
import org.anergy.planning.published.PublishedSettings;
import org.anergy.planning.year.Deadline;
import org.anergy.simulation.Figures;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomLoops;
import org.anergy.testing.RandomNetworks;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class LowerBoundTest {
    private static final Duration AMPLE = Duration.ofHours(1);
    private static final double HEAT_PUMP_KG_PER_KWH = 0.1 / 5;
    private static final double BOILER_KG_PER_KWH = 0.2 / 0.9;
    private static final List<Objective> OBJECTIVES = List.of(Objective.CO2, Objective.cost(0), Objective.cost(150));

    static IntStream tinySeeds() {
        return IntStream.range(0, 24);
    }

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("tinySeeds")
    void exhaustiveSearchFindsNoBetterPlan(int seed) {
        Network network = tiny(seed).build();
        Objective objective = OBJECTIVES.get(seed % 3);
        assertThat(Exhaustive.least(network, objective)).isFinite().isGreaterThanOrEqualTo(bound(network, objective));
    }

    @ParameterizedTest
    @MethodSource("tinySeeds")
    void exhaustiveSearchFindsNoBetterPlanOnALoop(int seed) {
        NetworkBuilder builder = tiny(seed);
        Field boreholes = builder.build().fields().get(0);
        Network network = builder.field("F", field -> RandomLoops.lay(field, boreholes, new SplittableRandom(~seed), 2))
                .build();
        Objective objective = OBJECTIVES.get(seed % 3);
        assertThat(Exhaustive.least(network, objective)).isFinite().isGreaterThanOrEqualTo(bound(network, objective));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noMethodFindsABetterPlan(int seed) {
        Network network = RandomNetworks.of(seed, 24)
                .directions(seed % 4 == 0 ? DirectionRule.YEARLY : DirectionRule.HOURLY)
                .build();
        Objective objective = OBJECTIVES.get(seed % 3);
        PlanSettings settings = new PlanSettings(objective, 1, Duration.ofMillis(700), 1, seed);
        double bound = bound(network, objective);
        for (Plan plan : List.of(
                Planner.plan(network, settings, line -> {}),
                PublishedPlanner.plan(network, settings, PublishedSettings.of(TimeMethod.values()[0]), line -> {}))) {
            Figures figures = plan.replay().figures();
            assertThat(objective.total(figures.emissionsT(), figures.cost())).isGreaterThanOrEqualTo(bound);
        }
    }

    @Test
    void theBoilerServesWhatIsBelowTheMinimumLoad() {
        assertBound(heated(2, 100, 30), 100 * HEAT_PUMP_KG_PER_KWH + 30 * BOILER_KG_PER_KWH);
    }

    @Test
    void aTankBridgesTheMinimumLoad() {
        assertBound(heated(2, 100, 30).cluster("C", plant -> plant.losslessTank(500)), 130 * HEAT_PUMP_KG_PER_KWH);
    }

    @Test
    void aBalancedFieldGivesOnlyItsTolerance() {
        NetworkBuilder network = heated(10, 100).groundRule(new GroundRule.Balanced(0.4));
        assertBound(network, 500 * HEAT_PUMP_KG_PER_KWH + 500 * BOILER_KG_PER_KWH);
    }

    @Test
    void theWallLimitsTheLoad() {
        NetworkBuilder network =
                heated(3, 200).fluidRangeC(-10, 30).field("F", field -> field.steadyResponseKPerKw(0.1));
        assertBound(network, 3 * (75 * HEAT_PUMP_KG_PER_KWH + 125 * BOILER_KG_PER_KWH));
    }

    @Test
    void withoutAFieldHeatComesFromCoolingInTheSameHour() {
        NetworkBuilder network = TestNetworks.fieldlessPair(2)
                .cluster("A", plant -> plant.demandKw(Service.HEAT, 200))
                .cluster("B", plant -> plant.demandKw(Service.HIGH_COOLING, 80, 0));
        assertBound(network, 100 * HEAT_PUMP_KG_PER_KWH + 300 * BOILER_KG_PER_KWH);
    }

    @Test
    void warmGroundCannotCoolWhileNoHeatPumpRuns() {
        NetworkBuilder network = TestNetworks.singleLoop(2)
                .cluster("C", plant -> plant.demandKw(Service.LOW_COOLING, 35))
                .field("F", field -> field.undisturbedC(18));
        assertBound(network, 70 * 0.1 / 3.5);
    }

    @Test
    void edgesPinnedAgainstEachOtherCarryNothing() {
        NetworkBuilder network = heated(2, 100)
                .edge("C", edge -> edge.direction(Direction.FORWARD))
                .edge("F", edge -> edge.direction(Direction.REVERSE));
        assertBound(network, 200 * BOILER_KG_PER_KWH);
    }

    @Test
    void noHeatCrossesASinglePipe() {
        NetworkBuilder network = TestNetworks.fieldlessPair(2)
                .cluster("A", plant -> plant.demandKw(Service.HEAT, 100))
                .branch("link", "warm", "far")
                .field("F", "far", "back")
                .branch("return", "back", "far");
        assertBound(network, 200 * BOILER_KG_PER_KWH);
    }

    @Test
    void aPassedDeadlineGivesAWeakerBound() {
        Network network =
                heated(10, 100).groundRule(new GroundRule.Balanced(0.4)).build();
        assertThat(LowerBound.of(network, Objective.CO2, Deadline.after(Duration.ZERO)))
                .isCloseTo(1000 * HEAT_PUMP_KG_PER_KWH, within(1e-3))
                .isLessThan(bound(network, Objective.CO2));
    }

    private static NetworkBuilder tiny(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<GroundRule> rules = List.of(
                new GroundRule.None(),
                new GroundRule.LongTerm(20),
                new GroundRule.Balanced(0.08),
                new GroundRule.EndTemperature(0.8));
        Tank tank = random.nextInt(3) == 0 ? new Tank(0, 60, 0.05, 0.01, 0.9, 0.95, 55, 90, 2) : null;
        return TestNetworks.singleLoop(2)
                .airC(55)
                .groundRule(rules.get(seed % 4))
                .electricityKgCo2PerKwh(random.nextDouble(0.3), random.nextDouble(0.3))
                .electricityPricePerKwh(random.nextDouble(-0.1, 0.3), random.nextDouble(-0.1, 0.3))
                .cluster(
                        "C",
                        plant -> plant.heatPump(new HeatPump(20, 0.4, 5, 3, -30, 40, 2))
                                .demandKw(Service.HEAT, random.nextDouble(30, 130), random.nextDouble(30, 130))
                                .demandKw(Service.LOW_COOLING, random.nextDouble(60), random.nextDouble(60))
                                .exchanger(Service.LOW_COOLING, Exchanger.withFreeOutlet(50, 13, 17))
                                .dissipationShare(Service.HEAT, random.nextInt(3) == 0 ? 0.1 : 0)
                                .tank(tank)
                                .maxFlowKgPerS(8)
                                .pressureDropKpaAtMaxFlow(20))
                .field(
                        "F",
                        field -> field.activeLengthM(random.nextDouble(1000, 5000))
                                .wallRangeC(11, 20)
                                .fluidModel(FluidModel.values()[random.nextInt(2)])
                                .maxFlowKgPerS(8));
    }

    private static NetworkBuilder heated(int hours, double... demandKw) {
        return TestNetworks.singleLoop(hours).cluster("C", plant -> plant.demandKw(Service.HEAT, demandKw));
    }

    private static void assertBound(NetworkBuilder network, double optimumKg) {
        assertThat(bound(network.build(), Objective.CO2)).isBetween(optimumKg * (1 - 1e-4), optimumKg);
    }

    private static double bound(Network network, Objective objective) {
        return LowerBound.of(network, objective, Deadline.after(AMPLE));
    }
}
