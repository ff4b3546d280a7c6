package org.anergy.technology.ratedheatpump.plan;

import java.util.List;
import org.anergy.network.Edge;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.FluidUnits;
import org.anergy.technology.ratedheatpump.RatedHeatPump;

/** A rated heat pump in the hour's program. */
public final class RatedHeatPumpUnits implements FluidUnits {
    @Override
    public List<FluidUnit> on(Edge edge, Network network) {
        RatedHeatPump pump = edge.find(RatedHeatPump.class);
        return pump == null ? List.of() : List.of(new RatedHeating(pump, edge.find(HeatStore.class), network.fluid()));
    }
}
