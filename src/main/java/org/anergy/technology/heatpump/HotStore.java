package org.anergy.technology.heatpump;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.input.Spelling;
import org.anergy.input.network.UnitWarnings;
import org.anergy.network.HeatStore;
import org.anergy.physics.CarnotHeatPump;
import org.anergy.simulation.Tolerance;

/** A linear map gives the same COP whatever it heats, so a plan can fill a hot tank better than any machine could. */
final class HotStore {
    private HotStore() {}

    /** Compares the COP with Carnot's, from the fluid's inlet to the top of the tank, in the hours that pass it. */
    static List<String> warnings(EdgeYear year, Duty heating, HeatStore store) {
        double[] heatKw = year.read(heating.delivered());
        IntToDoubleFunction storedKw = year.storedKw(heating);
        int hours = 0;
        double storedKwh = 0;
        double powerKwh = 0;
        double leastPowerKwh = 0;
        for (int hour = 0; hour < heatKw.length; hour++) {
            double kw = storedKw.applyAsDouble(hour);
            if (Tolerance.isRunning(kw)) {
                double powerKw = kw * heating.powerKw(hour) / heatKw[hour];
                double leastKw = kw * CarnotHeatPump.leastPowerPerHeat(year.inletC(hour), store.maxC());
                if (powerKw < leastKw) {
                    hours++;
                    storedKwh += kw;
                    powerKwh += powerKw;
                    leastPowerKwh += leastKw;
                }
            }
        }
        return hours == 0
                ? List.of()
                : List.of("The heat pump of " + year.edge().id() + " fills its tank beyond Carnot's limit in " + hours
                        + (hours == 1 ? " hour" : " hours") + ": its mean COP there is "
                        + UnitWarnings.rough(storedKwh / powerKwh) + ", and Carnot allows "
                        + UnitWarnings.rough(storedKwh / leastPowerKwh) + " at " + Spelling.plain(store.maxC())
                        + " C. A linear map does not know how hot it heats. Lower tank.minC and tank.maxC to the"
                        + " supply that the map holds for, or give heatPump.ratings.");
    }
}
