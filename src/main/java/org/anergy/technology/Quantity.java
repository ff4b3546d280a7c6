package org.anergy.technology;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;

/** The columns that every cluster's schedule has room for. */
public final class Quantity {
    public static final Set<Column> ALL = new LinkedHashSet<>(List.of(
            HeatPump.HEAT_KW,
            HeatPump.POWER_KW,
            DemandColumns.backupKw(Service.HEAT),
            Exchanger.coolingKw(Service.LOW_COOLING),
            Exchanger.coolingKw(Service.HIGH_COOLING),
            DemandColumns.backupKw(Service.LOW_COOLING),
            DemandColumns.backupKw(Service.HIGH_COOLING),
            Tank.CHARGE_KW,
            Tank.DISCHARGE_KW,
            Tank.LEVEL_KWH,
            DemandColumns.dissipatedKw(Service.HEAT),
            DemandColumns.dissipatedKw(Service.LOW_COOLING),
            DemandColumns.dissipatedKw(Service.HIGH_COOLING),
            DemandColumns.unmetKw(Service.HEAT),
            DemandColumns.unmetKw(Service.LOW_COOLING),
            DemandColumns.unmetKw(Service.HIGH_COOLING),
            NetworkChiller.coolingKw(Service.LOW_COOLING),
            NetworkChiller.powerKw(Service.LOW_COOLING),
            NetworkChiller.coolingKw(Service.HIGH_COOLING),
            NetworkChiller.powerKw(Service.HIGH_COOLING)));

    private Quantity() {}
    /** The columns that are written for a cluster: all but those of network chillers that it lacks. */
    public static Set<Column> of(Cluster cluster) {
        Set<Column> columns = new LinkedHashSet<>(ALL);
        for (Service service : Service.COOLING) {
            if (cluster.find(NetworkChiller.class, service) == null) {
                columns.remove(NetworkChiller.coolingKw(service));
                columns.remove(NetworkChiller.powerKw(service));
            }
        }
        return columns;
    }
    /** What the heat pump or the exchanger of a service delivers. */
    public static Column fromNetwork(Service service) {
        return service == Service.HEAT ? HeatPump.HEAT_KW : Exchanger.coolingKw(service);
    }
}
