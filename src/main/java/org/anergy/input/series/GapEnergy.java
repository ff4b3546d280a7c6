package org.anergy.input.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.anergy.input.time.Steps;

/**
 * Tells whether the rows beside gaps hold the energy of those gaps. They do where a meter catches up after losing
 * contact, and where a part of a file has daily totals.
 */
final class GapEnergy {
    /** With so many gaps, the scatter of single rows evens out. */
    private static final int MANY_GAPS = 20;

    /** How many times the usual value such rows must have among many gaps, and among few. */
    private static final double RATIO_OF_MANY = 1.6;

    private static final double RATIO_OF_FEW = 3.5;

    /** The usual value is the mean of about a day of rows on either side, as far as they touch no gap. */
    private static final int USUAL_ROWS = 24;

    private GapEnergy() {}

    /** Takes each step's rate, which is NaN in the gaps. */
    static boolean isHeldBeside(Steps steps, double[] rates) {
        int[] clear = IntStream.range(0, rates.length)
                .filter(step -> !Double.isNaN(
                        rates[Math.max(0, step - 1)] + rates[step] + rates[Math.min(rates.length - 1, step + 1)]))
                .toArray();
        double before = 0;
        double after = 0;
        double usual = 0;
        double withGaps = 0;
        int gaps = 0;
        int known = -1;
        for (int step = 0; step < rates.length && clear.length >= USUAL_ROWS / 2; step++) {
            if (!Double.isNaN(rates[step])) {
                if (known >= 0 && step > known + 1) {
                    int place = -Arrays.binarySearch(clear, step) - 1;
                    double mean = Arrays.stream(
                                    clear, Math.max(0, place - USUAL_ROWS), Math.min(clear.length, place + USUAL_ROWS))
                            .mapToDouble(other -> Math.abs(rates[other]))
                            .average()
                            .orElseThrow();
                    before += Math.abs(rates[known]);
                    after += Math.abs(rates[step]);
                    usual += mean;
                    withGaps += mean * (steps.start(step) - steps.start(known)) / (60 * steps.minutes(known));
                    gaps++;
                }
                known = step;
            }
        }
        double beside = Math.max(before, after);
        return usual > 0
                && beside > (gaps >= MANY_GAPS ? RATIO_OF_MANY : RATIO_OF_FEW) * usual
                && beside > withGaps / 4;
    }
}
