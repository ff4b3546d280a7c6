package org.anergy.planning.stores;

import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.planning.plant.Shortfall;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** How a cluster's store of heat is run: by its look-ahead or, without one, along a corridor that leaves no choice. */
public final class StorePolicy {
    final HeatStore store;
    final Corridor corridor;
    final @Nullable LookAhead lookAhead;
    final Outlook outlook;

    StorePolicy(HeatStore store, Corridor corridor, @Nullable LookAhead lookAhead, Outlook outlook) {
        this.store = store;
        this.corridor = corridor;
        this.lookAhead = lookAhead;
        this.outlook = outlook;
    }

    /** The store on a pass through some hours, beside the demand that it serves. */
    public StoreRun start(Cluster cluster, Shortfall heat, Schedule schedule) {
        return new StoreRun(this, cluster, heat, schedule);
    }

    public double capacityKwh() {
        return corridor.model.capacityKwh;
    }
}
