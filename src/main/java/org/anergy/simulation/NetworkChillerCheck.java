package org.anergy.simulation;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.technology.Quantity;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * A running network chiller cools between its minimum load and its capacity, with the power that its outlet temperature
 * asks for, and gives both to the fluid. Its service's exchanger rests meanwhile; so does the heating of a heat pump
 * that is reversed.
 */
final class NetworkChillerCheck {
    private NetworkChillerCheck() {}

    /** Returns the cooling delivered, in kW. */
    static double[] check(
            Cluster cluster, Service service, Schedule schedule, Passage passage, Inspector inspector, Ledger ledger) {
        double[] coolingKw = schedule.of(cluster, NetworkChiller.coolingKw(service));
        double[] powerKw = schedule.of(cluster, NetworkChiller.powerKw(service));
        NetworkChiller chiller = cluster.find(NetworkChiller.class, service);
        Inspector unit = inspector.part(
                NetworkChiller.reverses(cluster, service)
                        ? "reversed heat pump"
                        : service == Service.LOW_COOLING ? "low network chiller" : "high network chiller");
        passage.addHeat(unit, hour -> coolingKw[hour] + powerKw[hour]);
        ledger.buyElectricity(hour -> powerKw[hour]);
        if (chiller == null) {
            unit.hourly(ViolationKind.ABSENT, hour -> Math.max(coolingKw[hour], powerKw[hour]));
            return coolingKw;
        }
        checkLimits(chiller, coolingKw, powerKw, passage, unit);
        double[] exchangedKw = schedule.of(cluster, Quantity.fromNetwork(service));
        unit.hourly(ViolationKind.BESIDE_EXCHANGER, hour -> Math.min(coolingKw[hour], exchangedKw[hour]));
        if (chiller.reversedHeatPump()) {
            double[] heatKw = schedule.of(cluster, HeatPump.HEAT_KW);
            unit.hourly(ViolationKind.HEATS_AND_COOLS, hour -> Math.min(coolingKw[hour], heatKw[hour]));
        }
        return coolingKw;
    }

    private static void checkLimits(
            NetworkChiller chiller, double[] coolingKw, double[] powerKw, Passage outlet, Inspector unit) {
        IntPredicate runs = hour -> Tolerance.isRunning(Math.max(coolingKw[hour], powerKw[hour])) && outlet.moves(hour);
        IntToDoubleFunction missingKw = hour -> runs.test(hour)
                ? coolingKw[hour] * chiller.powerPerCooling(outlet.temperatureC(hour)) - powerKw[hour]
                : 0;
        unit.hourly(ViolationKind.ABOVE_CAPACITY, hour -> coolingKw[hour] - chiller.capacityKw());
        unit.hourly(
                ViolationKind.BELOW_MINIMUM_LOAD,
                hour -> runs.test(hour) ? chiller.minCoolingKw() - coolingKw[hour] : 0);
        unit.hourly(
                ViolationKind.OUTLET_TOO_WARM,
                hour -> runs.test(hour) ? outlet.temperatureC(hour) - chiller.maxOutletC() : 0);
        unit.hourly(ViolationKind.POWER_OFF_COP, hour -> Math.abs(missingKw.applyAsDouble(hour)));
        unit.yearly(ViolationKind.YEARLY_POWER_OFF_COP, unit.total(missingKw));
    }
}
