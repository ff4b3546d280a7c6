package org.anergy.input.series;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The running total of a meter, of which the differences are the energy. */
final class Register {
    private static final Pattern NAME = Pattern.compile(
            "(?iu)register|cumul|kumul|z(?:\u00E4|ae)hlerstand|meterstand|reading|totali[sz]er|running");

    /** A load rises so often without falling only if it is sorted. */
    private static final int LEAST_RISES = 20;

    /** A register stands still out of season, but a load that rises more seldom than this is a staircase. */
    private static final double LEAST_RISING_SHARE = 0.1;

    /** A register falls when its meter is changed, overflows or drops out. */
    private static final int RISES_PER_FALL = 50;

    private Register() {}

    /**
     * Whether a column, in the order of time, looks like one.
     *
     * @param energy whether its unit is said to be one of energy
     */
    static boolean isLikely(String heading, double[] values, boolean energy) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double[] changes = IntStream.range(1, known.length)
                .mapToDouble(i -> known[i] - known[i - 1])
                .toArray();
        long rises = Arrays.stream(changes).filter(change -> change > 0).count();
        long falls = Arrays.stream(changes).filter(change -> change < 0).count();
        if (rises < 2 || falls > rises / RISES_PER_FALL) {
            return false;
        }
        // A column that rises by the same amount throughout is a ramp that someone made, and no meter's.
        long unlike = Arrays.stream(changes)
                .filter(change -> Math.abs(change - changes[0]) > 1e-6 * Math.abs(change))
                .count();
        boolean ramp = unlike <= rises / RISES_PER_FALL && changes[0] > 0 && known[0] <= changes[0];
        // A register with few digits rises seldom, but unlike a staircase it stays high.
        boolean staircase =
                rises < LEAST_RISING_SHARE * changes.length && 4 * StatUtils.min(known) < StatUtils.max(known);
        return NAME.matcher(heading).find() || (rises >= LEAST_RISES && (energy || !(ramp || staircase)));
    }

    /**
     * Makes NaN of the readings that are out of line: a spike, or a stretch below the last reading after which the
     * register goes on. A fall that lasts is a new start, and stays.
     */
    static void blankStrays(double[] readings) {
        int[] known = IntStream.range(0, readings.length)
                .filter(i -> !Double.isNaN(readings[i]))
                .toArray();
        int at = 1;
        while (at < known.length) {
            double before = readings[known[at - 1]];
            double own = readings[known[at]];
            int end = at + 1;
            if (own < before) {
                while (end < known.length && readings[known[end]] == own) {
                    end++;
                }
                if (end < known.length && readings[known[end]] >= before) {
                    Arrays.fill(readings, known[at], known[end], Double.NaN);
                    end++;
                } else if (at > 1 && own >= readings[known[at - 2]]) {
                    readings[known[at - 1]] = Double.NaN;
                }
            }
            at = end;
        }
    }
}
