package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the example of the docs, and what a user may make of it. */
class LoopReaderTest {
    private static final String AIR = "airTemperatureC={file: air.csv, column: air}";
    private static final String NO_SURFACE = "fields.garden.surface=null";

    @TempDir
    private Path folder;

    private NetworkFile example(String... overrides) throws IOException {
        String page = Files.readString(Path.of("docs", "method", "ground.md"));
        String code = page.split("```yaml", 2)[1].split("```", 2)[0];
        NetworkDocument document =
                NetworkDocument.read(Files.writeString(folder.resolve("house.yaml"), code), Catalog.TECHNOLOGIES);
        for (String override : overrides) {
            document = document.with(override);
        }
        return document.open();
    }

    private Field field(String... overrides) throws IOException {
        return example(overrides).network().fields().get(0);
    }

    /** The example's surface, with a daily swing on top. */
    private void writeAir(int hours) throws IOException {
        Files.writeString(
                folder.resolve("air.csv"),
                IntStream.range(0, hours)
                        .mapToObj(hour -> LocalDateTime.of(2018, 1, 1, 0, 0).plusHours(hour) + ","
                                + (10
                                        - 9 * Math.cos(2 * Math.PI * (hour + 0.5 - 19.5 * 24) / 8760)
                                        + 4 * Math.sin(2 * Math.PI * hour / 24)))
                        .collect(Collectors.joining("\n", "time,air\n", "\n")));
    }

    @Test
    void readsTheExampleAsWorkedByHand() throws IOException {
        NetworkFile file = example();
        Network network = file.network();
        Field field = network.fields().get(0);

        assertThat(file.warnings()).isEmpty();
        assertThat(field.activeLengthM()).isEqualTo(400);
        // The damping depth is 2.616 m, so 1.5 m down the swing is 5.07 K and comes 33.3 days late.
        assertThat(field.undisturbedC((int) (24 * (19.5 + 33.3)))).isCloseTo(10 - 5.07, within(0.01));
        // At Re 4,900 each of two circuits has f = 0.0385 and 0.577 m/s.
        assertThat(field.link().pressureDrop().kpa(0.64, network.fluid())).isCloseTo(51.5, within(1.0));
        // In laminar flow the film has 0.1850 m K/W, and the wall 0.0798.
        assertThat(field.collector().resistanceMKPerW(0.1)).isCloseTo(0.2649, within(1e-3));
    }

    @Test
    void aPeriodInSummerHasTheSoilOfSummer() throws IOException {
        double julyC = field().undisturbedC(181 * 24);

        assertThat(field("period={start: 2018-07-01, hours: 48}").undisturbedC(0))
                .isCloseTo(julyC, within(1e-9));
        assertThat(field("period={start: 4345, hours: 48}").undisturbedC(0)).isCloseTo(julyC, within(1e-9));
    }

    @Test
    void theAirOfTheWholeFileStandsInForTheSurface() throws IOException {
        writeAir(8760);

        assertThat(example(AIR, NO_SURFACE).notes())
                .anyMatch(note -> note.contains("meanC 10.00, amplitudeK 9.00, coldestDay 20"));
        assertThat(field(AIR, NO_SURFACE, "period={start: 2018-07-01, hours: 48}")
                        .undisturbedC(0))
                .isCloseTo(field().undisturbedC(181 * 24), within(0.01));
    }

    @Test
    void aFewWeeksOfAirDoNot() throws IOException {
        writeAir(500);

        assertThatThrownBy(() -> example(AIR, NO_SURFACE))
                .hasMessageContaining("surface is missing, and cannot be fitted: the air's 500 hours");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            surface=null         | cannot be fitted: the network has no airTemperatureC
            minWallC=6           | minWallC is 6, but the soil at the loop's depth cools to 4.93 C
            maxWallC=14          | warms to 15.07 C
            loop.diameterM=26    | Did you mean 0.026?
            loop.spacingM=null   | loop.spacingM is missing
            loop.spacingM=0.01   | would overlap
            loop.trenches=500    | shorter than a metre
            loop.circuits=0      | loop.circuits is 0
            depthM=1.5           | Its own depthM goes inside loop
            undisturbedC=10      | Its soil follows surface
            loop=null            | boreholes lie below the seasons
            """)
    void namesTheCause(String override, String message) {
        assertThatThrownBy(() -> example("fields.garden." + override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"loop.circuits=8, still laminar", "maxFlowKgPerS=2300, Is it in kg/s", "loop.spacingM=80, Is it in cm"})
    void warnsOfWhatIsUnlikely(String override, String message) throws IOException {
        assertThat(example("fields.garden." + override).warnings())
                .singleElement()
                .asString()
                .contains(message);
    }
}
