package org.anergy.technology.heatpump.check;

import java.util.List;
import java.util.function.IntPredicate;
import org.anergy.physics.HeatTransfer;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.Passage;
import org.anergy.simulation.Tolerance;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.heatpump.HeatPump;

/**
 * A running heat pump makes heat {@code Q = a P + b Tin + d} from power {@code P} between its minimum load and its
 * size. It draws {@code Q - P} from the fluid, through an evaporator that may not be colder than its limit.
 */
public final class HeatPumpRules implements Check<HeatPump> {
    @Override
    public Class<HeatPump> kind() {
        return HeatPump.class;
    }

    @Override
    public List<Owned> columns() {
        return List.of(new Owned(HeatPump.HEAT_KW, "heat pump"), new Owned(HeatPump.POWER_KW, "heat pump"));
    }

    @Override
    public void check(HeatPump pump, EdgeReplay edge) {
        Inspector unit = edge.inspector().part("heat pump");
        double[] heatKw = edge.column(HeatPump.HEAT_KW);
        double[] powerKw = edge.column(HeatPump.POWER_KW);
        checkLimits(pump, heatKw, powerKw, edge.passage(), unit);
        edge.passage().addHeat(unit, hour -> powerKw[hour] - heatKw[hour]);
        // Cooling only warms the fluid, so this outlet and the cluster's enclose every point between.
        edge.passage().checkFluidRange(edge.inspector().part("heat pump outlet"));
        edge.account().liftHeat(hour -> heatKw[hour], hour -> powerKw[hour]);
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
