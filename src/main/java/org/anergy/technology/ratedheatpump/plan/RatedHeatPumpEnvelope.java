package org.anergy.technology.ratedheatpump.plan;

import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.planning.bound.Envelope;
import org.anergy.planning.bound.UnitEnvelope;
import org.anergy.planning.relaxation.RelaxedRows;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.jspecify.annotations.Nullable;

/** The best that it can do, for the bound and the relaxation. */
public final class RatedHeatPumpEnvelope implements Envelope, RelaxedRows {
    @Override
    public @Nullable Unit rows(Equipment piece, Place place) {
        return piece instanceof RatedHeatPump pump ? new RatedHeatPumpConstraints(pump, place) : null;
    }

    @Override
    public @Nullable UnitEnvelope unit(Equipment piece, Cluster cluster, Service service, Fluid fluid) {
        return piece instanceof RatedHeatPump pump ? new RatedSupply(pump, cluster, service, fluid) : null;
    }

    @Override
    public @Nullable Scalable scalable(Equipment piece) {
        return piece instanceof RatedHeatPump one
                ? new Scalable(
                        one.scale(),
                        scale -> new RatedHeatPump(
                                one.ratings(), scale, one.supplyC(), one.hotWaterC(), one.ratedSpreadK(), one.rated()))
                : null;
    }
}
