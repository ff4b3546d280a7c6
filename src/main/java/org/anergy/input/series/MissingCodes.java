package org.anergy.input.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.anergy.input.units.SeriesUnit;

/** Finds the numbers that stand for a missing value, such as -999. */
final class MissingCodes {
    /** Nines, and the ends of the ranges that loggers store. */
    private static final Set<Double> CODES = Set.of(
            999.9,
            999.99,
            9999.0,
            9999.9,
            9999.99,
            99_999.0,
            99_999.9,
            999_999.0,
            9_999_999.0,
            3276.7,
            3276.8,
            6553.5,
            32_767.0,
            32_768.0,
            65_535.0,
            2_147_483_647.0,
            2_147_483_648.0);

    /** These may well be a load or a price. */
    private static final Set<Double> WEATHER_CODES = Set.of(99.9, 999.0);

    /** These may well be a price. */
    private static final Set<Double> SHORT_CODES = Set.of(-99.0, -99.9, -99.99);

    /** Files of climate data fill with 1e20 and more. */
    private static final double HUGE = 1e20;

    /** A code lies so many times further from 0 than any value on its side. Else it is a value itself. */
    private static final double LEAST_REMOTENESS = 2.5;

    private MissingCodes() {}

    /** Makes each code among a column's values NaN. */
    static void blank(double[] values, SeriesUnit.Measure measure) {
        boolean weather = measure == SeriesUnit.Measure.TEMPERATURE
                || measure == SeriesUnit.Measure.HUMIDITY
                || measure == SeriesUnit.Measure.SPEED;
        DoublePredicate isCode = value -> Math.abs(value) >= 99 && isCode(value, measure, weather);
        if (Arrays.stream(values).noneMatch(isCode)) {
            return;
        }
        DoubleSummaryStatistics others = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !isCode.test(value))
                .summaryStatistics();
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            // A load that is either off or at 9999 W has no other value to compare with.
            boolean remote = value < 0
                    ? value < LEAST_REMOTENESS * others.getMin() || (weather && value < others.getMin())
                    : value > LEAST_REMOTENESS * others.getMax() && (weather || others.getMax() > 0);
            if (remote && isCode.test(value)) {
                values[i] = Double.NaN;
            }
        }
    }

    private static boolean isCode(double value, SeriesUnit.Measure measure, boolean weather) {
        return value == -999
                || Math.abs(value) >= HUGE
                || CODES.contains(Math.abs(value))
                || (weather && WEATHER_CODES.contains(value))
                || (measure != SeriesUnit.Measure.PRICE && SHORT_CODES.contains(value));
    }
}
