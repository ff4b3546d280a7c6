package org.anergy.input.series;

import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesTimeTest {
    private static final String PRICE = "`pricePerKwh`: 0.2}";
    private static final String PRICE_FILE = "`pricePerKwh`: {`file`: `price.csv`}}";

    @TempDir
    private Path folder;

    /** Each hour's value is its number, counted from 0. */
    private static String counting(String start, int hours, String suffix) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> LocalDateTime.parse(start).plusHours(hour) + suffix + "," + hour)
                .collect(Collectors.joining("\n", "time,value\n", "\n"));
    }

    /** Each hour's temperature is its month and a hundredth of its day. */
    private static String epw() {
        StringBuilder text = new StringBuilder(
                "LOCATION,Here,,,,,37.4,-122.05,-8.0,12\nCOMMENTS 1,\"lone\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n");
        for (int hour = 0; hour < 8760; hour++) {
            LocalDate day = LocalDate.ofYearDay(1999, hour / 24 + 1);
            text.append(String.format(
                    Locale.ROOT,
                    "%d,%d,%d,%d,0,?,%2$d.%3$02d%n",
                    1980 + day.getMonthValue(),
                    day.getMonthValue(),
                    day.getDayOfMonth(),
                    hour % 24 + 1));
        }
        return text.toString();
    }

    private ProjectFiles project(String period) {
        return SeriesFiles.project(folder, "").edit("`format`: 1,", "`format`: 1, `period`: {" + period + "},");
    }

    @Test
    void picksALeapYearFromJulyAndTurnsTheWeatherToIt() {
        NetworkFile file = NetworkReader.open(
                project("`start`: `2023-07-01`")
                        .edit("`groundRule`", "`airTemperatureC`: {`file`: `site.epw`}, `groundRule`")
                        .with("site.epw", epw())
                        .with(
                                "demand.csv",
                                counting("2023-06-30T00:00", 9000, "").replace(",3\n", ",broken\n"))
                        .write(),
                Catalog.TECHNOLOGIES);

        Series airC = file.network().airTemperatureC();
        assertThat(heatKw(file)).hasSize(8784).startsWith(24, 25);
        assertThat(List.of(airC.at(0), airC.at(243 * 24), airC.at(244 * 24), airC.at(8783)))
                .containsExactly(7.01, 2.28, 3.01, 6.30);
        assertThat(file.notes()).singleElement().asString().contains("no 29 February");
    }

    @Test
    void movesTheWeatherToTheZoneThatTheStampsState() {
        NetworkFile file = NetworkReader.open(
                project("")
                        .edit("`groundRule`", "`airTemperatureC`: {`file`: `site.epw`}, `groundRule`")
                        .with("site.epw", epw())
                        .with("demand.csv", counting("2023-03-02T07:00", 2, "").replace("time", "time (UTC)"))
                        .write(),
                Catalog.TECHNOLOGIES);

        assertThat(file.network().airTemperatureC().toArray()).containsExactly(3.01, 3.02);
        assertThat(file.notes()).singleElement().asString().contains("longitude -122.05, altitude 12 m, in UTC-08:00");
    }

    @Test
    void refusesAMistypedYear() {
        Path file = project("")
                .with("demand.csv", counting("2023-01-01T00:00", 8760, "").replace("2023-02-11T05", "2013-02-11T05"))
                .write();

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES))
                .hasMessageContaining("Is the year mistyped?");
    }

    @Test
    void takesAnEpwCodeForAGap() throws IOException {
        Path file = Files.writeString(folder.resolve("site.epw"), epw().replaceFirst(",1\\.02", ",99.9"));

        assertThatThrownBy(() -> Weather.read(file, null))
                .hasMessageContaining("site.epw:28: dryBulbC is \"99.9 (missing)\"");
    }

    @Test
    void datesWeatherThatHasNoYearAndBeginsInJuly() throws IOException {
        Path file = Files.writeString(folder.resolve("air.csv"), "Month,Day,Hour,air\n7,1,0,15\n7,1,1,14\n");

        assertThat(Weather.read(file, null).timeline().label(0)).isEqualTo("2001-07-01T00:00");
    }

    @Test
    void alignsSeriesByTheirInstants() {
        Network network = NetworkReader.read(
                project("`start`: `2023-01-01`, `hours`: 2")
                        .edit(PRICE, PRICE_FILE)
                        .with("demand.csv", counting("2023-01-01T00:00", 5, "+01:00"))
                        .with("price.csv", counting("2022-12-31T20:00", 9, "Z"))
                        .write(),
                Catalog.TECHNOLOGIES);

        assertThat(network.electricity().pricePerKwh().toArray()).containsExactly(3, 4);
        assertThat(network.timeline().label(0)).isEqualTo("2023-01-01T00:00+01:00");
    }

    @Test
    void refusesSeriesOfOtherHours() {
        Path file = project("")
                .edit(PRICE, PRICE_FILE)
                .with("demand.csv", counting("2023-01-01T00:00", 3, ""))
                .with("price.csv", counting("2019-01-01T00:00", 3, ""))
                .write();

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES))
                .hasMessageContaining("Set a \"period\" that all series cover");
    }

    @Test
    void countsRowsWhereThereAreNoStamps() {
        assertThat(heatKw(NetworkReader.open(project("`start`: 2, `hours`: 2").write(), Catalog.TECHNOLOGIES)))
                .containsExactly(20, 0);
        assertThatThrownBy(() -> NetworkReader.read(
                        project("`start`: `2023-01-01`, `hours`: 2").write(), Catalog.TECHNOLOGIES))
                .hasMessageContaining("It has no time stamps");
    }

    @Test
    void doesNotTakeAYearForTheNumberOfAnHour() {
        Path file = project("`start`: 2023")
                .with("demand.csv", counting("2023-01-01T00:00", 3000, ""))
                .write();

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES))
                .hasMessageContaining("such as \"2023-01-01\"");
    }

    @Test
    void seesThatStampsMarkEnds() {
        NetworkFile file = NetworkReader.open(
                project("")
                        .with(
                                "demand.csv",
                                counting("2023-01-01T01:00", 24, "").replace("2023-01-02T00", "2023-01-01T24"))
                        .write(),
                Catalog.TECHNOLOGIES);

        assertThat(file.network().timeline().label(0)).isEqualTo("2023-01-01T00:00");
        assertThat(file.notes()).singleElement().asString().contains("mark the end");
    }

    @Test
    void refusesTooManyHours() {
        assertThatThrownBy(() -> NetworkReader.read(
                        project("").with("demand.csv", "1\n".repeat(100_001)).write(), Catalog.TECHNOLOGIES))
                .hasMessageContaining("at most 100000");
    }
}
