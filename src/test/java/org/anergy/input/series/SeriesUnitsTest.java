package org.anergy.input.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.anergy.input.network.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde ends a line. */
class SeriesUnitsTest {
    @TempDir
    private Path folder;

    private NetworkFile read(String lines, String keys) {
        return SeriesFiles.read(folder, keys, lines.replace('~', '\n').getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Heating (Watts)              | W       | 0.001
            Heating Watts                | W       | 0.001
            heat_watt                    | W       | 0.001
            Q / W                        | W       | 0.001
            Q / kJ/h                     | kJ/h    | 0.00027778
            Load megawatt hours          | MWh     | 1000
            Last in Megawattstunden      | MWh     | 1000
            Load (MW thermal)            | MW      | 1000
            Heat [gigajoules]            | GJ      | 277.78
            Load (MBH)                   | MBH     | 0.29307
            Load (Btuh)                  | Btu/h   | 0.00029307
            Load (MMBtu/hr)              | MMBtu/h | 293.07
            Heating (therms)             | therms  | 29.307
            gas_therms                   | therms  | 29.307
            Load (tons)                  | tons    | 3.5169
            Load [TR]                    | tons    | 3.5169
            Load (ton-hours)             | ton-h   | 3.5169
            Load (Gcal/h)                | Gcal/h  | 1163
            Load kcal per hour           | kcal/h  | 0.001163
            """)
    void refusesAnotherUnitUntilItIsSet(String heading, String unit, double kw) {
        String lines = "hour;" + heading + "~1;1~2;1";

        assertThatThrownBy(() -> read(lines, "")).hasMessageContaining("Set \"unit\": \"" + unit + "\"");
        assertThat(heatKw(read(lines, "`unit`: `" + unit + "`"))[0]).isCloseTo(kw, withinPercentage(0.01));
        assertThat(heatKw(read(lines, "`scale`: " + kw))[0]).isEqualTo(kw);
    }

    @ParameterizedTest
    @CsvSource({"Q_therm", "Heriot Watt", "Wing W", "TR", "load_rt", "Heat (kilowatts)", "HeatKiloWatts", "Block (WE)"})
    void takesNoNameForAnotherUnit(String heading) {
        assertThat(heatKw(read("hour;" + heading + "~1;5~2;6", ""))).containsExactly(5, 6);
    }

    @Test
    void asksWhatAnMBtuIs() {
        assertThatThrownBy(() -> read("Load (MBtu)~1~1", "")).hasMessageContaining("a thousand Btu or a million");
        assertThat(heatKw(read("Load (MBtu)~1~1", "`unit`: `MMBtu`"))[0]).isCloseTo(293, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"All values in MW", "Loads in Bern in MW.~~Draft", "# Unit: megawatts", "Campus load (MW)"})
    void warnsOfTheUnitInATitle(String title) {
        String lines = title + "~hour,q~1,5~2,6";

        assertThat(read(lines, "").warnings()).anyMatch(warning -> warning.contains("demand.csv:1 says MW"));
        assertThat(read(lines, "`unit`: `kW`").warnings()).noneMatch(warning -> warning.contains("says MW"));
        assertThat(read(lines.replace(",q", ",q (kW)"), "").warnings()).noneMatch(warning -> warning.contains("says"));
    }
}
