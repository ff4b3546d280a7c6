package org.anergy.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.table.Tables;
import org.anergy.physics.Sun;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weather whose year is no real one, or does not begin at New Year. */
class TypicalWeatherTest {
    private static final String PVGIS = "COMMENTS 2,Irradiance Time Offset (h):-0.8\n";

    @TempDir
    private Path folder;

    /** The day of the year and the hour, as 18.205 for day 182 at 5:00. */
    private static double airC(LocalDateTime time) {
        return (time.getDayOfYear() * 100 + time.getHour()) / 1000.0;
    }

    private Path epw(String comments, String start, int hours) throws IOException {
        StringBuilder text = new StringBuilder(
                "LOCATION,Here,,,,,45,15,1,100\n" + comments + "DATA PERIODS,1,1,Data,Sunday,1/1,12/31\n");
        for (int hour = 0; hour < hours; hour++) {
            LocalDateTime time = LocalDateTime.parse(start).plusHours(hour);
            text.append(time.getYear() + "," + time.getMonthValue() + "," + time.getDayOfMonth() + ","
                    + (time.getHour() + 1) + ",0,?," + airC(time) + ",0,40,0,0,0,0,0,0,0,0,0,0,0,0,1\n");
        }
        return Files.writeString(folder.resolve("site.epw"), text);
    }

    private WeatherReader.Sunlight sunlight(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("site.yaml"), yaml);
        Section root = Section.read(file);
        WeatherReader.Sunlight light =
                new WeatherReader(root, new SeriesReader(root, new Tables(file))).sunlight(root, "field");
        root.finish();
        return light;
    }

    private double[] air(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("site.yaml"), yaml);
        Section root = Section.read(file);
        double[] airC = new SeriesReader(root, new Tables(file))
                .read(root, "airTemperatureC", Range.CELSIUS)
                .toArray();
        root.finish();
        return airC;
    }

    @Test
    void anEpwFileFromJulyToJuneIsMatchedByDayAndHour() throws IOException {
        Path file = epw("", "2021-07-01T00:00", 8760);
        assertThat(Weather.read(file, null).airTemperatureC().toArray())
                .hasSize(8760)
                .startsWith(0.1, 0.101)
                .endsWith(36.523);
        assertThat(air("airTemperatureC: {file: site.epw}")).hasSize(8760).startsWith(0.1);
        assertThat(air("{airTemperatureC: {file: site.epw}, period: {start: 2023-06-30T23:00, hours: 2}}"))
                .containsExactly(18.123, 18.2);
    }

    @Test
    void aPartOfAYearKeepsItsDays() throws IOException {
        Path file = epw("", "2021-07-01T00:00", 48);
        assertThat(Weather.read(file, null).timeline().label(0)).isEqualTo("2001-07-01T00:00+01:00");
        assertThatThrownBy(() -> air("{airTemperatureC: {file: site.epw}, period: {start: 2023-01-01, hours: 48}}"))
                .hasMessageContaining("it runs from 1 July 00:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", period: {start: 2023-01-01}", ", period: {start: '2023-01-01T00:00+01:00'}"})
    void theRowsOfAPvgisEpwFileAreInUtcAndItsLightIsTakenAtItsOffset(String period) throws IOException {
        epw(PVGIS, "2001-01-01T00:00", 8760);
        assertThat(air("{airTemperatureC: {file: site.epw}" + period + "}")).startsWith(36.523, 0.1);
        assertThat(sunlight("{weather: site.epw" + period + "}").suns().get(9))
                .isEqualTo(Sun.at(Instant.parse("2001-01-01T08:12:00Z"), 45, 15));
    }

    @Test
    void aPvgisTableIsATypicalYearInUtcWithItsOffset() throws IOException {
        DateTimeFormatter day = DateTimeFormatter.ofPattern("MMdd:HHmm");
        Files.writeString(
                folder.resolve("tmy.csv"),
                IntStream.range(0, 8760)
                        .mapToObj(hour -> LocalDateTime.of(2001, 1, 1, 0, 0).plusHours(hour))
                        .map(time -> 2006 + time.getMonthValue() * 5 % 12 + day.format(time) + "," + airC(time) + ",0")
                        .collect(Collectors.joining(
                                "\n",
                                "Latitude (decimal degrees): 45.000\n"
                                        + "Irradiance Time Offset (h): 0.2\n"
                                        + "month,year\n1,2011\n2,2016\ntime(UTC),T2m,Gb(n)\n",
                                "\n\nT2m: 2-m air temperature (degree Celsius)\n"
                                        + "PVGIS (c) European Union, 2001-2025\n")));
        double[] leapYear =
                air("{airTemperatureC: {file: tmy.csv, column: T2m}, period: {start: '2024-01-01T00:00+01:00'}}");
        assertThat(leapYear).hasSize(8784).startsWith(36.523, 0.1);
        assertThat(sunlight("weather: {directNormalWPerM2: {file: tmy.csv, column: 3},"
                                + " latitudeDeg: 45, longitudeDeg: 15}")
                        .suns()
                        .get(8))
                .isEqualTo(Sun.at(Instant.parse("2001-01-01T08:12:00Z"), 45, 15));
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Zurich,2023,",
        "America/New_York,2024,",
        "Australia/Sydney,2019,",
        "Europe/Zurich,2022,Europe/Zurich"
    })
    void stampsWithoutAYearMayFollowDaylightSavingTime(String zone, int year, @Nullable String stated)
            throws IOException {
        ZonedDateTime start = LocalDate.of(year, 1, 1).atStartOfDay(ZoneId.of(zone));
        double[] airC = IntStream.range(0, Year.of(year).length() * 24)
                .mapToDouble(hour -> hour % 31)
                .toArray();
        DateTimeFormatter stamps = DateTimeFormatter.ofPattern("dd.MM. HH:mm");
        Files.writeString(
                folder.resolve("air.csv"),
                IntStream.range(0, airC.length)
                        .mapToObj(hour -> stamps.format(start.plusHours(hour)) + ";" + airC[hour])
                        .collect(Collectors.joining("\n")));
        assertThat(air("airTemperatureC: {file: air.csv" + (stated == null ? "" : ", timeZone: " + stated) + "}"))
                .isEqualTo(airC);
    }

    @Test
    void aDamagedEpwFileIsReadOrRefusedByName() throws IOException {
        Path file = epw(PVGIS, "2021-12-31T00:00", 48);
        byte[] whole = Files.readAllBytes(file);
        byte[] noise = "\n\",.-0139e".getBytes(StandardCharsets.UTF_8);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = Arrays.copyOf(whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
            random.ints(1 + random.nextInt(4), 0, Math.min(bytes.length, random.nextBoolean() ? 200 : bytes.length))
                    .forEach(at -> bytes[at] = noise[random.nextInt(noise.length)]);
            Files.write(file, bytes);
            try {
                assertThat(Weather.read(file, null).airTemperatureC().sum()).isFinite();
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("site.epw");
            }
        }
    }
}
