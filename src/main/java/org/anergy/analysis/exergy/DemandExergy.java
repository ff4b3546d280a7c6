package org.anergy.analysis.exergy;

import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.apache.commons.math3.stat.StatUtils;

/** A cluster's demands and their backups. What a backup loses up its flue or to the air counts as destroyed. */
final class DemandExergy {
    private DemandExergy() {}

    static void enter(EdgeYear year, Service service, ExergyBalance balance) {
        Demand demand = year.cluster().demand(service);
        IntToDoubleFunction worth = balance.surroundings().worth(year.cluster(), service);
        double[] unmetKw = year.read(DemandColumns.unmetKw(service));
        double[] dissipatedKw = year.read(DemandColumns.dissipatedKw(service));
        if (demand.kw().sum() > 0) {
            balance.cross(
                    BoundaryCrossing.of(service),
                    hour -> (unmetKw[hour] - demand.kw().at(hour)) * worth.applyAsDouble(hour));
        }
        if (StatUtils.sum(dissipatedKw) != 0) {
            balance.cross(BoundaryCrossing.DISSIPATION, hour -> -dissipatedKw[hour] * worth.applyAsDouble(hour));
        }

        double[] outputKw = year.read(DemandColumns.backupKw(service));
        boolean gas = demand.backup().burnsGas(service);
        double perKwh = gas ? Surroundings.GAS_EXERGY : 1;
        IntToDoubleFunction inputKw = hour -> perKwh * demand.backup().inputKw(hour, outputKw[hour]);
        ExergyLoss loss = switch (service) {
            case HEAT -> ExergyLoss.BOILER;
            case HOT_WATER -> ExergyLoss.WATER_HEATER;
            case LOW_COOLING, HIGH_COOLING -> ExergyLoss.CHILLER;
        };
        if (StatUtils.sum(outputKw) == 0) {
            balance.list(loss);
            return;
        }
        balance.cross(gas ? BoundaryCrossing.GAS : BoundaryCrossing.ELECTRICITY, inputKw);
        balance.destroy(
                loss, service, hour -> inputKw.applyAsDouble(hour) - outputKw[hour] * worth.applyAsDouble(hour));
    }
}
