package org.anergy.technology.ratedheatpump;

import java.util.List;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.backup.BackupAccounts;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.backup.UnitLimits;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.technology.heatpump.HeatPumpAccounts;
import org.jspecify.annotations.Nullable;

/** A rated heat pump in the results, where it counts as any other heat pump. */
public final class RatedHeatPumpAccounts implements Accounts, BackupAccounts {

    /** It is sized at this supply, as datasheets name machines for floor heating. */
    private static final double RATING_SUPPLY_C = 35;

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(HeatPumpAccounts.KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        for (RatedHeatPump pump : year.edge().all(RatedHeatPump.class)) {
            double heatKw = pump.scale() * pump.ratings().heatKw(HeatPumpAccounts.RATING_INLET_C, RATING_SUPPLY_C);
            sizes.add(HeatPumpAccounts.KIND, HeatPumpAccounts.largerDutyKw(year, heatKw));
        }
    }

    @Override
    public List<Duty> duties(EdgeYear year) {
        RatedHeatPump pump = year.edge().find(RatedHeatPump.class);
        if (pump == null) {
            return List.of();
        }
        RatedYear run = new RatedYear(year, pump);
        Duty heating = new Duty(
                        HeatPumpAccounts.LABEL,
                        HeatPumpAccounts.LOSS,
                        Service.HEAT,
                        RatedHeatPump.HEAT_KW,
                        hour -> run.powerKw(hour) - run.hotWaterPowerKw(hour))
                .at(pump.supplyC()::at);
        return year.cluster().demand(Service.HOT_WATER).kw().sum() == 0
                ? List.of(heating)
                : List.of(
                        heating,
                        new Duty(
                                        HeatPumpAccounts.LABEL,
                                        HeatPumpAccounts.LOSS,
                                        Service.HOT_WATER,
                                        RatedHeatPump.HOT_WATER_KW,
                                        run::hotWaterPowerKw)
                                .at(pump.hotWaterC()::at));
    }

    @Override
    public @Nullable UnitLimits limits(BackupUse use) {
        RatedHeatPump pump = use.year().edge().find(RatedHeatPump.class, use.service());
        return pump == null ? null : new RatedLimits(use, pump);
    }

    /** The first rated heat pump speaks for all, since a district has hundreds. */
    @Override
    public List<String> warnings(EdgeYear year) {
        boolean first = year.edge().find(RatedHeatPump.class) != null
                && year.network().clusters().stream()
                        .filter(cluster -> cluster.find(RatedHeatPump.class) != null)
                        .limit(1)
                        .anyMatch(cluster -> cluster.id().equals(year.edge().id()));
        return first ? BeyondRatings.warnings(year.network(), year.schedule()) : List.of();
    }
}
