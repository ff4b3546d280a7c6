package org.anergy.planning.published;

import java.math.BigDecimal;

/**
 * A variant of the McCormick flows: {@code scale} times each flow, plus {@code shift} times its mean, plus the same
 * {@code addedKgPerS} through every station. A scale of zero gives a constant flow.
 */
public record FlowProfile(double scale, double shift, double addedKgPerS) {
    public FlowProfile {
        if (!(scale >= 0 && shift >= 0 && addedKgPerS >= 0 && Double.isFinite(scale + shift + addedKgPerS))) {
            throw new IllegalArgumentException("a flow profile's scale, shift and added flow must be at least 0, not "
                    + scale + ", " + shift + " and " + addedKgPerS);
        }
    }

    public static FlowProfile scaled(double factor) {
        return new FlowProfile(factor, 0, 0);
    }

    String describe() {
        String mean = shift == 1 ? "the mean flows" : plain(shift) + " times the mean flows";
        String flows = scale == 1 ? "the McCormick flows" : "flows scaled by " + plain(scale);
        return (shift == 0 ? flows : scale == 0 ? mean : flows + " plus " + mean)
                + (addedKgPerS == 0 ? "" : " plus " + plain(addedKgPerS) + " kg/s");
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
