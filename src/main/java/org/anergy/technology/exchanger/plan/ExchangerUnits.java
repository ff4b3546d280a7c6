package org.anergy.technology.exchanger.plan;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.FluidUnits;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.technology.exchanger.Exchanger;

/** An exchanger in the hour's program: all its cooling goes into the fluid, whose inlet and outlet keep its limits. */
public final class ExchangerUnits implements FluidUnits {
    @Override
    public List<FluidUnit> on(Edge edge, Network network) {
        return edge.all(Exchanger.class).stream()
                .<FluidUnit>map(exchanger -> new FreeCooling(exchanger, network.fluid(), List.of(exchanger.service())))
                .toList();
    }

    private record FreeCooling(Exchanger exchanger, Fluid fluid, List<Service> services) implements FluidUnit {
        @Override
        public Column column(int output) {
            return Exchanger.coolingKw(exchanger.service());
        }

        @Override
        public double mostKw(int output) {
            return exchanger.capacityKw();
        }

        @Override
        public double warmestInletC() {
            return exchanger.maxInletC();
        }

        @Override
        public double warmestOutletC() {
            return Math.min(exchanger.maxOutletC(), fluid.maxC());
        }

        @Override
        public void linearise(UnitState state, UnitForms forms) {
            forms.gain.set(state.outputKw[0], 0, 1);
            Form outlet = forms.requireOutlet(state, -1, warmestOutletC());
            if (exchanger.fixedOutlet() && exchanger.maxOutletC() > fluid.maxC()) {
                forms.requireOutlet(state, 1, exchanger.maxOutletC());
            } else if (exchanger.fixedOutlet()) {
                outlet.most = 0;
            } else if (exchanger.maxInletC() < warmestOutletC()) {
                forms.requireInlet(state, -1, exchanger.maxInletC());
            }
        }
    }
}
