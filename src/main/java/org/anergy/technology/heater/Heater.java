package org.anergy.technology.heater;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.jspecify.annotations.Nullable;

/** An electric rod. It gives heating and hot water together at most {@code maxKw}, from as much electricity. */
public record Heater(double maxKw) implements Standby {
    public static final Column HEAT_KW = new Column("heater_heat_kw", "Heating from the electric rod.");
    public static final Column HOT_WATER_KW = new Column("heater_hot_water_kw", "Hot water from the electric rod.");

    @Override
    public List<Column> columns() {
        return List.of(HEAT_KW, HOT_WATER_KW);
    }

    @Override
    public @Nullable Column output(Service service) {
        return service == Service.HEAT ? HEAT_KW : service == Service.HOT_WATER ? HOT_WATER_KW : null;
    }
}
