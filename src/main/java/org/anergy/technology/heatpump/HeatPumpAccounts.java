package org.anergy.technology.heatpump;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.analysis.accounts.Label;
import org.anergy.analysis.backup.BackupAccounts;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.backup.UnitLimits;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.simulation.Tolerance;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/** A heat pump in the results. */
public final class HeatPumpAccounts implements Accounts, BackupAccounts {
    public static final ComponentKind KIND =
            ComponentKind.of("heatPump", "kW", power(3000, 0.75), share(0.02), power(60, 1), 20);
    public static final Label LABEL = new Label("HEAT_PUMP", "Heat pump", "#0072b2");
    public static final ExergyLoss LOSS = new ExergyLoss("heatPump", "Heat pumps");

    /** A heat pump is sized at this inlet, as water-to-water machines are rated. */
    public static final double RATING_INLET_C = 10;

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        for (HeatPump pump : year.edge().all(HeatPump.class)) {
            double heatKw = pump.heatPerPower() * pump.maxPowerKw()
                    + pump.heatPerInletC() * RATING_INLET_C
                    + pump.heatOffsetKw();
            sizes.add(KIND, largerDutyKw(year, pump.maxPowerKw() > 0 ? heatKw : 0));
        }
    }

    @Override
    public List<Duty> duties(EdgeYear year) {
        return year.edge().find(HeatPump.class) == null
                ? List.of()
                : List.of(new Duty(LABEL, LOSS, Service.HEAT, HeatPump.HEAT_KW, year.hourly(HeatPump.POWER_KW)));
    }

    @Override
    public List<String> warnings(EdgeYear year) {
        HeatStore store = year.edge().find(HeatStore.class);
        return store == null
                ? List.of()
                : duties(year).stream()
                        .flatMap(duty -> HotStore.warnings(year, duty, store).stream())
                        .toList();
    }

    @Override
    public @Nullable UnitLimits limits(BackupUse use) {
        HeatPump pump = use.year().edge().find(HeatPump.class, use.service());
        return pump == null ? null : new HeatPumpLimits(use, pump);
    }

    /** A reversible heat pump is one machine, sized by the larger of its heat and its cooling. */
    public static double largerDutyKw(EdgeYear year, double heatKw) {
        return Math.max(
                heatKw, reversed(year).mapToDouble(NetworkChiller::capacityKw).sum());
    }

    /** The hours in which a cluster's heat pump runs backwards, and so cannot heat. */
    public static IntPredicate cools(EdgeYear year) {
        List<double[]> cooledKw = reversed(year)
                .map(chiller -> year.read(NetworkChiller.coolingKw(chiller.service())))
                .toList();
        return hour -> cooledKw.stream().anyMatch(kw -> Tolerance.isRunning(kw[hour]));
    }

    private static Stream<NetworkChiller> reversed(EdgeYear year) {
        return year.edge().all(NetworkChiller.class).stream().filter(NetworkChiller::reversedHeatPump);
    }
}
