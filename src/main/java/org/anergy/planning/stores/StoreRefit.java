package org.anergy.planning.stores;

import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;

/** Carries a plan over to a network with more or larger tanks, which lose heat even where they stand empty. */
public final class StoreRefit {
    private StoreRefit() {}

    /** Keeps each level and has the boiler make up the further loss. Whether it can shows in the replay. */
    public static void apply(Network network, Schedule schedule) {
        for (Cluster cluster : network.clusters()) {
            Tank tank = cluster.find(Tank.class);
            if (tank != null) {
                double capacityKwh = schedule.storeCapacityKwh(cluster);
                refit(new StoreModel(network, cluster, tank, capacityKwh, Past.none(network)), cluster, schedule);
            }
        }
    }

    private static void refit(StoreModel tank, Cluster cluster, Schedule schedule) {
        double[] levelKwh = schedule.of(cluster, Tank.LEVEL_KWH);
        double[] chargeKw = schedule.of(cluster, Tank.CHARGE_KW);
        double[] dischargeKw = schedule.of(cluster, Tank.DISCHARGE_KW);
        double[] boilerKw = schedule.of(cluster, DemandColumns.backupKw(Service.HEAT));
        for (int hour = 0; hour < levelKwh.length; hour++) {
            double intakeKw = tank.intakeFor(hour, levelKwh[Math.floorMod(hour - 1, levelKwh.length)], levelKwh[hour]);
            boilerKw[hour] = Math.max(0, boilerKw[hour] + intakeKw - (chargeKw[hour] - dischargeKw[hour]));
            chargeKw[hour] = Math.max(0, intakeKw);
            dischargeKw[hour] = Math.max(0, -intakeKw);
        }
    }
}
