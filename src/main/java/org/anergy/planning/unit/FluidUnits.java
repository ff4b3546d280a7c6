package org.anergy.planning.unit;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Technology;

/** A technology's part in the hour's program. */
public interface FluidUnits extends Technology.Part {
    /** New units for this technology's equipment on an edge; none if it has no such equipment. */
    List<FluidUnit> on(Edge edge, Network network);
    /** The cluster as it seems when a store lets its units run for a part of the time, with no minimum load. */
    default Cluster partTime(Cluster cluster, Fluid fluid) {
        return cluster;
    }
}
