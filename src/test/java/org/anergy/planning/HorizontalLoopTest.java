package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Schedule;
import org.anergy.schedule.Succession;
import org.anergy.simulation.Figures;
import org.anergy.simulation.WallTemperatures;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomLoops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HorizontalLoopTest {
    private static final int HOURS = 24;

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    private static Plan plan(Network network) {
        return Plans.checked(network, Plans.settings(Objective.CO2, Plans.AMPLE, 1));
    }

    /** Heating that the loop cannot carry, in soil that cools from 19 C to 9 C by mid-year. */
    private static NetworkBuilder overdrawn() {
        return Plans.heated(HOURS, 100)
                .field(
                        "F",
                        field -> field.activeLengthM(3000)
                                .loop(20, 0.03, 3, 2e-5)
                                .seasons(5, 0.5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomNetworkGetsACheckedPlanThatKeepsItsBound(int seed) {
        Network network = RandomLoops.of(seed, HOURS).build();

        Figures figures = plan(network).replay().figures();

        assertThat(Objective.CO2.total(figures.emissionsT(), figures.cost()))
                .isGreaterThanOrEqualTo(LowerBound.of(network, Objective.CO2, Deadline.after(Plans.AMPLE)));
    }

    @Test
    void theYearEndsNearTheSoilOfItsLastHourAndNotNearItsMean() {
        Network network =
                overdrawn().groundRule(new GroundRule.EndTemperature(1)).build();

        Figures figures = plan(network).replay().figures();

        assertThat(figures.fields().get(0).wall().endC()).isBetween(17.96, 18.6);
    }

    @Test
    void theNextYearAndItsHistoryHaveTheSameSeasons() {
        Network first = overdrawn().groundRule(new GroundRule.None()).build();
        Field field = first.fields().get(0);
        Schedule schedule = plan(first).schedule();
        double[] loadsKw = schedule.extractionKw(field);

        Field later = Succession.nextYear(first, schedule).fields().get(0);

        assertThat(WallTemperatures.inHistory(later)).containsExactly(schedule.wallC(field), within(1e-3));
        assertThat(WallTemperatures.inYear(later, loadsKw, 1))
                .containsExactly(WallTemperatures.inYear(field, loadsKw, 2), within(1e-9));
        assertThat(later.restingWallsC(HOURS, HOURS))
                .containsExactly(WallTemperatures.inYear(later, new double[HOURS], 2), within(1e-9));
    }
}
