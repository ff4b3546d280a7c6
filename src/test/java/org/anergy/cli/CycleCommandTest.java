package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anergy.input.network.CycleFile;
import org.anergy.testing.Documented;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleCommandTest {
    private static final String MACHINE = "scale: 25\nturbine: {efficiency: 0.732}\n";
    private static final String BASE = "sources: {hotC: 100, intermediateC: 25, coldC: 10}\n" + MACHINE;

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("cycle.yaml"), text);
    }

    /** The number in a column of the last line that begins with the label. */
    private static double figure(Run run, String label, int column) {
        Matcher line = Pattern.compile("(?s).*\n" + label + "(?: +([-\\d,.]+)%?){" + column + "}")
                .matcher(run.out());
        assertThat(line.lookingAt()).as(run::toString).isTrue();
        return Double.parseDouble(line.group(1).replace(",", ""));
    }

    /** Table 7 of Braccio et al. */
    @ParameterizedTest
    @CsvSource({"pilot-nominal, 175, 1681, 1012", "pilot-base, 96, 1073, 626", "scaled-up, 14.8, 45, 34.2"})
    void pricesTheShippedCyclesAsPublished(String name, double cooling, double electricity, double both) {
        Run run = Run.of("cycle", "networks/cycles/" + name + ".yaml");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("17  vapour, to absorber", "refrigerant valve");
        assertThat(figure(run, "  unexplained", 1)).isZero();
        assertThat(figure(run, "cooling", 1)).isCloseTo(cooling, withinPercentage(10));
        assertThat(figure(run, "electricity", 1)).isCloseTo(electricity, withinPercentage(10));
        assertThat(figure(run, "both", 1)).isCloseTo(both, withinPercentage(10));
    }

    @Test
    void theProductsBearTheWholeCostOfTheDocumentedExample() throws IOException {
        String example = Files.readString(Path.of("docs/method/technologies.md"))
                .split("`my-cycle.yaml`", 2)[1]
                .split("```yaml", 2)[1]
                .split("```", 2)[0];

        Run run = Run.of("cycle", file(example));

        double heatPerHour = 15 * 0.0036 * figure(run, "from the hot water", 1);
        assertThat(figure(run, "cooling", 3) + figure(run, "electricity", 3))
                .isCloseTo(figure(run, "all", 3) + heatPerHour, within(0.002));
    }

    @Test
    void theFileOfAllKeysStatesTheDefaults() throws IOException {
        Run defaults = Run.of(
                "cycle", file("sources: {hotC: 100, intermediateC: 25, coldC: 10}\nturbine: {efficiency: 0.44}"));

        Run stated = Run.of("cycle", "networks/cycles/all-keys.yaml");

        assertThat(stated.exitCode()).isZero();
        assertThat(stated.out()).isEqualTo(defaults.out());
    }

    /** Tables 7, 8 and A3, with heat at 15 a GJ. */
    @Test
    void printsTheCostsOfStreamsAndComponents() throws IOException {
        Run run = Run.of("cycle", file(BASE + "costs: {heatPerGj: 15}"));

        assertThat(figure(run, "17  vapour, to absorber", 3)).isCloseTo(55.87, withinPercentage(2));
        assertThat(run.out()).containsPattern("\nturbine +0.6\\d+ +0.52 +0.18\\d +0.80\n");
        assertThat(figure(run, "cooling", 1)).isCloseTo(75, withinPercentage(3));
        assertThat(figure(run, "electricity", 1)).isCloseTo(113, withinPercentage(3));
    }

    @Test
    void takesTheUsersOwnCosts() throws IOException {
        Run run = Run.of("cycle", file(BASE + """
                costs:
                  interestRate: 0
                  years: 10
                  maintenanceShare: 0
                  hoursPerYear: 1000
                  investment: {exchanger: {fixed: 50, factor: 200, exponent: 1}}
                """));

        assertThat(figure(run, "absorber", 4)).isEqualTo(50 + 200 * 22.25);
        assertThat(figure(run, "absorber", 5)).isEqualTo(0.45);
    }

    @Test
    void sizingMendsAMachineThatCannotRunAndBeatsThePilotsProportions() throws IOException {
        Path starved = file(BASE + "absorber: {areaM2: 6}");
        Run.of("cycle", starved).assertRefused("cycle.yaml: the cycle cannot run: no vapour is left for cooling.");

        Run run = Run.of("cycle", starved, "--size");

        assertThat(figure(run, "both", 1)).isLessThan(0.92 * 35.05);
        assertThat(figure(run, "absorber", 3)).isGreaterThan(4);
    }

    @Test
    void sizingCannotMendTooColdASource() throws IOException {
        Run.of("cycle", file("sources: {hotC: 45, intermediateC: 25, coldC: 5}\n" + MACHINE), "--size")
                .assertRefused("even with 20 times the area in each exchanger, the desorber gives no vapour.");
    }

    @Test
    void namesEveryProblemOfAFile() throws IOException {
        Run run = Run.of("cycle", file("""
                sources: {hotC: 100, intermediateC: 25, coldC: 30}
                turbine: {efficiency: 73.2}
                absorber: {areaM: 3}
                subcooler: {waterKgPerS: 1}
                """));

        run.assertRefused("cycle.yaml:1: sources.coldC is 30, but it must be at least 1 K below intermediateC");
        assertThat(run.err()).contains("Did you mean 0.732?", "Did you mean areaM2?", "subcooler.waterKgPerS is not");
        Run.of("cycle", "networks/campus.json").assertRefused("this is a network, but a cycle file is needed");
    }

    @Test
    void theFileOfAllKeysLacksNone() throws IOException {
        String allKeys = "networks/cycles/all-keys.yaml";

        Documented.in(allKeys).assertNamesKeysOf(file(Files.readString(Path.of(allKeys))), CycleFile::read);
    }
}
