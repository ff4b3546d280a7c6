package org.anergy.planning.relaxation;

import org.anergy.network.Service;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;

class ExchangerConstraintsTest {
    private static NetworkBuilder cooled(Exchanger exchanger) {
        return Cases.loop(1, Service.LOW_COOLING, 100)
                .cluster("C", cluster -> cluster.exchanger(Service.LOW_COOLING, exchanger));
    }

    @Test
    void theChillerServesWhatExceedsTheCapacity() {
        Cases.assertClaims(cooled(Exchanger.withFreeOutlet(60, 20, 25)), 40 * Cases.CHILLER_KG);
    }

    @Test
    void theOutletLimitsWhatASmallFlowCarries() {
        // 1 kg/s warms by 4 K at most, from the coldest wall's 8 °C to the outlet's 12 °C.
        Cases.assertClaims(
                cooled(Exchanger.withFixedOutlet(200, 12)).edge("C", edge -> edge.maxFlowKgPerS(1)),
                84 * Cases.CHILLER_KG);
    }

    @Test
    void anOutletAboveTheFluidsRangeCannotBeMet() {
        Cases.assertClaims(cooled(Exchanger.withFixedOutlet(200, 31)), 100 * Cases.CHILLER_KG);
        Cases.assertClaims(cooled(Exchanger.withFreeOutlet(200, 31, 31)), 0);
    }
}
