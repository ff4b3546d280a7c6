package org.anergy.cli;

import static org.anergy.cli.StudyFiles.column;
import static org.anergy.cli.StudyFiles.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One deep borehole under a steady load is close to an infinite line source, whose length can be worked by hand. */
class GivenLoadsTest {
    private static final String FIELD = """
            fluid: {specificHeatKjPerKgK: 4, minC: 0, maxC: 20}
            fields:
              - {id: F, boreholes: 1, depthM: 100, buriedDepthM: 4, radiusM: 0.07, resistanceMKPerW: 0.1,
                 conductivityWPerMK: 2, heatCapacityMjPerM3K: 2, undisturbedC: 12}
            """;

    @TempDir
    private Path folder;

    private Run size(String header, String line, int hours, Object... flags) {
        new ProjectFiles(folder)
                .with("field.yaml", FIELD)
                .with("loads.csv", header + "\n" + (line + "\n").repeat(hours));
        return Run.of(Stream.concat(
                        Stream.of(
                                "size",
                                folder.resolve("field.yaml"),
                                "--loads",
                                folder.resolve("loads.csv"),
                                "--out",
                                out()),
                        Stream.of(flags))
                .toArray());
    }

    private Path out() {
        return folder.resolve("study");
    }

    /** The metres at which a kW moves the fluid by a kelvin. */
    private static double lineSourceM(int years) {
        double g = 0.5 * (Math.log(4 * 1e-6 * years * 8760 * 3600 / (0.07 * 0.07)) - 0.5772);
        return 1000 * (g / (2 * Math.PI * 2) + 0.1);
    }

    @Test
    void findsTheLengthOfALineSource() throws IOException {
        Run run = size("out,in", "12,2", 8760, "--extraction=out", "--injection=in", "--years=2", "--depth=50:900");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(numbers(out(), "metres").get(0)).isCloseTo(lineSourceM(2) * 10 / 12, withinPercentage(1));
        assertThat(numbers(out(), "coldest_fluid_c").get(0)).isBetween(0.0, 0.01);
        assertThat(column(out(), "serves")).containsExactly("yes", "yes", "yes", "no", "no", "no");
        assertThat(run.out()).contains("in hour 8,760 of year 2, against a fluid.minC of 0 C", "take 87.60 MWh a year");
    }

    @Test
    void aSignedColumnInWattsMeetsTheUpperLimit() throws IOException {
        Run run = size("load", "-8000", 8760, "--series=unit=W", "--years=1", "--depth=50:900");

        assertThat(numbers(out(), "metres").get(0)).isCloseTo(lineSourceM(1), withinPercentage(1));
        assertThat(run.out()).contains("fluid.maxC of 20 C");
    }

    @Test
    void namesTheLimitThatStopsIt() throws IOException {
        Run run = size("load", "10", 8760, "--years=1", "--set=fields.F.spacingM=8", "--set=fields.F.minWallC=9");

        assertThat(run.out())
                .contains(
                        "No size within the range of --boreholes keeps the limits."
                                + " At 500 m (5 boreholes of 100 m), the wall reaches",
                        "minWallC of 9 C");
        assertThat(column(out(), "answer")).containsOnly("");
    }

    @Test
    void refusesWhatItCannotSizeFor() {
        size("load", "1", 744, "--depth=50:900")
                .assertRefused("it has 744 hours, but the loads must cover one or more whole years");
        size("load", "1", 8760).assertRefused("a second borehole needs a spacingM");
        size("load", "1", 8760, "--extraction=heat").assertRefused("there is no column heat");
        size("out,in", "1,2", 8760).assertRefused("--extraction and --injection name the columns");
        size("load", "1", 8760, "--series=units=W").assertRefused("Did you mean unit?");
        size("load", "1", 8760, "--shard=1/2").assertRefused("--shard is for plans, and --loads makes none");
        size("out,in", "1,-2", 8760, "--extraction=out", "--injection=in")
                .assertRefused("this column is never above 0");
    }
}
