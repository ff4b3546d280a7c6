package org.anergy.network.economics;

import java.util.List;
import java.util.Map;

/**
 * What turns a planned year into life-cycle figures. It has no say in the plan. Rates are fractions a year.
 *
 * @param components the kinds whose costs differ from the assumed ones
 * @param stated the keys below {@code economics} that the user gave, joined by dots; all others are assumptions
 * @param pricesByAmount for {@code electricity} and {@code gas}, where their bills are not those of the plan's prices
 */
public record Economics(
        int years,
        double discountRate,
        Escalation escalation,
        Map<ComponentKind, ComponentCosts> components,
        List<String> stated,
        Map<String, PriceScale> pricesByAmount) {

    /**
     * The period and rates of Maragna et al., "Design and optimization of a geothermal absorption cooling system in a
     * tropical climate", with their oil's rise for gas and their maintenance's for replacements.
     */
    public static final Economics ASSUMED =
            new Economics(25, 0.0355, new Escalation(0.012, 0.009, 0.0141, 0.0141), Map.of(), List.of(), Map.of());

    /** How fast each price rises. */
    public record Escalation(double electricity, double gas, double maintenance, double replacement) {}

    public Economics {
        components = Map.copyOf(components);
        stated = List.copyOf(stated);
        pricesByAmount = Map.copyOf(pricesByAmount);
    }

    public ComponentCosts costs(ComponentKind kind) {
        return components.getOrDefault(kind, kind.assumedCosts());
    }

    /** The keys of the period and the rates that are assumptions. */
    public List<String> assumedRates() {
        return unstated(
                "",
                List.of(
                        "years",
                        "discountRate",
                        "escalation.electricity",
                        "escalation.gas",
                        "escalation.maintenance",
                        "escalation.replacement"));
    }

    /** The keys of a kind's costs that are assumptions. */
    public List<String> assumed(ComponentKind kind) {
        return unstated(
                "components." + kind.key() + ".",
                List.of("investment", "maintenance", "embodiedKgCo2", "lifetimeYears"));
    }

    private List<String> unstated(String prefix, List<String> keys) {
        return keys.stream()
                .map(key -> prefix + key)
                .filter(key -> !stated.contains(key))
                .toList();
    }
}
