package org.anergy.study.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Field;
import org.anergy.run.Site;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrillingTest {
    private static final String SECOND = "fields.G={id: G, from: cold, to: warm, maxFlowKgPerS: 6, depthM: 100,"
            + " buriedDepthM: 2, radiusM: 0.07, resistanceMKPerW: 0.1, conductivityWPerMK: 2.5,"
            + " heatCapacityMjPerM3K: 2.2, undisturbedC: 14, minWallC: 4, maxWallC: 25,"
            + " coordinates: [[0, 0], [9, 0], [0, 7.5]]}";

    @TempDir
    private Path folder;

    private Drilling drilling(SizeLimits limits, double stepShare, String... overrides) {
        ProjectFiles project = new ProjectFiles(folder).with("g.csv", "hours,g\n1,0.5\n900000,9\n");
        NetworkFile file = Site.open(project.write(), List.of(overrides)).file();
        return new Drilling(file.document(), file.network().fields(), limits, stepShare);
    }

    private static SizeLimits boreholes(String range, String... at) {
        return new SizeLimits(List.of(at), range, null);
    }

    private static List<Double> lengthsM(Drilling drilling, int size) {
        return drilling.document(size).open().network().fields().stream()
                .map(Field::activeLengthM)
                .toList();
    }

    @Test
    void fieldsKeepTheirProportionsUntilTheCoordinatesRunOut() {
        Drilling drilling = drilling(boreholes("2:12"), 0, SECOND);

        assertThat(lengthsM(drilling, 0)).containsExactly(150.0, 100.0);
        assertThat(lengthsM(drilling, 4)).containsExactly(4 * 150.0, 2 * 100.0);
        assertThat(drilling.document(4).value("fields.G.coordinates")).contains("[[0, 0], [9, 0]]");
        assertThat(lengthsM(drilling, 7)).containsExactly(6 * 150.0, 3 * 100.0);
        assertThat(drilling.words(drilling.top()))
                .isEqualTo("1,650 m (9 boreholes of 150 m in F, 3 boreholes of 100 m in G)");
    }

    @Test
    void depthsStepThroughTheFilesOwnAndEndAtTheLimits() {
        Drilling drilling = drilling(new SizeLimits(List.of("F"), null, "99.5:230"), 0.2, SECOND);

        assertThat(IntStream.rangeClosed(0, drilling.top()).mapToObj(drilling::label))
                .containsExactly("99.5m", "104m", "125m", "150m", "180m", "216m", "230m");
        assertThat(lengthsM(drilling, 2)).containsExactly(6 * 125.0, 3 * 100.0);
    }

    @Test
    void aFieldThatCannotBeVariedKeepsItsSizeUnlessItIsNamed() {
        String table = "fields.F.gFunction=g.csv";
        Drilling drilling = drilling(new SizeLimits(List.of(), null, null), 0.05, SECOND, table);

        assertThat(drilling.leftOut())
                .containsExactly("The size of F cannot be varied: its gFunction file holds for one size only.");
        assertThat(lengthsM(drilling, 0)).containsExactly(900.0, 100.0);
        assertThat(drilling.ceiling()).isEqualTo("the list of coordinates");
        assertThatThrownBy(() -> drilling(boreholes("2:3", "F", "G"), 0, SECOND, table))
                .hasMessageContaining("gFunction");
        assertThatThrownBy(() -> drilling(boreholes("1:4", "G"), 0, SECOND))
                .hasMessageContaining("from 1 to 3. Boreholes stand only at the listed coordinates");
    }
}
