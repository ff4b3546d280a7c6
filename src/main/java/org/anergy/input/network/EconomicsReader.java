package org.anergy.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.ComponentListing;
import org.anergy.network.Technology;
import org.anergy.network.economics.ComponentCosts;
import org.anergy.network.economics.ComponentCosts.Maintenance;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.anergy.network.economics.Economics.Escalation;
import org.anergy.network.economics.PriceScale;
import org.anergy.network.economics.SizeFunction;

/** Reads the rates and the components' costs behind the life-cycle figures. */
final class EconomicsReader {
    /** Beyond any design life. */
    private static final Range YEARS = Range.count(200);

    /** Wide enough for any economy, and narrow enough to catch most rates in per cent. */
    private static final Range RATE = Range.signedFractionUpTo(0.5);

    /** Costs grow with a power near 1, or 2 of a diameter; the limit catches a factor in the exponent's place. */
    private static final Range EXPONENT = new Range("a number from 0 to 4", value -> value >= 0 && value <= 4);

    /** Room for any currency, while every sum stays finite. */
    private static final Range AMOUNT = new Range("a number from 0 to 1e15", value -> value >= 0 && value <= 1e15);

    private EconomicsReader() {}

    static Economics read(Section economics, List<Technology> technologies) {
        Economics assumed = Economics.ASSUMED;
        Section rise = economics.sectionOrEmpty("escalation");
        Escalation escalation = new Escalation(
                rise.number("electricity", RATE, assumed.escalation().electricity()),
                rise.number("gas", RATE, assumed.escalation().gas()),
                rise.number("maintenance", RATE, assumed.escalation().maintenance()),
                rise.number("replacement", RATE, assumed.escalation().replacement()));
        Section kinds = economics.sectionOrEmpty("components");
        Map<ComponentKind, ComponentCosts> components = new HashMap<>();
        for (ComponentKind kind : ComponentListing.all(technologies)) {
            if (kinds.has(kind.key())) {
                components.put(kind, costs(kinds.section(kind.key()), kind.assumedCosts()));
            }
        }
        return new Economics(
                (int) economics.number("years", YEARS, assumed.years()),
                economics.number("discountRate", RATE, assumed.discountRate()),
                escalation,
                components,
                keysIn(economics.node()),
                pricesByAmount(economics.sectionOrEmpty("priceByAmount")));
    }

    private static Map<String, PriceScale> pricesByAmount(Section carriers) {
        Map<String, PriceScale> scales = new HashMap<>();
        for (String carrier : List.of("electricity", "gas")) {
            if (carriers.has(carrier)) {
                Section keys = carriers.section(carrier);
                List<Double> amounts = numbers(keys, "yearlyMwh", Range.POSITIVE);
                List<Double> prices = numbers(keys, "pricePerKwh", AMOUNT);
                if (amounts.isEmpty()
                        || !amounts.equals(amounts.stream().distinct().sorted().toList())) {
                    keys.refuse("yearlyMwh", "it must list amounts that rise.");
                } else if (amounts.size() != prices.size() && keys.has("yearlyMwh")) {
                    keys.refuse(
                            "pricePerKwh",
                            "it must have as many numbers as yearlyMwh, which has " + amounts.size() + ".");
                }
                scales.put(carrier, new PriceScale(amounts, prices));
            }
        }
        return scales;
    }

    private static List<String> keysIn(Node node) {
        List<String> keys = new ArrayList<>();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((key, value) -> {
                keys.add(key);
                keysIn(value).forEach(inner -> keys.add(key + "." + inner));
            });
        }
        return keys;
    }

    private static ComponentCosts costs(Section kind, ComponentCosts assumed) {
        Maintenance maintenance = assumed.maintenance();
        if (kind.has("maintenance")) {
            Section terms = terms(kind, "maintenance");
            maintenance = new Maintenance(function(terms), terms.number("investmentShare", Range.FRACTION, 0));
        }
        return new ComponentCosts(
                kind.has("investment") ? function(terms(kind, "investment")) : assumed.investment(),
                maintenance,
                kind.has("embodiedKgCo2") ? function(terms(kind, "embodiedKgCo2")) : assumed.embodiedKgCo2(),
                (int) kind.number("lifetimeYears", YEARS, assumed.lifetimeYears()));
    }

    /** A bare number could be meant for the whole or for each unit of size, so only 0 is taken. */
    private static Section terms(Section kind, String key) {
        if (!(kind.find(key) instanceof Node.Numeral amount)) {
            return kind.section(key);
        }
        if (amount.value() != 0) {
            kind.refuse(
                    key,
                    "it must say what that is for: {fixed: " + amount.shown() + "} for the whole, or {factor: "
                            + amount.shown() + ", exponent: 1} for each unit of size.");
        }
        return Section.of(new Node.Mapping(amount.location(), Map.of()));
    }

    private static SizeFunction function(Section terms) {
        SizeFunction function = SizeFunction.fixed(terms.number("fixed", AMOUNT, 0));
        if (!terms.has("factor") && !terms.has("exponent")) {
            return function;
        }
        List<Double> factors = numbers(terms, "factor", AMOUNT);
        List<Double> exponents = numbers(terms, "exponent", EXPONENT);
        if (factors.size() != exponents.size() && terms.has("factor")) {
            terms.refuse("exponent", "it must have as many numbers as factor, which has " + factors.size() + ".");
        }
        for (int term = 0; term < Math.min(factors.size(), exponents.size()); term++) {
            function = function.plus(factors.get(term), exponents.get(term));
        }
        return function;
    }

    /** One number, or a list of them. */
    private static List<Double> numbers(Section terms, String key, Range range) {
        if (!(terms.find(key) instanceof Node.Sequence list)) {
            return List.of(terms.number(key, range));
        }
        List<Double> numbers = list.items().stream()
                .map(item -> item instanceof Node.Numeral numeral ? numeral.value() : Double.NaN)
                .toList();
        if (!numbers.stream().allMatch(range::contains)) {
            terms.refuse(key, "each of its items must be " + range.description() + ".");
        }
        return numbers;
    }
}
