package org.anergy.analysis.exergy;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;

/** The buildings' side of a cluster: its demands, its boiler and air-cooled chillers, and its tank. */
final class PlantExergy {
    private PlantExergy() {}

    static void enter(Network network, Cluster cluster, Schedule schedule, ExergyBalance balance) {
        for (Service service : Service.HEATING_AND_COOLING) {
            Demand demand = cluster.demand(service);
            IntToDoubleFunction worth = balance.surroundings().worth(cluster, service);
            double[] unmetKw = schedule.of(cluster, DemandColumns.unmetKw(service));
            double[] dissipatedKw = schedule.of(cluster, DemandColumns.dissipatedKw(service));
            balance.cross(
                    BoundaryCrossing.of(service),
                    hour -> (unmetKw[hour] - demand.kw().at(hour)) * worth.applyAsDouble(hour));
            balance.cross(BoundaryCrossing.DISSIPATION, hour -> -dissipatedKw[hour] * worth.applyAsDouble(hour));
            boolean heat = service == Service.HEAT;
            backup(
                    heat ? ExergyLossKind.BOILER : ExergyLossKind.CHILLER,
                    heat ? BoundaryCrossing.GAS : BoundaryCrossing.ELECTRICITY,
                    demand.backup(),
                    schedule.of(cluster, DemandColumns.backupKw(service)),
                    worth,
                    balance);
        }
        if (cluster.find(Tank.class) != null) {
            double[] chargeKw = schedule.of(cluster, Tank.CHARGE_KW);
            double[] dischargeKw = schedule.of(cluster, Tank.DISCHARGE_KW);
            double[] levelKwh = schedule.of(cluster, Tank.LEVEL_KWH);
            balance.store(
                    hour -> chargeKw[hour] - dischargeKw[hour],
                    hour -> levelKwh[hour] - levelKwh[Math.floorMod(hour - 1, network.hours())],
                    balance.surroundings().worth(cluster, Service.HEAT));
        }
    }

    /** A unit that turns bought energy into a service. What it loses up its flue or to the air counts as destroyed. */
    static void backup(
            ExergyLossKind kind,
            BoundaryCrossing bought,
            Backup unit,
            double[] outputKw,
            IntToDoubleFunction worth,
            ExergyBalance balance) {
        double perKwh = bought == BoundaryCrossing.GAS ? Surroundings.GAS_EXERGY : 1;
        IntToDoubleFunction inputKw = hour -> perKwh * outputKw[hour] / unit.outputPerInput(hour);
        balance.cross(bought, inputKw);
        balance.destroy(kind, hour -> inputKw.applyAsDouble(hour) - outputKw[hour] * worth.applyAsDouble(hour));
    }
}
