package org.anergy.planning.relaxation;

import org.anergy.network.Service;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class PumpConstraintsTest {
    @Test
    void aFlowThatMustBeFullPaysTheFullPower() {
        // 112 kW need all of 1 kg/s over the fluid's 28 K, which 75 kPa take 0.1 kW to pump.
        NetworkBuilder network = TestNetworks.fieldlessPair(1)
                .cluster(
                        "A",
                        cluster -> cluster.demandKw(Service.HEAT, 140).heatPump(new HeatPump(50, 0, 5, 0, 0, 1e4, 2)))
                .cluster(
                        "B",
                        cluster -> cluster.demandKw(Service.HIGH_COOLING, 112)
                                .exchanger(Service.HIGH_COOLING, Exchanger.withFreeOutlet(200, 30, 30)))
                .edge("A", edge -> edge.maxFlowKgPerS(1).pressureDropKpaAtMaxFlow(75));
        Cases.assertClaims(network, 140 * Cases.PUMP_KG + 0.1 * 0.1);
    }

    @Test
    void aNegativePriceBuysNoMoreThanTheFullPower() {
        NetworkBuilder network = Cases.loop(1, Service.HEAT, 0)
                .electricityKgCo2PerKwh(-1)
                .edge("F", edge -> edge.pressureDropKpaAtMaxFlow(75));
        Cases.assertClaims(network, -2);
    }
}
