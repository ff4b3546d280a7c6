package org.anergy.report.format;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers for tables: a decimal point in any locale, no exponent, no trailing zeros and no minus on a zero. */
public final class Decimals {
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
    };

    /** Below this, a double holds every whole number. */
    private static final double LARGEST_EXACT = 0x1p53;

    private Decimals() {}

    /** Appends a value rounded to at most eight decimals, or nothing for one that is not finite. */
    public static void append(StringBuilder text, double value, int decimals) {
        if (value == 0) {
            text.append('0');
            return;
        }
        if (!Double.isFinite(value)) {
            return;
        }
        long unit = POWERS_OF_TEN[decimals];
        double scaled = Math.abs(value) * unit;
        if (scaled >= LARGEST_EXACT) {
            BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
            text.append(rounded.stripTrailingZeros().toPlainString());
            return;
        }
        long digits = Math.round(scaled);
        if (value < 0 && digits != 0) {
            text.append('-');
        }
        long whole = digits / unit;
        long rest = digits - whole * unit;
        text.append(whole);
        if (rest != 0) {
            // The leading 1 keeps the fraction's first zeros, and then becomes the point.
            int point = text.length();
            int fraction = (int) (unit + rest);
            while (fraction % 10 == 0) {
                fraction /= 10;
            }
            text.append(fraction).setCharAt(point, '.');
        }
    }
}
