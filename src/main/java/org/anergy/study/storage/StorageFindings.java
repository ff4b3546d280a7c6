package org.anergy.study.storage;

import static org.anergy.report.format.Amounts.amount;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.analysis.lifecycle.LifeCycle;
import org.anergy.network.Network;
import org.anergy.network.economics.ComponentKind;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Outcome;
import org.anergy.study.storage.Addition.Kind;

/** The answer of a storage study in plain words. */
final class StorageFindings {
    private final Network network;
    private final Candidates candidates;
    private final Outcome reference;
    private final List<String> unpriced;

    StorageFindings(Network network, Candidates candidates, Outcome reference) {
        this.network = network;
        this.candidates = candidates;
        this.reference = reference;
        unpriced = LifeCycle.unpriced(network);
    }

    List<String> of(List<Worth> options) {
        List<String> lines = new ArrayList<>();
        Worth.best(options).map(this::headline).ifPresent(lines::add);
        for (Kind kind : Kind.values()) {
            List<Worth> ofKind = options.stream()
                    .filter(worth -> worth.option().additions().stream().allMatch(added -> added.kind() == kind))
                    .toList();
            List<Worth> alone = ofKind.stream().filter(StorageFindings::isAlone).toList();
            List<Worth> sites = Worth.bestOfEachCurve(alone);
            sites.stream().limit(Storage.MOST_CURVES).forEach(best -> lines.addAll(site(best, alone)));
            if (sites.size() > Storage.MOST_CURVES) {
                lines.add("The other " + kind.sites + " were tried at one size; --at gives any of them its curve.");
            }
            together(kind, ofKind, sites, lines);
        }
        lines.addAll(candidates.remarks());
        lines.addAll(cautions());
        return lines;
    }

    private String headline(Worth best) {
        if (!best.pays() && !best.avoidsCo2()) {
            return "No option clearly pays or avoids CO2.";
        }
        String lead = best.pays()
                ? "What pays best is "
                : unpriced.isEmpty() ? "Nothing pays. The cheapest tonne is with " : "The cheapest tonne is with ";
        List<Addition> additions = best.option().additions();
        return lead + best.option().asked().name()
                + (additions.size() <= 2 * Storage.MOST_CURVES
                        ? ": " + best.option().asked().description()
                        : "")
                + ". For " + amount(best.investment()) + " it " + effect(best) + ".";
    }

    private List<String> site(Worth best, List<Worth> alone) {
        Addition chosen = best.option().additions().get(0);
        Kind kind = chosen.kind();
        List<Worth> curve = alone.stream()
                .filter(worth -> worth.option().curve().equals(chosen.site()))
                .sorted(Comparator.comparingDouble(worth -> worth.option().size(kind)))
                .toList();
        String lead = (kind == Kind.TANK ? "A tank at " : "Enlarging ") + chosen.site();
        if (curve.stream().noneMatch(Worth::clear)) {
            return List.of(lead + " changes the plan by less than the planner's scatter.");
        }
        String verdict = best.pays()
                ? " pays, best with " + chosen.sizeInWords() + ": it " + effect(best) + "."
                : best.avoidsCo2()
                        ? (unpriced.isEmpty() ? " does not pay. At best, with " : " does best with ")
                                + chosen.sizeInWords() + ", it " + effect(best) + "."
                        : " neither pays nor clearly avoids CO2.";
        boolean couldGrow = best.pays() && curve.size() > 1 && best.equals(curve.get(curve.size() - 1));
        return List.of(
                lead + verdict + (couldGrow ? " Try more with " + kind.sizeFlag + "." : ""),
                "  Tonnes avoided a year with "
                        + join(curve.stream()
                                .map(worth -> Addition.plain(worth.option().size(kind)))) + " " + kind.unit + ": "
                        + join(curve.stream().map(worth -> amount(worth.avoidedT()))) + ".");
    }

    private void together(Kind kind, List<Worth> ofKind, List<Worth> sites, List<String> lines) {
        List<Worth> sets = Stream.concat(
                        sites.stream().limit(1), ofKind.stream().filter(worth -> !isAlone(worth)))
                .sorted(Comparator.comparingInt(StorageFindings::count))
                .toList();
        if (sets.size() < 2) {
            return;
        }
        Worth best = Worth.best(ofKind).orElseThrow();
        String verdict = best.pays()
                ? best.option().asked().name() + " pays best"
                : best.avoidsCo2() ? best.option().asked().name() + " has the cheapest tonne" : "none clearly helps";
        lines.add("Of the " + kind.sites + ", alone or together, " + verdict + ".");
        lines.add("  Tonnes avoided a year with the best "
                + join(sets.stream().map(worth -> String.valueOf(count(worth)))) + ": "
                + join(sets.stream().map(worth -> amount(worth.avoidedT()))) + ".");
    }

    /** Continues "it ...". */
    private static String effect(Worth worth) {
        String co2 =
                (worth.avoidedT() < 0 ? "adds " : "avoids ") + amount(Math.abs(worth.avoidedT())) + " t of CO2 a year";
        if (worth.yearlyCost() >= 0) {
            return co2 + " at " + amount(worth.costPerTonne()) + " a tonne";
        }
        String payback = Double.isNaN(worth.paybackYears())
                ? ""
                : ", pays back in " + Amounts.fixed(worth.paybackYears(), 1) + " years";
        return "gains " + amount(-worth.yearlyCost()) + " a year" + payback + " and " + co2;
    }

    private List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        cautions.add("\"Net a year\" is an option's yearly cost over "
                + Amounts.counted(network.economics().years(), "year", "years")
                + " less the energy that it saves, so below 0 it pays.");
        List<String> assumed = Stream.of(Kind.values())
                .filter(kind -> !candidates.sizesOf(kind).isEmpty())
                .map(Kind::component)
                .filter(component -> !network.economics().assumed(component).isEmpty())
                .map(ComponentKind::key)
                .toList();
        if (!assumed.isEmpty()) {
            cautions.add("The " + String.join(" and ", assumed)
                    + " costs rest on assumptions, in euros. State your own under \"economics\".");
        }
        if (!unpriced.isEmpty()) {
            cautions.add("The money leaves out " + String.join(" and ", unpriced)
                    + ", for want of a pricePerKwh, so it cannot show what pays.");
        }
        if (LifeCycle.timesInAYear(network) != 1) {
            cautions.add("Yearly figures are scaled from the " + network.hours() + " hours that were planned.");
        }
        if (reference.leavesDemandUnmet()) {
            cautions.add(
                    "Some demand is unmet. The money counts it as served by backup, and sets no value on meeting it.");
        }
        return cautions;
    }

    private static boolean isAlone(Worth worth) {
        return count(worth) == 1;
    }

    private static int count(Worth worth) {
        return worth.option().additions().size();
    }

    private static String join(Stream<String> items) {
        return items.collect(Collectors.joining(" / "));
    }
}
