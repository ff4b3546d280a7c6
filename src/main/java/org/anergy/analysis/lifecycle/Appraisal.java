package org.anergy.analysis.lifecycle;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.economics.Economics;

/**
 * The life-cycle figures of some plant that repeats one year. It is built at the start of year 1, and all else is paid
 * at the end of its year: an expense of C at today's prices is worth {@code C * ((1 + rise) / (1 + discount))^n} today
 * if it falls in year n.
 *
 * @param electricityBill for one year at today's prices, as is {@code gasBill}
 * @param energyKgCo2 what that electricity and gas emit
 * @param deliveredMwh a year's heating, cooling and hot water together
 */
public record Appraisal(
        Economics economics,
        List<Component> components,
        double electricityBill,
        double gasBill,
        double energyKgCo2,
        double deliveredMwh) {

    public Appraisal {
        components = List.copyOf(components);
    }

    public double investment() {
        return sum(Component::investment);
    }

    /** For one year at today's prices. */
    public double maintenance() {
        return sum(Component::maintenance);
    }

    /** For one year at today's prices. */
    public double energyCost() {
        return electricityBill + gasBill;
    }

    public double presentEnergyCost() {
        return electricityBill * everyYear(economics.escalation().electricity())
                + gasBill * everyYear(economics.escalation().gas());
    }

    public double presentMaintenance() {
        return maintenance() * everyYear(economics.escalation().maintenance());
    }

    /** Each component is bought again whenever its life ends before the period does. */
    public double presentReplacements() {
        return sum(component -> component.investment()
                * IntStream.rangeClosed(1, replacements(component))
                        .mapToDouble(
                                count -> once(economics.escalation().replacement(), count * component.lifetimeYears()))
                        .sum());
    }

    /** The unused share of each component's last purchase, credited at the period's end. */
    public double presentResidualValue() {
        return sum(component -> {
            int boughtInYear = replacements(component) * component.lifetimeYears();
            double unusedShare = 1 - (double) (economics.years() - boughtInYear) / component.lifetimeYears();
            double price =
                    component.investment() * Math.pow(1 + economics.escalation().replacement(), boughtInYear);
            return unusedShare * price * once(0, economics.years());
        });
    }

    public double presentCost() {
        return presentExpenses() - presentResidualValue();
    }

    /** The equal payment in each year that is worth the present cost. */
    public double yearlyCost() {
        return yearly(presentCost());
    }

    /** The same for any sum of today. */
    public double yearly(double presentValue) {
        return presentValue / everyYear(0);
    }

    /** The levelised cost: the constant price of a MWh that pays for everything. NaN without any demand. */
    public double costPerMwh() {
        return perMwh(yearlyCost());
    }

    /**
     * The present expenses over all the period's MWh, with no residual value: equation 35 of Maragna et al., "Design
     * and optimization of a geothermal absorption cooling system in a tropical climate". It is no price to sell at.
     */
    public double presentExpensesPerMwh() {
        return perMwh(presentExpenses() / economics.years());
    }

    /** Each component's embodied CO2, spread evenly over its life. */
    public double yearlyEmbodiedKgCo2() {
        return sum(component -> component.embodiedKgCo2() / component.lifetimeYears());
    }

    public double yearlyKgCo2() {
        return energyKgCo2 + yearlyEmbodiedKgCo2();
    }

    public double kgCo2PerMwh() {
        return perMwh(yearlyKgCo2());
    }

    /**
     * Equation 36 of Maragna et al.: fifty years' CO2, each with its {@link EmissionWeights weight}, over their MWh. A
     * component's last purchase counts by the share of its life that lies within them.
     */
    public double weightedKgCo2PerMwh() {
        int years = EmissionWeights.YEARS;
        double energy = energyKgCo2
                * IntStream.rangeClosed(1, years)
                        .mapToDouble(EmissionWeights::of)
                        .sum();
        double embodied = sum(component -> component.embodiedKgCo2()
                * IntStream.iterate(0, year -> year < years, year -> year + component.lifetimeYears())
                        .mapToDouble(year -> EmissionWeights.of(year)
                                * Math.min(1, (double) (years - year) / component.lifetimeYears()))
                        .sum());
        return perMwh((energy + embodied) / years);
    }

    /** How often a component is bought again within the period. */
    public int replacements(Component component) {
        return (economics.years() - 1) / component.lifetimeYears();
    }

    private double presentExpenses() {
        return investment() + presentReplacements() + presentMaintenance() + presentEnergyCost();
    }

    /** Today's worth of an expense in one year, for each unit that it would cost today. */
    private double once(double rise, int year) {
        return Math.pow((1 + rise) / (1 + economics.discountRate()), year);
    }

    private double everyYear(double rise) {
        return IntStream.rangeClosed(1, economics.years())
                .mapToDouble(year -> once(rise, year))
                .sum();
    }

    private double perMwh(double yearly) {
        return deliveredMwh > 0 ? yearly / deliveredMwh : Double.NaN;
    }

    private double sum(ToDoubleFunction<Component> figure) {
        return components.stream().mapToDouble(figure).sum();
    }
}
