package org.anergy.simulation;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Series;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;

/**
 * A tank's level follows from the hour before, with the year's last hour standing before its first. It stays within
 * the tank's size, and the tank either charges or discharges, at a bounded rate.
 */
final class TankCheck {
    private TankCheck() {}

    /** Returns the discharge less the charge, in kW. */
    static IntToDoubleFunction check(Cluster cluster, Series airC, Schedule schedule, Inspector inspector) {
        Inspector unit = inspector.part("tank");
        double[] inKw = schedule.of(cluster, Tank.CHARGE_KW);
        double[] outKw = schedule.of(cluster, Tank.DISCHARGE_KW);
        double[] levelKwh = schedule.of(cluster, Tank.LEVEL_KWH);
        unit.hourly(ViolationKind.STORE_BELOW_EMPTY, hour -> -levelKwh[hour]);
        Tank tank = cluster.find(Tank.class);
        if (tank == null) {
            unit.hourly(ViolationKind.ABSENT, hour -> inKw[hour] + outKw[hour]);
            unit.hourly(ViolationKind.STORE_OVERFULL, hour -> levelKwh[hour]);
        } else {
            double sizeKwh = checkSize(tank, schedule.storeCapacityKwh(cluster), unit);
            double maxRateKw = sizeKwh / tank.fullChargeHours();
            unit.hourly(ViolationKind.STORE_OVERFULL, hour -> levelKwh[hour] - sizeKwh);
            unit.hourly(ViolationKind.STORE_RATE, hour -> Math.max(inKw[hour], outKw[hour]) - maxRateKw);
            unit.hourly(ViolationKind.STORE_BOTH_WAYS, hour -> Math.min(inKw[hour], outKw[hour]));
            IntToDoubleFunction createdKwh = hour -> {
                double beforeKwh = levelKwh[Math.floorMod(hour - 1, levelKwh.length)];
                double coldness = (tank.minC() - airC.at(hour)) / (tank.maxC() - tank.minC());
                double expectedKwh = beforeKwh * (1 - tank.lossPerHour())
                        - tank.ambientLossPerHour() * sizeKwh * coldness
                        + tank.chargeEfficiency() * inKw[hour]
                        - outKw[hour] / tank.dischargeEfficiency();
                if (hour == 0 && !unit.findings().yearIsOver()) {
                    // The year may have begun at any level: only what no level explains is created.
                    double gapKwh = levelKwh[hour] - expectedKwh + beforeKwh * (1 - tank.lossPerHour());
                    return gapKwh - Math.max(0, Math.min(gapKwh, sizeKwh * (1 - tank.lossPerHour())));
                }
                return levelKwh[hour] - expectedKwh;
            };
            unit.hourly(ViolationKind.STORE_BALANCE, hour -> Math.abs(createdKwh.applyAsDouble(hour)));
            unit.yearly(ViolationKind.STORE_YEARLY_BALANCE, Math.abs(unit.total(createdKwh)));
        }
        return hour -> outKw[hour] - inKw[hour];
    }

    /** Returns the size that counts: the network's where it gives one, else the schedule's. */
    private static double checkSize(Tank tank, double chosenKwh, Inspector unit) {
        unit.yearly(
                ViolationKind.STORE_SIZE,
                Math.max(tank.minCapacityKwh() - chosenKwh, chosenKwh - tank.maxCapacityKwh()));
        return tank.minCapacityKwh() == tank.maxCapacityKwh() ? tank.maxCapacityKwh() : chosenKwh;
    }
}
