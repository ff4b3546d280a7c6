package org.anergy.simulation;

import java.util.function.IntPredicate;
import org.anergy.network.Cluster;
import org.anergy.physics.HeatTransfer;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatpump.HeatPump;

/**
 * A running heat pump makes heat {@code Q = a P + b Tin + d} from power {@code P} between its minimum load and its
 * size. It draws {@code Q - P} from the fluid, through an evaporator that may not be colder than its limit.
 */
final class HeatPumpCheck {
    private HeatPumpCheck() {}

    /** Returns the heat delivered, in kW. */
    static double[] check(Cluster cluster, Schedule schedule, Passage passage, Inspector inspector, Ledger ledger) {
        Inspector unit = inspector.part("heat pump");
        double[] heatKw = schedule.of(cluster, HeatPump.HEAT_KW);
        double[] powerKw = schedule.of(cluster, HeatPump.POWER_KW);
        HeatPump pump = cluster.find(HeatPump.class);
        if (pump == null) {
            unit.hourly(ViolationKind.ABSENT, hour -> Math.max(heatKw[hour], powerKw[hour]));
        } else {
            checkLimits(pump, heatKw, powerKw, passage, unit);
        }
        passage.addHeat(unit, hour -> powerKw[hour] - heatKw[hour]);
        if (pump != null) {
            passage.checkFluidRange(inspector.part("heat pump outlet"));
        }
        ledger.buyElectricity(hour -> powerKw[hour]);
        return heatKw;
    }

    private static void checkLimits(HeatPump pump, double[] heatKw, double[] powerKw, Passage inlet, Inspector unit) {
        IntPredicate runs = hour -> Tolerance.isRunning(Math.max(heatKw[hour], powerKw[hour]));
        unit.hourly(ViolationKind.ABOVE_CAPACITY, hour -> powerKw[hour] - pump.maxPowerKw());
        unit.hourly(ViolationKind.BELOW_MINIMUM_LOAD, hour -> runs.test(hour) ? pump.minPowerKw() - powerKw[hour] : 0);
        unit.hourly(ViolationKind.OFF_MAP, hour -> {
            if (!runs.test(hour)) {
                return 0;
            }
            if (!inlet.moves(hour)) {
                // Drawing heat from still fluid is reported as such; this is the pump that draws none.
                return Tolerance.isRunning(Math.abs(heatKw[hour] - powerKw[hour])) ? 0 : Double.POSITIVE_INFINITY;
            }
            double mappedKw = pump.heatPerPower() * powerKw[hour]
                    + pump.heatPerInletC() * inlet.temperatureC(hour)
                    + pump.heatOffsetKw();
            return Math.abs(heatKw[hour] - mappedKw);
        });
        unit.hourly(ViolationKind.EVAPORATOR_TOO_COLD, hour -> {
            if (!runs.test(hour) || !inlet.moves(hour)) {
                return 0;
            }
            double conductanceKwPerK =
                    HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), inlet.capacityRateKwPerK(hour));
            double evaporatingC = inlet.temperatureC(hour) - (heatKw[hour] - powerKw[hour]) / conductanceKwPerK;
            return pump.minEvaporatingC() - evaporatingC;
        });
    }
}
