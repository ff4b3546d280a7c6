package org.anergy.simulation;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.DrivenPlant;

/** Leads the fluid through a cluster's technologies, and sets what each delivers against the demands. */
final class ClusterCheck {
    private ClusterCheck() {}

    static void check(
            Network network, Cluster cluster, Schedule schedule, Passage passage, Inspector inspector, Ledger ledger) {
        double[] pumpedKw = HeatPumpCheck.check(cluster, schedule, passage, inspector, ledger);
        IntToDoubleFunction releasedKw = TankCheck.check(cluster, network.airTemperatureC(), schedule, inspector);
        IntToDoubleFunction heatKw = hour -> pumpedKw[hour] + releasedKw.applyAsDouble(hour);
        DemandCheck.check(cluster, Service.HEAT, heatKw, schedule, inspector, ledger);
        for (Service service : Service.COOLING) {
            double[] cooledKw = ExchangerCheck.check(cluster, service, schedule, passage, inspector);
            double[] chilledKw = NetworkChillerCheck.check(cluster, service, schedule, passage, inspector, ledger);
            IntToDoubleFunction coolingKw =
                    hour -> cooledKw[hour] + chilledKw[hour] + DrivenCheck.suppliedKw(cluster, service, schedule, hour);
            DemandCheck.check(cluster, service, coolingKw, schedule, inspector, ledger);
        }
        // Cooling only warms the fluid, so the heat pump's outlet and this one enclose every point between.
        passage.checkFluidRange(inspector.part("outlet"));
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        if (plant != null) {
            new DrivenCheck(cluster, plant, schedule, inspector).check(ledger);
        }
    }
}
