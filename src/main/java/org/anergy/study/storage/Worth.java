package org.anergy.study.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.analysis.lifecycle.Appraisal;
import org.anergy.analysis.lifecycle.Component;
import org.anergy.analysis.lifecycle.LifeCycle;
import org.anergy.network.Network;
import org.anergy.network.economics.Economics;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;

/**
 * What an option costs and brings, against the network without it.
 *
 * @param plantYearlyCost its investment, replacements and maintenance as an equal yearly payment
 * @param yearlyCost that, less the energy that it saves; negative if it pays
 * @param paybackYears the investment over a year's saving in energy less maintenance, at today's prices; NaN for never
 * @param avoidedT of CO2 a year, less what is embodied in it
 * @param clear whether its plan differs from the one without it by more than the planner's scatter
 */
record Worth(
        Option option,
        double investment,
        double plantYearlyCost,
        double yearlyCost,
        double paybackYears,
        double avoidedT,
        boolean clear) {

    /** A larger investment must gain this share more to be chosen, for no price is known that well. */
    private static final double WORTHWHILE_GAIN = 0.02;

    /** Those that pay, by their gain; then those that avoid CO2, by its price; then the rest, by their loss. */
    private static final Comparator<Worth> BEST_FIRST = Comparator.<Worth>comparingInt(
                    worth -> worth.pays() ? 0 : worth.avoidsCo2() ? 1 : 2)
            .thenComparingDouble(
                    worth -> !worth.pays() && worth.avoidsCo2() ? worth.costPerTonne() : -worth.yearlyGain());

    static Worth of(Option option, Outcome with, Outcome without, Outcomes all, Network network) {
        Appraisal after = storage(with, network.economics());
        Appraisal before = storage(without, network.economics());
        double investment = after.investment() - before.investment();
        double plantYearlyCost = after.yearlyCost() - before.yearlyCost();
        String[] presentEnergy = {"lifeCycle", "presentValue", "energy"};
        double times = LifeCycle.timesInAYear(network);
        double savedToday = times * (without.cost() - with.cost()) - (after.maintenance() - before.maintenance());
        return new Worth(
                option,
                investment,
                plantYearlyCost,
                plantYearlyCost + after.yearly(with.number(presentEnergy) - without.number(presentEnergy)),
                savedToday > 0 ? investment / savedToday : Double.NaN,
                times * (without.emissionsT() - with.emissionsT())
                        - (after.yearlyEmbodiedKgCo2() - before.yearlyEmbodiedKgCo2()) / 1000,
                !all.tie(with, without));
    }

    /** The size to choose on each curve, the best curve first. */
    static List<Worth> bestOfEachCurve(List<Worth> options) {
        return options.stream()
                .collect(Collectors.groupingBy(worth -> worth.option.curve(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Worth::choice)
                .sorted(BEST_FIRST)
                .toList();
    }

    static Optional<Worth> best(List<Worth> options) {
        return bestOfEachCurve(options).stream().findFirst();
    }

    private static Worth choice(List<Worth> curve) {
        Worth best = Collections.min(curve, BEST_FIRST);
        return curve.stream()
                .filter(worth -> worth.pays() && worth.yearlyGain() * (1 + WORTHWHILE_GAIN) >= best.yearlyGain())
                .min(Comparator.comparingDouble(Worth::investment))
                .orElse(best);
    }

    /** NaN if it avoids none. */
    double costPerTonne() {
        return avoidedT > 0 ? yearlyCost / avoidedT : Double.NaN;
    }

    /** In money, with the CO2 at the price that the plans were made for. */
    double yearlyGain() {
        return option.asked().approach().objective().co2PricePerT() * avoidedT - yearlyCost;
    }

    boolean pays() {
        return clear && yearlyGain() > 0;
    }

    boolean avoidsCo2() {
        return clear && avoidedT > 0;
    }

    /** A case's tanks and fields alone, with no energy. */
    private static Appraisal storage(Outcome outcome, Economics economics) {
        JsonNode listed = outcome.summary().path("lifeCycle").path("components");
        List<Component> components = Stream.of(Addition.Kind.values())
                .map(Addition.Kind::component)
                .flatMap(kind -> listed.valueStream()
                        .filter(component -> component.path("kind").asText().equals(kind.key()))
                        .map(component -> new Component(
                                component.path("id").asText(),
                                kind,
                                component.path("size").doubleValue(),
                                1,
                                economics.costs(kind))))
                .toList();
        return new Appraisal(economics, components, 0, 0, 0, 0);
    }
}
