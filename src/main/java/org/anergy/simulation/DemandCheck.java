package org.anergy.simulation;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;

/**
 * One service of one cluster: {@code supplied + backup + unmet = demand + dissipated}. Dissipation keeps its cap, and
 * demand is unmet only where the boiler or chiller is at its limit.
 */
final class DemandCheck {
    private DemandCheck() {}

    /** Takes what all the technologies but the boiler or chiller supply. */
    static void check(
            Cluster cluster,
            Service service,
            IntToDoubleFunction suppliedKw,
            Schedule schedule,
            Inspector inspector,
            Ledger ledger) {
        Demand demand = cluster.demand(service);
        Series demandKw = demand.kw();
        double[] backupKw = schedule.of(cluster, DemandColumns.backupKw(service));
        double[] unmetKw = schedule.of(cluster, DemandColumns.unmetKw(service));
        double[] dissipatedKw = schedule.of(cluster, DemandColumns.dissipatedKw(service));
        Backup backup = demand.backup();
        inspector
                .part(backupName(service))
                .hourly(ViolationKind.ABOVE_CAPACITY, hour -> backupKw[hour] - backup.maxOutputKw(hour));

        Inspector balance = inspector.part(serviceName(service));
        balance.balance(hour -> suppliedKw.applyAsDouble(hour)
                + backupKw[hour]
                + unmetKw[hour]
                - demandKw.at(hour)
                - dissipatedKw[hour]);
        balance.hourly(
                ViolationKind.UNMET_WITH_BACKUP_TO_SPARE,
                hour -> Math.min(unmetKw[hour], backup.maxOutputKw(hour) - backupKw[hour]));
        balance.hourly(ViolationKind.UNMET_ABOVE_DEMAND, hour -> unmetKw[hour] - demandKw.at(hour));

        ServiceFigures totals = new ServiceFigures(
                balance.total(demandKw::at),
                balance.total(hour -> backupKw[hour]),
                balance.total(hour -> unmetKw[hour]),
                balance.total(hour -> dissipatedKw[hour]));
        if (demand.dissipationShare() == 0) {
            balance.hourly(ViolationKind.DISSIPATION_NOT_ALLOWED, hour -> dissipatedKw[hour]);
        }
        balance.yearly(ViolationKind.DISSIPATION_ABOVE_CAP, totals.dissipatedKwh() - demand.dissipationCapKwh());

        // Unmet demand is charged as the baseline would serve it, so that it never looks like a saving.
        ledger.serve(
                service,
                totals,
                hour -> (backupKw[hour] + unmetKw[hour]) / backup.outputPerInput(hour),
                hour -> demandKw.at(hour) / backup.outputPerInput(hour));
    }

    private static String serviceName(Service service) {
        return switch (service) {
            case HEAT -> "heating";
            case HOT_WATER -> "hot water";
            case LOW_COOLING -> "low cooling";
            case HIGH_COOLING -> "high cooling";
        };
    }

    private static String backupName(Service service) {
        return switch (service) {
            case HEAT -> "boiler";
            case HOT_WATER -> "water heater";
            case LOW_COOLING -> "low chiller";
            case HIGH_COOLING -> "high chiller";
        };
    }
}
