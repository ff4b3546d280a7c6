package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.GFunction;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;
import org.junit.jupiter.api.Test;

class DayModelsTest {
    private static double claimAt(Network network, int typicalDays, TimeMethod method, double flowKgPerS) {
        double[] loop = Series.constant(network.hours(), flowKgPerS).toArray();
        return new DayModels(network, Objective.CO2, TypicalDays.of(network, Objective.CO2, typicalDays, 0), method)
                .atFlows(new double[][] {loop, loop}, Cases.ample())
                .solve(30)
                .orElseThrow()
                .claimed();
    }

    private static double[] byDay(double first, double second) {
        return IntStream.range(0, 48)
                .mapToDouble(hour -> hour < 24 ? first : second)
                .toArray();
    }

    @Test
    void onlyChainedDaysStoreHeatForAnotherDay() {
        Network network = Cases.loop(48, Service.HEAT, byDay(0, 100))
                .cluster("C", cluster -> cluster.demandKw(Service.HIGH_COOLING, byDay(80, 0)))
                .groundRule(new GroundRule.Balanced(0))
                .build();
        assertThat(claimAt(network, 2, TimeMethod.M1, 10)).isCloseTo(2400 * Cases.PUMP_KG, within(1e-3));
        assertThat(claimAt(network, 2, TimeMethod.M0, 10))
                .isCloseTo(2400 * Cases.BOILER_KG + 1920 * Cases.CHILLER_KG, within(1e-3));
    }

    @Test
    void underM2TheRealDaysShareOnlyTheirBinaries() {
        // The pump gives from 50 to 250 kW. The mean day of M1 is always within that.
        Network above = Cases.loop(48, Service.HEAT, byDay(100, 300)).build();
        assertThat(claimAt(above, 1, TimeMethod.M2, 20))
                .isCloseTo(24 * (350 * Cases.PUMP_KG + 50 * Cases.BOILER_KG), within(1e-3));
        assertThat(claimAt(above, 1, TimeMethod.M1, 20)).isLessThan(claimAt(above, 1, TimeMethod.M2, 20) - 100);
    }

    @Test
    void underM2ADayBelowTheMinimumLoadDoesNotStopItsLikes() {
        Network network = Cases.loop(48, Service.HEAT, byDay(20, 200)).build();
        assertThat(claimAt(network, 1, TimeMethod.M2, 20))
                .isCloseTo(24 * (20 * Cases.BOILER_KG + 200 * Cases.PUMP_KG), within(1e-3));
    }

    @Test
    void aFlowTooSmallForTheMinimumLoadLeavesThePumpOff() {
        Network network = Cases.loop(24, Service.HEAT, 100).build();
        assertThat(claimAt(network, 1, TimeMethod.M1, 0.3)).isCloseTo(2400 * Cases.BOILER_KG, within(1e-3));
    }

    @Test
    void aHistoryLeavesLessRoomUnderTheEndRule() {
        Network fresh = Cases.loop(24, Service.HEAT, 200)
                .field("F", field -> field.gFunction(new GFunction(new double[] {1, 1e6}, new double[] {1, 15})))
                .groundRule(new GroundRule.EndTemperature(2))
                .build();
        Field drained = fresh.fields().get(0).withHistory(Series.constant(48, 30));
        Network after = fresh.withEdges(List.of(fresh.clusters().get(0), drained));

        double roomK = 2 - (drained.undisturbedC(23) - drained.restingWallsC(0, 24)[23]);
        assertThat(roomK).isBetween(0.1, 1.99);
        assertThat(Cases.extractionKw(after, new Resolution(1, true, 1, 1, TimeMethod.M1)))
                .isCloseTo(roomK / drained.stepResponseKPerKw(24), within(1e-3));
    }
}
