package org.anergy.input.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.table.DecimalMark;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes one seeded random series in a random layout, step, unit and encoding. */
class SeriesLayoutsTest {
    private static final int HOURS = 48;
    private static final LocalDateTime START = LocalDateTime.of(2023, 12, 31, 0, 0);

    /** The ways in which a file gives its rows their times. */
    private enum Clock {
        NONE,
        ISO,
        GERMAN,
        YEARLESS,
        FIELDS,
        SECONDS,
        MODELICA,
        HOURS,
        DAYS,
        DURATION;

        boolean hasDays() {
            return this == ISO || this == GERMAN || this == YEARLESS || this == FIELDS;
        }

        List<String> names() {
            return switch (this) {
                case NONE -> List.of();
                case FIELDS -> List.of("Year", "Month", "Day", "Hour", "Minute");
                case DAYS -> List.of("Time [d]");
                default -> List.of("time");
            };
        }

        List<String> cells(int minute) {
            Function<String, String> stamp =
                    form -> DateTimeFormatter.ofPattern(form).format(START.plusMinutes(minute));
            return switch (this) {
                case NONE -> List.of();
                case ISO -> List.of(stamp.apply("uuuu-MM-dd'T'HH:mm:ss"));
                case GERMAN -> List.of(stamp.apply("dd.MM.uuuu HH:mm"));
                case YEARLESS -> List.of(stamp.apply("MM/dd  HH:mm:ss"));
                case FIELDS -> List.of(stamp.apply("uuuu M d H m").split(" "));
                case SECONDS, MODELICA -> List.of(String.valueOf(60 * minute));
                case HOURS -> List.of(String.format(Locale.ROOT, "%+.6E", minute / 60.0));
                case DAYS -> List.of(String.format(Locale.ROOT, "%.5f", minute / 1440.0));
                case DURATION -> List.of(String.format(Locale.ROOT, "%d:%02d", minute / 60, minute % 60));
            };
        }
    }

    private record Written(String keys, byte[] bytes, double[] kw, boolean hasDays) {}

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 100));
    }

    @SafeVarargs
    private static <T> T any(SplittableRandom random, T... options) {
        return options[random.nextInt(options.length)];
    }

    private static Written written(SplittableRandom random) throws IOException {
        Clock clock = any(random, Clock.values());
        int early = any(random, 60, 30, 15, 10);
        int late = clock == Clock.NONE || random.nextBoolean() ? early : any(random, 60, 30, 15, 10);
        String unit = any(random, "kW", "W", "MW", "kWh", "MJ", "register");
        boolean register = unit.equals("register");
        boolean ends = register || (clock != Clock.NONE && random.nextBoolean());
        double[] kw = new double[HOURS];
        List<List<String>> rows = new ArrayList<>();
        double total = 1000;
        if (register) {
            rows.add(row(clock.cells(0), total));
        }
        for (int minute = 0; minute < HOURS * 60; ) {
            int step = minute < HOURS * 30 ? early : late;
            double kwh = random.nextInt(1, 5000) / 64.0;
            kw[minute / 60] += kwh;
            total += kwh;
            double rate = kwh * 60 / step;
            double value = Map.of(
                            "kW",
                            rate,
                            "W",
                            rate * 1000,
                            "MW",
                            rate / 1000,
                            "kWh",
                            kwh,
                            "MJ",
                            kwh * 3.6,
                            "register",
                            total)
                    .get(unit);
            rows.add(row(clock.cells(ends ? minute + step : minute), value));
            minute += step;
        }
        String keys = "`column`: " + (clock == Clock.MODELICA ? "2" : "`W\u00E4rme`")
                + (register ? ", `cumulative`: true" : ", `unit`: `" + unit + "`")
                + (clock == Clock.NONE ? ", `stepMinutes`: " + early : "");
        List<List<String>> lines = new ArrayList<>(head(random, clock, register ? "kWh" : unit));
        lines.addAll(rows);
        if (clock != Clock.MODELICA && random.nextBoolean()) {
            lines.addAll(
                    List.of(List.of(), List.of("Statistics"), labelled(clock, "Maximum"), labelled(clock, "Mean")));
        }
        return new Written(keys, bytes(random, lines), kw, clock.hasDays());
    }

    private static List<String> row(List<String> times, double value) {
        return Stream.concat(times.stream(), Stream.of(String.format(Locale.ROOT, "%.10f", value), "1"))
                .toList();
    }

    private static List<String> labelled(Clock clock, String label) {
        return Stream.concat(Stream.of(label), Collections.nCopies(clock.names().size() + 1, "77").stream())
                .toList();
    }

    private static List<List<String>> head(SplittableRandom random, Clock clock, String unit) {
        if (clock == Clock.MODELICA) {
            return List.of(List.of("#1"), List.of("double loads(9,3)"));
        }
        List<String> blank = Collections.nCopies(clock.names().size(), "");
        List<String> names = Stream.concat(clock.names().stream(), Stream.of("W\u00E4rme", "Status"))
                .toList();
        List<String> units = Stream.concat(blank.stream(), Stream.of("[" + unit + "]", "[-]"))
                .toList();
        List<String> symbols =
                Stream.concat(clock.names().stream(), Stream.of("qh", "st")).toList();
        return any(
                random,
                List.of(names),
                List.of(List.of("Report"), List.<String>of(), names, units),
                List.of(names, units, symbols));
    }

    private static byte[] bytes(SplittableRandom random, List<List<String>> lines) throws IOException {
        if (random.nextInt(5) == 0) {
            return WorkbookTest.workbook(
                    "0.0",
                    "",
                    lines.stream()
                            .map(line -> line.stream()
                                    .map(cell -> DecimalMark.isNumber(cell)
                                            ? "<c><v>" + cell + "</v></c>"
                                            : "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>")
                                    .collect(Collectors.joining()))
                            .toList());
        }
        String separator = any(random, ",", ";", "\t");
        boolean comma = !separator.equals(",") && random.nextBoolean();
        String text = lines.stream()
                .map(line -> line.stream()
                        .map(cell -> comma && DecimalMark.isNumber(cell) ? cell.replace('.', ',') : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(any(random, "\n", "\r\n")));
        return text.getBytes(Charset.forName(any(random, "UTF-8", "UTF-16", "windows-1252")));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachHourKeepsItsEnergyAndItsTime(int seed) throws IOException {
        Written written = written(new SplittableRandom(seed));
        NetworkFile file = SeriesFiles.read(folder, written.keys(), written.bytes());
        assertThat(heatKw(file)).containsExactly(written.kw(), within(1e-6));
        if (written.hasDays()) {
            assertThat(file.network().timeline().label(0)).endsWith("-12-31T00:00");
        } else {
            assertThat(file.network().timeline()).isNull();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSolversStepsKeepTheIntegralOfAStraightLine(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double perHour = any(random, 1.0, 3600.0);
        String text = DoubleStream.concat(DoubleStream.of(0, HOURS), random.doubles(400, 0, HOURS))
                .sorted()
                .mapToObj(hour -> hour * perHour + " 1.0 " + (100 - hour))
                .collect(Collectors.joining("\n", perHour == 1 ? "# time order q\n" : "time[s] x q\n", "\n"));
        assertThat(heatKw(SeriesFiles.read(folder, "`column`: `q`", text.getBytes(UTF_8))))
                .containsExactly(
                        IntStream.range(0, HOURS)
                                .mapToDouble(hour -> 99.5 - hour)
                                .toArray(),
                        within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(120)
    void aDamagedFileIsReadOrRefusedByName(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Written written = written(random);
        byte[] noise = "\n\";,.:-+#=09 eE\0".getBytes(UTF_8);
        for (int trial = 0; trial < 3; trial++) {
            int length = written.bytes().length;
            byte[] bytes = Arrays.copyOf(
                    written.bytes(), random.nextBoolean() ? length : 1 + random.nextInt(any(random, length, 200)));
            random.ints(random.nextInt(6), 0, bytes.length)
                    .forEach(at -> bytes[at] = noise[random.nextInt(noise.length)]);
            try {
                String keys = written.keys() + any(random, "", ", `gaps`: `interpolate`");
                assertThat(Arrays.stream(heatKw(SeriesFiles.read(folder, keys, bytes))))
                        .isNotEmpty()
                        .allMatch(kw -> kw >= 0 && Double.isFinite(kw));
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("demand.csv");
            }
        }
    }
}
