package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.anergy.input.InputException;
import org.anergy.network.Fluid;
import org.anergy.testing.DatasheetExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FluidReaderTest {
    @TempDir
    private Path folder;

    private Fluid fluid(String overrides) {
        return DatasheetExample.open(folder, overrides).network().fluid();
    }

    /** The solutions are SecondaryCoolantProps' figures, and water is from the steam tables. */
    @ParameterizedTest
    @CsvSource({
        "propyleneGlycol, 0.4, 5, 1040.1, 3.658, 0.0089817, 0.39089, 0.05",
        "ethyleneGlycol, 0.2, 40, 1016.4, 3.9328, 0.0010133, 0.52908, 0.05",
        "ethanol, 0.2, 20, 968.92, 4.3287, 0.0021648, 0.46631, 0.05",
        "water, 0, 10, 999.7, 4.195, 0.001306, 0.579, 1.5",
        "water, 0, 60, 983.2, 4.185, 0.000466, 0.651, 2"
    })
    void hasThePublishedProperties(
            String name,
            double fraction,
            double atC,
            double density,
            double heat,
            double viscosity,
            double conductivity,
            double percent) {
        Fluid fluid = fluid("fluid={minC: 0, maxC: 25, name: " + name + ", massFraction: " + fraction
                + ", propertiesAtC: " + atC + "}");

        assertThat(fluid.densityKgPerM3()).isCloseTo(density, withinPercentage(percent));
        assertThat(fluid.specificHeatKjPerKgK()).isCloseTo(heat, withinPercentage(percent));
        assertThat(fluid.viscosityPaS()).isCloseTo(viscosity, withinPercentage(percent));
        assertThat(fluid.conductivityWPerMK()).isCloseTo(conductivity, withinPercentage(percent));
    }

    @Test
    void takesThemMidwayUnlessTheyAreGiven() {
        Fluid fluid = fluid("fluid.maxC=13; fluid.densityKgPerM3=1050; fluid.minC=-3");

        assertThat(fluid.viscosityPaS()).isCloseTo(0.0034941, withinPercentage(0.05));
        assertThat(fluid.densityKgPerM3()).isEqualTo(1050);
    }

    @Test
    void aShareByVolumeIsLessByMassForEthanol() {
        // 30 l of ethanol and 70 l of water weigh 23.67 and 69.86 kg.
        assertThat(fluid("fluid={name: ethanol, volumeFraction: 0.3, minC: 0, maxC: 20}")
                        .viscosityPaS())
                .isCloseTo(
                        fluid("fluid={name: ethanol, massFraction: 0.2531, minC: 0, maxC: 20}")
                                .viscosityPaS(),
                        withinPercentage(0.05));
    }

    @Test
    void mayRunDownToTheFreezingPointThatIsShown() {
        assertThat(fluid("fluid.minC=-7.17").minC()).isEqualTo(-7.17);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fluid.minC=-10 | freezes at -7.17 C. Raise minC, or give a massFraction of at least 0.26
            fluid.massFraction=0.1 | freezes at -2.87 C
            fluid.massFraction=0.4; fluid.minC=-21 | freezes at -20.57 C
            fluid.name=water; fluid.massFraction=null | freezes at 0 C
            fluid.name=water | water has no antifreeze
            fluid.name=propylene glycol | Did you mean propyleneGlycol?
            fluid.name=null | the fluid has no name
            fluid.massFraction=25 | Did you mean 0.25?
            fluid.massFraction=null | massFraction is missing
            fluid.volumeFraction=0.3 | Keep one
            fluid.massFraction=null; fluid.volumeFraction=0.9 | where the data end
            fluid.name=ethanol; fluid.propertiesAtC=50 | to 40 C
            """)
    void namesTheCause(String overrides, String message) {
        assertThatThrownBy(() -> fluid(overrides))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
