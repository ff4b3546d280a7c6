package org.anergy.technology.heatpump;

import java.util.List;
import org.anergy.input.network.UnitWarnings;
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
    public static final Column HEAT_KW =
            new Column("heat_pump_heat_kw", "The heat pump's heat, with the tank's charge.");
    public static final Column POWER_KW =
            new Column("heat_pump_power_kw", "The heat pump's electricity for heat and hot water.");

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

    /** The map's heat, whether or not it can run there. */
    public double heatKw(double powerKw, double inletC) {
        return heatPerPower * powerKw + heatPerInletC * inletC + heatOffsetKw;
    }

    /**
     * Where its map gives no more heat than power within a range of inlets, in words that follow "it". Null if nowhere.
     * The least power has the least heat to spare, at one of the two ends.
     */
    public @Nullable String heatBelowPower(double coldestC, double warmestC) {
        double inletC = heatPerInletC >= 0 ? coldestC : warmestC;
        double spareKw = heatKw(minPowerKw(), inletC) - minPowerKw();
        double evenKw = minPowerKw() - spareKw / (heatPerPower - 1);
        return spareKw > 0 || evenKw <= 0
                ? null
                : "gives no more heat than power at an inlet of " + UnitWarnings.rough(inletC)
                        + " C and a power of up to " + UnitWarnings.rough(Math.min(evenKw, maxPowerKw)) + " kW: at "
                        + UnitWarnings.rough(minPowerKw()) + " kW its heat is "
                        + UnitWarnings.rough(heatKw(minPowerKw(), inletC)) + " kW.";
    }
}
