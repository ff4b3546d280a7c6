package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Simulator;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;

/** Plans small networks, and holds every plan to a replay of its own. */
final class Plans {
    static final int DAY = 24;
    static final double HEAT_PUMP_KG_PER_KWH = 0.1 / 5;
    static final double BOILER_KG_PER_KWH = 0.2 / 0.9;
    static final double CHILLER_KG_PER_KWH = 0.1 / 3.5;
    static final Duration AMPLE = Duration.ofHours(1);

    /** Room for the operating charges, the steps of the flows and a search that proves no optimum. */
    private static final double ROOM_IN_POINTS = 0.5;

    /** Room for the margins by which a plan may pass a limit through rounding alone. */
    private static final double ROUNDING_IN_POINTS = 0.01;

    private Plans() {}

    static PlanSettings settings(Objective objective, Duration timeLimit, int threads) {
        return new PlanSettings(objective, 2, timeLimit, threads, 1);
    }

    /** A plan that passes the simulator, and that is no fallback. */
    static Plan checked(Network network, PlanSettings settings) {
        Plan plan = Planner.plan(network, settings, line -> {});
        assertThat(Simulator.replay(network, plan.schedule()).violations()).isEmpty();
        assertThat(plan.notes()).isEmpty();
        Figures figures = plan.replay().figures();
        double minimised = settings.objective().total(figures.emissionsT(), figures.cost());
        assertThat(BoundGuard.isDisproved(network, settings.objective(), plan.lowerBound(), minimised))
                .as("the plan disproves its bound")
                .isFalse();
        return plan;
    }

    static Figures figures(NetworkBuilder network) {
        return checked(network.build(), settings(Objective.CO2, AMPLE, 1))
                .replay()
                .figures();
    }

    /** Plans the network, and asserts that it meets all demand and comes close to the least possible emissions. */
    static void assertOptimum(NetworkBuilder network, double optimumKg) {
        assertOptimum(network, optimumKg, ROOM_IN_POINTS);
    }

    static void assertOptimum(NetworkBuilder network, double optimumKg, double roomInPoints) {
        Figures figures = figures(network);
        assertThat(figures.unmetKwh()).isCloseTo(0, within(1e-3));
        double pointKg = 1000 * figures.baselineEmissionsT() / 100;
        assertThat(1000 * figures.emissionsT())
                .isBetween(optimumKg - ROUNDING_IN_POINTS * pointKg, optimumKg + roomInPoints * pointKg);
    }

    static double heatKg(double heatPumpKwh, double boilerKwh) {
        return heatPumpKwh * HEAT_PUMP_KG_PER_KWH + boilerKwh * BOILER_KG_PER_KWH;
    }

    static NetworkBuilder heated(int hours, double... demandKw) {
        return TestNetworks.singleLoop(hours).cluster("C", cluster -> cluster.demandKw(Service.HEAT, demandKw));
    }
}
