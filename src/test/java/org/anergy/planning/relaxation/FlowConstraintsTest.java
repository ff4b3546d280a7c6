package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowConstraintsTest {
    @Test
    void edgesPinnedAgainstEachOtherCannotFlow() {
        NetworkBuilder network = Cases.loop(1, Service.HEAT, 100).edge("C", edge -> edge.direction(Direction.REVERSE));
        Cases.assertClaims(network, 100 * Cases.PUMP_KG);
        Cases.assertClaims(network.edge("F", edge -> edge.direction(Direction.FORWARD)), 100 * Cases.BOILER_KG);
    }

    @ParameterizedTest
    @CsvSource({"HOURLY, true", "YEARLY, false"})
    void onlyHourlyDirectionsReverse(DirectionRule rule, boolean reverses) {
        Network network = TestNetworks.ladder(2)
                .directions(rule)
                .cluster("A", cluster -> cluster.demandKw(Service.HEAT, 200))
                .cluster("B", cluster -> cluster.demandKw(Service.HEAT, 100, 0).demandKw(Service.HIGH_COOLING, 0, 50))
                .build();
        RelaxedEstimate plan = Cases.solve(network, Cases.HOURLY);
        double[] first = plan.flowsKgPerS()[0];
        double[] second = plan.flowsKgPerS()[1];
        // Only the way in which the clusters flow against each other counts, for a mirrored network does as well.
        assertThat(Math.signum(first[0] * second[0] * first[1] * second[1])).isEqualTo(reverses ? -1 : 1);
    }

    @Test
    void anUndecidedFlowIsTheLeastThatCarriesItsHeat() {
        Network network = Cases.loop(1, Service.HEAT, 150).build();
        // The envelope lets the fluid leave the field as warm as any wall may be.
        double spanK = network.fields().get(0).maxWallC() - network.fluid().minC();
        assertThat(Math.abs(Cases.solve(network, Resolution.COARSE).flowsKgPerS()[0][0]))
                .isCloseTo(120 / (4 * spanK), within(1e-6));
    }
}
