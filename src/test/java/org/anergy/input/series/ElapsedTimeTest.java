package org.anergy.input.series;

import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde ends a line. */
class ElapsedTimeTest {
    @TempDir
    private Path folder;

    private NetworkFile read(String lines, @Nullable String keys) {
        return SeriesFiles.readLines(folder, lines, keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            time,q~0,1~1800,3~3600,5~5400,7 | | 2 6
            time,q~1800,1~3600,3~5400,5~7200,7 | `unit`: `kWh` | 4 12
            0;1~1800;3~3600;5~5400;7 | | 2 6
            ^#1~double q(4,3)~0,1,9~1800,3,9~3600,5,9~5400,7,9^ | `column`: 2 | 2 6
            Time [min],q~0,1~30,3~60,5~90,7 | | 2 6
            t_s,q~0,1~1800,3~3600,5~5400,7 | | 2 6
            t,q~0,1~1800,3~3600,5~5400,7 | | 2 6
            time,q~d,kW~0,1~0.0208,3~0.0417,5~0.0625,7 | | 2 6
            Zeit;q~0;1~0,5;3~1;5~1,5;7 | | 2 6
            hour,q~0,1~0.25,1~0.5,3~0.75,3 | | 2
            time,q~0.25,1~0.75,3~1.25,5~1.75,7 | | 2 6
            t,q~0:00,1~0:30,3~1:00,5~1:30,7 | | 2 6
            q,x~1,0~3,30~5,60~7,90 | `timeColumn`: `x`, `timeUnit`: `minutes` | 2 6
            time,q~0,1~30,3~60,5~90,7 | `stepMinutes`: 30 | 2 6
            TIME q~0.0 99~0.5 1~1.0 3~1.5 5~2.0 7 | | 2 6
            time,q~0,0~1800,2~3600,4~5400,4~7200,0 | | 2 3
            time,q~0,0~1800,2~3600,4~5400,4~7200,0 | `stamps`: `start` | 1 4
            time,q~0,2~900,2~900,6~4000,6~7200,6~7200,6 | | 5 6
            ^# time order q~0.0 1 0~0.5 1 3~2.0 1 0^ | `column`: `q` | 2 1
            ^# time order q~-1.0 1 9~0.0 1 2~0.7 1 2~1.0 1 2^ | `column`: `q` | 2
            time,E~0,0~1000,1~3600,4~7200,10 | `cumulative`: true | 4 6
            time,q~0,1~1800,3~5400,7~7200,9~9000,9 | `gaps`: `interpolate` | 2 6 9
            q,hours~1,0~2,0.3~3,1~4,0.1 | `column`: `q` | 1 2 3 4
            time [ms],q~0,1~1800000,3~3600000,5~5400000,7 | | 2 6
            time,q~5400,7~3600,5~1800,3~0,1 | | 2 6
            time,q~21600,1~23400,3~25200,5~27000,7 | | 2 6
            site,Zeitpunkt [h],q~a,0,1~a,0.5,3~a,1,5~a,1.5,7 | | 2 6
            x,q~1672531200,1~1672533000,3~1672534800,5~1672536600,7~1672538400,1~1672540200,1 | | 2 6 1
            q,pump [h]~1,0~2,0.25~3,0.25~4,0~5,0 | `column`: `q` | 1 2 3 4 5
            D,q~1,1~2,2~3,3 | `column`: `q` | 1 2 3
            """)
    void weighsEachRowByItsTime(String lines, String keys, String expectedKw) {
        double[] expected = Arrays.stream(expectedKw.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(heatKw(read(lines, keys))).containsExactly(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,q~0,1~30,3~60,5~90,7 | | Set "timeUnit"
            time,q~0,1~86400,3~172800,5 | | 1440 minutes apart
            day,q~1,1~2,3~3,5 | | 1440 minutes apart
            time,q~0,1~1800,3~3600,5~5400,7 | `timeColumn`: false, `column`: 2 | Set "stepMinutes" to 30
            time,q~0,1~1800,3~soon,5~5400,7 | | demand.csv:4: time is "soon"
            time,q~0,1~1800,3~3600,5~5400,7 | `stepMinutes`: 60 | 30 minutes apart, not 60
            time,q~0,1~1800,3~5400,7~7200,9~9000,9 | | To fill gaps
            q~1~2 | `timeUnit`: `hours` | no column of elapsed time
            """)
    void stopsWhereItWouldHaveToGuess(String lines, String keys, String message) {
        assertThatThrownBy(() -> read(lines, keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void leavesOutTheInitialValuesOfAYear() {
        String rows = IntStream.rangeClosed(1, 8760)
                .mapToObj(hour -> hour + "," + hour % 7)
                .collect(Collectors.joining("~"));
        assertThat(heatKw(read("TIME,q~0,99~" + rows, ""))).hasSize(8760).startsWith(1, 2);
    }

    @Test
    void aSimulationThatBeginsInJulyIsDatedSo() {
        assertThat(read("time [h],q~4344,1~4344.5,3", "").network().timeline().label(0))
                .isEqualTo("2001-07-01T00:00");
    }
}
