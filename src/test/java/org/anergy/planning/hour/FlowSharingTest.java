package org.anergy.planning.hour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.anergy.network.Service;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Thirteen houses in one group want 0, 5, 10 and so on up to 60 kW: 78 parts of 5 kW in all. Flows are in steps. */
class FlowSharingTest {
    private static double[] shared(int steps, double lastMostKgPerS, double otherMostKgPerS) {
        NetworkBuilder network = new NetworkBuilder(1);
        for (int index = 0; index < WorkedHour.HOUSES; index++) {
            double heatKw = 5.0 * index;
            double mostKgPerS = index == WorkedHour.HOUSES - 1 ? lastMostKgPerS : otherMostKgPerS;
            network.cluster(
                    "C" + index,
                    "warm",
                    "cold",
                    house ->
                            house.heatPump(50, 0).demandKw(Service.HEAT, heatKw).maxFlowKgPerS(mostKgPerS));
        }
        WorkedHour hour = new WorkedHour(network.field("F", "cold", "warm"));
        hour.terms.prepare();
        double[] flows = new double[WorkedHour.HOUSES + 1];
        double flowKgPerS = steps * WorkedHour.STEP_KG_PER_S;

        assertThat(new FlowSharing(hour.grid, hour.terms).spread(hour.pattern(flowKgPerS, flowKgPerS), flows))
                .isTrue();

        return Arrays.copyOf(flows, WorkedHour.HOUSES);
    }

    @Test
    void housesShareByTheirNeed() {
        assertThat(shared(780, 20, 20)).containsExactly(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120);
    }

    @Test
    void whatAFullPipeCannotTakeGoesToTheOthersByTheirNeed() {
        // 710 - 50 = 660 steps are left for 66 parts.
        assertThat(shared(710, 0.5, 20)).containsExactly(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 50);
    }

    @Test
    void aHouseThatNeedsNothingPassesWhatTheOthersHaveNoRoomFor() {
        // 607 - 12 * 50 = 7.
        assertThat(shared(607, 0.5, 0.5)).containsExactly(7, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 77, 1000, -1001})
    void sharesAreWholeStepsThatSumExactly(int steps) {
        double[] flows = shared(steps, 20, 20);

        assertThat(Arrays.stream(flows).sum()).isEqualTo(steps);
        for (int house = 0; house < WorkedHour.HOUSES; house++) {
            assertThat(flows[house] % 1).isCloseTo(0, within(0.0));
            assertThat(flows[house]).isCloseTo(steps * house / 78.0, within(1.0));
        }
    }
}
