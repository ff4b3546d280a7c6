package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.anergy.input.InputException;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.testing.DatasheetExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildReaderTest {
    private static final String GROUND = "fields.ground.";

    @TempDir
    private Path folder;

    private Field field(String... overrides) {
        return DatasheetExample.open(folder, overrides).network().fields().get(0);
    }

    @Test
    void theEffectiveResistanceCountsFromTheMeanOfInletAndOutlet() {
        Field field = field();
        double rateKwPerK = 2;
        double extractionKw = field.conductanceKwPerK(rateKwPerK);

        // The wall is 1 K above the inlet, and the field has 900 m.
        assertThat((1 - extractionKw / rateKwPerK / 2) / (1000 * extractionKw / 900))
                .isCloseTo(field.collector().resistanceMKPerW(rateKwPerK), within(1e-12));
    }

    @Test
    void theTubesHaveTheirOwnFriction() {
        Network network = DatasheetExample.open(
                        folder, GROUND + "passive=true", "fluid.viscosityPaS=0.004", "fluid.densityKgPerM3=1000")
                .network();

        // Each of twelve tubes of 300 m and 26.18 mm carries 0.05 kg/s, by Poiseuille's law.
        assertThat(network.fields().get(0).link().pressureDrop().kpa(0.6, network.fluid()))
                .isCloseTo(5.203, within(0.005));
    }

    @Test
    void theWorstCasesHoldAtEveryFlow() {
        Field field = field();
        double mostLag = 0;
        double leastShare = 1;
        for (double rate = 1e-4; rate <= 12; rate *= 1.002) {
            double conductance = field.conductanceKwPerK(rate);
            mostLag = rate < 1 ? 0 : Math.max(mostLag, 1 / conductance - 1 / rate);
            leastShare = Math.min(leastShare, conductance / rate);
        }

        assertThat(field.mostOutletLagKPerKw(1, 12)).isBetween(mostLag, 1.05 * mostLag);
        assertThat(field.leastEffectiveness(12)).isBetween(0.97 * leastShare, leastShare);
        assertThat(field.mostOutletLagKPerKw(0, 12)).isInfinite();
    }

    @Test
    void warnsOfAFieldThatIsAlwaysLaminar() {
        assertThat(DatasheetExample.open(folder, GROUND + "maxFlowKgPerS=1").warnings())
                .anyMatch(text -> text.contains("still laminar"));
        assertThat(DatasheetExample.open(folder).warnings()).noneMatch(text -> text.contains("laminar"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resistanceMKPerW=0.1 | build gives the resistance too
            fluidModel=meanTemperature | followed down and up
            build.type=null | build.type is missing
            build.type=coaxial | one of doubleU, singleU
            build.groutWPerMK=null | build.groutWPerMK is missing
            build.outerDiameterMm=null | or give outerDiameterMm
            build.outerDiameterMm=63 | 4 such pipes do not fit
            build.shankSpacingM=0.04 | from 0.0453 m, where they touch each other, to 0.108 m
            build.shankSpacingM=70 | Did you mean 0.07?
            radiusM=null | radiusM is missing
            boreholes=0 | boreholes is 0
            """)
    void namesTheCause(String override, String message) {
        assertThatThrownBy(() -> field(GROUND + override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
