package org.anergy.network.economics;

import java.util.List;
import java.util.stream.Stream;

/** An amount of money or CO2 that depends on a component's size: a sum of terms {@code factor * size^exponent}. */
public record SizeFunction(List<Term> terms) {
    public static final SizeFunction ZERO = new SizeFunction(List.of());

    /** With an exponent of 0 it is a fixed amount. */
    public record Term(double factor, double exponent) {}

    public SizeFunction {
        terms = List.copyOf(terms);
    }

    public static SizeFunction fixed(double amount) {
        return power(amount, 0);
    }

    public static SizeFunction power(double factor, double exponent) {
        return ZERO.plus(factor, exponent);
    }

    public SizeFunction plus(double factor, double exponent) {
        return new SizeFunction(Stream.concat(terms.stream(), Stream.of(new Term(factor, exponent)))
                .toList());
    }

    public double at(double size) {
        return terms.stream()
                .mapToDouble(term -> term.factor * Math.pow(size, term.exponent))
                .sum();
    }
}
