package org.anergy.technology.networkchiller.plan;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.FluidUnits;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * A network chiller in the hour's program. Its power is {@code P = Q e(To)}, for its cooling {@code Q} and its outlet
 * {@code To = T + (Q + P) / C}. With {@code k} the power's share for each kelvin, near an outlet {@code To0} that is
 *
 * <pre>P = e(To0) Q + k e(To0) Q0 (To - To0),    minimum load &lt;= Q</pre>
 */
public final class NetworkChillerUnits implements FluidUnits {
    /** The power is exact when it is within this share of the cooling, and within so many kW. */
    private static final double EXACT_SHARE = 1e-5;

    private static final double EXACT_KW = 1e-3;
    /** Newton's method finds the outlet to a millionth of a kelvin in so many steps. */
    private static final int NEWTON_STEPS = 3;
    /**
     * At a trickle the power would run away with the outlet. Such a state breaks the outlet's limit, and its feedback
     * is capped.
     */
    private static final double MOST_FEEDBACK = 0.5;

    @Override
    public List<FluidUnit> on(Edge edge, Network network) {
        return edge.all(NetworkChiller.class).stream()
                .<FluidUnit>map(chiller -> new Chilling(chiller, network.fluid(), List.of(chiller.service())))
                .toList();
    }

    private record Chilling(NetworkChiller chiller, Fluid fluid, List<Service> services) implements FluidUnit {
        @Override
        public Column column(int output) {
            return NetworkChiller.coolingKw(chiller.service());
        }

        @Override
        public Column powerColumn() {
            return NetworkChiller.powerKw(chiller.service());
        }

        @Override
        public double mostKw(int output) {
            return chiller.capacityKw();
        }

        @Override
        public double leastKw() {
            return chiller.minCoolingKw();
        }

        @Override
        public double warmestOutletC() {
            return chiller.warmestOutletC(fluid);
        }

        @Override
        public boolean isChargedForStarts() {
            return true;
        }

        @Override
        public boolean displacesHeating() {
            return chiller.reversedHeatPump();
        }

        @Override
        public boolean isLinear() {
            return chiller.powerPerK() == 0;
        }

        @Override
        public double toleranceKw(UnitState state, UnitForms forms) {
            return Math.min(EXACT_KW, EXACT_SHARE * state.outputKw[0]);
        }

        @Override
        public void linearise(UnitState state, UnitForms forms) {
            double coolingKw = state.outputKw[0];
            double rate = state.rateKwPerK;
            double powerKw = coolingKw / chiller.cop();
            double perCooling = 0;
            double perK = 0;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double reachedC = state.inletC + (coolingKw + powerKw) / rate;
                double outletC = Math.max(fluid.minC(), Math.min(warmestOutletC(), reachedC));
                perCooling = chiller.powerPerCooling(outletC);
                // Below the fluid's range the tangent would fall to a negative power, which could keep a loop that
                // cold.
                perK = reachedC < fluid.minC()
                        ? 0
                        : Math.min(MOST_FEEDBACK * rate, chiller.powerPerK() * perCooling * coolingKw);
                powerKw = (perCooling * coolingKw + perK * (state.inletC + coolingKw / rate - outletC))
                        / (1 - perK / rate);
            }
            double feedback = 1 / (1 - perK / rate);
            forms.power.set(powerKw, feedback * perK, feedback * (perCooling + perK / rate));
            forms.power.perRate = -feedback * perK * (coolingKw + powerKw) / (rate * rate);
            forms.gain.set(coolingKw, 0, 1).plus(1, forms.power);
            forms.requireOutlet(state, -1, warmestOutletC());
            if (chiller.minLoad() > 0) {
                forms.require(coolingKw - chiller.minCoolingKw(), 0, 1);
            }
        }
    }
}
