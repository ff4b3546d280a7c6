package org.anergy.network.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.anergy.physics.ammonia.CannotRunException;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleExergy;
import org.anergy.physics.ammonia.CycleExergy.Component;
import org.anergy.physics.ammonia.CycleMachine;
import org.anergy.physics.ammonia.Sources;
import org.anergy.physics.ammonia.StreamExergy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the tables of Braccio et al. */
class CostBalanceTest {
    private static final Cycle SCALED_UP = solve(25, 0.732, new Sources(100, 25, 10));
    private static final Map<String, Cycle> BY_TABLE = Map.of(
            "A1", solve(1, 0.406, new Sources(100, 25, 18)),
            "A2", solve(1, 0.441, new Sources(100, 25, 10)),
            "A3", SCALED_UP);

    private static Cycle solve(double scale, double turbine, Sources sources) {
        try {
            return Cycle.solve(CycleMachine.pilotPlant(scale, turbine), sources);
        } catch (CannotRunException e) {
            throw new AssertionError(e);
        }
    }

    private static CycleCosts costs(double heatPerGj) {
        CycleCosts usual = CycleCosts.PUBLISHED;
        return new CycleCosts(
                heatPerGj,
                usual.interestRate(),
                usual.years(),
                usual.hoursPerYear(),
                usual.maintenanceShare(),
                usual.leastTurbineKw(),
                usual.exchanger(),
                usual.turbine(),
                usual.generator(),
                usual.pump());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/org/anergy/physics/ammonia/braccio-states.csv", numLinesToSkip = 1)
    void eachStreamHasThePublishedExergyAndCost(ArgumentsAccessor row) {
        Cycle cycle = BY_TABLE.getOrDefault(row.getString(0), SCALED_UP);
        int number = row.getInteger(1);
        StreamExergy stream = new CycleExergy(cycle).stream(number);
        double physicalKw = row.getDouble(8);
        double costPercent = cycle.equals(SCALED_UP) ? 5 : 12;

        // The rich solution, which differs most, leaves the absorber warmer and richer here.
        assertThat(stream.physicalKw()).isCloseTo(physicalKw, within(cycle.equals(SCALED_UP) ? 3 : 0.2));
        assertThat(stream.chemicalKw()).isCloseTo(row.getDouble(9), withinPercentage(5));
        assertThat(new CostBalance(cycle, costs(0)).streamPerGj(number))
                .isCloseTo(row.getDouble(10), withinPercentage(costPercent));
        assertThat(new CostBalance(cycle, costs(15)).streamPerGj(number))
                .isCloseTo(row.getDouble(11), withinPercentage(costPercent));
    }

    /** Table 8, which prices all destruction as the driving heat. Its pump's factor of 0.94 contradicts its row. */
    @ParameterizedTest
    @CsvSource({
        "ABSORBER, 0.10, 0.98, 0.10",
        "CONDENSER, 0.13, 0.10, 0.52",
        "DESORBER, 0.12, 0.62, 0.16",
        "GENERATOR, 0.42, 0.03, 0.93",
        "EVAPORATOR, 0.09, 0.07, 0.57",
        "MIXER, 0, 0.01, 0",
        "PUMP, 0.02, 0.01,",
        "REFRIGERANT_VALVE, 0, 0, 0",
        "SOLUTION_VALVE, 0, 0.02, 0",
        "SOLUTION_EXCHANGER, 0.05, 0.27, 0.16",
        "SUBCOOLER, 0.04, 0, 0.93",
        "SUPERHEATER, 0.02, 0.01, 0.59",
        "TURBINE, 0.73, 0.18, 0.80"
    })
    void eachComponentHasThePublishedCosts(Component component, double capital, double destroyed, Double factor) {
        CostBalance.Share share =
                new CostBalance(SCALED_UP, costs(15)).share(component).withFuelAt(15);

        assertThat(share.capitalPerHour()).isCloseTo(capital, within(0.02));
        assertThat(share.destroyedPerHour()).isCloseTo(destroyed, within(0.025 + 0.08 * destroyed));
        if (factor != null) {
            assertThat(share.factor()).isCloseTo(factor, within(0.07));
        }
    }

    /** The destruction comes from the entropy, and fuel and product from the streams' exergy. */
    @ParameterizedTest
    @CsvSource({"100, 25, 10, 0", "100, 25, 10, 15", "140, 35, 5, 4", "110, 18, 14, 30"})
    void everyBalanceCloses(double hotC, double intermediateC, double coldC, double heatPerGj) {
        Cycle cycle = solve(25, 0.732, new Sources(hotC, intermediateC, coldC));
        CostBalance balance = new CostBalance(cycle, costs(heatPerGj));

        for (Component component : Component.values()) {
            CostBalance.Share share = balance.share(component);
            assertThat(share.productKw() + share.destroyedKw() + share.lostKw())
                    .as(component.name())
                    .isCloseTo(share.fuelKw(), within(0.01));
        }
        assertThat(balance.coolingPerHour() + balance.netElectricityPerHour())
                .isCloseTo(costs(heatPerGj).perHour(cycle), within(1e-6));
    }
}
