package org.anergy.planning.stores;

import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;

/** Carries a plan over to a network with more or larger stores, which lose heat even where they stand empty. */
public final class StoreRefit {
    private StoreRefit() {}

    /** Keeps each level. The boiler, and then the standby, make up the further loss; the replay shows if they can. */
    public static void apply(Network network, Schedule schedule) {
        for (Cluster cluster : network.clusters()) {
            HeatStore store = cluster.find(HeatStore.class);
            if (store != null) {
                refit(
                        new StoreModel(store, schedule.storeCapacityKwh(cluster), network.airTemperatureC()),
                        store,
                        cluster,
                        schedule);
            }
        }
    }

    private static void refit(StoreModel model, HeatStore store, Cluster cluster, Schedule schedule) {
        double[] levelKwh = schedule.read(cluster, store.level());
        double[] chargeKw = schedule.of(cluster, store.charge());
        double[] dischargeKw = schedule.of(cluster, store.discharge());
        double[] boilerKw = schedule.of(cluster, DemandColumns.backupKw(Service.HEAT));
        Backup boiler = cluster.demand(Service.HEAT).backup();
        Standby standby = cluster.find(Standby.class);
        Column standbyKw = standby == null ? null : standby.output(Service.HEAT);
        for (int hour = 0; hour < levelKwh.length; hour++) {
            double intakeKw = model.intakeKw(
                    levelKwh[hour] - model.keptKwh(hour, levelKwh[Math.floorMod(hour - 1, levelKwh.length)]));
            boilerKw[hour] = Math.max(0, boilerKw[hour] + intakeKw - (chargeKw[hour] - dischargeKw[hour]));
            if (standbyKw != null && boilerKw[hour] > boiler.maxOutputKw(hour)) {
                schedule.of(cluster, standbyKw)[hour] += boilerKw[hour] - boiler.maxOutputKw(hour);
                boilerKw[hour] = boiler.maxOutputKw(hour);
            }
            chargeKw[hour] = Math.max(0, intakeKw);
            dischargeKw[hour] = Math.max(0, -intakeKw);
        }
    }
}
