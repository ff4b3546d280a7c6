package org.anergy.planning.relaxation;

import java.util.List;
import org.anergy.network.Branch;
import org.anergy.physics.HeatTransfer;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;

/**
 * The heat that a buried pipe gains in one step. At a given flow it is exactly {@code Q = ε(m) (c m θsoil − Hin)}, with
 * {@code ε = G(m) / (c m)}. Where the flow is free, {@code ε} is that of one usual flow, which makes {@code Q} linear.
 */
final class SoilConstraints {
    /** Pipes are sized for the year's peak, and carry about this share of it on average. */
    private static final double USUAL_FLOW_SHARE = 0.25;

    private SoilConstraints() {}

    static void add(Formulation f, Branch.Soil soil, List<Conduit> conduits) {
        double[] soilC = f.steps.means(soil.temperatureC()::at);
        for (Conduit conduit : conduits) {
            double rateKwPerK = f.specificHeat() * conduit.maxFlowKgPerS() * (f.fixesFlows() ? 1 : USUAL_FLOW_SHARE);
            if (rateKwPerK > 0) {
                f.names.begin(conduit, "soil");
                int gain = f.between("gain_kw", -LinearModel.INFINITY, LinearModel.INFINITY);
                double share = HeatTransfer.effectiveConductance(soil.kwPerK(), rateKwPerK) / rateKwPerK;
                f.model.addEqual(
                        Expression.of(gain).add(share, f.excessKw(conduit, f.aboveMinK(soilC[conduit.step]))), 0);
                conduit.give(Expression.of(gain));
            }
        }
    }
}
