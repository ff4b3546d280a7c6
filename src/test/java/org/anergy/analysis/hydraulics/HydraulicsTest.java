package org.anergy.analysis.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.planning.Control;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HydraulicsTest {
    private static final List<String> PIPES = List.of("w01", "w12", "c12", "c01");

    /** At a flow m, the field loses 10 m² kPa, each house 30 m² and each pipe 2 m². c12 points against its flow. */
    private static Network street(List<String> passive) {
        NetworkBuilder street = new NetworkBuilder(2)
                .cluster("near", "w1", "c1", house -> {})
                .cluster("far", "w2", "c2", house -> {})
                .field("field", "c0", "w0")
                .branch("w01", "w0", "w1")
                .branch("w12", "w1", "w2")
                .branch("c12", "c1", "c2")
                .branch("c01", "c1", "c0");
        for (Edge each : street.build().edges()) {
            double kpa = each instanceof Branch ? 2 : each.id().equals("field") ? 10 : 30;
            street.edge(each.id(), edge -> edge.maxFlowKgPerS(10).pressureDropKpaAtMaxFlow(100 * kpa));
            if (passive.contains(each.id())) {
                street.edge(each.id(), edge -> edge.passive(100 * kpa));
            }
        }
        return street.build();
    }

    /** Nothing flows in the first hour. */
    private static Hydraulics of(Network street, double nearKgPerS, double farKgPerS) {
        double all = nearKgPerS + farKgPerS;
        double[] flows = {nearKgPerS, farKgPerS, all, all, farKgPerS, -farKgPerS, all};
        Schedule schedule = new Schedule(street);
        for (int edge = 0; edge < flows.length; edge++) {
            schedule.flowKgPerS(street.edges().get(edge))[1] = flows[edge];
        }
        return Hydraulics.of(street, schedule);
    }

    private static Map<String, Long> headsKpa(Hydraulics hydraulics) {
        return hydraulics.pumps().stream()
                .collect(Collectors.toMap(
                        EdgeLoad::id, load -> Math.round(load.pump().headKpa())));
    }

    private static List<String> steps(Hydraulics hydraulics) {
        return hydraulics.criticalPath().steps().stream()
                .map(step -> step.edge().id() + " " + Math.round(step.dropKpa()))
                .toList();
    }

    @Test
    void eachHouseOfAPassiveNetworkPumpsThroughItAll() {
        Hydraulics year = of(street(List.of("w01", "w12", "c12", "c01", "field")), 1, 1);

        assertThat(headsKpa(year)).isEqualTo(Map.of("near", 30 + 8 + 40 + 8L, "far", 30 + 2 + 8 + 40 + 8 + 2L));
        assertThat(steps(year)).containsExactly("far 30", "c12 2", "c01 8", "field 40", "w01 8", "w12 2");
        assertThat(year.criticalPath().hour()).isEqualTo(1);
        assertThat(year.pumps().get(0).pump().headM()).isCloseTo(9.177, within(1e-3));
    }

    @Test
    void aFieldWithAPumpOvercomesItsOwnDropAndThePathStaysTheSame() {
        Hydraulics year = of(street(PIPES), 1, 1);

        assertThat(headsKpa(year)).isEqualTo(Map.of("near", 46L, "far", 50L, "field", 40L));
        assertThat(year.criticalPath().lossKpa()).isCloseTo(90, within(1e-9));
    }

    @Test
    void whereEveryEdgeHasAPumpEachOvercomesItsOwnDrop() {
        Hydraulics year = of(street(List.of()), 1, 1);

        assertThat(headsKpa(year))
                .isEqualTo(Map.of("near", 30L, "far", 30L, "field", 40L, "w01", 8L, "w12", 2L, "c12", 2L, "c01", 8L));
        assertThat(steps(year)).containsExactly("far 30", "c12 2", "c01 8", "field 40", "w01 8", "w12 2");
    }

    @Test
    void aHouseThatFlowsTheOtherWayIsHelpedByThePressure() {
        Hydraulics year = of(street(List.of("w01", "w12", "c12", "c01", "field")), 2, -1);

        assertThat(headsKpa(year)).isEqualTo(Map.of("near", 120 + 2 + 10 + 2L, "far", 30 + 2 + 2 - 14L));
        assertThat(steps(year)).containsExactly("near 120", "c01 2", "field 10", "w01 2");
    }

    @Test
    void twoHousesThatServeEachOtherPassAnIdleFieldBy() {
        Hydraulics year = of(street(PIPES), 1, -1);

        assertThat(headsKpa(year)).isEqualTo(Map.of("near", 30L, "far", 34L));
        assertThat(steps(year)).containsExactlyInAnyOrder("far 30", "w12 2", "near 30", "c12 2");
    }

    @Test
    void thePathLeadsThroughTheWorseOfTwoFieldsThoughLessFlowsThere() {
        Network network = new NetworkBuilder(1)
                .cluster("house", "w0", "c0", house -> house.maxFlowKgPerS(3).pressureDropKpaAtMaxFlow(30))
                .field("large", "c0", "w0")
                .field("distant", "c1", "w0")
                .branch("pipe", "c0", "c1")
                .edge("large", edge -> edge.maxFlowKgPerS(2).pressureDropKpaAtMaxFlow(50))
                .edge("distant", edge -> edge.maxFlowKgPerS(1).pressureDropKpaAtMaxFlow(40))
                .edge("pipe", edge -> edge.maxFlowKgPerS(1).passive(25))
                .build();
        Schedule schedule = new Schedule(network);
        network.edges()
                .forEach(edge -> schedule.flowKgPerS(edge)[0] = edge.link().maxFlowKgPerS());

        Hydraulics year = Hydraulics.of(network, schedule);

        assertThat(steps(year)).containsExactly("house 30", "pipe 25", "distant 40");
        assertThat(headsKpa(year)).isEqualTo(Map.of("house", 30L, "large", 50L, "distant", 65L));
    }

    @Test
    void anIdleNetworkHasNeitherHeadsNorAPath() {
        Hydraulics year = of(street(PIPES), 0, 0);

        assertThat(year.pumps()).isEmpty();
        assertThat(year.criticalPath()).isNull();
    }

    @Test
    void givesAPipesVelocityAndGradientAndCountsTheHoursBeyondTheLimits() {
        Link pipe = new Link("pipe", "a", "b", 9, Direction.EITHER, new PressureDrop.Pipe(80, 0.05, 1e-5), true);
        Link pump = new Link("pump", "b", "a", 9, Direction.EITHER, PressureDrop.NONE);
        Network ring = new NetworkBuilder(4).build().withEdges(List.of(new Branch(pipe), new Branch(pump)));
        Schedule schedule = new Schedule(ring);
        ring.edges()
                .forEach(edge -> System.arraycopy(new double[] {1, -3, 2.5, 0}, 0, schedule.flowKgPerS(edge), 0, 4));

        Hydraulics year = Hydraulics.of(ring, schedule);

        // 3 kg/s over 19.63 cm² is 1.528 m/s. At its Reynolds number, Colebrook's equation gives a factor of 0.0199.
        EdgeLoad load = year.edges().get(0);
        assertThat(load.hour()).isEqualTo(1);
        assertThat(load.pipe().velocityMPerS()).isCloseTo(1.528, within(1e-3));
        assertThat(load.pipe().gradientPaPerM()).isCloseTo(0.0199 / 0.05 * 500 * 1.528 * 1.528, withinPercentage(1));
        assertThat(load.pipe().hoursBeyondLimits()).isEqualTo(2);
        assertThat(year.edges().get(1).pump().headKpa())
                .isCloseTo(0.08 * load.pipe().gradientPaPerM(), within(1e-9));
        assertThat(year.criticalPath().lengthM()).isEqualTo(80);
    }

    /** The simulator adds up the friction of all edges, and knows nothing of heads. */
    @ParameterizedTest
    @EnumSource(RandomDistricts.Layout.class)
    void thePumpsWorkIsTheFrictionThatTheSimulatorCounts(RandomDistricts.Layout layout) {
        Network network = RandomDistricts.of(3, 12, layout, 14).build();
        Plan plan = Planner.plan(network, Past.none(network), PlanSettings.defaults(), Control.RULES, line -> {});
        PumpHeads heads = new PumpHeads(network, plan.schedule());

        double workKwh = 0;
        for (int hour = 0; hour < network.hours(); hour++) {
            heads.moveTo(hour);
            for (int pump : heads.pumped()) {
                workKwh += heads.flowKgPerS(pump)
                        * heads.headKpa(pump)
                        / network.fluid().densityKgPerM3();
            }
        }

        assertThat(workKwh / network.pumpEfficiency())
                .isPositive()
                .isCloseTo(plan.replay().figures().pumpElectricityKwh(), withinPercentage(0.5));
    }
}
