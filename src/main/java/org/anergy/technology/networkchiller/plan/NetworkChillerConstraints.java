package org.anergy.technology.networkchiller.plan;

import org.anergy.network.Fluid;
import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Formulation;
import org.anergy.solver.Expression;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * A network chiller, with the power {@code e} for each kW of an outlet half-way up its range. It has no minimum load
 * here, and may share a step with its exchanger or with its heat pump's heating. The binary {@code u} is needed only
 * where its limit lies below the fluid's.
 *
 * <pre>
 * 0 ≤ Q ≤ u Qmax        while u = 1:  Hin + (1 + e) Q ≤ c m θmaxOutlet
 * </pre>
 */
final class NetworkChillerConstraints {
    private NetworkChillerConstraints() {}

    /** Returns the cooling that it delivers, in kW. */
    static Expression add(Formulation f, NetworkChiller chiller, String family, Conduit conduit, double wantedKw) {
        Fluid fluid = f.network.fluid();
        double maxKw = Math.min(chiller.capacityKw(), wantedKw);
        double warmestC = chiller.warmestOutletC(fluid);
        if (maxKw <= 0 || conduit.maxFlowKgPerS() == 0 || warmestC <= fluid.minC()) {
            return new Expression();
        }
        f.names.begin(conduit, family);
        int cooling = f.upTo("kw", maxKw);
        double perCooling = chiller.powerPerCooling((fluid.minC() + warmestC) / 2);
        f.buy(conduit.step, perCooling * f.electricityPerKwh[conduit.step], cooling);
        conduit.give(new Expression().add(1 + perCooling, cooling));
        if (warmestC < fluid.maxC()) {
            int running = f.addSwitch("is_on", Expression.of(cooling));
            f.model.addAtMost(Expression.of(cooling).add(-maxKw, running), 0);
            double outletK = f.aboveMinK(warmestC);
            f.whileOn(
                    running,
                    f.excessKw(conduit, outletK),
                    f.specificHeat() * conduit.maxFlowKgPerS() * (f.spanK() - outletK));
        }
        return Expression.of(cooling);
    }
}
