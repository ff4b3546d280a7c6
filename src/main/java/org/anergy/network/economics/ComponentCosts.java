package org.anergy.network.economics;

/**
 * What one kind of component costs and embodies, at today's prices.
 *
 * @param embodiedKgCo2 from making, installing and removing it once
 */
public record ComponentCosts(
        SizeFunction investment, Maintenance maintenance, SizeFunction embodiedKgCo2, int lifetimeYears) {

    /** A year's upkeep: an amount by size, and a share of the investment on top. */
    public record Maintenance(SizeFunction bySize, double investmentShare) {
        public static Maintenance share(double investmentShare) {
            return new Maintenance(SizeFunction.ZERO, investmentShare);
        }
    }

    public double yearlyMaintenance(double size) {
        return maintenance.bySize.at(size) + maintenance.investmentShare * investment.at(size);
    }
}
