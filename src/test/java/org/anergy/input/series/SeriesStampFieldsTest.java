package org.anergy.input.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde ends a line. */
class SeriesStampFieldsTest {
    @TempDir
    private Path folder;

    private NetworkFile read(String lines, String keys) {
        return SeriesFiles.read(folder, keys, lines.replace('~', '\n').getBytes(UTF_8));
    }

    /** Each hour's value is its month and its day, such as 701. */
    private static String days(String header, String pattern, String start, int hours) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern + ",Mdd");
        return IntStream.range(0, hours)
                .mapToObj(hour -> format.format(LocalDateTime.parse(start).plusHours(hour)))
                .collect(Collectors.joining("\n", header + ",value\n", "\n"));
    }

    private Network withPrices(String demand, String prices) {
        return NetworkReader.read(
                new ProjectFiles(folder)
                        .edit("`column`: `heat`", "`column`: `value`")
                        .edit("`pricePerKwh`: 0.2}", "`pricePerKwh`: {`file`: `price.csv`}}")
                        .with("demand.csv", demand)
                        .with("price.csv", prices)
                        .write(),
                Catalog.TECHNOLOGIES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Month,Day,Hour,q~2022,7,1,0,1~2022,7,1,1,3                            | 2022-07-01T00:00 | 1 | 3
            Jahr;Monat;Tag;Stunde;q~22;Dez;31;23;1~23;Jan;1;0;3                        | 2022-12-31T23:00 | 1 | 3
            An,Mois,Jour,Heure,q~2022,7,1,24,1~2022,7,2,1,3                            | 2022-07-01T23:00 | 1 | 3
            Year,Month,Day,Time,q~2022,7,1,05:00,1~2022,7,1,06:00,3                    | 2022-07-01T05:00 | 1 | 3
            Date,Hour,q~2022-07-01,24,1~2022-07-02,1,3                                 | 2022-07-01T23:00 | 1 | 3
            Hour,Date,q~23,1.7.2022,1~0,2.7.2022,3                                     | 2022-07-01T23:00 | 1 | 3
            Date,Hour,q~2022-07-01,23,1~2022-07-01,0,3                                 | 2022-07-01T23:00 | 1 | 3
            Date,Hour,Min,q~1.7.22,0,0,1~1.7.22,0,30,3~1.7.22,1,0,4~1.7.22,1,30,6      | 2022-07-01T00:00 | 2 | 5
            Date,Hour,Minute,q~1.7.22,24,30,1~1.7.22,24,60,3~2.7.22,1,30,4~2.7.22,1,60,6 | 2022-07-01T23:00 | 2 | 5
            Date,Hour,Minute,q~1.7.22,24,0,1~1.7.22,24,30,3~2.7.22,1,0,4~2.7.22,1,30,6 | 2022-07-01T23:00 | 2 | 5
            Month,Day,Hour,q~7,1,0,1~7,1,1,3                                           | 2001-07-01T00:00 | 1 | 3
            Date/Time,q~ 02/29  01:00:00,1~ 02/29  02:00:00,3                          | 2004-02-29T01:00 | 1 | 3
            Time;q~Jul 1, 11:00 pm;1~Jul 2, 12:00 am;3                                 | 2001-07-01T23:00 | 1 | 3
            Zeit;q~1.7. 5:00;1~1.7. 6:00;3                                             | 2001-07-01T05:00 | 1 | 3
            """)
    void readsStampsInParts(String lines, String start, double firstKw, double secondKw) {
        NetworkFile file = read(lines, "");

        assertThat(file.network().timeline().label(0)).isEqualTo(start);
        assertThat(heatKw(file)).containsExactly(firstKw, secondKw);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Month,Day,Hour,q~7,1,0,1~7,1,1,1~7,1,3,1             | no row for the interval from 1 July 02:00
            Month,Day,Hour,q~7,1,0,1~7,1,1,1~7,1,77,1            | demand.csv:4: Month/Day/Hour is "7 1 77"
            Month,Day,Hour,q~7,1,0,1~7,1,1,1~7,1,0,1             | Remove any design days
            Year,Month,Day,q~2023,1,1,5~2023,1,2,5               | 1440 minutes apart
            Month,Day,Hour,q~7,1,0,1~7,1,0,1~7,1,1,1~7,1,1,1     | Set "stepMinutes" to 30
            Hour,Minute,q~0,30,1~0,45,1~1,0,1~1,15,1             | Set "stepMinutes" to 15
            hour,q~23.5,1~23.75,1~0,1~0.25,1                       | Set "stepMinutes" to 15
            hour,q~1,1~2,1~5,1~6,1                               | demand.csv:4: q has no row for an hour that the count
            hour,q~1,1~2,1~2,1~3,1                               | it must be above the 2 of line 3
            month,q~Jan,9~Feb,9~Mar,9                            | anergy profiles
            Monat;q~Dezember 2022;9~Januar 2023;9~Februar 2023;9 | anergy profiles
            month,q~1,9~2,9~3,9                                  | anergy profiles
            when,q~2023-01,9~2023-02,9~2023-03,9                 | anergy profiles
            """)
    void refusesRowsThatAreNotConsecutiveHours(String lines, String message) {
        assertThatThrownBy(() -> read(lines, "`column`: `q`")).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hour,q~1,1~2,2~3,3
            hour,q~23,1~24,2~1,3
            hour,q~8759,1~8760,2~1,3
            hour,q~999,1~"1,000",2~"1,001",3
            time,q~0,1~3600,2~7200,3
            month,q~Jan,1~Jan,2~Feb,3
            Date,Hour,q~2023-10-29,23,1~2023-10-29,24,2~2023-10-29,25,3
            """)
    void takesOtherCountsInOrder(String lines) {
        NetworkFile file = read(lines, "`column`: `q`");

        assertThat(heatKw(file)).containsExactly(1, 2, 3);
        assertThat(file.network().timeline()).isNull();
    }

    @Test
    void fillsOrIgnoresTheHoursThatACountSkips() {
        String lines = "hour,q~1,1~2,2~5,5~6,6";

        assertThat(heatKw(read(lines, "`gaps`: `interpolate`"))).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(heatKw(read(lines, "`timeColumn`: false"))).containsExactly(1, 2, 5, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Month,Day,Hour | M,d,H                | time           | uuuu-MM-dd HH:mm
            Date/Time      |   MM/dd  HH:mm:ss    | time           | uuuu-MM-dd HH:mm
            time           | dd/MM HH:mm          | Month,Day,Hour | M,d,H
            """)
    void alignsStampsWithoutAYearByMonthAndDay(String header, String form, String priceHeader, String priceForm) {
        Network network = withPrices(
                days(header, form, "2022-07-01T00:00", 8760), days(priceHeader, priceForm, "2023-01-01T00:00", 8760));

        assertThat(network.clusters().get(0).demand(Service.HEAT).kw().toArray())
                .hasSize(8760)
                .isEqualTo(network.electricity().pricePerKwh().toArray());
    }

    @Test
    void repeatsThe28thAndRefusesDaysThatAreMissing() {
        String prices = days("time", "uuuu-MM-dd HH:mm", "2024-02-29T00:00", 48);

        Network network = withPrices(days("Month,Day,Hour", "M,d,H", "2023-01-01T00:00", 8760), prices);

        assertThat(network.clusters().get(0).demand(Service.HEAT).kw().toArray())
                .startsWith(228)
                .endsWith(301);
        assertThatThrownBy(() -> withPrices(days("Month,Day,Hour", "M,d,H", "2023-07-01T00:00", 48), prices))
                .hasMessageContaining("from 1 July 00:00 to 3 July 00:00, but the year needs 2024-02-29T00:00");
    }

    @Test
    void ignoresTheYearsOfATypicalYear() {
        String lines = days("Year,Month,Day,Hour", "'199'Q,M,d,H", "2023-01-01T00:00", 8760);

        NetworkFile file = read(lines, "");

        assertThat(heatKw(file)).hasSize(8760).startsWith(101).endsWith(1231);
        assertThat(file.network().timeline()).isNull();
    }

    @Test
    void refusesDesignDaysBeforeTheYear() {
        String year = days("time", "MM/dd  HH:mm", "2023-01-01T00:00", 8760);

        assertThatThrownBy(() -> read(year.replaceFirst("\n", "\n12/21  00:00,1\n"), ""))
                .hasMessageContaining("Remove any design days");
    }
}
