package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Operation;
import org.anergy.network.Series;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingKeysTest {
    private static final String WALL = "`maxWallC`: 25";
    private static final String HISTORY = WALL + ", `history`: {`file`: `past.csv`, `column`: `kw`, `scale`: 2}";

    private ProjectFiles project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new ProjectFiles(folder).with("past.csv", "kw\n1\n-2\n3\n4\n5\n");
    }

    private Path withBranch(String keys) {
        String branch = "`branches`: [{`id`: `P`, `from`: `warm`, `to`: `cold`, `maxFlowKgPerS`: 5, " + keys + "}],";
        return project.edit("`format`: 1,", "`format`: 1, " + branch).write();
    }

    @Test
    void aHistoryHasItsOwnLengthAndLengthensTheGFunction() {
        NetworkFile file = NetworkReader.open(project.edit(WALL, HISTORY).write(), Catalog.TECHNOLOGIES);

        Field field = file.network().fields().get(0);
        assertThat(file.network().hours()).isEqualTo(3);
        assertThat(field.historyKw()).isEqualTo(Series.of(2, -4, 6, 8, 10));
        assertThat(field.gFunction().hours()).endsWith(8);
        assertThat(file.forYears(3).fields().get(0).gFunction().hours()).endsWith(14);
    }

    @Test
    void aTableMustSpanTheHistoryAndTheYears() {
        project.edit(WALL, HISTORY + ", `gFunction`: `g.csv`").with("g.csv", "hours,g\n1,1\n7,2\n");
        assertThatThrownBy(() -> NetworkReader.read(project.write(), Catalog.TECHNOLOGIES))
                .hasMessageContaining("last hour, 8, counted from the start of the history");

        NetworkFile file =
                NetworkReader.open(project.with("g.csv", "hours,g\n1,1\n8,2\n").write(), Catalog.TECHNOLOGIES);
        assertThatThrownBy(() -> file.forYears(2)).hasMessageContaining("g.csv: the g-function ends at hour 8");
    }

    private Path withOperation(String keys) {
        return project.edit("`format`: 1,", "`format`: 1, `operation`: {" + keys + "},")
                .write();
    }

    @Test
    void readsTheOperation() {
        assertThat(NetworkReader.read(project.write(), Catalog.TECHNOLOGIES).operation())
                .isEqualTo(Operation.DEFAULT);
        Path file = withOperation(
                "`startChargeMinutes`: 5, `reversalChargeMinutes`: 0, `flowChargeK`: 0.1, `minFlowKgPerS`: 0.123456");

        assertThat(NetworkReader.read(file, Catalog.TECHNOLOGIES).operation())
                .isEqualTo(new Operation(5, 0, 0.1, 0.123456));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `startChargeMinutes`: -1    | operation.startChargeMinutes is -1
            `flowChargeK`: 50           | from 0 to 10 K
            `minFlowKgPerS`: 0          | a flow above 0
            `minFlowKgPerS`: 0.3333333  | at most 6 decimals
            `minFlowKgPerS`: 5.5        | at most 5, the maxFlowKgPerS of A
            `reversalChargeMinute`: 1   | Did you mean reversalChargeMinutes?
            """)
    void refusesAnOperationThatCannotBeFollowed(String keys, String message) {
        Path file = withOperation(keys);

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES)).hasMessageContaining(message);
    }

    @Test
    void aNumberIsNoHistory() {
        Path file = project.edit(WALL, WALL + ", `history`: 5").write();

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES))
                .hasMessageContaining("a line for each past hour");
    }

    @Test
    void aPipesSizeGivesItsPumpPower() {
        project.edit("`minC`: 2", "`viscosityPaS`: 0.001, `minC`: 2");
        Network network = NetworkReader.read(
                withBranch("`lengthM`: 100, `diameterM`: 0.05, `roughnessMm`: 0.05"), Catalog.TECHNOLOGIES);

        // 2 m/s gives a Reynolds number of 100,000, for which Moody's chart has a friction factor of 0.0222.
        double flowKgPerS = 2 * 1000 * Math.PI / 4 * 0.05 * 0.05;
        double lossKpa = 0.0222 * 100 / 0.05 * 2 * 2 / 2;
        assertThat(network.pumpPowerKw(network.branches().get(0), -flowKgPerS))
                .isCloseTo(flowKgPerS / 1000 * lossKpa / 0.75, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `lengthM`: 9                                                  | diameterM is missing
            `diameterM`: 0.1                                              | lengthM is missing
            `lengthM`: 9, `diameterM`: 200                                | from 0.002 to 5 m
            `lengthM`: 9, `diameterM`: 0.1, `roughnessMm`: 10             | a twentieth of the diameter
            `lengthM`: 9, `diameterM`: 0.1, `pressureDropKpaAtMaxFlow`: 3 | Keep one or the other
            """)
    void refusesAPipeThatIsNotFullyOrTwiceGiven(String keys, String message) {
        Path file = withBranch(keys);

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES)).hasMessageContaining(message);
    }
}
