package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.stores.StoreRefit;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.technology.tank.Tank;
import org.junit.jupiter.api.Test;

class StoreRefitTest {
    @Test
    void aPlanWithoutATankPassesWithOneOnceTheBoilerMakesUpItsLoss() {
        Network bare = Plans.heated(4, 100).build();
        // Empty, it loses 1 kW to the air at 20 C.
        Network fitted = Plans.heated(4, 100)
                .cluster("C", cluster -> cluster.tank(new Tank(100, 100, 0.1, 0.01, 0.8, 0.5, 40, 60, 2)))
                .build();
        Plan plan = Plans.checked(bare, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
        Schedule schedule = plan.schedule();
        schedule.setStoreCapacityKwh(fitted.clusters().get(0), 100);
        assertThat(Simulator.replay(fitted, schedule).passed()).isFalse();

        StoreRefit.apply(fitted, schedule);

        Replay replay = Simulator.replay(fitted, schedule);
        assertThat(replay.violations()).isEmpty();
        assertThat(replay.figures().gasKwh() - plan.replay().figures().gasKwh()).isCloseTo(4 / 0.8 / 0.9, within(1e-6));
    }
}
