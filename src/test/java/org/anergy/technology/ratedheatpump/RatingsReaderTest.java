package org.anergy.technology.ratedheatpump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.physics.RatingGrid;
import org.anergy.planning.Control;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.testing.DatasheetExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatingsReaderTest {
    private static final String RATINGS = "clusters.flats.heatPump.ratings=";

    @TempDir
    private Path folder;

    /** Its hotter supply begins at a warmer source, as the edge of a compressor's range does. */
    private NetworkFile withTable(String... overrides) throws IOException {
        Files.writeString(folder.resolve("maker.csv"), """
            model;inlet_c;supply_c;heat_kw;power_kw
            X;-5;35;24;6
            X;5;35;30;6
            X;15;35;39;6,5
            X;-5;55;-;-
            X;5;55;27;9
            X;15;55;36;9
            """);
        return DatasheetExample.open(
                folder,
                Stream.concat(Stream.of(RATINGS + "maker.csv"), Stream.of(overrides))
                        .toArray(String[]::new));
    }

    private static RatedHeatPump pump(NetworkFile file) {
        return file.network().clusters().get(0).all(RatedHeatPump.class).get(0);
    }

    private static List<String> warningsOfPlan(NetworkFile file) {
        Network network = file.network();
        PlanSettings settings = new PlanSettings(Objective.CO2, 1, Duration.ofHours(1), 1, 1);
        Schedule schedule = Planner.plan(network, Past.none(network), settings, Control.RULES, line -> {})
                .schedule();
        return new RatedHeatPumpAccounts()
                .warnings(new EdgeYear(network, network.clusters().get(0), schedule));
    }

    @Test
    void aFileIsExactAtItsPointsAndSaysWhatWasFilled() throws IOException {
        NetworkFile file = withTable();
        RatingGrid grid = pump(file).ratings();

        assertThat(file.network().hours()).isEqualTo(8760);
        assertThat(grid.heatKw(15, 35)).isEqualTo(39);
        assertThat(grid.cop(15, 35)).isEqualTo(6);
        assertThat(grid.cop(5, 55)).isEqualTo(3);
        assertThat(grid.cop(-5, 55)).isCloseTo(4 * 3 / 5.0, within(1e-12));
        assertThat(file.warnings()).singleElement().asString().contains("5 points, which form no full grid");
        assertThat(file.notes())
                .anyMatch(note -> note.contains("power_kw as the electric power") && note.contains("Left out 1 of 6"));
        assertThat(file.document().dataFiles()).contains(folder.resolve("maker.csv"));
    }

    @Test
    void aPointMayHaveItsPowerInPlaceOfItsCop() {
        NetworkFile file = DatasheetExample.open(
                folder,
                RATINGS
                        + "[{sourceC: 0, supplyC: 35, heatKw: 30, powerKw: 6}, {sourceC: "
                        + "0, supplyC: 55, heatKw: 28, powerKw: 10, cop: 2.9}]");

        assertThat(pump(file).ratings().cop(0, 35)).isEqualTo(5);
        assertThat(pump(file).ratings().cop(0, 55)).isEqualTo(2.9);
    }

    @Test
    void theRatedAreaIsWhatThePointsEnclose() throws IOException {
        RatedArea table = pump(withTable()).rated();
        RatedArea twoPoints = pump(DatasheetExample.open(folder)).rated();

        assertThat(table.outsideK(10, 45)).isZero();
        assertThat(table.outsideK(18, 59)).isCloseTo(5, within(1e-9));
        assertThat(table.outsideK(-5, 55)).isCloseTo(20 / Math.sqrt(5), within(1e-9));
        assertThat(twoPoints.outsideK(7, 40)).isCloseTo(7, within(1e-9));
        assertThat(twoPoints.outsideK(0, 65)).isCloseTo(10, within(1e-9));
    }

    @Test
    void aPlanFarOutsideThePointsIsWarnedOf() throws IOException {
        String day = "period={hours: 24}";

        assertThat(warningsOfPlan(withTable(day))).isEmpty();
        assertThat(warningsOfPlan(withTable(day, "clusters.flats.heatPump.supplyC=65")))
                .singleElement()
                .asString()
                .contains("flats makes 100% of its heat more than 5 K outside its ratings", "supply of 65 C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            absent.csv | ratings cannot be read from
            {file: maker.csv} | Give the file's name alone
            [{sourceC: 0, supplyC: 35, heatKw: 6, powerKw: 30}] | it must be below heatKw
            """)
    void namesTheCause(String ratings, String message) {
        assertThatThrownBy(() -> withTable(RATINGS + ratings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
