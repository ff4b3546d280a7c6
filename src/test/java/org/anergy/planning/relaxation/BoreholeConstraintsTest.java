package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Field;
import org.anergy.network.FluidModel;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoreholeConstraintsTest {
    @ParameterizedTest
    @EnumSource(FluidModel.class)
    void aShortFieldGivesWhatItsConductanceAllows(FluidModel model) {
        Network network = Cases.loop(1, Service.HEAT, 250)
                .field("F", field -> field.activeLengthM(1000).fluidModel(model).steadyResponseKPerKw(1e-9))
                .build();
        Field field = network.fields().get(0);
        // The full flow carries 80 kW/K, and the wall is 12 K above the coldest fluid.
        assertThat(Cases.extractionKw(network, Resolution.COARSE))
                .isCloseTo(12 * field.conductanceKwPerK(80), within(1e-3));
    }
}
