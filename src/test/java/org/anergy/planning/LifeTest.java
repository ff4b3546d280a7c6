package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.physics.GFunction;
import org.anergy.planning.ground.Lifespan;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.Past;
import org.anergy.schedule.Succession;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Simulator;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.anergy.testing.TestNetworks;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifeTest {
    private static final int YEARS = 6;
    private static final int HOURS = 48;

    /** The wall may fall by 10 K and never recovers, so the ground holds just this much. */
    private static final double GROUND_KWH = 2000;

    private static final double DEAR_GAS_KG_PER_KWH = 0.9;

    /**
     * Every other hour burns gas that emits ten times as much. Those hours alone could take 4,600 kWh from the ground.
     */
    private static Network scarceGround(GroundRule rule) {
        NetworkBuilder builder = Plans.heated(HOURS, 40)
                .gasKgCo2PerKwh(IntStream.range(0, HOURS)
                        .mapToDouble(hour -> hour % 2 == 0 ? DEAR_GAS_KG_PER_KWH : 0.09)
                        .toArray())
                .fluidRangeC(-10, 30)
                .cluster("C", cluster -> cluster.heatPump(50, 0))
                .field("F", field -> field.undisturbedC(14).wallRangeC(4, 24))
                .groundRule(rule);
        Field usual = builder.build().fields().get(0);
        double kPerKwOfOneG = usual.stepResponseKPerKw(1) / usual.gFunction().at(1);
        double[] hours =
                IntStream.rangeClosed(1, YEARS * HOURS).asDoubleStream().toArray();
        return builder.field(
                        "F",
                        field -> field.gFunction(
                                new GFunction(hours, MathArrays.scale(10 / GROUND_KWH / kPerKwOfOneG, hours))))
                .build();
    }

    /** Each year's objective. */
    private static double[] years(Network first, int count, PlanSettings settings, Control control) {
        double[] totals = new double[count];
        Network network = first;
        Experience experience = Experience.NONE;
        for (int year = 0; year < count; year++) {
            Plan plan =
                    Planner.plan(network, Past.none(network), settings.withExperience(experience), control, line -> {});
            Figures figures = Simulator.replay(network, plan.schedule()).figures();
            assertThat(plan.replay().passed()).isTrue();
            totals[year] = settings.objective().total(figures.emissionsT(), figures.cost());
            network = Succession.nextYear(network, plan.schedule());
            experience = plan.experience();
        }
        return totals;
    }

    @Test
    void sparesScarceGroundForTheDearHoursOfLaterYears() {
        PlanSettings settings = Plans.settings(Objective.CO2, Plans.AMPLE, 1);
        Network life = scarceGround(new GroundRule.Life(YEARS));
        double baselineKg = new Tariff(life, Objective.CO2).baseline();
        // At a COP of 5, a kWh from the ground makes 1.25 kWh of heat.
        double bestSavedKg = 1.25 * GROUND_KWH * (DEAR_GAS_KG_PER_KWH / 0.9 - Plans.HEAT_PUMP_KG_PER_KWH) / YEARS;

        double savedKg = baselineKg - StatUtils.mean(years(life, YEARS, settings, Control.OPTIMISED));
        double savedAloneKg = baselineKg
                - StatUtils.mean(years(scarceGround(new GroundRule.None()), YEARS, settings, Control.OPTIMISED));

        assertThat(savedKg).isBetween(0.95 * bestSavedKg, 1.0001 * bestSavedKg);
        assertThat(savedAloneKg).isLessThan(0.75 * bestSavedKg);
        assertThat(baselineKg - Planner.boundOfLife(life, settings))
                .isBetween(0.9999 * bestSavedKg, 1.02 * bestSavedKg);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void noLifeOfADistrictPassesItsBound(int seed) {
        Network network =
                RandomDistricts.of(seed, 24).groundRule(new GroundRule.Life(4)).build();
        Objective objective = seed % 2 == 0 ? Objective.CO2 : Objective.cost(50);
        PlanSettings settings = Plans.settings(objective, Plans.AMPLE, 1);

        double bound = Planner.boundOfLife(network, settings);

        for (Control control : Control.values()) {
            double[] totals = years(network, 4, settings, control);
            assertThat(Lifespan.of(network, objective).mean(year -> totals[year]))
                    .as("%s", control)
                    .isGreaterThanOrEqualTo(bound);
        }
    }

    @Test
    void aPrecedentThatDoesNotSuitIsPassedOver() {
        PlanSettings settings = Plans.settings(Objective.CO2, Plans.AMPLE, 1);
        Network other = TestNetworks.ladder(HOURS)
                .cluster("A", cluster -> cluster.demandKw(Service.HEAT, 80))
                .build();
        Network pinned = TestNetworks.ladder(HOURS)
                .cluster("A", cluster -> cluster.demandKw(Service.HEAT, 80))
                .branch("bypass", "warm-B", "cold-B")
                .build();
        Experience experience = Plans.checked(other, settings).experience();

        assertThat(Plans.checked(pinned, settings.withExperience(experience))
                        .replay()
                        .figures()
                        .emissionsT())
                .isEqualTo(Plans.checked(pinned, settings).replay().figures().emissionsT());
    }

    @Test
    void aWarmStartFindsWhatALargerHeatPumpAllows() {
        PlanSettings settings = Plans.settings(Objective.CO2, Plans.AMPLE, 1);
        Network small = Plans.heated(HOURS, 100)
                .cluster("C", cluster -> cluster.heatPump(5, 0.2))
                .build();
        Network large = Plans.heated(HOURS, 100).build();
        List<String> steps = new ArrayList<>();

        Plan warm = Planner.plan(
                large, settings.withExperience(Plans.checked(small, settings).experience()), steps::add);

        assertThat(steps).noneMatch(step -> step.startsWith("Stage 1"));
        assertThat(warm.replay().figures().saving())
                .isCloseTo(Plans.checked(large, settings).replay().figures().saving(), within(1e-3));
    }
}
