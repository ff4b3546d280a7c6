package org.anergy.technology.heatpump;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/** A heat pump whose heat is linear in its power and in the fluid's inlet temperature; {@code heatPerPower > 1}. */
public record HeatPump(
        double maxPowerKw,
        double minLoad,
        double heatPerPower,
        double heatPerInletC,
        double heatOffsetKw,
        double evaporatorKwPerK,
        double minEvaporatingC)
        implements Equipment {
    /** The charge of a store included. */
    public static final Column HEAT_KW = new Column("heat_pump_heat_kw");

    public static final Column POWER_KW = new Column("heat_pump_power_kw");

    @Override
    public List<Column> columns() {
        return List.of(HEAT_KW, POWER_KW);
    }

    @Override
    public @Nullable Column delivery(Service service) {
        return service == Service.HEAT ? HEAT_KW : null;
    }

    public double minPowerKw() {
        return minLoad * maxPowerKw;
    }
}
