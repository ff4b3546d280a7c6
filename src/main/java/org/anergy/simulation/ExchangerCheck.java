package org.anergy.simulation;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.technology.Quantity;
import org.anergy.technology.exchanger.Exchanger;

/** A running exchanger keeps its capacity, and either its two temperature limits or its fixed outlet. */
final class ExchangerCheck {
    private ExchangerCheck() {}

    /** Returns the cooling delivered, in kW. */
    static double[] check(Cluster cluster, Service service, Schedule schedule, Passage passage, Inspector inspector) {
        Inspector unit = inspector.part(service == Service.LOW_COOLING ? "low exchanger" : "high exchanger");
        double[] dutyKw = schedule.of(cluster, Quantity.fromNetwork(service));
        Exchanger exchanger = cluster.find(Exchanger.class, service);
        if (exchanger == null) {
            unit.hourly(ViolationKind.ABSENT, hour -> dutyKw[hour]);
            passage.addHeat(unit, hour -> dutyKw[hour]);
            return dutyKw;
        }
        IntPredicate runs = hour -> Tolerance.isRunning(dutyKw[hour]) && passage.moves(hour);
        unit.hourly(ViolationKind.ABOVE_CAPACITY, hour -> dutyKw[hour] - exchanger.capacityKw());
        if (!exchanger.fixedOutlet()) {
            unit.hourly(
                    ViolationKind.INLET_TOO_WARM,
                    hour -> runs.test(hour) ? passage.temperatureC(hour) - exchanger.maxInletC() : 0);
        }
        passage.addHeat(unit, hour -> dutyKw[hour]);
        IntToDoubleFunction aboveOutletK =
                hour -> runs.test(hour) ? passage.temperatureC(hour) - exchanger.maxOutletC() : 0;
        if (exchanger.fixedOutlet()) {
            unit.hourly(ViolationKind.OUTLET_MISSED, hour -> Math.abs(aboveOutletK.applyAsDouble(hour)));
        } else {
            unit.hourly(ViolationKind.OUTLET_TOO_WARM, aboveOutletK);
        }
        return dutyKw;
    }
}
