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
        text.append(digits / unit);
        long rest = digits % unit;
        if (rest != 0) {
            text.append('.');
        }
        while (rest != 0) {
            unit /= 10;
            text.append((char) ('0' + rest / unit));
            rest %= unit;
        }
    }
}
