package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.network.Branch;
import org.anergy.network.PressureDrop;
import org.anergy.network.Series;
import org.anergy.testing.DatasheetExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BranchReaderTest {
    private static final String MAIN = "branches.main.";

    @TempDir
    private Path folder;

    private Branch branch(String... overrides) {
        return DatasheetExample.open(folder, overrides).network().branches().get(0);
    }

    private Branch.Soil soil(String... overrides) {
        return Objects.requireNonNull(branch(overrides).soil());
    }

    @Test
    void theBoreAndTheRoughnessFollowFromTheCatalogue() {
        PressureDrop.Pipe plastic = (PressureDrop.Pipe) branch().link().pressureDrop();
        PressureDrop.Pipe steel = (PressureDrop.Pipe)
                branch(MAIN + "material=steel", MAIN + "wallMm=2.9").link().pressureDrop();

        assertThat(plastic.diameterM()).isCloseTo(0.0662, within(1e-4));
        assertThat(plastic.roughnessM()).isCloseTo(1e-5, within(1e-12));
        assertThat(steel.diameterM()).isCloseTo(0.0692, within(1e-9));
        assertThat(steel.roughnessM()).isCloseTo(5e-5, within(1e-12));
    }

    /**
     * In m K/W, the wall has 0.0498 and the soil 0.4412. A neighbour adds 0.1916. The foam has 3.1183, and leaves the
     * soil 0.3788.
     */
    @ParameterizedTest
    @CsvSource({"sdr=17, 2.0365", "pairSpacingM=0.4, 1.4650", "insulationMm=30, 0.2819", "soilWPerMK=3, 3"})
    void theSoilsConductanceIsAsWorkedByHand(String override, double wPerMK) {
        assertThat(soil(MAIN + override).kwPerK()).isCloseTo(wPerMK * 0.08, withinPercentage(0.05));
    }

    @Test
    void aPipeWithNoDepthExchangesNothing() {
        assertThat(branch(MAIN + "depthM=null").soil()).isNull();
    }

    @Test
    void aPumpMayInheritWhatPipesAreMadeOf() {
        Branch pump = branch(
                "defaults.branches={material: PE100, sdr: 17, depthM: 1, pairSpacingM: 0.4}",
                "branches.main={id: main, from: warm, to: house, maxFlowKgPerS: 3, pressureDropKpaAtMaxFlow: 20}");

        assertThat(pump.soil()).isNull();
        assertThat(pump.link().pressureDrop()).isEqualTo(new PressureDrop.Quadratic(20, 3));
    }

    @Test
    void theSoilFollowsTheAirDampedAndLate() throws IOException {
        Files.writeString(
                folder.resolve("air.csv"),
                IntStream.range(0, 8760)
                        .mapToObj(hour -> String.valueOf(10 - 9 * Math.cos(2 * Math.PI * (hour - 480) / 8760)))
                        .collect(Collectors.joining("\n", "air\n", "\n")));

        Series soilC = soil("soil=null", "airTemperatureC={file: air.csv}").temperatureC();

        // The damping depth is 2.616 m, so 1.2 m down the swing is 5.69 K and comes 640 hours late.
        assertThat(soilC.at(480 + 640)).isCloseTo(10 - 5.69, within(0.01));
        assertThat(soilC.at(480 + 640 + 2190)).isCloseTo(10, within(0.01));
        assertThat(soil("soil={temperatureC: 8}").temperatureC().max()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            soil=null | soil.surface is missing, and cannot be fitted
            soil.temperatureC=8 | Keep one
            branches.main.outerDiameterMm=0.075 | from 6 to 5000 mm
            branches.main.diameterM=0.06 | outerDiameterMm gives the pipe's size too
            branches.main.material=steel; branches.main.sdr=null | a metal pipe has no usual SDR
            branches.main.wallMm=30 | at most a quarter
            branches.main.depthM=120 | from 0.01 to 20 m
            branches.main.depthM=0.05 | below the surface
            branches.main.pairSpacingM=0.05 | would overlap
            branches.main.lengthM=null | lengthM is missing
            """)
    void namesTheCause(String overrides, String message) {
        assertThatThrownBy(() -> branch(overrides))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
