package org.anergy.technology.networkchiller;

import java.util.List;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.accounts.Label;
import org.anergy.analysis.backup.BackupAccounts;
import org.anergy.analysis.backup.BackupByReason;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.backup.CoolingLimits;
import org.anergy.analysis.backup.UnitLimits;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.simulation.Tolerance;
import org.anergy.technology.exchanger.Exchanger;
import org.jspecify.annotations.Nullable;

/** A network chiller in the results. A heat pump that runs backwards has labels of its own, and is bought only once. */
public final class NetworkChillerAccounts implements Accounts, BackupAccounts {

    /** Priced as the air-cooled one: its condenser is smaller, but it needs piping to the network. */
    private static final ComponentKind KIND =
            new ComponentKind("networkChiller", "kW", ComponentKind.CHILLER.assumedCosts());

    private static final Label LABEL = new Label("NETWORK_CHILLER", "Network chiller", "#003a70");
    private static final Label REVERSED = new Label("HEAT_PUMP_COOLING", "Heat pump's cooling", "#2a2ae0");
    private static final ExergyLoss LOSS = new ExergyLoss("networkChiller", "Network chillers");
    private static final ExergyLoss REVERSED_LOSS = new ExergyLoss("heatPumpCooling", "Heat pumps' cooling");

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        year.edge().all(NetworkChiller.class).stream()
                .filter(unit -> !unit.reversedHeatPump())
                .forEach(unit -> sizes.add(KIND, Math.min(year.peakKw(unit.service()), unit.capacityKw())));
    }

    @Override
    public List<Duty> duties(EdgeYear year) {
        return year.edge().all(NetworkChiller.class).stream()
                .map(unit -> new Duty(
                        unit.reversedHeatPump() ? REVERSED : LABEL,
                        unit.reversedHeatPump() ? REVERSED_LOSS : LOSS,
                        unit.service(),
                        NetworkChiller.coolingKw(unit.service()),
                        year.hourly(NetworkChiller.powerKw(unit.service()))))
                .toList();
    }

    /** It takes over where its exchanger's temperatures or size end. */
    @Override
    public @Nullable UnitLimits limits(BackupUse use) {
        NetworkChiller unit = use.year().edge().find(NetworkChiller.class, use.service());
        if (unit == null) {
            return null;
        }
        Exchanger exchanger = use.year().edge().find(Exchanger.class, use.service());
        double exchangerKw = exchanger == null ? 0 : exchanger.capacityKw();
        double warmestC = unit.warmestOutletC(use.year().network().fluid());
        return new CoolingLimits(use, Math.max(unit.capacityKw(), exchangerKw), warmestC, warmestC) {
            @Override
            protected void explainWithinCapacity(int hour) {
                explainChiller(use, unit, exchangerKw, hour);
            }
        };
    }

    private static void explainChiller(BackupUse use, NetworkChiller unit, double exchangerKw, int hour) {
        EdgeYear year = use.year();
        BackupByReason reasons = use.reasons();
        if (unit.reversedHeatPump()
                && Tolerance.isRunning(year.schedule().fromNetworkKw(year.cluster(), Service.HEAT, hour)
                        + year.schedule().fromNetworkKw(year.cluster(), Service.HOT_WATER, hour))) {
            reasons.give(BackupReason.CAPACITY, hour, use.loadKw(hour) - exchangerKw);
        }
        if (exchangerKw == 0
                && !Tolerance.isRunning(use.deliveredKw(hour))
                && reasons.openKw(hour) < unit.minCoolingKw()) {
            reasons.giveRest(BackupReason.MINIMUM_LOAD, hour);
        }
        double outletC =
                use.inletC(hour) + use.loadKw(hour) / (year.moves(hour) ? year.rateKwPerK(hour) : use.fullRateKwPerK());
        if (outletC <= unit.maxOutletC()
                && use.backupPrice(hour) <= use.powerPrice(hour) * unit.powerPerCooling(outletC)) {
            reasons.giveRest(BackupReason.BACKUP_BETTER, hour);
        }
    }
}
