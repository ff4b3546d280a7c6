package org.anergy.planning.hour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Service;
import org.anergy.planning.unit.Places;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;

/** The house draws 48 kW for its 60 kW of heat, from ground at 14 C. */
class RuleControlTest {
    private static final int SOURCE = Places.index(2, Service.HEAT);

    /** Flows are rounded up to a whole step. */
    private static final double ROUNDING_KG_PER_S = 1.01 * WorkedHour.STEP_KG_PER_S;

    private static NetworkBuilder loop() {
        return WorkedHour.withField(WorkedHour.house(60), WorkedHour.ENDLESS_M, 14);
    }

    @Test
    void aHouseGetsTheFlowThatItCoolsByThreeKelvin() {
        WorkedHour hour = new WorkedHour(loop());

        Dispatch dispatch = hour.byRules();

        // 48 / (3 * 4) = 4 kg/s.
        assertThat(WorkedHour.kgPerS(dispatch, 0)).isCloseTo(4, within(ROUNDING_KG_PER_S));
        assertThat(hour.celsius(dispatch, "cold")).isCloseTo(11, within(0.01));
        assertThat(dispatch.outputKw(WorkedHour.HEATING, 0)).isCloseTo(60, within(1e-6));
    }

    @Test
    void fieldsShareTheFlowByTheirLength() {
        Dispatch dispatch = new WorkedHour(WorkedHour.withField(WorkedHour.house(60), 6000, 14)
                        .field("G", "cold", "warm")
                        .field("G", field -> field.activeLengthM(2000)))
                .byRules();

        assertThat(WorkedHour.kgPerS(dispatch, 1)).isCloseTo(3, within(ROUNDING_KG_PER_S));
        assertThat(WorkedHour.kgPerS(dispatch, 2)).isCloseTo(1, within(ROUNDING_KG_PER_S));
    }

    @Test
    void aSourceRestsUntilItIsSixKelvinWarmerThanTheGround() {
        Dispatch dispatch = new WorkedHour(WorkedHour.withSource(loop(), 2, 19.9)).byRules();

        assertThat(dispatch.flow(2)).isZero();
        assertThat(dispatch.extractionKw(0)).isCloseTo(48, within(1e-6));
    }

    @Test
    void aSourceThatIsOnGivesAllThatItCan() {
        WorkedHour hour = new WorkedHour(WorkedHour.withSource(loop(), 2, 20.1));

        Dispatch dispatch = hour.byRules();

        double rateKwPerK = 4 * WorkedHour.kgPerS(dispatch, 2);
        double mostKw = rateKwPerK * (1 - Math.exp(-2 / rateKwPerK)) * (20.1 - hour.celsius(dispatch, "cold"));
        assertThat(rateKwPerK).isPositive();
        assertThat(dispatch.gainKw(SOURCE)).isCloseTo(mostKw, within(1e-6));
        assertThat(dispatch.extractionKw(0)).isCloseTo(48 - mostKw, within(1e-6));
    }
}
