package org.anergy.fit.absorption;

/** A fitted number. */
record FittedValue(double value, double standardError) {
    /** With a larger error, the range of two errors to each side spans more than the value itself. */
    private static final double MOST_ERROR_SHARE = 0.25;

    /** Whether a number that must be above 0 is known well enough to use. */
    boolean isFirm() {
        return standardError < MOST_ERROR_SHARE * value;
    }
}
