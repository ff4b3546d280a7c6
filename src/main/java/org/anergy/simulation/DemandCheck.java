package org.anergy.simulation;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.schedule.DemandColumns;

/**
 * Each service of a cluster: {@code supplied + backup + unmet = demand + dissipated}. Dissipation keeps its cap, and
 * demand is unmet only where its backup and any standby heater are at their limits.
 */
final class DemandCheck {
    private DemandCheck() {}

    static void check(EdgeReplay edge, Checks checks) {
        Cluster cluster = edge.cluster();
        Set<Column> written = edge.schedule().written(cluster);
        for (Service service : Service.ALL) {
            double[] suppliedKw = checks.suppliedKw(cluster, service, edge.schedule());
            boolean unused = cluster.demand(service).kw().sum() == 0
                    && DemandColumns.of(service).stream().noneMatch(written::contains)
                    && Arrays.stream(suppliedKw).allMatch(kw -> kw == 0);
            if (!unused) {
                check(edge, service, suppliedKw);
            }
        }
        cluster.all(Standby.class).forEach(standby -> checkStandby(standby, edge));
    }

    /** A standby heater keeps its size over all its demands together, and buys as much electricity as it gives. */
    private static void checkStandby(Standby standby, EdgeReplay edge) {
        double[] outputKw = new double[edge.schedule().hours()];
        double[] unmetKw = new double[outputKw.length];
        for (Service service : Service.ALL) {
            Column output = standby.output(service);
            if (output != null) {
                double[] givenKw = edge.column(output);
                double[] leftKw = edge.column(DemandColumns.unmetKw(service));
                Arrays.setAll(outputKw, hour -> outputKw[hour] + givenKw[hour]);
                Arrays.setAll(unmetKw, hour -> unmetKw[hour] + leftKw[hour]);
            }
        }
        edge.inspector()
                .part("standby heater")
                .hourly(ViolationKind.ABOVE_CAPACITY, Tolerance.IDLE_POWER, hour -> outputKw[hour] - standby.maxKw());
        edge.inspector()
                .part("heat")
                .hourly(
                        ViolationKind.UNMET_WITH_BACKUP_TO_SPARE,
                        hour -> Math.min(unmetKw[hour], standby.maxKw() - outputKw[hour]));
        edge.account().buyElectricity(hour -> outputKw[hour]);
        edge.account().book(Ledger.Book.STANDBY, hour -> outputKw[hour]);
    }

    /** Takes what all the equipment but the backup supplies. */
    private static void check(EdgeReplay edge, Service service, double[] suppliedKw) {
        Cluster cluster = edge.cluster();
        Inspector inspector = edge.inspector();
        Demand demand = cluster.demand(service);
        Series demandKw = demand.kw();
        double[] backupKw = edge.column(DemandColumns.backupKw(service));
        double[] unmetKw = edge.column(DemandColumns.unmetKw(service));
        double[] dissipatedKw = edge.column(DemandColumns.dissipatedKw(service));
        Backup backup = demand.backup();
        inspector
                .part(backupName(service))
                .hourly(ViolationKind.ABOVE_CAPACITY, hour -> backupKw[hour] - backup.maxOutputKw(hour));

        Inspector balance = inspector.part(serviceName(service));
        balance.balance(
                tolerance(cluster, service),
                hour -> suppliedKw[hour] + backupKw[hour] + unmetKw[hour] - demandKw.at(hour) - dissipatedKw[hour]);
        balance.hourly(
                ViolationKind.UNMET_WITH_BACKUP_TO_SPARE,
                hour -> Math.min(unmetKw[hour], backup.maxOutputKw(hour) - backupKw[hour]));
        balance.hourly(ViolationKind.UNMET_ABOVE_DEMAND, hour -> unmetKw[hour] - demandKw.at(hour));

        ServiceFigures totals = new ServiceFigures(
                balance.total(demandKw::at),
                balance.total(hour -> backupKw[hour]),
                balance.total(hour -> unmetKw[hour]),
                balance.total(hour -> dissipatedKw[hour]),
                cluster.all(Standby.class).stream()
                        .map(standby -> standby.output(service))
                        .filter(Objects::nonNull)
                        .mapToDouble(
                                output -> Arrays.stream(edge.column(output)).sum())
                        .sum());
        if (demand.dissipationShare() == 0) {
            balance.hourly(ViolationKind.DISSIPATION_NOT_ALLOWED, hour -> dissipatedKw[hour]);
        }
        balance.yearly(ViolationKind.DISSIPATION_ABOVE_CAP, totals.dissipatedKwh() - demand.dissipationCapKwh());

        // Unmet demand is charged as the baseline would serve it, so that it never looks like a saving.
        boolean gas = backup.burnsGas(service);
        Ledger.Entry account = edge.account();
        account.book(
                gas ? Ledger.Book.GAS : Ledger.Book.ELECTRICITY,
                hour -> backup.inputKw(hour, backupKw[hour] + unmetKw[hour]));
        account.book(
                gas ? Ledger.Book.BASELINE_GAS : Ledger.Book.BASELINE_ELECTRICITY,
                hour -> backup.inputKw(hour, demandKw.at(hour)));
        account.serve(service, totals);
    }

    /** For a demand's balance in one hour. */
    static Tolerance tolerance(Cluster cluster, Service service) {
        boolean house = cluster.networkServes(Service.HOT_WATER) || cluster.find(Standby.class) != null;
        return house && service == Service.HOT_WATER ? Tolerance.SMALL_POWER : Tolerance.POWER;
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
