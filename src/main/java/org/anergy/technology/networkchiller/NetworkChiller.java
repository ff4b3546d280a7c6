package org.anergy.technology.networkchiller;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.physics.WaterCooledChiller;
import org.jspecify.annotations.Nullable;

/**
 * A chiller that gives the heat of its cooling, and of its power, to the network's fluid. It stands in for its
 * service's exchanger, and never runs in the same hour.
 *
 * @param capacityKw the most cooling
 * @param cop cooling over power while the fluid leaves at {@code ratedOutletC}
 * @param powerPerK the share by which the power rises with each kelvin of the outlet; not negative
 * @param reversedHeatPump whether it is the cluster's heat pump run backwards, which cannot heat in the same hour
 */
public record NetworkChiller(
        Service service,
        double capacityKw,
        double minLoad,
        double cop,
        double ratedOutletC,
        double powerPerK,
        double maxOutletC,
        boolean reversedHeatPump)
        implements Equipment {
    private static final Column LOW_KW = new Column(
            "low_network_chiller_kw", "Low-temperature cooling from a network chiller or a reversed heat pump.");
    private static final Column HIGH_KW = new Column(
            "high_network_chiller_kw", "High-temperature cooling from a network chiller or a reversed heat pump.");
    private static final Column LOW_POWER_KW =
            new Column("low_network_chiller_power_kw", "The electricity for that low-temperature cooling.");
    private static final Column HIGH_POWER_KW =
            new Column("high_network_chiller_power_kw", "The electricity for that high-temperature cooling.");

    public static Column coolingKw(Service cooling) {
        return cooling == Service.LOW_COOLING ? LOW_KW : HIGH_KW;
    }

    public static Column powerKw(Service cooling) {
        return cooling == Service.LOW_COOLING ? LOW_POWER_KW : HIGH_POWER_KW;
    }
    /** Whether that demand's network chiller is the cluster's heat pump run backwards. */
    public static boolean reverses(Cluster cluster, Service cooling) {
        NetworkChiller chiller = cluster.find(NetworkChiller.class, cooling);
        return chiller != null && chiller.reversedHeatPump;
    }

    public NetworkChiller serving(Service cooling) {
        return new NetworkChiller(
                cooling, capacityKw, minLoad, cop, ratedOutletC, powerPerK, maxOutletC, reversedHeatPump);
    }

    @Override
    public List<Column> columns() {
        return List.of(coolingKw(service), powerKw(service));
    }

    @Override
    public @Nullable Column delivery(Service demand) {
        return demand == service ? coolingKw(service) : null;
    }

    public double minCoolingKw() {
        return minLoad * capacityKw;
    }

    /** One over its COP while the fluid leaves it at this temperature. */
    public double powerPerCooling(double outletC) {
        return WaterCooledChiller.powerPerCooling(cop, powerPerK, outletC - ratedOutletC);
    }

    /** The lower of its own limit and the fluid's. */
    public double warmestOutletC(Fluid fluid) {
        return Math.min(maxOutletC, fluid.maxC());
    }
}
