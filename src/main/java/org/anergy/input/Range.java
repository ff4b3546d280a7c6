package org.anergy.input;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** The numbers that a key takes, and how a message describes them. */
public final class Range {
    public static final Range NOT_NEGATIVE = new Range("a number that is 0 or more", value -> value >= 0);

    public static final Range ANY = new Range("a number", value -> true);

    public static final Range POSITIVE = above(0);
    public static final Range FRACTION = fractionFromZeroTo(1);
    public static final Range EFFICIENCY = fractionUpTo(1);

    /** Wide enough for any grid or climate, and narrow enough to catch a value in kelvin. */
    public static final Range CELSIUS =
            new Range("a temperature from -100 to 200 C", value -> value >= -100 && value <= 200, Range::fromKelvin);

    private final String description;
    private final DoublePredicate test;
    private final DoubleUnaryOperator likelyMeant;

    public Range(String description, DoublePredicate test) {
        this(description, test, value -> Double.NaN);
    }

    private Range(String description, DoublePredicate test, DoubleUnaryOperator likelyMeant) {
        this.description = description;
        this.test = test;
        this.likelyMeant = likelyMeant;
    }

    public static Range above(double limit) {
        return new Range("a number above " + Spelling.plain(limit), value -> value > limit);
    }

    public static Range between(double least, double most, String unit) {
        return new Range(
                "a number from " + Spelling.plain(least) + " to " + Spelling.plain(most) + " " + unit,
                value -> value >= least && value <= most,
                value -> fromOtherPrefix(value, most));
    }

    /** The same for a key whose slips are not a prefix of its unit. */
    public static Range within(double least, double most, String unit) {
        return new Range(
                ("a number from " + Spelling.plain(least) + " to " + Spelling.plain(most) + " " + unit).strip(),
                value -> value >= least && value <= most);
    }

    public static Range fractionUpTo(double most) {
        return new Range(
                "a fraction above 0 and at most " + Spelling.plain(most),
                value -> value > 0 && value <= most,
                Range::fromPerCent);
    }

    public static Range fractionFromZeroTo(double most) {
        return new Range(
                "a fraction from 0 to " + Spelling.plain(most),
                value -> value >= 0 && value <= most,
                Range::fromPerCent);
    }

    public static Range signedFractionUpTo(double most) {
        return new Range(
                "a fraction from -" + Spelling.plain(most) + " to " + Spelling.plain(most),
                value -> Math.abs(value) <= most,
                Range::fromPerCent);
    }

    public static Range count(int most) {
        return new Range(
                "a whole number from 1 to " + most, value -> value >= 1 && value <= most && value == Math.rint(value));
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && test.test(value);
    }

    public String description() {
        return description;
    }

    /** The rule that a value breaks, with the likely fix where it looks like a percentage or another unit. */
    public String ruleFor(double value) {
        String rule = "it must be " + description + ".";
        double meant = Double.isFinite(value) ? likelyMeant.applyAsDouble(value) : Double.NaN;
        return contains(meant) ? rule + " Did you mean " + Spelling.plain(meant) + "?" : rule;
    }

    private static double fromPerCent(double value) {
        return BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
    }

    private static double fromKelvin(double value) {
        return BigDecimal.valueOf(value).subtract(new BigDecimal("273.15")).doubleValue();
    }

    /** The value in a unit that is a thousand or a million times larger, as m for mm or MJ for J. */
    private static double fromOtherPrefix(double value, double most) {
        return BigDecimal.valueOf(value)
                .movePointLeft(value / 1000 > most ? 6 : 3)
                .doubleValue();
    }
}
