package org.anergy.input.series;

import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.input.units.SeriesUnit;
import org.anergy.testing.ProjectFiles;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Registers, codes, changing steps and summaries, and that the advice on each gives the right figure. */
class MeterFilesTest {
    private static final LocalDateTime START = LocalDateTime.of(2023, 1, 1, 0, 0);

    @TempDir
    private Path folder;

    private NetworkFile read(String lines, @Nullable String keys) {
        return SeriesFiles.readLines(folder, lines, keys);
    }

    /** Rows at these minutes after New Year. */
    private static String stamped(IntStream minutes, IntFunction<Object> cell) {
        return minutes.mapToObj(minute -> START.plusMinutes(minute) + "," + cell.apply(minute))
                .collect(Collectors.joining("~", "time,q~", "~"));
    }

    private static IntStream every(int minutes, int fromHour, int toHour) {
        return IntStream.range(0, (toHour - fromHour) * 60 / minutes).map(i -> fromHour * 60 + i * minutes);
    }

    @Test
    void aRegisterIsRefusedUntilItsDifferencesAreAskedFor() {
        String lines = stamped(every(60, 0, 25), minute -> 500 + minute * minute / 3600);
        assertThatThrownBy(() -> read(lines, "")).hasMessageContaining("set \"cumulative\": true");
        NetworkFile file = read(lines, "`cumulative`: true");
        assertThat(heatKw(file)).hasSize(24).startsWith(1, 3, 5).endsWith(47);
        assertThat(file.network().timeline().label(0)).isEqualTo("2023-01-01T00:00");
        assertThat(heatKw(read(lines, "`cumulative`: false"))).hasSize(25).startsWith(500, 501);
        assertThatThrownBy(() -> read(lines, "`cumulative`: true, `unit`: `kW`"))
                .hasMessageContaining("a unit of energy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q~10~12~x~20~21 | must be a number | 2 4 4 1
            q~10~12~0~0~21~22 | a register must rise | 2 3 3 3 1
            q~10~12~500~20~21 | a register must rise | 2 4 4 1
            q~98~100~1~5~9 | Was the meter changed | 2 3 4 4
            t,q~1.1.23 0:00,1~1.1.23 1:00,2~1.1.23 4:00,8 | 180 minutes older | 1 2 2 2
            """)
    void aRegisterKeepsItsTotalThroughBadReadings(String lines, String message, String expectedKw) {
        assertThatThrownBy(() -> read(lines, "`cumulative`: true"))
                .hasMessageContaining(message)
                .hasMessageEndingWith("set \"gaps\" to \"interpolate\".");
        assertThat(heatKw(read(lines, "`cumulative`: true, `gaps`: `interpolate`")))
                .containsExactly(
                        Arrays.stream(expectedKw.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-999", "-999.0", "-9999", "-999.9", "-99", "9999", "99999", "65535", "9.97e36"})
    void aCodeIsAGap(String code) {
        String lines = "q~10~" + code + "~30";
        assertThatThrownBy(() -> read(lines, "")).hasMessageContaining("looks like a code for a missing value");
        assertThat(heatKw(read(lines, "`gaps`: `interpolate`"))).containsExactly(10, 20, 30);
    }

    @Test
    void aRegisterMayRiseSeldomOrEvenly() {
        assertThatThrownBy(() -> read(stamped(every(60, 0, 700), minute -> 5000 + minute / 1800), ""))
                .hasMessageContaining("running register");
        assertThatThrownBy(() -> read(stamped(every(60, 0, 48), minute -> minute), "`unit`: `kWh`"))
                .hasMessageContaining("running register");
    }

    @Test
    void ninesAmongSimilarValuesAreValues() {
        assertThat(heatKw(read("q~9000~9999~0", ""))).containsExactly(9000, 9999, 0);
        assertThat(heatKw(read("q~-800~-999~5", "`sign`: `negative`"))).containsExactly(800, 999, 0);
    }

    @Test
    void eachRowCountsForItsOwnLength() {
        String lines = stamped(IntStream.concat(every(60, 0, 4), every(15, 4, 6)), minute -> minute < 240 ? 8 : 3);
        assertThat(heatKw(read(lines, "`unit`: `kWh`"))).containsExactly(8, 8, 8, 8, 12, 12);
        assertThat(heatKw(read(lines, "`unit`: `kW`"))).containsExactly(8, 8, 8, 8, 3, 3);
        assertThatThrownBy(() -> read(lines.replace("time,q", "time,q (kWh)"), "`scale`: 4"))
                .hasMessageContaining("says kWh");
    }

    @Test
    void aFewLostRowsAreGapsAndNoLongerStep() {
        String lines =
                stamped(every(15, 0, 6).filter(minute -> minute < 60 || minute > 180 || minute % 30 == 0), minute -> 1);
        assertThatThrownBy(() -> read(lines, "`unit`: `kWh`")).hasMessageContaining("The column has 4 gaps");
        assertThat(heatKw(read(lines, "`unit`: `kWh`, `gaps`: `interpolate`")))
                .hasSize(6)
                .containsOnly(4);
    }

    @Test
    void energyThatAMeterCaughtUpWithIsNotCountedTwice() {
        String lines = stamped(
                every(60, 0, 48).filter(minute -> minute < 600 || minute >= 1140), minute -> minute == 1140 ? 20 : 2);
        assertThatThrownBy(() -> read(lines, "`unit`: `kWh`")).hasMessageContaining("set \"gaps\": \"zero\"");
        assertThatThrownBy(() -> read(lines, "`unit`: `kWh`, `gaps`: `interpolate`"))
                .hasMessageContaining("count it twice");
        assertThat(Arrays.stream(heatKw(read(lines, "`unit`: `kWh`, `gaps`: `zero`")))
                        .sum())
                .isEqualTo(96);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q~1~12 kW~3 | Correct the cell
            hour,q~1,1~2,1~2,1~3,1 | Correct or remove this line
            hour,q~1,1~2,1~3,1~Energy,3 | Correct or remove this line
            t,q~1.1.23 0:00,1~soon,1~1.1.23 2:00,1 | Correct or remove this line
            Month,Day,Hour,q~7,1,0,1~7,1,1,1~7,1,0,1 | Remove any design days
            """)
    void advisesNoKeyThatWouldGiveAWrongFigure(String lines, String advice) {
        assertThatThrownBy(() -> read(lines, "`column`: `q`"))
                .hasMessageContaining(advice)
                .hasMessageNotContaining("timeColumn")
                .hasMessageNotContaining("\"gaps\"");
    }

    @Test
    void advisesTakingRowsInOrderOnlyWhereThatKeepsTheirTimeOfDay() {
        String rows = "time,q\n2019-01-01T00:00+01:00,1\n2019-01-01T01:00+01:00,2\n";
        Function<String, ProjectFiles> project = keys -> SeriesFiles.project(folder, keys)
                .edit("`format`: 1,", "`format`: 1, `period`: {`start`: `2023-01-01T00:00+01:00`, `hours`: 2},")
                .with("demand.csv", rows);
        assertThatThrownBy(() -> NetworkReader.read(project.apply("").write(), Catalog.TECHNOLOGIES))
                .hasMessageContaining("\"timeColumn\": false");
        assertThat(heatKw(
                        NetworkReader.open(project.apply("`timeColumn`: false").write(), Catalog.TECHNOLOGIES)))
                .containsExactly(1, 2);
        assertThatThrownBy(() -> NetworkReader.read(
                        project.apply("")
                                .with("demand.csv", rows.replace("+01:00", "Z"))
                                .edit("`pricePerKwh`: 0.2}", "`pricePerKwh`: {`file`: `price.csv`}}")
                                .with("price.csv", rows.replace("2019", "2023"))
                                .write(),
                        Catalog.TECHNOLOGIES))
                .hasMessageContaining("all series cover")
                .hasMessageNotContaining("timeColumn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "~Largest values~Maximum Value,48~Time of Maximum,390~~Sums~Total,96",
                "~Monthly totals~month,q~1,96~2,0",
                "~By month~January,96~February,0~Exported by the plant",
                "~Jan,96~Feb,0",
                "Total,96~Standard deviation,0~Count,48"
            })
    void leavesOutSummariesBelowTheData(String tail) {
        String counted = IntStream.rangeClosed(1, 48)
                .mapToObj(hour -> hour + ",2~")
                .collect(Collectors.joining("", "hour,q~", ""));
        for (String data : List.of(counted, stamped(every(60, 0, 48), minute -> 2))) {
            NetworkFile file = read(data + tail, "");
            assertThat(heatKw(file)).hasSize(48).containsOnly(2);
            assertThat(file.notes()).anyMatch(note -> note.contains("summaries from this line on"));
        }
    }

    @Test
    void dataAfterTheHeaderOfANewPageIsNoSummary() {
        String lines = stamped(every(60, 0, 48), minute -> 2) + "~" + stamped(every(60, 48, 50), minute -> 2);
        assertThat(heatKw(read(lines.replace("time,q", "time,Total"), ""))).hasSize(50);
    }

    @ParameterizedTest
    @CsvSource({"Heat,4", "qh,4", "Heat qh,4", "North Heat,4", "North Cold,5", "South q_2,6"})
    void aNameMatchesInAnyRowOfTheHeader(String name, double kw) {
        String lines = "Site~~,North,,South~hour,Heat,Cold,Steam~,(kW),(kW),(kW)~n,qh,qc,q_2~1,4,5,6~2,4,5,6";
        assertThat(heatKw(read(lines, "`column`: `" + name + "`"))).containsExactly(kw, kw);
    }

    @ParameterizedTest
    @CsvSource({
        "Grid factor gCO\u2082eq/kWh (life cycle),EMISSION,g/kWh",
        "co2_g_per_kwh_avg,EMISSION,g/kWh",
        "Spot EUR/MWh day-ahead,PRICE,/MWh",
        "load_MW_actual,POWER,MW",
        "Heat MWh (measured),POWER,MWh",
        "Air \u00B0F mean,TEMPERATURE,F",
        "Boiler 2 MW north,POWER,",
        "Price EUR/MWh net,POWER,"
    })
    void findsAUnitInsideAName(String heading, SeriesUnit.Measure measure, @Nullable String unit) {
        assertThat(measure.statedWithin(heading).map(SeriesUnit::name).orElse(null))
                .isEqualTo(unit);
    }

    @Test
    void aUnitInsideANameOrHighInTheHeaderMustBeStated() {
        assertThatThrownBy(() -> read("load_MW_actual~1~2", "")).hasMessageContaining("Set \"unit\": \"MW\"");
        assertThat(heatKw(read("load_MW_actual~1~2", "`unit`: `MW`"))).containsExactly(1000, 2000);
        assertThatThrownBy(() -> read("-,MW~Hour,Heat~n,q~1,1~2,2", "`column`: `q`"))
                .hasMessageContaining("says MW");
    }
}
