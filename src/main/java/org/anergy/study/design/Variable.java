package org.anergy.study.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NumberKey;

/** A number of the network that is to be chosen within a range. */
record Variable(String path, BigDecimal low, BigDecimal high, boolean whole) {
    /** Values are rounded to so many digits of their range: finer than anything is built, and easy to type. */
    private static final int DIGITS = 3;

    /** Reads {@code PATH=LOW:HIGH}. */
    static Variable parse(String text, NetworkDocument document) {
        String asker = "--vary " + text;
        int equals = text.indexOf('=');
        String[] ends = text.substring(equals + 1).split(":", -1);
        if (equals < 1 || ends.length != 2 || !isNumber(ends[0]) || !isNumber(ends[1])) {
            throw new InputException(asker + ": it must have the form PATH=LOW:HIGH, as in fields.*.depthM=100:300.");
        }
        String path = text.substring(0, equals).strip();
        BigDecimal low = new BigDecimal(ends[0].strip());
        BigDecimal high = new BigDecimal(ends[1].strip());
        if (low.doubleValue() >= high.doubleValue()) {
            throw new InputException(asker + ": LOW must be below HIGH. To fix a value, use --set.");
        }
        NumberKey key = NumberKey.at(document, path, asker);
        for (BigDecimal end : List.of(low, high)) {
            key.ruleBrokenBy(end.doubleValue()).ifPresent(rule -> {
                throw new InputException(
                        asker + ": an end of the range is " + end.toPlainString() + ", but it must be " + rule + ".");
            });
        }
        return new Variable(path, low, high, key.isWhole());
    }

    /** The value at a share of the range. Whole numbers get equal parts of it, the two ends too. */
    BigDecimal valueAt(double share) {
        BigDecimal span = high.subtract(low);
        BigDecimal value = whole
                ? low.add(span.add(BigDecimal.ONE).multiply(BigDecimal.valueOf(share)))
                        .setScale(0, RoundingMode.FLOOR)
                : low.add(span.multiply(BigDecimal.valueOf(share)))
                        .setScale(DIGITS - span.precision() + span.scale(), RoundingMode.HALF_UP);
        return new BigDecimal(
                (share <= 0 ? low : share >= 1 ? high : value.max(low).min(high))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    double shareOf(BigDecimal value) {
        double above = value.subtract(low).doubleValue();
        double span = high.subtract(low).doubleValue();
        return whole ? (above + 0.5) / (span + 1) : above / span;
    }

    boolean isAtAnEnd(BigDecimal value) {
        return value.compareTo(low) == 0 || value.compareTo(high) == 0;
    }

    private static boolean isNumber(String text) {
        try {
            return Double.isFinite(new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
