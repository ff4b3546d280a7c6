package org.anergy.technology.heatpump.plan;

import org.anergy.network.Fluid;
import org.anergy.technology.heatpump.HeatPump;

/** The planner's readings of a heat pump's linear map. */
public final class HeatPumpMap {
    private HeatPumpMap() {}

    public static double heatKw(HeatPump pump, double powerKw, double inletC) {
        return pump.heatPerPower() * powerKw + pump.heatPerInletC() * inletC + pump.heatOffsetKw();
    }

    public static double powerKw(HeatPump pump, double heatKw, double inletC) {
        return (heatKw - heatKw(pump, 0, inletC)) / pump.heatPerPower();
    }

    /** The least heat of a running heat pump, at any inlet that the fluid and the evaporator allow. */
    public static double leastHeatKw(HeatPump pump, Fluid fluid) {
        double inletC = pump.heatPerInletC() > 0 ? coldestInletC(pump, fluid) : fluid.maxC();
        return Math.max(0, heatKw(pump, pump.minPowerKw(), inletC));
    }

    /** The most heat, likewise. */
    public static double mostHeatKw(HeatPump pump, Fluid fluid) {
        double inletC = pump.heatPerInletC() > 0 ? fluid.maxC() : coldestInletC(pump, fluid);
        return Math.max(0, heatKw(pump, pump.maxPowerKw(), inletC));
    }

    public static double coldestInletC(HeatPump pump, Fluid fluid) {
        return Math.max(fluid.minC(), pump.minEvaporatingC());
    }
}
