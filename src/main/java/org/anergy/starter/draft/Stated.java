package org.anergy.starter.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.anergy.input.Spelling;

/** A figure of the draft, and whether the user gave it. */
record Stated(double value, boolean given) {
    static Stated or(OptionalDouble given, double assumed) {
        return new Stated(given.orElse(assumed), given.isPresent());
    }

    /** This one, unless the user gave another. */
    Stated unless(OptionalDouble other) {
        return other.isPresent() ? new Stated(other.getAsDouble(), true) : this;
    }

    /** A first size, rounded up to two digits so that it does not look more exact than it is. */
    static double roundedUp(double size) {
        return new BigDecimal(size * (1 - 1e-12), new MathContext(2, RoundingMode.UP)).doubleValue();
    }

    /** A number as the files and the messages show it, to six digits. */
    static String shown(double number) {
        return Spelling.plain(new BigDecimal(number, new MathContext(6)).doubleValue());
    }

    @Override
    public String toString() {
        return shown(value);
    }
}
