package org.anergy.technology.tank.check;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.StoreCheck;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.tank.Tank;

/** A tank either charges or discharges, each with its efficiency, and loses heat to the air by its size. */
public final class TankRules implements Check<Tank> {
    @Override
    public Class<Tank> kind() {
        return Tank.class;
    }

    @Override
    public List<Owned> columns() {
        return List.of(
                new Owned(Tank.CHARGE_KW, "tank"),
                new Owned(Tank.DISCHARGE_KW, "tank"),
                new Owned(Tank.LEVEL_KWH, "tank", true));
    }

    @Override
    public List<Supplied> supplies(Tank tank, Service service) {
        return service == Service.HEAT
                ? List.of(new Supplied(Tank.DISCHARGE_KW, 1), new Supplied(Tank.CHARGE_KW, -1))
                : List.of();
    }

    @Override
    public void check(Tank tank, EdgeReplay edge) {
        Inspector unit = edge.inspector().part("tank");
        double[] inKw = edge.column(Tank.CHARGE_KW);
        double[] outKw = edge.column(Tank.DISCHARGE_KW);
        Series airC = edge.network().airTemperatureC();
        double sizeKwh = checkSize(tank, edge.schedule().storeCapacityKwh(edge.cluster()), unit);
        unit.hourly(ViolationKind.STORE_BOTH_WAYS, hour -> Math.min(inKw[hour], outKw[hour]));
        IntToDoubleFunction gainKwh = hour -> {
            double coldness = (tank.minC() - airC.at(hour)) / (tank.maxC() - tank.minC());
            return tank.chargeEfficiency() * inKw[hour]
                    - outKw[hour] / tank.dischargeEfficiency()
                    - tank.ambientLossPerHour() * sizeKwh * coldness;
        };
        StoreCheck.check(
                tank, sizeKwh, edge.column(Tank.LEVEL_KWH), hour -> Math.max(inKw[hour], outKw[hour]), gainKwh, unit);
    }

    /** Returns the size that counts: the network's where it gives one, else the schedule's. */
    private static double checkSize(Tank tank, double chosenKwh, Inspector unit) {
        unit.yearly(
                ViolationKind.STORE_SIZE,
                Math.max(tank.minCapacityKwh() - chosenKwh, chosenKwh - tank.maxCapacityKwh()));
        return tank.minCapacityKwh() == tank.maxCapacityKwh() ? tank.maxCapacityKwh() : chosenKwh;
    }
}
