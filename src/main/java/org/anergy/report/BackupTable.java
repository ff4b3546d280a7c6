package org.anergy.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.anergy.analysis.backup.BackupAttribution;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.TextTable;

/** Why the backups ran, for a terminal: by service, and for the clusters that need them most. */
final class BackupTable {
    /** Enough to show where to look first; summary.json has them all. */
    private static final int MOST_CLUSTERS = 5;

    /** Less than this shows as 0 MWh. */
    private static final double LEAST_SHOWN_KWH = 0.5;

    /** All boilers, all chillers of a service, or all water heaters. */
    private record Backups(String label, double totalKwh, ToDoubleFunction<BackupReason> kwh) {}

    private BackupTable() {}

    /** Nothing where they never ran. */
    static String of(PlannedYear year, boolean byCluster) {
        BackupAttribution attribution = year.backupAttribution();
        List<Backups> columns = Service.ALL.stream()
                .map(service -> new Backups(
                        label(year.network(), service),
                        attribution.kwh(service),
                        reason -> attribution.kwh(service, reason)))
                .filter(backups -> backups.totalKwh() >= LEAST_SHOWN_KWH)
                .toList();
        if (columns.isEmpty()) {
            return "";
        }
        TextTable table = new TextTable("<>>>>");
        table.add(row("Why backup ran, MWh", columns, Backups::label));
        for (BackupReason reason : BackupReason.values()) {
            if (columns.stream().anyMatch(backups -> backups.kwh().applyAsDouble(reason) >= LEAST_SHOWN_KWH)) {
                table.add(row(
                        label(reason),
                        columns,
                        backups -> Amounts.megawattHours(backups.kwh().applyAsDouble(reason))));
            }
        }
        table.add(row("Total", columns, backups -> Amounts.megawattHours(backups.totalKwh())));
        List<Cluster> clusters = year.network().clusters();
        return table + (byCluster && clusters.size() > 1 ? "\n" + byCluster(clusters, attribution) : "");
    }

    private static String byCluster(List<Cluster> clusters, BackupAttribution attribution) {
        TextTable table = new TextTable("<><");
        table.add(
                clusters.size() > MOST_CLUSTERS ? "Top " + MOST_CLUSTERS + " of " + clusters.size() : "Cluster",
                "Backup, MWh",
                "Main reason");
        ToDoubleFunction<Cluster> totalKwh = cluster -> Arrays.stream(BackupReason.values())
                .mapToDouble(reason -> kwh(attribution, cluster, reason))
                .sum();
        clusters.stream()
                .filter(cluster -> totalKwh.applyAsDouble(cluster) > 0)
                .sorted(Comparator.comparingDouble(totalKwh).reversed())
                .limit(MOST_CLUSTERS)
                .forEach(cluster -> {
                    BackupReason main = Collections.max(
                            List.of(BackupReason.values()),
                            Comparator.comparingDouble(reason -> kwh(attribution, cluster, reason)));
                    double allKwh = totalKwh.applyAsDouble(cluster);
                    table.add(
                            cluster.id(),
                            Amounts.megawattHours(allKwh),
                            label(main) + ", " + Amounts.percent(kwh(attribution, cluster, main) / allKwh));
                });
        return table.toString();
    }

    private static double kwh(BackupAttribution attribution, Cluster cluster, BackupReason reason) {
        return Service.ALL.stream()
                .mapToDouble(service -> attribution.kwh(cluster, service, reason))
                .sum();
    }

    private static String[] row(String head, List<Backups> columns, Function<Backups, String> cell) {
        return Stream.concat(Stream.of(head), columns.stream().map(cell)).toArray(String[]::new);
    }

    private static String label(Network network, Service service) {
        if (network.clusters().stream()
                .flatMap(cluster -> cluster.all(Standby.class).stream())
                .anyMatch(standby -> standby.output(service) != null)) {
            return TextSummary.label(service);
        }
        return switch (service) {
            case HOT_WATER -> "Water heaters";
            case HEAT -> "Boilers";
            case LOW_COOLING -> "Low chillers";
            case HIGH_COOLING -> "High chillers";
        };
    }

    private static String label(BackupReason reason) {
        return switch (reason) {
            case NO_UNIT -> "No unit or no loop";
            case CAPACITY -> "Capacity";
            case MINIMUM_LOAD -> "Minimum load";
            case BACKUP_BETTER -> "Cleaner or cheaper";
            case FLUID_TOO_COLD -> "Fluid too cold";
            case FLUID_TOO_WARM -> "Fluid too warm";
            case GROUND_RULE -> "Ground rule";
            case NO_DRIVING_HEAT -> "No driving heat";
            case OTHER -> "Other: no limit";
        };
    }
}
