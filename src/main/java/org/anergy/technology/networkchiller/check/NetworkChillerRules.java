package org.anergy.technology.networkchiller.check;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Service;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.Passage;
import org.anergy.simulation.Tolerance;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/**
 * A running network chiller cools between its minimum load and its capacity, with the power that its outlet temperature
 * asks for, and gives both to the fluid. Its service's exchanger rests meanwhile; so does the heating of a heat pump
 * that is reversed.
 */
public final class NetworkChillerRules implements Check<NetworkChiller> {
    @Override
    public Class<NetworkChiller> kind() {
        return NetworkChiller.class;
    }

    @Override
    public List<Owned> columns() {
        return Service.COOLING.stream()
                .flatMap(service -> Stream.of(
                        new Owned(NetworkChiller.coolingKw(service), name(service)),
                        new Owned(NetworkChiller.powerKw(service), name(service))))
                .toList();
    }

    private static String name(Service cooling) {
        return cooling == Service.LOW_COOLING ? "low network chiller" : "high network chiller";
    }

    @Override
    public void check(NetworkChiller chiller, EdgeReplay edge) {
        Service service = chiller.service();
        double[] coolingKw = edge.column(NetworkChiller.coolingKw(service));
        double[] powerKw = edge.column(NetworkChiller.powerKw(service));
        Inspector unit = edge.inspector().part(chiller.reversedHeatPump() ? "reversed heat pump" : name(service));
        edge.passage().addHeat(unit, hour -> coolingKw[hour] + powerKw[hour]);
        edge.account().buyElectricity(hour -> powerKw[hour]);
        checkLimits(chiller, coolingKw, powerKw, edge.passage(), unit);
        for (Equipment other : edge.cluster().equipment()) {
            if (!(other instanceof NetworkChiller)) {
                checkRests(other.delivery(service), ViolationKind.BESIDE_EXCHANGER, coolingKw, edge, unit);
            }
            if (chiller.reversedHeatPump()) {
                checkRests(other.delivery(Service.HEAT), ViolationKind.HEATS_AND_COOLS, coolingKw, edge, unit);
            }
        }
    }

    private static void checkRests(
            @Nullable Column other, ViolationKind kind, double[] coolingKw, EdgeReplay edge, Inspector unit) {
        if (other != null) {
            double[] otherKw = edge.column(other);
            unit.hourly(kind, hour -> Math.min(coolingKw[hour], otherKw[hour]));
        }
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
