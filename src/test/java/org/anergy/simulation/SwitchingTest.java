package org.anergy.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class SwitchingTest {
    private final Network network = TestNetworks.singleLoop(7).build();
    private final Cluster cluster = network.clusters().get(0);
    private final Schedule schedule = new Schedule(network);

    @Test
    void aRestIsNoReversalAndHidesNone() {
        System.arraycopy(new double[] {0, -1, 0, -2, 0, 3, -1}, 0, schedule.flowKgPerS(cluster), 0, 7);

        assertThat(Switching.reversals(schedule, cluster)).isEqualTo(2);
    }

    @Test
    void countsAStartInTheFirstHour() {
        double[] heatKw = {50, 60, 0, 1e-9, 0, 50, 0};
        System.arraycopy(heatKw, 0, schedule.of(cluster, HeatPump.HEAT_KW), 0, 7);

        assertThat(Switching.starts(schedule.read(cluster, HeatPump.HEAT_KW))).isEqualTo(2);
    }
}
