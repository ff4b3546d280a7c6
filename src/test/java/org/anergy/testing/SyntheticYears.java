package org.anergy.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.physics.Sun;

/**
 * Makes the weather and the demands of the examples. Totals and peaks are the papers'. Every shape is a round
 * assumption, which {@code demand-data/README.md} lists.
 */
public final class SyntheticYears {
    private static final LocalDateTime START = LocalDateTime.of(2018, 1, 1, 0, 0);
    private static final int HOURS = 8760;

    private SyntheticYears() {}

    /** Writes the files into the folder that is named. */
    public static void main(String[] args) throws IOException {
        hotel(Path.of(args[0], "tropical-hotel.csv"));
        school(Path.of(args[0], "solar-cooling.csv"));
        house(Path.of(args[0], "desert-house.csv"));
    }

    private static void hotel(Path file) throws IOException {
        Random random = new Random(1);
        double[] warmth = spells(random);
        double[] damp = spells(random);
        double[] airC = hourly(hour -> 27.5 + 1.5 * season(hour, 235) + 2.5 * day(hour, 14) + 0.6 * warmth[hour]);
        double[] dewC = hourly(hour -> Math.min(airC[hour], 22.5 + 1.5 * season(hour, 235) + 0.7 * damp[hour]));
        double[] load = hourly(hour -> airC[hour] + dewC[hour] / 2);
        double[] taps = hourly(hour -> (1 + 0.35 * Math.cos(4 * Math.PI * (hour % 24 - 7.5) / 24) + 0.2 * day(hour, 14))
                * (40 - 31.65 - 1.65 * season(hour, 225)));
        write(
                file,
                "air_c,dew_point_c,cooling_kw,hot_water_kw",
                airC,
                dewC,
                stretched(load, 570_500, 104.3),
                stretched(taps, 151_900, 28.3));
    }

    private static void school(Path file) throws IOException {
        Random random = new Random(2);
        double[] warmth = spells(random);
        double[] airC = hourly(hour -> 19 + 8.5 * season(hour, 205) + 6.5 * day(hour, 16) + 2 * warmth[hour]);
        double[] direct = new double[HOURS];
        boolean clear = true;
        for (int hour = 0; hour < HOURS; hour++) {
            clear = hour % 24 == 0 ? random.nextDouble() < 0.65 + 0.2 * season(hour, 200) : clear;
            double through = clear ? 1 : Math.pow(random.nextDouble(), 2);
            direct[hour] = through * clearSkyWPerM2(hour, 37.41, -6);
        }
        double[] load = hourly(hour -> isOpen(START.plusHours(hour)) ? Math.max(0, airC[hour] - 12) : 0);
        double scale = 822_790 / Arrays.stream(load).sum();
        write(file, "air_c,direct_normal_w_per_m2,cooling_kw", airC, direct, hourly(hour -> scale * load[hour]));
    }

    /** A heavy house, whose loads follow the temperature that it would have if left alone. */
    private static void house(Path file) throws IOException {
        double[] warmth = spells(new Random(3));
        double[] dailyC = hourly(hour -> 23.5 + 12.9 * season(hour, 214) + 1.5 * warmth[hour]);
        double[] airC = hourly(hour -> dailyC[hour] + 7.5 * day(hour, 15));
        double[] freeC = hourly(hour -> dailyC[hour] + 4 + 1.5 * day(hour, 19));
        double[] heating = hourly(hour -> isHeated(START.plusHours(hour)) ? Math.max(0, 23.5 - freeC[hour]) : 0);
        double[] cooling = hourly(hour -> isCooled(START.plusHours(hour)) ? Math.max(0, freeC[hour] - 26) : 0);
        double[] direct = hourly(hour -> clearSkyWPerM2(hour, 31.95, 5.35));
        write(
                file,
                "air_c,heating_kw,cooling_kw,direct_normal_w_per_m2,diffuse_w_per_m2",
                airC,
                withPeak(heating, 4.7),
                withPeak(cooling, 7),
                direct,
                hourly(hour -> direct[hour] / 10));
    }

    /** The direct light, at a site whose clock is an hour ahead of UTC. */
    private static double clearSkyWPerM2(int hour, double latitudeDeg, double longitudeDeg) {
        double up = Sun.at(
                        START.plusHours(hour).plusMinutes(30).toInstant(ZoneOffset.ofHours(1)),
                        latitudeDeg,
                        longitudeDeg)
                .up();
        return up <= 0 ? 0 : 1353 * Math.pow(0.7, Math.pow(1 / up, 0.678));
    }

    private static boolean isHeated(LocalDateTime time) {
        boolean inSeason =
                time.getMonthValue() >= 11 || time.isBefore(START.withMonth(3).withDayOfMonth(31));
        return inSeason && (time.getHour() >= 15 || time.getHour() < 11);
    }

    private static boolean isCooled(LocalDateTime time) {
        boolean inSeason =
                time.getMonthValue() <= 10 && !time.isBefore(START.withMonth(5).withDayOfMonth(15));
        int hour = time.getHour();
        return inSeason && (hour < 6 || (hour >= 10 && hour < 18) || hour >= 20);
    }

    private static double[] withPeak(double[] shape, double peakKw) {
        double scale = peakKw / Arrays.stream(shape).max().orElseThrow();
        return hourly(hour -> scale * shape[hour]);
    }

    private static boolean isOpen(LocalDateTime time) {
        return time.getMonthValue() >= 5
                && time.getMonthValue() <= 10
                && time.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0
                && time.getHour() >= 8
                && time.getHour() < 21;
    }

    /** Noise of unit variance that lasts for about two days. */
    private static double[] spells(Random random) {
        double kept = Math.exp(-1.0 / 48);
        double[] noise = new double[HOURS];
        for (int hour = 1; hour < HOURS; hour++) {
            noise[hour] = kept * noise[hour - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return noise;
    }

    private static double season(int hour, int peakDay) {
        return Math.cos(2 * Math.PI * (hour / 24.0 - peakDay) / 365);
    }

    private static double day(int hour, int peakHour) {
        return Math.cos(2 * Math.PI * (hour % 24 + 0.5 - peakHour) / 24);
    }

    /** The linear function of a shape that has this total and this peak. */
    private static double[] stretched(double[] shape, double totalKwh, double peakKw) {
        double mean = Arrays.stream(shape).average().orElseThrow();
        double slope = (peakKw - totalKwh / HOURS) / (Arrays.stream(shape).max().orElseThrow() - mean);
        return hourly(hour -> totalKwh / HOURS + slope * (shape[hour] - mean));
    }

    private static double[] hourly(IntToDoubleFunction value) {
        return IntStream.range(0, HOURS).mapToDouble(value).toArray();
    }

    private static void write(Path file, String header, double[]... columns) throws IOException {
        StringBuilder text = new StringBuilder("time," + header + "\n");
        for (int hour = 0; hour < HOURS; hour++) {
            text.append(START.plusHours(hour));
            for (double[] column : columns) {
                text.append(String.format(Locale.ROOT, ",%.1f", column[hour]));
            }
            text.append('\n');
        }
        Files.writeString(file, text);
    }
}
