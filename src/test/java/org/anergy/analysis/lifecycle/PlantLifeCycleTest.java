package org.anergy.analysis.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.economics.ComponentKind;
import org.anergy.testing.WorkedPlant;
import org.junit.jupiter.api.Test;

class PlantLifeCycleTest {
    @Test
    void listsTheHotelsPlantAndCountsItsHotWater() {
        LifeCycle life = lifeCycle(WorkedPlant.hotel());

        assertThat(life.plan().components())
                .extracting(part -> part.kind().key(), part -> (float) part.size(), Component::quantity)
                .containsExactlyInAnyOrder(
                        tuple("chiller", 60f, 1.0),
                        tuple("well", 200f, 1.0),
                        tuple("wellPipes", 0.1f, 100.0),
                        tuple("singleEffectChiller", 100f, 1.0),
                        tuple("coolingTower", 10f, 1.0),
                        tuple("exchanger", 40f, 1.0),
                        tuple("waterHeater", 52f, 1.0),
                        tuple("chilledWaterTank", 50f, 1.0),
                        tuple("hotWaterTank", 100f, 1.0));
        assertThat(life.baseline().components())
                .extracting(part -> part.kind().key(), Component::size)
                .containsExactly(tuple("chiller", 66.0), tuple("waterHeater", 70.0));
        assertThat(life.plan().deliveredMwh()).isCloseTo(0.196 * 8760 / 2, within(1e-9));
    }

    @Test
    void theBurnersGasIsInTheGasBill() {
        LifeCycle life = lifeCycle(WorkedPlant.solar());

        assertThat(life.plan().gasBill()).isCloseTo(0.1 * 112.5 * 8760 / 4, within(1e-6));
        assertThat(life.baseline().gasBill()).isZero();
        assertThat(life.kinds())
                .map(ComponentKind::key)
                .contains("solarField", "doubleEffectChiller", "burner", "phaseChangeStore");
    }

    private static LifeCycle lifeCycle(WorkedPlant worked) {
        return LifeCycle.of(worked.network(), worked.schedule(), worked.replay().figures());
    }
}
