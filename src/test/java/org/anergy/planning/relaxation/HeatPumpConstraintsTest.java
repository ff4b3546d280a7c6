package org.anergy.planning.relaxation;

import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;

class HeatPumpConstraintsTest {
    @Test
    void theBoilerServesWhatLiesOutsideThePumpsRange() {
        double kgPerHour = (350 * Cases.PUMP_KG + (30 + 10) * Cases.BOILER_KG) / 3;
        NetworkBuilder network = Cases.loop(3, Service.HEAT, 30, 100, 260);
        Cases.assertClaims(network, kgPerHour);
        Cases.assertClaims(network, Cases.HOURLY, kgPerHour);
    }

    @Test
    void theEvaporatorLimitsTheHeat() {
        // The fluid is 8 K above the evaporator at most, and each kW drawn makes 1.25 kW.
        double heatKw = 1.25 * 8 * HeatTransfer.effectiveConductance(1, 80);
        HeatPump pump = new HeatPump(50, 0, 5, 0, 0, 1, 2);
        Cases.assertClaims(
                Cases.loop(1, Service.HEAT, 100).fluidRangeC(2, 10).cluster("C", cluster -> cluster.heatPump(pump)),
                heatKw * Cases.PUMP_KG + (100 - heatKw) * Cases.BOILER_KG);
    }
}
