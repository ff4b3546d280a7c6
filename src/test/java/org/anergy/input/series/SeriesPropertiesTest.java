package org.anergy.input.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes seeded random series in random dialects, and reads them back. */
class SeriesPropertiesTest {
    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    private static String any(SplittableRandom random, String... options) {
        return options[random.nextInt(options.length)];
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyDialectGivesTheSameNumbers(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] kw = random.ints(30, 0, 300_000_000)
                .mapToDouble(cents -> (cents >> random.nextInt(24)) / 100.0)
                .toArray();
        DecimalFormat numbers = new DecimalFormat(
                any(random, "0.00", "#,##0.00", "#,##0.##", "0.00000000E0"),
                DecimalFormatSymbols.getInstance(Locale.forLanguageTag(any(random, "en", "de", "de-CH", "sv"))));
        String separator = any(random, ",", ";", "\t", "|");
        boolean headed = random.nextBoolean();
        List<String> lines = new ArrayList<>();
        if (random.nextBoolean()) {
            lines.addAll(List.of(any(random, "Yearly report", "# exported; today, 2024"), ""));
        }
        if (headed) {
            lines.add(
                    String.join(separator, "Nr", any(random, "W\u00E4rme", "W\u00C4RME [kW]", " w\u00E4rme "), "Note"));
        }
        for (int hour = 0; hour < kw.length; hour++) {
            String cell = numbers.format(kw[hour]).replace("\u00D710^", "E");
            boolean quoted = cell.contains(separator) || random.nextBoolean();
            lines.add(String.join(separator, String.valueOf(hour), quoted ? '"' + cell + '"' : cell, "ok"));
        }
        String end = any(random, "\n", "\r\n", "\r");
        String text = String.join(end, lines) + end.repeat(random.nextInt(3));
        String charset = any(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        byte[] bytes = charset.startsWith("UTF")
                ? (any(random, "", "\uFEFF") + text).getBytes(Charset.forName(charset))
                : text.replace('\u2212', '-').getBytes(Charset.forName(charset));

        assertThat(heatKw(SeriesFiles.read(folder, headed ? "`column`: `W\u00E4rme`" : "`column`: 2", bytes)))
                .containsExactly(kw, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyClockKeepsEachHoursEnergy(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ZoneId zone = ZoneId.of(any(random, "Europe/Zurich", "Europe/London", "America/Chicago", "Australia/Sydney"));
        ZonedDateTime start = zone.getRules()
                .nextTransition(LocalDate.of(2015, 1, 1)
                        .plusDays(random.nextInt(3000))
                        .atStartOfDay(zone)
                        .toInstant())
                .getDateTimeBefore()
                .toLocalDate()
                .minusDays(1)
                .atStartOfDay(zone);
        DateTimeFormatter stamps = DateTimeFormatter.ofPattern(
                any(
                        random,
                        "yyyy-MM-dd'T'HH:mmXXX",
                        "yyyy-MM-dd HH:mm:ssZ",
                        "dd.MM.yyyy HH:mm",
                        "M/d/yy h:mm a",
                        "dd/MM/yyyy H:mm",
                        "d MMM yyyy HH:mm",
                        "MMM d, yyyy HH:mm",
                        "yyyyMMdd:HHmm",
                        "EEE dd.MM.yyyy HH:mm 'Uhr'",
                        "yyyy-MM-dd'T'HH:mmXXX'['VV']'",
                        "yyyy-MM-dd HH:mm z",
                        "yyyy/MM/dd;HH:mm"),
                Locale.US);
        int perHour = 1 << random.nextInt(3);
        int lag = random.nextInt(2);
        double[] kwh = new double[72];
        StringBuilder text = new StringBuilder();
        for (int step = 0; step < kwh.length * perHour; step++) {
            int energy = random.nextInt(100);
            kwh[step / perHour] += energy;
            text.append(stamps.format(start.plusMinutes((step + lag) * 60L / perHour)) + ";" + energy + "\n");
        }
        String keys = "`unit`: `kWh`, `stamps`: " + (lag == 1 ? "`end`" : "`start`")
                + any(random, "", ", `timeZone`: `" + zone + "`");

        NetworkFile file = SeriesFiles.read(folder, keys, text.toString().getBytes(UTF_8));

        assertThat(heatKw(file)).containsExactly(kwh, within(1e-9));
        assertThat(file.network().timeline().at(0).toLocalDateTime()).isEqualTo(start.toLocalDateTime());
        assertThat(file.network().timeline().at(71).toLocalDateTime())
                .isEqualTo(start.plusHours(71).toLocalDateTime());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDamagedFileIsReadOrRefusedButNeverCrashes(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] whole = "time;heat\n2023-03-26 00:00+01:00;1,5\n2023-03-26 01:00+01:00;2\n2023-03-26 03:00+02:00;3\n"
                .getBytes(UTF_8);
        byte[] noise = "\n\";,.:-+#09 e\0".getBytes(UTF_8);
        for (int trial = 0; trial < 5; trial++) {
            byte[] bytes = Arrays.copyOf(whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
            random.ints(random.nextInt(4), 0, bytes.length)
                    .forEach(at -> bytes[at] = noise[random.nextInt(noise.length)]);
            try {
                assertThat(Arrays.stream(heatKw(SeriesFiles.read(folder, "", bytes))))
                        .isNotEmpty()
                        .allMatch(kw -> kw >= 0);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("demand.csv");
            }
        }
    }
}
