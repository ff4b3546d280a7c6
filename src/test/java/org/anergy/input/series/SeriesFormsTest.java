package org.anergy.input.series;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.input.table.Table;
import org.anergy.input.table.TableFile;
import org.anergy.input.units.SeriesUnit;
import org.anergy.network.Carrier;
import org.anergy.testing.ProjectFiles;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a tilde ends a line. */
class SeriesFormsTest {
    @TempDir
    private Path folder;

    private NetworkFile read(String lines, @Nullable String keys) {
        return SeriesFiles.readLines(folder, lines, keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            1.5~20                                    |                                     | 1.5 20
            heat~1,5~20,25                            |                                     | 1.5 20.25
            1,5~20~3,5                                |                                     | 1.5 20 3.5
            1,5~2,5                                   | `decimal`: `comma`                  | 1.5 2.5
            1,5~2,7                                   | `column`: 2, `decimal`: `point`     | 5 7
            1.5  2.5~3.5  4.5                         | `column`: 2                         | 2.5 4.5
            a;b~1.234;0,5~950;1                       | `column`: `a`                       | 1234 950
            a;b~1'234.5;1~2;1                         | `column`: `A`                       | 1234.5 2
            sep=;~a;b~1;2~3;4                         | `column`: [`a`, 2]                  | 3 7
            Report~~Hour,Heat [kW]~1,5~2,6~Total,11   | `column`: `heat`                    | 5 6
            Site,Bern~hour,heat~h,MW~1,5~2,6          | `column`: `heat`, `unit`: `MW`      | 5000 6000
            Report~hour,101,102~1,5,7~2,6,8           | `column`: 102                       | 7 8
            ^# a,b~1,2~3,4^                           | `column`: `b`                       | 2 4
            ,0~0,5.5~1,6.5                            | `column`: 2                         | 5.5 6.5
            load (W)~2000~-3000                       | `unit`: `W`, `sign`: `positive`     | 2 0
            load (W)~2000~-3000                       | `scale`: 0.001, `sign`: `negative`  | 0 3
            heat_gj~3.6~7.2                           | `unit`: `GJ`                        | 1000 2000
            Boiler 2 MW~5~6                           |                                     | 5 6
            heat~1~2~3~4                              | `unit`: `kWh`, `stepMinutes`: 30    | 3 7
            heat~n/a~2~~#N/A~8~x                      | `gaps`: `interpolate`               | 2 2 4 6 8 8
            NaN~2~3                                   | `gaps`: `zero`                      | 0 2 3
            t,q~2023-01-01 01:00,2~2023-01-01 00:00,1 |                                     | 1 2
            d;t;q~1.1.23;00:00;1~1.1.23;00:30;3       |                                     | 2
            time,q~202301010000,1~202301010030,3      |                                     | 2
            d;t;q~1.1.23;00:00-00:30;1~1.1.23;00:30-01:00;3 |                               | 2
            h;q~1;5~2;6~~Total kWh;11~Max;6~Thank you | `column`: `q`                       | 5 6
            site;q~Max Planck;5~Max Planck;6          |                                     | 5 6
            m,y~1,2007~a,b,q~1,2,3~4,5,6~7,8,9~Us, EU | `column`: `q`                       | 3 6 9
            Q [kJ/hr]~3600~7200                       | `unit`: `kJ/h`                      | 1 2
            t;q~26.3.23 1:00;1~26.3.23 2:00;~26.3.23 3:00;2~26.3.23 4:00;3 |                | 1 2 3
            t,q~20060101:0000,1~20060101:0100,3       | `timeColumn`: false                 | 1 3
            time,q~44927,1~44927.0416667,3            |                                     | 1 3
            """)
    void readsOrdinaryForms(String lines, String keys, String expectedKw) {
        double[] expected = Arrays.stream(expectedKw.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(heatKw(read(lines, keys))).containsExactly(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            1,5~2,5                                   | `column`: 1     | demand.csv:1: "1,5" may be one number or two
            a;b~1.234;1~950;1                         | `column`: `a`   | demand.csv:2: a is "1.234", and nothing
            a,b~1,234.5,2~3,4                         | `column`: `a`   | demand.csv:2: this line has 3 cells
            heat~about 5~6~7                          |                 | demand.csv:2: heat is "about 5"
            1.1.23 0:00,x~1.1.23 1:00,1~1.1.23 2:00,1 |                 | demand.csv:1: column 2 is "x"
            a,b~about 5,1~6,1~7,1                     | `column`: 1     | demand.csv:2: a is "about 5"
            about 5.5~6~7                             |                 | demand.csv:1: column 1 is "about 5.5"
            Heating (kBtu/h)~1~2                      |                 | says kBtu/h
            t,q~23:30,1~23:45,1~00:00,1~00:15,1 |                 | Set "stepMinutes" to 15
            heat~1~~3                                 |                 | demand.csv:3: heat is empty
            a,b~1,2~3,4                               |                 | Set "column"
            a,b~1,2~3,4                               | `column`: [1, 1]| a is in the list twice
            Heat (MW)~1~2                             |                 | says MW, but the network reads it as kW
            heatKw~1~2                                | `unit`: `W`     | says kW, but the network reads it as W
            q [kWh]~1~2                               |`stepMinutes`: 30| says kWh
            heat~1~2                                  | `unit`: `hp`    | it must be one of kW, W
            heat~1~-2                                 |                 | "sign": "positive"
            t,q~01/02/2023 0:00,1~01/02/2023 1:00,1   |                 | Set "dateOrder"
            t,q~2023-01-01,1~2023-01-02,1             |                 | 1440 minutes apart
            t,q~2023-02-30 0:00,1~2023-02-30 1:00,1   |                 | there is no such day
            t,q~1.1.23 0:00,1~1.1.23 0:00,1           |                 | line 2 has the same time
            t,q~1.1.23 0:00,1~soon,1                  |                 | demand.csv:3: t is "soon"
            t,q~1.1.23 0:00,1~1.1.23 1:00,1~1.1.23 3:00,1 |             | no row for the interval from 2023-01-01T02:00
            """)
    void stopsWhereItWouldHaveToGuess(String lines, String keys, String message) {
        assertThatThrownBy(() -> read(lines, keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void countsTheGapsThatItFills() {
        assertThat(read("heat~1~~x~4", "`gaps`: `zero`").notes())
                .singleElement()
                .asString()
                .endsWith("heat has 2 gaps, filled with 0, from line 3.");
    }

    @Test
    void tellsSpacingFromAGapByTheLengthOfTheYear() {
        assertThat(heatKw(read("heat~1~~" + "1~".repeat(8759), ""))).hasSize(8760);
        assertThatThrownBy(() -> read("a,b~1,1~~" + "1,1~".repeat(8758), "`column`: `a`"))
                .hasMessageContaining("demand.csv:3: a is empty");
    }

    @Test
    void leavesOutASumThatHasNoLabel() {
        NetworkFile file = read("heat~" + "1,5~".repeat(24) + "36", "");

        assertThat(heatKw(file)).hasSize(24);
        assertThat(file.notes()).singleElement().asString().endsWith("demand.csv:26: this line of totals is left out.");
        assertThat(heatKw(read("heat~" + "0~".repeat(22) + "5~0~5", ""))).hasSize(25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hour,q~Total,11~1,5~2,6
            hour,q~~Total,11~Max,6~~1,5~2,6
            time,q~Summe,11~2023-01-01 00:00,5~2023-01-01 01:00,6
            time,q~Total,11~01/01  01:00:00,5~01/01  02:00:00,6
            """)
    void leavesOutTotalsUnderTheHeader(String lines) {
        NetworkFile file = read(lines, "`column`: `q`");

        assertThat(heatKw(file)).containsExactly(5, 6);
        assertThat(file.notes()).anyMatch(note -> note.endsWith("this line of totals is left out."));
    }

    @Test
    void leavesOutAFirstSumThatHasNoLabel() {
        assertThat(heatKw(read("heat~48~" + "2~".repeat(24), ""))).hasSize(24);
    }

    @Test
    void keepsTheFirstHourOfAYearInItsPlace() {
        assertThat(heatKw(read("a,b~-,-~" + "1,1~".repeat(8760), "`column`: `a`")))
                .hasSize(8760);
        assertThatThrownBy(() -> read("~" + "1~".repeat(8759), "")).hasMessageContaining("csv:1: column 1 is empty");
        assertThat(read("1~".repeat(8759), "").notes())
                .singleElement()
                .asString()
                .contains("it has 8759 hours");
    }

    @Test
    void countsTheRowsOfADateThatHasNoTimes() {
        assertThatThrownBy(() -> read("1.1.23;1~".repeat(96) + "2.1.23;1~".repeat(96), "`column`: 2"))
                .hasMessageContaining("Set \"stepMinutes\" to 15");
    }

    @Test
    void refusesEndlessLinesAndCells() {
        assertThatThrownBy(() -> read("1;".repeat(100_001), "")).hasMessageContaining("a line may have 100000 cells");
        assertThatThrownBy(() -> read("x".repeat(100_001), "")).hasMessageContaining("of 100000 characters");
        assertThatThrownBy(() -> read("~".repeat(5_000_001), "")).hasMessageContaining("more than 5000000 rows");
    }

    @ParameterizedTest
    @CsvSource({"10,larger than it states", "1000000000,unpacks to more than 512 MB"})
    void checksTheSizeThatAWorkbookStates(int statedBytes, String message) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[1000]);
        }
        int directory = packed.toString(ISO_8859_1).indexOf("PK\1\2");
        byte[] bytes = packed.toByteArray();
        int sizeField = directory + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeField, statedBytes);

        assertThatThrownBy(() -> SeriesFiles.read(folder, "", bytes)).hasMessageContaining(message);
    }

    @Test
    void asksWhetherUnstampedRowsAreQuarterHours() {
        assertThatThrownBy(() -> read("1~".repeat(35_040), "")).hasMessageContaining("Set \"stepMinutes\" to 15");
    }

    @Test
    void convertsPricesAndFactorsPerMwh() {
        Path file = new ProjectFiles(folder)
                .with("grid.csv", "spot [EUR/MWh];gCO2eq/kWh\n-90;400\n30;200\n0;0\n")
                .edit("`pricePerKwh`: 0.2}", "`pricePerKwh`: {`file`: `grid.csv`, `column`: `spot`, `unit`: `/MWh`}}")
                .edit("`kgCo2PerKwh`: 0.1", "`kgCo2PerKwh`: {`file`: `grid.csv`, `column`: 2, `unit`: `g/kWh`}")
                .write();

        Carrier electricity = NetworkReader.read(file, Catalog.TECHNOLOGIES).electricity();

        assertThat(electricity.pricePerKwh().at(0)).isCloseTo(-0.09, within(1e-12));
        assertThat(electricity.kgCo2PerKwh().at(0)).isCloseTo(0.4, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "spot [EUR/MWh],PRICE,/MWh",
        "price_eur_mwh,PRICE,/MWh",
        "Tarif Rp./kWh,PRICE,ct/kWh",
        "price_per_kwh,PRICE,/kWh",
        "co2_g_per_kwh,EMISSION,g/kWh",
        "Factor (t CO2/MWh),EMISSION,t/MWh",
        "air \u00B0F,TEMPERATURE,F",
        "Q in W,POWER,W",
        "Q [kWth],POWER,kW"
    })
    void findsTheUnitOfAHeading(String heading, SeriesUnit.Measure measure, String unit) {
        assertThat(measure.statedIn(heading).map(SeriesUnit::name)).contains(unit);
    }

    @Test
    void readsAWorkbookWithDatesAndNumbersStoredAsText() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Totals").value(0, 0, 7);
            Worksheet hidden = workbook.newWorksheet("Lists");
            hidden.value(0, 0, 1);
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            Worksheet sheet = workbook.newWorksheet("Loads");
            sheet.value(1, 1, "When");
            sheet.value(1, 2, "Heat");
            for (int hour = 0; hour < 2; hour++) {
                sheet.value(hour + 2, 1, LocalDateTime.of(2024, 2, 29, hour, 0));
                sheet.style(hour + 2, 1).format("dd.mm.yyyy hh:mm").set();
            }
            sheet.value(2, 2, 1.234);
            sheet.value(3, 2, "2,5");
        }

        NetworkFile file = SeriesFiles.read(folder, "`sheet`: `loads`", bytes.toByteArray());

        assertThat(heatKw(file)).containsExactly(1.234, 2.5);
        assertThat(file.network().timeline().label(1)).isEqualTo("2024-02-29T01:00");
        assertThatThrownBy(() -> SeriesFiles.read(folder, "", bytes.toByteArray()))
                .hasMessageContaining("2 sheets hold numbers. Set \"sheet\" to one of Totals, Lists, Loads");
        assertThatThrownBy(() -> SeriesFiles.read(folder, "", Arrays.copyOf(bytes.toByteArray(), 100)))
                .hasMessageContaining("cannot be read as an xlsx workbook");
    }

    @Test
    void refusesAHugeFileBeforeReadingIt() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((TableFile.MOST_MEGABYTES << 20) + 1L);
        }

        assertThatThrownBy(() -> Table.read(file)).hasMessageContaining("larger than 512 MB");
    }

    @Test
    void readsNumbersInQuotes() {
        Path file = SeriesFiles.project(folder, "`scale`: ` 0.5`")
                .with("demand.csv", "4\n6\n")
                .edit("`pricePerKwh`: 0.2}", "`pricePerKwh`: `0.125`}")
                .write();

        NetworkFile read = NetworkReader.open(file, Catalog.TECHNOLOGIES);

        assertThat(heatKw(read)).containsExactly(2, 3);
        assertThat(read.network().electricity().pricePerKwh().at(1)).isEqualTo(0.125);
    }
}
