package org.anergy.study.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anergy.analysis.lifecycle.LifeCycle;
import org.anergy.network.Network;
import org.anergy.report.format.Amounts;
import org.jspecify.annotations.Nullable;

/** Says what a sizing found. Every size that it recommends is that of a checked plan of the whole life. */
final class SizeFindings {
    private final Network network;
    private final Drilling drilling;
    private final Trials trials;
    private final List<Running> runnings;

    /** The first of these ways is the one in which the network is meant to run. */
    SizeFindings(Network network, Drilling drilling, Trials trials, List<Running> runnings) {
        this.network = network;
        this.drilling = drilling;
        this.trials = trials;
        this.runnings = runnings;
    }

    /** What a case is the answer to, or null. */
    @Nullable
    String role(TriedSize tried) {
        List<String> roles = new ArrayList<>();
        if (smallest(tried.probe().running()).map(TriedSize::probe).equals(Optional.of(tried.probe()))) {
            roles.add(SizeColumns.SMALLEST);
        }
        if (cheapest().map(TriedSize::probe).equals(Optional.of(tried.probe()))) {
            roles.add(SizeColumns.CHEAPEST);
        }
        return roles.isEmpty() ? null : String.join(" and ", roles);
    }

    /** The smallest field of each way, the cheapest, and what planning spares. */
    List<String> sizes() {
        List<String> sentences = new ArrayList<>();
        runnings.forEach(running -> sentences.add(smallestInWords(running)));
        if (runnings.contains(Running.PLANNED)) {
            // The rules may run a source so badly that they need less without it.
            Running rules = Stream.of(Running.RULES, Running.RULES_NO_SOURCES)
                    .filter(runnings::contains)
                    .min(Comparator.comparingInt(
                            running -> trials.search(running, true).smallest().orElse(Integer.MAX_VALUE)))
                    .orElseThrow();
            difference(Running.PLANNED, rules)
                    .ifPresent(words -> sentences.add("Against " + rules.words + ", planning spares " + words));
        }
        List<String> unpriced = LifeCycle.unpriced(network);
        if (!unpriced.isEmpty()) {
            sentences.add("The cheapest field is not sought, since " + String.join(" and ", unpriced)
                    + (unpriced.size() > 1 ? " have" : " has") + " no pricePerKwh.");
        }
        cheapest().ifPresent(best -> sentences.add(cheapestInWords(best)));
        return sentences;
    }

    List<String> worthOf(List<String> sources) {
        Running with = runnings.get(0);
        Running without = with.byRules() ? Running.RULES_NO_SOURCES : Running.NO_SOURCES;
        String money = smallest(with)
                .filter(any -> LifeCycle.unpriced(network).isEmpty())
                .flatMap(own -> smallest(without).map(other -> own.yearlyCost() - other.yearlyCost()))
                .map(more -> " With " + (sources.size() > 1 ? "them" : "it") + ", the smallest field's life costs "
                        + Amounts.amount(Math.abs(more)) + " a year " + (more > 0 ? "more." : "less."))
                .orElse("");
        return difference(with, without)
                .map(words -> "Under " + with.words + ", " + String.join(" and ", sources)
                        + (sources.size() > 1 ? " together spare " : " spares ") + words + money)
                .stream()
                .toList();
    }

    /** What a source that the network does not have might be worth. */
    List<String> withoutSource(Pilot pilot) {
        int plain = pilot.size();
        int balanced = pilot.balancedSize();
        if (plain > drilling.top() || balanced >= plain) {
            return List.of();
        }
        double netKwh = pilot.netExtractionKwh();
        return List.of("The network has no source for regeneration. One that steadily " + (netKwh > 0 ? "gave" : "took")
                + " back the ground's net " + Amounts.megawattHours(Math.abs(netKwh)) + " MWh a year would spare about "
                + Amounts.fixed(100 * (1 - drilling.metres(balanced) / drilling.metres(plain)), 0)
                + "% of the metres. That is an estimate at fixed loads: add the source, and size again.");
    }

    private Optional<TriedSize> smallest(Running running) {
        return trials.search(running, true).smallest().flatMap(size -> trials.life(running, size));
    }

    /** The network can always be run by the rules, so their lives count too. */
    private Optional<TriedSize> cheapest() {
        return livesAsBuilt()
                .filter(TriedSize::serves)
                .filter(tried -> LifeCycle.unpriced(network).isEmpty() && !trials.hasFailed(runnings.get(0)))
                .min(Comparator.comparingDouble(TriedSize::yearlyCost));
    }

    private Stream<TriedSize> livesAsBuilt() {
        return Stream.concat(trials.of(Running.PLANNED, true), trials.of(Running.RULES, true));
    }

    private String smallestInWords(Running running) {
        String under = "Under " + running.words + ", ";
        Optional<Integer> found = trials.search(running, true).smallest();
        if (trials.hasFailed(running)) {
            return under + "the search ended at a case that failed."
                    + found.map(size -> " A field of " + drilling.words(size) + " serves, but less may do.")
                            .orElse("");
        }
        if (found.isEmpty()) {
            return under + "no size within " + drilling.ceiling() + " serves. With " + drilling.words(drilling.top())
                    + ", " + trials.life(running, drilling.top()).orElseThrow().shortfall();
        }
        int size = found.get();
        return under + "the smallest field that serves has " + drilling.words(size) + "."
                + trials.life(running, size - 1)
                        .map(less -> " With " + drilling.metresInWords(size - 1) + ", " + less.shortfall())
                        .orElse(drilling.floorRemark(size));
    }

    /** How much less one way needs than another, where both searches have come to their end. */
    private Optional<String> difference(Running one, Running other) {
        if (trials.hasFailed(one) || trials.hasFailed(other)) {
            return Optional.empty();
        }
        return trials.search(one, true).smallest().map(size -> {
            Optional<Integer> others = trials.search(other, true).smallest();
            double othersM = drilling.metres(others.orElse(drilling.top()));
            double sparedM = othersM - drilling.metres(size);
            if (others.isEmpty()) {
                return "more than " + Amounts.fixed(sparedM, 0) + " m.";
            }
            if (sparedM <= 0) {
                return sparedM == 0
                        ? "nothing that these steps of size can show."
                        : "nothing: " + other.words + " served with " + Amounts.fixed(-sparedM, 0) + " m less."
                                + (one.byRules()
                                        ? ""
                                        : " The planner seeks the least CO2 or cost, and not the least backup.");
            }
            return Amounts.fixed(sparedM, 0) + " m, or " + Amounts.fixed(100 * sparedM / othersM, 0) + "%.";
        });
    }

    private String cheapestInWords(TriedSize best) {
        int size = best.probe().size();
        boolean isSmallest = livesAsBuilt()
                .noneMatch(tried -> tried.serves() && tried.probe().size() < size);
        String sentence = "Of the fields that serve, "
                + (isSmallest ? "the smallest" : "that with " + drilling.words(size))
                + " has the least life-cycle cost: " + Amounts.amount(best.yearlyCost()) + " a year"
                + (best.hasAssumedFieldCost() ? ", with an assumed price of drilling." : ".")
                + (size == drilling.top() && !isSmallest ? " More than " + drilling.ceiling() + " may cost less." : "");
        return sentence
                + livesAsBuilt()
                        .filter(tried -> !tried.leavesDemandUnmet() && tried.yearlyCost() < best.yearlyCost())
                        .min(Comparator.comparingDouble(TriedSize::yearlyCost))
                        .map(less -> " With more backup, "
                                + drilling.metresInWords(less.probe().size()) + " under "
                                + less.probe().running().words + " would cost "
                                + Amounts.amount(best.yearlyCost() - less.yearlyCost()) + " a year less.")
                        .orElse("");
    }
}
