package org.anergy.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CoolingTowerTest {
    private static final double WATER_KG_PER_S = 54.93 / 3.6;
    private static final double KPA = MoistAir.STANDARD_KPA;
    private static final CoolingTower HOTEL = new CoolingTower(WATER_KG_PER_S, WATER_KG_PER_S, 1.3, 0.6, 4, 0.3, KPA);

    /** Merkel's integral of {@code cp dT / (saturated - air)} down the packing, by the midpoint rule. */
    private static double merkelNeeded(double rejectedKw, double outletC, double wetBulbC, double airKgPerS) {
        int steps = 200;
        double stepK = rejectedKw / (WATER_KG_PER_S * Water.KJ_PER_KG_K) / steps;
        double merkel = 0;
        for (double step = 0.5; step < steps; step++) {
            double airKjPerKg = MoistAir.saturatedKjPerKg(wetBulbC, KPA) + rejectedKw * step / steps / airKgPerS;
            merkel += Water.KJ_PER_KG_K * stepK / (MoistAir.saturatedKjPerKg(outletC + step * stepK, KPA) - airKjPerKg);
        }
        return merkel;
    }

    @Test
    void theAirFlowSatisfiesMerkelsIntegral() {
        for (double[] duty : new double[][] {{253, 31, 26}, {160, 27, 24}, {300, 24, 10}, {60, 30, 25}}) {
            double share = HOTEL.airShareFor(duty[0], duty[1], duty[2]);

            assertThat(merkelNeeded(duty[0], duty[1], duty[2], share * WATER_KG_PER_S) / (1.3 * Math.pow(share, 0.6)))
                    .isCloseTo(1, within(0.02));
        }
    }

    @Test
    void theFanFollowsTheCubeAndNoAirCoolsToTheWetBulb() {
        assertThat(HOTEL.fanKw(0.5)).isEqualTo(0.5);
        assertThat(HOTEL.airShareFor(1, 25, 25)).isInfinite();
        assertThat(HOTEL.transferKw(100, 30, 20, 0)).isZero();
    }

    /** The bound relies on this, for every tower that a network can describe. */
    @Test
    void moreHeatAColderOutletOrDamperAirNeverNeedLessAir() {
        Random random = new Random(1);
        for (int trial = 0; trial < 4000; trial++) {
            CoolingTower tower = new CoolingTower(
                    1,
                    random.nextDouble(0.2, 5),
                    random.nextDouble(0.1, 5),
                    random.nextDouble(0.1, 1),
                    1,
                    0,
                    random.nextDouble(47, 107));
            double rejectedKw = Water.KJ_PER_KG_K * random.nextDouble(0.01, 15);
            double outletC = random.nextDouble(5, 45);
            double wetBulbC = outletC - random.nextDouble(0, 25);
            double share = tower.airShareFor(rejectedKw, outletC, wetBulbC);

            assertThat(tower.airShareFor(1.02 * rejectedKw, outletC, wetBulbC)).isGreaterThanOrEqualTo(share);
            assertThat(tower.airShareFor(rejectedKw, outletC - 0.1, wetBulbC)).isGreaterThanOrEqualTo(share);
            assertThat(tower.airShareFor(rejectedKw, outletC, wetBulbC + 0.1)).isGreaterThanOrEqualTo(share);
        }
    }

    @Test
    void aTowerWithHalfTheChillersFlowCoolsItsPartTwiceAsFar() {
        CoolingTower half = new CoolingTower(5, 15, 1.3, 0.6, 3, 0, MoistAir.STANDARD_KPA, 10);
        double heatKw = 10 * Water.KJ_PER_KG_K * 2;

        // The chiller warms 30 C to 32 C, so the tower's half must come back at 28 C.
        assertThat(half.airShareFor(heatKw, 30, 22))
                .isLessThan(1)
                .isEqualTo(half.onItsOwnFlow().airShareFor(heatKw, 28, 22));
    }
}
