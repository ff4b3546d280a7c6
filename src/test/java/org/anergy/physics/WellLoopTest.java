package org.anergy.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WellLoopTest {
    private static final double FLOW_KG_PER_S = 25.84 / 3.6;
    private static final double RATE_KW_PER_K = FLOW_KG_PER_S * Water.KJ_PER_KG_K;

    /** Table 4 of Maragna et al.: 75.04 kW/K, between a well at 80 C and a return at 73 C. */
    @Test
    void theExchangerIsThatOfThePapersTable() {
        double exchangerKwPerK = WellLoop.exchangerKwPerK(RATE_KW_PER_K, RATE_KW_PER_K, 2);
        WellLoop loop = new WellLoop(80, exchangerKwPerK, RATE_KW_PER_K, 0, 26);

        // The effectiveness of a counterflow exchanger with equal capacity rates.
        double transferUnits = 75.04 / RATE_KW_PER_K;
        assertThat(exchangerKwPerK / RATE_KW_PER_K).isCloseTo(transferUnits / (1 + transferUnits), within(1e-3));
        assertThat(loop.supplyC(loop.drawnKwAtReturn(73))).isCloseTo(78, within(1e-6));
    }

    @Test
    void aSmallerWellLeavesWithinThePinchOfTheReturn() {
        WellLoop loop = new WellLoop(80, WellLoop.exchangerKwPerK(10, 30, 2), 30, 0, 26);

        assertThat(80 - 150 / 10.0 - loop.returnC(150)).isCloseTo(2, within(1e-9));
    }

    @Test
    void theWellGivesWhatThePlantDrawsAndThePipesLose() {
        WellLoop loop = new WellLoop(90, 20, 30, 0.6, 10);
        double meanC = (loop.supplyC(200) + loop.returnC(200)) / 2;

        assertThat((loop.extractedKw(200) - 200) / (2 * 0.6 * (meanC - 10))).isCloseTo(1, within(0.005));
        assertThat(loop.drawnKwAtReturn(loop.returnC(200))).isCloseTo(200, within(1e-6));
        assertThat(loop.drawnKwAtReturn(89)).isZero();
    }

    /** Colebrook's equation gives 9.25 cm. The paper's 6.67 cm would lose five times its 100 Pa/m. */
    @Test
    void thePipeIsSizedByItsGradient() {
        TwinPipe pipe = TwinPipe.sized(FLOW_KG_PER_S, 100, 3);

        assertThat(pipe.gradientPaPerM(FLOW_KG_PER_S)).isCloseTo(100, within(1e-6));
        assertThat(pipe.diameterM()).isCloseTo(0.0925, within(0.001));
        assertThat(new TwinPipe(0.0667, 3).gradientPaPerM(FLOW_KG_PER_S)).isBetween(480.0, 520.0);
    }

    /** The values are those of a finite-volume model of the cross-section and the soil. */
    @Test
    void thePipesLossFollowsTheField() {
        assertThat(new TwinPipe(0.0667, 3).lossWPerMK() / 0.2494).isCloseTo(1, within(0.02));
        assertThat(new TwinPipe(0.0667, 5).lossWPerMK() / 0.1184).isCloseTo(1, within(0.02));
    }

    @Test
    void aPlantThatTakesMoreWaterThanTheLoopCarriesMixesInItsOwnReturn() {
        WellLoop matched = new WellLoop(90, 8, 10, 0, 20);
        WellLoop narrow = new WellLoop(90, 8, 10, 0, 20, 40);

        assertThat(narrow.returnC(120)).isEqualTo(matched.returnC(120));
        assertThat(narrow.supplyC(120)).isCloseTo((matched.supplyC(120) + 3 * matched.returnC(120)) / 4, within(1e-9));
    }
}
