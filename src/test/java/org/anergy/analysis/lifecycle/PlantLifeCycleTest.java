package org.anergy.analysis.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.ComponentKind;
import org.anergy.testing.WorkedPlant;
import org.junit.jupiter.api.Test;

class PlantLifeCycleTest {
    @Test
    void listsTheHotelsPlantAndCountsItsHotWater() {
        LifeCycle life = lifeCycle(WorkedPlant.hotel());

        assertThat(life.plan().components())
                .extracting(Component::kind, part -> (float) part.size(), Component::quantity)
                .containsExactlyInAnyOrder(
                        tuple(ComponentKind.CHILLER, 60f, 1.0),
                        tuple(ComponentKind.WELL, 200f, 1.0),
                        tuple(ComponentKind.WELL_PIPES, 0.1f, 100.0),
                        tuple(ComponentKind.SINGLE_EFFECT_CHILLER, 100f, 1.0),
                        tuple(ComponentKind.COOLING_TOWER, 10f, 1.0),
                        tuple(ComponentKind.EXCHANGER, 40f, 1.0),
                        tuple(ComponentKind.WATER_HEATER, 52f, 1.0),
                        tuple(ComponentKind.CHILLED_WATER_TANK, 50f, 1.0),
                        tuple(ComponentKind.HOT_WATER_TANK, 100f, 1.0));
        assertThat(life.baseline().components())
                .extracting(Component::kind, Component::size)
                .containsExactly(tuple(ComponentKind.CHILLER, 66.0), tuple(ComponentKind.WATER_HEATER, 70.0));
        assertThat(life.plan().deliveredMwh()).isCloseTo(0.196 * 8760 / 2, within(1e-9));
    }

    @Test
    void theBurnersGasIsInTheGasBill() {
        LifeCycle life = lifeCycle(WorkedPlant.solar());

        assertThat(life.plan().gasBill()).isCloseTo(0.1 * 112.5 * 8760 / 4, within(1e-6));
        assertThat(life.baseline().gasBill()).isZero();
        assertThat(life.kinds())
                .contains(
                        ComponentKind.SOLAR_FIELD,
                        ComponentKind.DOUBLE_EFFECT_CHILLER,
                        ComponentKind.BURNER,
                        ComponentKind.PHASE_CHANGE_STORE);
    }

    private static LifeCycle lifeCycle(WorkedPlant worked) {
        return LifeCycle.of(worked.network(), worked.schedule(), worked.replay().figures());
    }
}
