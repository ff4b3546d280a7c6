package org.anergy.planning.ground;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.network.Objective;

/**
 * The years that are planned together, and what each counts.
 *
 * @param yearlyFactor what a year counts against the one before it
 */
public record Lifespan(int years, double yearlyFactor) {
    /** Money is discounted, with the price of CO2 that it includes. A tonne counts the same in every year. */
    public static Lifespan of(Network network, Objective objective) {
        return new Lifespan(
                network.groundRule().plannedYears(),
                objective.countsCost() ? 1 / (1 + network.economics().discountRate()) : 1);
    }

    /** What a year counts against the first, which is year 0. */
    public double weight(int year) {
        return Math.pow(yearlyFactor, year);
    }

    /** The equal figure in each year that counts as much as the given ones. */
    public double mean(IntToDoubleFunction ofYear) {
        return IntStream.range(0, years)
                        .mapToDouble(year -> weight(year) * ofYear.applyAsDouble(year))
                        .sum()
                / totalWeight();
    }

    public double totalWeight() {
        return IntStream.range(0, years).mapToDouble(this::weight).sum();
    }
}
