package org.anergy.technology.exchanger.plan;

import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Formulation;
import org.anergy.solver.Expression;
import org.anergy.technology.exchanger.Exchanger;

/**
 * An exchanger with its binary {@code u}. The step's demand tightens {@code Qmax} below the capacity.
 *
 * <pre>
 * 0 ≤ Q ≤ u Qmax
 * while u = 1:  Hin ≤ c m θmaxInlet,  Hin + Q ≤ c m θmaxOutlet,  and with a fixed outlet Hin + Q ≥ c m θoutlet
 * </pre>
 */
final class ExchangerConstraints {
    private ExchangerConstraints() {}

    /** Returns the cooling that it delivers, in kW. */
    static Expression add(Formulation f, Exchanger exchanger, String family, Conduit conduit, double wantedKw) {
        double maxKw = Math.min(exchanger.capacityKw(), wantedKw);
        if (maxKw <= 0
                || conduit.maxFlowKgPerS() == 0
                || exchanger.maxInletC() < f.network.fluid().minC()) {
            return new Expression();
        }
        f.names.begin(conduit, family);
        int cooling = f.upTo("kw", maxKw);
        int running = f.addSwitch("is_on", Expression.of(cooling));
        f.model.addAtMost(Expression.of(cooling).add(-maxKw, running), 0);
        double maxRate = f.specificHeat() * conduit.maxFlowKgPerS();
        double inletK = f.aboveMinK(exchanger.maxInletC());
        double outletK = f.aboveMinK(exchanger.maxOutletC());

        f.whileOn(running, f.excessKw(conduit, inletK), maxRate * (f.spanK() - inletK));
        conduit.give(Expression.of(cooling));
        f.whileOn(running, f.excessKw(conduit, outletK), maxRate * (f.spanK() - outletK));
        if (exchanger.fixedOutlet()) {
            f.whileOn(running, new Expression().add(-1, f.excessKw(conduit, outletK)), maxRate * outletK);
        }
        return Expression.of(cooling);
    }
}
