package org.anergy.technology.exchanger.check;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Service;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.Passage;
import org.anergy.simulation.Tolerance;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.exchanger.Exchanger;

/** A running exchanger keeps its capacity, and either its two temperature limits or its fixed outlet. */
public final class ExchangerRules implements Check<Exchanger> {
    @Override
    public Class<Exchanger> kind() {
        return Exchanger.class;
    }

    @Override
    public List<Owned> columns() {
        return Service.COOLING.stream()
                .map(service -> new Owned(Exchanger.coolingKw(service), name(service)))
                .toList();
    }

    private static String name(Service cooling) {
        return cooling == Service.LOW_COOLING ? "low exchanger" : "high exchanger";
    }

    @Override
    public void check(Exchanger exchanger, EdgeReplay edge) {
        Inspector unit = edge.inspector().part(name(exchanger.service()));
        Passage passage = edge.passage();
        double[] dutyKw = edge.column(Exchanger.coolingKw(exchanger.service()));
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
    }
}
