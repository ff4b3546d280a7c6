package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Operation;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Switching;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class CalmOperationTest {
    private static final int HOURS = 2 * Plans.DAY;
    private static final Operation FREE = new Operation(0, 0, 0, 0);

    private static Plan plan(Network network) {
        return Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
    }

    private static int starts(Operation operation) {
        Network network = Plans.heated(HOURS, 100, 0).operation(operation).build();
        return Switching.starts(plan(network).schedule().read(network.clusters().get(0), HeatPump.HEAT_KW));
    }

    /** The field is too warm to cool, so each cluster can cool only behind the other's heat pump. They take turns. */
    private static int reversals(Operation operation) {
        Network network = new NetworkBuilder(Plans.DAY)
                .field("F", "x", "y")
                .field("F", field -> field.undisturbedC(21).steadyResponseKPerKw(0.001))
                .cluster("A", "y", "z", TestNetworks::standardPlant)
                .cluster("B", "z", "x", TestNetworks::standardPlant)
                .cluster("A", cluster -> cluster.demandKw(Service.HEAT, 200, 0).demandKw(Service.LOW_COOLING, 0, 50))
                .cluster("B", cluster -> cluster.demandKw(Service.HEAT, 0, 200).demandKw(Service.LOW_COOLING, 50, 0))
                .operation(operation)
                .build();
        Schedule schedule = plan(network).schedule();
        return network.clusters().stream()
                .mapToInt(cluster -> Switching.reversals(schedule, cluster))
                .sum();
    }

    @Test
    void aHigherChargeMeansFewerStarts() {
        assertThat(starts(FREE)).isEqualTo(HOURS / 2);
        assertThat(starts(new Operation(600, 0, 0, 0))).isLessThan(HOURS / 4);
    }

    @Test
    void aHigherChargeMeansFewerReversals() {
        assertThat(reversals(new Operation(0, 600, 0, 0))).isLessThan(reversals(FREE));
    }

    @Test
    void chargesAreNoPartOfTheEmissions() {
        Network network = Plans.heated(HOURS, 100, 0)
                .operation(new Operation(20, 20, 0.05, 0))
                .build();

        assertThat(1000 * plan(network).replay().figures().emissionsT())
                .isCloseTo(Plans.heatKg(100 * HOURS / 2.0, 0), withinPercentage(0.1));
    }

    @Test
    void everyFlowIsAMultipleOfTheMinimum() {
        Network network = Plans.heated(HOURS, 60, 150, 0)
                .operation(new Operation(1, 1, 0.001, 3))
                .build();

        double[] flowsKgPerS =
                plan(network).schedule().flowKgPerS(network.clusters().get(0));
        assertThat(Arrays.stream(flowsKgPerS)).anyMatch(flow -> flow != 0).allMatch(flow -> flow % 3 == 0);
    }
}
