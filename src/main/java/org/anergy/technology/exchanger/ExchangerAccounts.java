package org.anergy.technology.exchanger;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.fixed;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.List;
import java.util.OptionalDouble;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.accounts.Label;
import org.anergy.analysis.backup.BackupAccounts;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.backup.CoolingLimits;
import org.anergy.analysis.backup.UnitLimits;
import org.anergy.analysis.exergy.ExergyAccounts;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.jspecify.annotations.Nullable;

/** An exchanger in the results. */
public final class ExchangerAccounts implements Accounts, BackupAccounts, ExergyAccounts {
    public static final ComponentKind KIND =
            ComponentKind.of("exchanger", "kW", fixed(1000).plus(400, 0.7), share(0.01), power(5, 1), 25);
    private static final Label LABEL = new Label("EXCHANGER", "Exchanger", "#56b4e9");
    private static final ExergyLoss LOSS = new ExergyLoss("exchanger", "Exchangers");

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        year.edge()
                .all(Exchanger.class)
                .forEach(unit -> sizes.add(KIND, Math.min(year.peakKw(unit.service()), unit.capacityKw())));
    }

    @Override
    public List<Duty> duties(EdgeYear year) {
        return year.edge().all(Exchanger.class).stream()
                .map(unit -> new Duty(LABEL, LOSS, unit.service(), Exchanger.coolingKw(unit.service()), null))
                .toList();
    }

    @Override
    public @Nullable UnitLimits limits(BackupUse use) {
        Exchanger unit = use.year().edge().find(Exchanger.class, use.service());
        return unit == null ? null : new CoolingLimits(use, unit.capacityKw(), unit.maxInletC(), unit.maxOutletC());
    }

    @Override
    public OptionalDouble coolingC(Cluster cluster, Service cooling, double usualC) {
        Exchanger unit = cluster.find(Exchanger.class, cooling);
        return unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit.maxOutletC());
    }
}
