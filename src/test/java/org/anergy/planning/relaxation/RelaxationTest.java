package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.Stage;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearProposal;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RelaxationTest {
    @Test
    void withoutTimeThereIsNoPlan() {
        Network network = Cases.loop(24, Service.HEAT, 100).build();
        assertThat(Relaxation.solve(network, Objective.CO2, 8, 0, Deadline.after(Duration.ZERO)))
                .isEmpty();
    }

    @Test
    void theObjectivesWeightsSetTheBaseline() {
        Network network = Cases.loop(24, Service.HEAT, 90).build();
        RelaxedEstimate plan = Relaxation.solve(network, new Objective(0, 1), 8, 0, Cases.ample())
                .orElseThrow()
                .estimate();
        assertThat(plan.baseline()).isCloseTo(24 * 100 * 0.1, within(1e-6));
        assertThat(plan.claimed()).isCloseTo(24 * 18 * 0.25, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyGraphGetsFlowsThatBalanceWithinTheirLimits(int seed) {
        Network network = RandomNetworks.of(seed, 100)
                .directions(seed % 2 == 0 ? DirectionRule.HOURLY : DirectionRule.YEARLY)
                .build();
        RelaxedEstimate plan = Relaxation.solve(network, Objective.CO2, 3, seed, Cases.ample())
                .orElseThrow()
                .estimate();
        for (int hour = 0; hour < network.hours(); hour += 24) {
            Map<String, Double> inflows = new HashMap<>();
            for (Edge edge : network.edges()) {
                double flow = plan.flowsKgPerS()[network.edges().indexOf(edge)][hour];
                assertThat(Math.abs(flow)).isLessThan(edge.link().maxFlowKgPerS() + 1e-6);
                inflows.merge(edge.link().from(), -flow, Double::sum);
                inflows.merge(edge.link().to(), flow, Double::sum);
            }
            assertThat(inflows.values()).allMatch(inflow -> Math.abs(inflow) < 1e-5);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    @Test
    void onlyAYearlyDirectionOrAnOpenSizeIsAChoice() {
        assertThat(Relaxation.hasChoices(tanked(500).build(), true)).isFalse();
        assertThat(Relaxation.hasChoices(tanked(0).build(), true)).isTrue();
        assertThat(Relaxation.hasChoices(tanked(0).build(), false)).isFalse();
        NetworkBuilder yearly = tanked(500).directions(DirectionRule.YEARLY);
        assertThat(Relaxation.hasChoices(yearly.build(), true)).isTrue();
        yearly.edge("C", edge -> edge.direction(Direction.FORWARD))
                .edge("F", edge -> edge.direction(Direction.FORWARD));
        assertThat(Relaxation.hasChoices(yearly.build(), true)).isFalse();
    }

    @Test
    void aPlanReportsTheBranchAndBoundOnlyWhereThereWasAChoice() {
        PlanSettings settings = new PlanSettings(Objective.CO2, 2, Duration.ofMinutes(5), 1, 1);
        Stage idle =
                Planner.plan(tanked(500).build(), settings, line -> {}).stages().get(0);
        assertThat(idle.milp()).isNull();
        assertThat(idle.savingShare()).isNaN();
        Stage sized =
                Planner.plan(tanked(0).build(), settings, line -> {}).stages().get(0);
        assertThat(sized.milp().solver()).isEqualTo("SCIP");
        assertThat(sized.savingShare()).isCloseTo(0.91, within(1e-3));
    }

    @Test
    void theBranchAndBoundImprovesOnRounding() {
        int improved = 0;
        for (int seed = 0; seed < 4; seed++) {
            Network network =
                    RandomNetworks.of(seed, 48).directions(DirectionRule.YEARLY).build();
            DayMilp milp = new DayMilp(Cases.model(network, Resolution.COARSE), Cases.ample());
            double first = milp.first().orElseThrow().penalised();
            double best = milp.solve(Relaxation.NODES).orElseThrow().penalised();
            assertThat(best).isLessThanOrEqualTo(first);
            improved += best < first - 1e-3 * Math.abs(first) ? 1 : 0;
        }
        assertThat(improved).isPositive();
    }

    private static NetworkBuilder tanked(double minKwh) {
        return Cases.loop(24, Service.HEAT, 100)
                .cluster("C", cluster -> cluster.tank(new Tank(minKwh, 500, 0, 0, 1, 1, 50, 90, 1)));
    }

    @Test
    void scarceGroundIsPricedAtWhatItsHeatSaves() {
        Network network = Cases.loop(24, Service.HEAT, 200)
                .groundRule(new GroundRule.Balanced(1.2))
                .build();
        YearProposal.GroundCourse course = Relaxation.solve(network, Objective.CO2, 1, 0, Cases.ample())
                .orElseThrow()
                .proposal()
                .fields()
                .get(0);
        // A kWh from the ground makes 1.25 kWh of heat in place of the boiler's. Its flow takes a little off that.
        double worthKg = 1.25 * (Cases.BOILER_KG - Cases.PUMP_KG);
        assertThat(course.extractionKw().sum()).isCloseTo(1200, within(1e-3));
        assertThat(course.pricePerKwh().sum() / 24).isBetween(0.9 * worthKg, worthKg);
    }
}
