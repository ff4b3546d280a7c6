package org.anergy.technology.heatpump.plan;

import java.util.Arrays;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.physics.HeatTransfer;
import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Formulation;
import org.anergy.solver.Expression;
import org.anergy.technology.heatpump.HeatPump;

/**
 * A heat pump. {@code u} is a binary at given flows or in a step of one hour, else the share of the step that it runs.
 * {@code G} is the evaporator's conductance at full flow and {@code θe} the lowest evaporating temperature.
 *
 * <pre>
 * u Pmin ≤ P ≤ u Pmax        w in the envelope of u θin
 * Q = heatPerPower P + heatPerInletC (w + u minC) + heatOffset u
 * Q − P ≤ G (w − u θe)       Q − P ≤ Hin − c m θe while it runs        Q − P ≤ Hin
 * </pre>
 */
final class HeatPumpConstraints {
    /** Rounding starts a pump only where it runs all but fully, for below its minimum load it may have no outlet. */
    private static final double RUNNING_SHARE = 0.999;

    private HeatPumpConstraints() {}

    /** Returns the heat that it delivers, in kW. */
    static Expression add(Formulation f, HeatPump pump, Conduit conduit, int inletTemperature) {
        f.names.begin(conduit, "heat_pump");
        int power = f.upTo("power_kw", pump.maxPowerKw());
        int running = f.wholeSteps() ? addSwitch(f, pump, power) : f.upTo("running_share", 1);
        f.buy(conduit.step, f.electricityPerKwh[conduit.step], power);
        f.model.addAtLeast(Expression.of(power).add(-pump.minPowerKw(), running), 0);
        f.model.addAtMost(Expression.of(power).add(-pump.maxPowerKw(), running), 0);

        int inlet = f.product("inlet_above_min_k", Expression.of(running), 1, inletTemperature, 0, f.spanK());
        Expression heat = new Expression()
                .add(pump.heatPerPower(), power)
                .add(pump.heatPerInletC(), inlet)
                .add(HeatPumpMap.heatKw(pump, 0, f.network.fluid().minC()), running);
        Expression drawn = new Expression().add(1, heat).add(-1, power);
        conduit.take(drawn);

        double maxRate = f.specificHeat() * conduit.maxFlowKgPerS();
        double conductance = HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), maxRate);
        double evaporatingK = f.aboveMinK(pump.minEvaporatingC());
        f.model.addAtMost(
                new Expression().add(1, drawn).add(-conductance, inlet).add(conductance * evaporatingK, running), 0);
        f.model.addAtLeast(conduit.enthalpyKw, 0);
        f.whileOn(
                running,
                new Expression()
                        .add(f.specificHeat() * evaporatingK, conduit.flowKgPerS)
                        .add(-1, conduit.enthalpyKw),
                maxRate * evaporatingK);
        return heat;
    }

    /** The share of each step's demand that lies within the pump's range in the real hours, at any inlet. */
    static double[] reachableShares(Formulation f, HeatPump pump, Series demandKw) {
        Fluid fluid = f.network.fluid();
        double leastKw = leastKw(pump, fluid);
        double mostKw = Math.max(
                HeatPumpMap.heatKw(pump, pump.maxPowerKw(), fluid.minC()),
                HeatPumpMap.heatKw(pump, pump.maxPowerKw(), fluid.maxC()));
        double[] all = f.steps.means(demandKw::at);
        double[] shares = f.steps.means(hour -> demandKw.at(hour) < leastKw ? 0 : Math.min(demandKw.at(hour), mostKw));
        Arrays.setAll(shares, step -> all[step] > 0 ? Math.max(0, shares[step]) / all[step] : 0);
        return shares;
    }

    /** The heat at the minimum load, at whichever inlet gives least. */
    static double leastKw(HeatPump pump, Fluid fluid) {
        return Math.min(
                HeatPumpMap.heatKw(pump, pump.minPowerKw(), fluid.minC()),
                HeatPumpMap.heatKw(pump, pump.minPowerKw(), fluid.maxC()));
    }

    private static int addSwitch(Formulation f, HeatPump pump, int power) {
        return f.addSwitch(
                "is_on",
                new Expression().add(pump.heatPerPower(), power),
                RUNNING_SHARE * pump.heatPerPower() * pump.minPowerKw(),
                false);
    }
}
