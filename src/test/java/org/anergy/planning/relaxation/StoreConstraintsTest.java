package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;

class StoreConstraintsTest {
    private static NetworkBuilder peaky(Tank tank) {
        return Cases.loop(2, Service.HEAT, 300, 100).cluster("C", cluster -> cluster.tank(tank));
    }

    @Test
    void aSizedTankIsJustLargeEnoughForThePeak() {
        Network network = peaky(new Tank(0, 500, 0, 0, 1, 1, 50, 90, 1)).build();
        RelaxedEstimate plan = Cases.solve(network, Cases.HOURLY);
        assertThat(plan.storeSizesKwh().get("C")).isCloseTo(50, within(1e-6));
        assertThat(plan.claimed()).isCloseTo(400 * Cases.PUMP_KG, within(1e-6));
    }

    @Test
    void lossesAreMadeUpByThePump() {
        // 50 kW out draw 100 kWh. Losing a fifth, the level was 125 kWh, which took 125 / 0.9 kW.
        Cases.assertClaims(
                peaky(new Tank(500, 500, 0.2, 0, 0.9, 0.5, 50, 90, 1)),
                Cases.HOURLY,
                (350 + 125 / 0.9) * Cases.PUMP_KG / 2);
    }
}
