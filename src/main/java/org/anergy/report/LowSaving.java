package org.anergy.report;

import static org.anergy.report.format.Amounts.percent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.analysis.backup.BackupAttribution;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.topology.Topology;
import org.anergy.simulation.Figures;

/** Says why a plan saves nothing, or far less than its bound allows. */
final class LowSaving {

    /** A saving below this shows as next to nothing. */
    private static final double NO_SAVING = 0.005;

    /** A good plan of the campus stays 5 points below its bound. Three times that needs a reason. */
    private static final double WIDE_GAP = 0.15;

    /** A smaller share of the demand, or of the baseline, explains neither. */
    private static final double NOTABLE_SHARE = 0.02;

    private static final int MOST_NAMED = 3;

    private LowSaving() {}

    /** Empty for a plan that needs no excuse. */
    static List<String> of(PlannedYear year) {
        double saving = year.minimisedSaving();
        boolean nothing = saving < NO_SAVING;
        if (year.figures().demandKwh() == 0 || !(nothing || year.maxSaving() - saving > WIDE_GAP)) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(
                nothing
                        ? "The plan saves " + (saving > 0 ? "next to " : "") + "nothing."
                        : "The plan saves far less than its bound.");
        cutOff(year.network()).ifPresent(sentences::add);
        sentences.addAll(uncovered(year));
        Figures figures = year.figures();
        if (figures.pumpElectricityKwh() > NOTABLE_SHARE * figures.demandKwh()) {
            sentences.add("Pumping takes " + percent(figures.pumpElectricityKwh() / figures.electricityKwh())
                    + " of the electricity.");
        }
        if (year.maxSaving() < NO_SAVING) {
            sentences.add("No plan can do much better with this plant at these "
                    + (year.objective().countsCost() ? "prices." : "emission factors."));
        } else if (year.plan().cutShort()) {
            sentences.add("The search was cut short, and may find more with more time.");
        } else if (!Double.isNaN(year.maxSaving())) {
            sentences.add(
                    "The bound leaves out some limits of the network, so it may promise more than any plan can save.");
        }
        return sentences;
    }

    /** The clusters whose units no fluid can reach. */
    private static Optional<String> cutOff(Network network) {
        Set<String> flowing = new Topology(network.edges().stream()
                        .filter(edge -> edge.link().maxFlowKgPerS() > 0)
                        .toList())
                .edgesThatCanFlow().stream().map(Edge::id).collect(Collectors.toSet());
        List<String> ids = network.clusters().stream()
                .filter(cluster -> cluster.usesNetwork() && !flowing.contains(cluster.id()))
                .map(Cluster::id)
                .toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of("No fluid can circulate through "
                        + String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                        + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "")
                        + ": check the junctions and the pinned directions.");
    }

    private static List<String> uncovered(PlannedYear year) {
        BackupAttribution attribution = year.backupAttribution();
        ToDoubleFunction<BackupReason> share = reason -> Service.ALL.stream()
                        .mapToDouble(service -> attribution.kwh(service, reason))
                        .sum()
                / year.figures().demandKwh();
        List<String> sentences = Stream.of(BackupReason.values())
                .filter(reason -> share.applyAsDouble(reason) > NOTABLE_SHARE)
                .sorted(Comparator.comparingDouble(share).reversed())
                .limit(2)
                .map(reason -> "Backup serves " + percent(share.applyAsDouble(reason)) + " of the demand "
                        + because(reason) + ".")
                .collect(Collectors.toCollection(ArrayList::new));
        double unmet = year.figures().unmetKwh() / year.figures().demandKwh();
        if (unmet > NOTABLE_SHARE) {
            sentences.add(percent(unmet) + " of the demand is unmet, and saves nothing.");
        }
        return sentences;
    }

    private static String because(BackupReason reason) {
        return switch (reason) {
            case NO_UNIT -> "because no unit on a loop can serve it";
            case CAPACITY -> "because the units are too small";
            case MINIMUM_LOAD -> "because it lies below the units' minimum load";
            case BACKUP_BETTER -> "because it is cleaner or cheaper in those hours";
            case FLUID_TOO_COLD ->
                "because the fluid is too cold: the network lacks a source of heat, or the flow to bring it";
            case FLUID_TOO_WARM ->
                "because the fluid is too warm: the network lacks a sink for heat, or the flow to reach it";
            case GROUND_RULE -> "because the ground rule and the walls' limits allow no more";
            case NO_DRIVING_HEAT -> "for want of driving heat";
            case OTHER ->
                "although no limit forces it: the plan spared pumping, starts or the ground, or missed a gain";
        };
    }
}
