package org.anergy.technology.tank;

import static org.anergy.network.economics.ComponentCosts.Maintenance.share;
import static org.anergy.network.economics.SizeFunction.power;

import java.util.List;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Charts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.Label;
import org.anergy.analysis.exergy.ExergyAccounts;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.exergy.FluidExergy;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;

/** A tank in the results. */
public final class TankAccounts implements Accounts, ExergyAccounts {
    public static final ComponentKind KIND =
            ComponentKind.of("tank", "m3", power(7224.8, 0.478), share(0.01), power(600, 0.8), 20);
    private static final Label LABEL = new Label("TANK", "Tank", Label.STORED);
    private static final Label LOSS = new Label("TANK_LOSS", "Tank losses", Label.LOST);
    private static final double WATER_KWH_PER_M3_K = 4186.0 / 3600;

    @Override
    public List<ComponentKind> componentKinds() {
        return List.of(KIND);
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        for (Tank tank : year.edge().all(Tank.class)) {
            double kwhPerM3 = WATER_KWH_PER_M3_K * (tank.maxC() - tank.minC());
            sizes.add(KIND, year.schedule().storeCapacityKwh(year.cluster()) / kwhPerM3);
        }
    }

    @Override
    public void chart(EdgeYear year, Charts charts) {
        if (year.edge().find(Tank.class) != null) {
            charts.buffer(Service.HEAT, Tank.CHARGE_KW.name(), Tank.DISCHARGE_KW.name());
            charts.level(LABEL, Tank.LEVEL_KWH, year.schedule().storeCapacityKwh(year.cluster()));
            charts.carpet("Heat in the tanks", "kWh", LABEL, Tank.LEVEL_KWH.name());
            charts.flow(Label.made(Service.HEAT), LOSS, year.kwh(Tank.CHARGE_KW) - year.kwh(Tank.DISCHARGE_KW));
        }
    }

    @Override
    public void enter(EdgeYear year, FluidExergy fluid, ExergyBalance balance) {
        if (year.edge().find(Tank.class) != null) {
            double[] chargeKw = year.read(Tank.CHARGE_KW);
            double[] dischargeKw = year.read(Tank.DISCHARGE_KW);
            double[] levelKwh = year.read(Tank.LEVEL_KWH);
            balance.store(
                    hour -> chargeKw[hour] - dischargeKw[hour],
                    hour -> levelKwh[hour] - levelKwh[Math.floorMod(hour - 1, levelKwh.length)],
                    balance.surroundings().worth(year.cluster(), Service.HEAT));
        }
    }
}
