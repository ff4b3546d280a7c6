package org.anergy.technology.source.plan;

import org.anergy.physics.HeatTransfer;
import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Formulation;
import org.anergy.planning.relaxation.RelaxedRows;
import org.anergy.solver.Expression;
import org.anergy.technology.source.MediumExchanger;

/**
 * A source, with a binary {@code u} for each way in which heat may pass. {@code ε} is 1 where the flow is free, and
 * {@code G(m) / (c m)} at a given flow, which makes the rows exact. For the heat {@code Q} that it gives:
 *
 * <pre>
 * 0 ≤ Q ≤ u Qmax
 * while u = 1:  Q ≤ ε (c m θmedium − Hin),   Q ≤ G(M) (θmedium − θin)
 * </pre>
 *
 * The heat that it takes has the same rows with the temperatures' signs turned.
 */
final class SourceConstraints implements RelaxedRows.Unit {
    private final MediumExchanger exchanger;
    private final RelaxedRows.Place place;
    private final Formulation f;
    private final double[] mediumK;
    private final double[] kwPerK;
    private final double[] maxGivenKw;
    private final double[] maxTakenKw;

    SourceConstraints(MediumExchanger exchanger, RelaxedRows.Place place) {
        this.exchanger = exchanger;
        this.place = place;
        f = place.f();
        mediumK = f.steps.means(hour -> f.aboveMinK(exchanger.temperatureC().at(hour)));
        kwPerK = f.steps.means(exchanger.kwPerK()::at);
        maxGivenKw = f.steps.means(exchanger.maxHeatingKw()::at);
        maxTakenKw = f.steps.means(exchanger.maxCoolingKw()::at);
    }

    @Override
    public void exchange(Conduit conduit) {
        int inlet = place.inlet().applyAsInt(conduit);
        Expression givenKw = pass(conduit, inlet, 1);
        Expression takenKw = pass(conduit, inlet, -1);
        conduit.give(givenKw);
        conduit.take(takenKw);
    }

    /** The sign is positive for the heat that it gives. */
    private Expression pass(Conduit conduit, int inlet, int sign) {
        int step = conduit.step;
        double maxRate = f.specificHeat() * conduit.maxFlowKgPerS();
        double conductance = HeatTransfer.effectiveConductance(kwPerK[step], maxRate);
        double bestK = sign > 0 ? mediumK[step] : f.spanK() - mediumK[step];
        double maxKw = Math.min((sign > 0 ? maxGivenKw : maxTakenKw)[step], conductance * bestK);
        if (maxKw <= 0) {
            return new Expression();
        }
        f.names.begin(conduit, sign > 0 ? "source_heating" : "source_cooling");
        int heat = f.upTo("kw", maxKw);
        double gasPerKw = sign > 0 ? exchanger.gasPerKw() : 0;
        f.buy(step, exchanger.powerPerKw() * f.electricityPerKwh[step] + gasPerKw * f.gasPerKwh[step], heat);
        double share = f.fixesFlows() ? conductance / maxRate : 1;
        Expression beyondFlow = Expression.of(heat).add(sign * share, f.excessKw(conduit, mediumK[step]));
        Expression beyondSurface =
                Expression.of(heat).add(sign * conductance, inlet).addConstant(-sign * conductance * mediumK[step]);
        double contraryK = f.spanK() - bestK;
        if (contraryK <= 0) {
            f.model.addAtMost(beyondFlow, 0);
            f.model.addAtMost(beyondSurface, 0);
        } else {
            int running = f.addSwitch("is_on", Expression.of(heat));
            f.model.addAtMost(Expression.of(heat).add(-maxKw, running), 0);
            f.whileOn(running, beyondFlow, share * maxRate * contraryK);
            f.whileOn(running, beyondSurface, conductance * contraryK);
        }
        return Expression.of(heat);
    }
}
