package org.anergy.technology.ratedheatpump.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Formulation;
import org.anergy.planning.relaxation.RelaxedRows;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.jspecify.annotations.Nullable;

/**
 * A rated heat pump, with its table read at one source temperature in each step: that of the undisturbed ground. So its
 * COP does not depend on its inlet here. {@code Q} is what it makes for each demand, and for a store that is hotter.
 * The binary {@code u} is needed only where the coldest rating {@code θr} lies above the fluid's minimum.
 *
 * <pre>
 * P = Σ Q / cop          Σ Q / capacity ≤ u          Q for heating ≤ its demand, where a store is hotter
 * Σ Q − P ≤ Hin
 * while u = 1:  Hin ≥ c m θr,   (Hin + Hout) / 2 ≥ c m (θr − ratedSpread / 2)
 * </pre>
 */
final class RatedHeatPumpConstraints implements RelaxedRows.Unit {
    private final RatedHeatPump pump;
    private final Formulation f;
    private final @Nullable HeatStore store;
    private final double[] sourceC;
    private final double[] supplyC;
    private final double[] hotWaterC;

    /** For each step, what heating has left for the hot water's turn. */
    private final Map<Integer, Step> steps = new HashMap<>();

    private record Step(Expression busyShare, Expression drawnKw) {}

    RatedHeatPumpConstraints(RatedHeatPump pump, RelaxedRows.Place place) {
        this.pump = pump;
        f = place.f();
        store = place.store();
        Fluid fluid = f.network.fluid();
        List<Field> fields = f.network.fields();
        sourceC = f.steps.means(hour -> fields.isEmpty()
                ? (fluid.minC() + fluid.maxC()) / 2
                : fields.get(0).undisturbedC(hour));
        supplyC = f.steps.means(pump.supplyC()::at);
        hotWaterC = f.steps.means(pump.hotWaterC()::at);
    }

    @Override
    public Expression deliver(Service service, Conduit conduit, double wantedKw) {
        int step = conduit.step;
        f.names.begin(conduit, "heat_pump");
        if (service == Service.HEAT) {
            steps.put(step, new Step(new Expression(), new Expression()));
            if (store == null || store.maxC() <= supplyC[step]) {
                return make("heat_kw", conduit, supplyC[step], LinearModel.INFINITY);
            }
            return make("heat_kw", conduit, supplyC[step], wantedKw)
                    .add(1, make("stored_kw", conduit, store.maxC(), LinearModel.INFINITY));
        }
        Expression hotWaterKw = make("hot_water_kw", conduit, hotWaterC[step], wantedKw);
        limit(conduit, Objects.requireNonNull(steps.remove(step)));
        return hotWaterKw;
    }

    private Expression make(String name, Conduit conduit, double atC, double mostKw) {
        Step step = Objects.requireNonNull(steps.get(conduit.step));
        double capacityKw = pump.scale() * pump.ratings().heatKw(sourceC[conduit.step], atC);
        double powerPerKw = 1 / pump.ratings().cop(sourceC[conduit.step], atC);
        int heat = f.upTo(name, Math.min(mostKw, capacityKw));
        f.buy(conduit.step, powerPerKw * f.electricityPerKwh[conduit.step], heat);
        step.busyShare.add(1 / capacityKw, heat);
        step.drawnKw.add(1 - powerPerKw, heat);
        return Expression.of(heat);
    }

    private void limit(Conduit conduit, Step step) {
        double coldestK = f.aboveMinK(pump.ratings().coldestSourceC());
        Expression busy = new Expression().add(1, step.busyShare);
        if (coldestK > 0) {
            int running = f.addSwitch("is_on", step.drawnKw);
            busy.add(-1, running).addConstant(1);
            double maxRate = f.specificHeat() * conduit.maxFlowKgPerS();
            double meanK = coldestK - pump.ratedSpreadK() / 2;
            f.whileOn(running, new Expression().add(-1, f.excessKw(conduit, coldestK)), maxRate * coldestK);
            f.whileOn(
                    running,
                    new Expression().add(0.5, step.drawnKw).add(-1, f.excessKw(conduit, meanK)),
                    maxRate * meanK);
        }
        f.model.addAtMost(busy, 1);
        conduit.take(step.drawnKw);
        f.model.addAtLeast(conduit.enthalpyKw, 0);
    }
}
