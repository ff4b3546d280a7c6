package org.anergy.physics.ammonia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import org.anergy.physics.PerformanceMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleTest {
    private static final CycleMachine SCALED_UP = CycleMachine.pilotPlant(25, 0.732);

    /** Ten figures of table A1 and table 7 of Braccio et al., which fix the ten constants that the paper omits. */
    @Test
    void thePilotPlantIsCalibratedOnItsNominalPoint() throws CannotRunException {
        Cycle cycle = Cycle.solve(CycleMachine.pilotPlant(1, 0.406), new Sources(100, 25, 18));

        Map.of(1, 28.60, 4, 94.50, 5, 33.92, 7, 67.84, 9, 26.95, 10, 16.41, 11, 10.86, 15, 95.00)
                .forEach((number, publishedC) -> assertThat(cycle.state(number).temperatureC())
                        .as("state %d", number)
                        .isCloseTo(publishedC, within(0.05)));
        assertThat(3600 * cycle.vapourKgPerS()).isCloseTo(28.78, within(0.02));
        assertThat(3600 * cycle.turbineKgPerS()).isCloseTo(16.40, within(0.02));
    }

    /** The other two columns of their table 7. */
    @ParameterizedTest
    @CsvSource({"1, 0.441, 3.31, 0.20, 12.37, 0.1645", "25, 0.732, 90, 8.9, 317, 0.2296"})
    void predictsThePublishedCases(
            double scale, double turbine, double coolingKw, double netKw, double drivingKw, double efficiency)
            throws CannotRunException {
        Cycle cycle = Cycle.solve(CycleMachine.pilotPlant(scale, turbine), new Sources(100, 25, 10));

        assertThat(cycle.coolingKw()).isCloseTo(coolingKw, withinPercentage(10));
        assertThat(cycle.netKw()).isCloseTo(netKw, withinPercentage(10));
        assertThat(cycle.drivingKw()).isCloseTo(drivingKw, withinPercentage(10));
        assertThat(new CycleExergy(cycle).efficiency()).isCloseTo(efficiency, withinPercentage(10));
    }

    @Test
    void randomMachinesKeepBothLawsOrLackVapour() {
        Random random = new Random(1);
        int running = 0;
        for (int trial = 0; trial < 30; trial++) {
            CycleMachine machine = SCALED_UP;
            for (Surface surface : Surface.values()) {
                double factor = Math.exp(2 * random.nextDouble() - 1);
                machine = machine.withArea(
                        surface, factor * machine.plates(surface).areaM2());
            }
            Sources sources = new Sources(
                    80 + 70 * random.nextDouble(), 20 + 15 * random.nextDouble(), -5 + 22 * random.nextDouble());
            try {
                assertKeepsBothLaws(Cycle.solve(machine, sources));
                running++;
            } catch (CannotRunException e) {
                assertThat(e).hasMessageContaining("no vapour");
            }
        }
        assertThat(running).isGreaterThan(15);
    }

    private static void assertKeepsBothLaws(Cycle cycle) {
        CycleExergy exergy = new CycleExergy(cycle);
        assertThat(exergy.imbalanceKw()).isCloseTo(0, within(1e-5 * exergy.fuelKw()));
        for (CycleExergy.Component component : CycleExergy.Component.values()) {
            assertThat(exergy.destroyedKw(component)).as(component.name()).isGreaterThan(-1e-6);
        }
        assertThat(cycle.flowKgPerS(4) * cycle.state(4).ammonia()
                        + cycle.flowKgPerS(7) * cycle.state(7).ammonia())
                .isCloseTo(cycle.flowKgPerS(1) * cycle.state(1).ammonia(), within(1e-6));
    }

    @Test
    void aStarvedEvaporatorStillSettles() throws CannotRunException {
        assertKeepsBothLaws(Cycle.solve(SCALED_UP.withArea(Surface.EVAPORATOR, 1), new Sources(120, 20, 12)));
    }

    @Test
    void aChokedTurbinePassesTheSameWhateverItsOutlet() {
        State inlet = Mixture.vapour(95, 10, 0.99);
        Turbine turbine = SCALED_UP.turbine();

        assertThat(turbine.flowKgPerS(inlet, 2)).isEqualTo(turbine.flowKgPerS(inlet, 5));
        assertThat(turbine.flowKgPerS(inlet, 9)).isLessThan(0.7 * turbine.flowKgPerS(inlet, 5));
    }

    @ParameterizedTest
    @CsvSource({"55, 25, 10, the desorber gives no vapour", "72, 25, 10, no vapour is left for cooling"})
    void saysWhyItCannotRun(double hotC, double intermediateC, double coldC, String reason) {
        assertThatThrownBy(() -> Cycle.solve(SCALED_UP, new Sources(hotC, intermediateC, coldC)))
                .isInstanceOf(CannotRunException.class)
                .hasMessageStartingWith(reason);
    }

    @Test
    void theMapFollowsTheCycleBetweenItsPointsAndStopsWithIt() throws CannotRunException {
        PerformanceMap map = new CycleMap(SCALED_UP, 100, 7, 24, 27).tabulate().orElseThrow();
        Cycle cycle = Cycle.solve(SCALED_UP, new Sources(101.2, 25.5, 7, true));

        PerformanceMap.Point point = map.at(101.2, 25.5);

        assertThat(cycle.chilledOutletC()).isCloseTo(7, within(1e-9));
        assertThat(point.capacityKw()).isCloseTo(cycle.coolingKw(), withinPercentage(1));
        assertThat(point.capacityKw() * point.heatPerCooling()).isCloseTo(cycle.drivingKw(), withinPercentage(2));
        assertThat(point.capacityKw() * point.generatedPerCooling()).isCloseTo(cycle.netKw(), withinPercentage(2));
        assertThat(map.at(map.minDrivingC(), 24).capacityKw()).isPositive();
        assertThat(map.at(map.minDrivingC(), 27).capacityKw()).isZero();
        assertThat(map.at(map.minDrivingC(), 27).heatPerCooling()).isBetween(2.0, 8.0);
        assertThat(new CycleMap(SCALED_UP, 100, 7, 44, 45).tabulate()).isEmpty();
    }
}
