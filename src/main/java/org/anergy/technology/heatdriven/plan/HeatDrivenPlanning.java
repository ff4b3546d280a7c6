package org.anergy.technology.heatdriven.plan;

import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.Control;
import org.anergy.planning.SitePlant;
import org.anergy.schedule.Past;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.jspecify.annotations.Nullable;

/** A heat-driven plant is planned apart from the network. */
public final class HeatDrivenPlanning implements SitePlant.Finder {
    @Override
    public @Nullable SitePlant find(Network network, Cluster cluster, Past past, Objective objective, Control control) {
        return cluster.find(DrivenPlant.class) == null
                ? null
                : new DrivenPlanner(network, cluster, past, objective, control);
    }
}
