package org.anergy.planning.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anergy.network.Network;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** What stands behind one station's units as it goes through the hours. */
public interface StationPlant {
    /** Fills in the terms of its units, which have been moved to the hour. */
    void offer(int hour);
    /** Serves what the dispatch of the offered hour leaves, writes it all down and moves on to the next hour. */
    void settle(int hour, Dispatch dispatch);
    /**
     * The plants of all clusters and sources.
     *
     * @param policies by cluster index, for those with a store
     * @param schedule null for hours that are only offered, and never settled
     */
    static List<StationPlant> of(
            Network network,
            Tariff tariff,
            HourTerms terms,
            Map<Integer, StorePolicy> policies,
            @Nullable Schedule schedule) {
        List<StationPlant> plants = new ArrayList<>();
        for (int index = 0; index < network.clusters().size(); index++) {
            plants.add(new ClusterPlant(
                    network.clusters().get(index), index, tariff, terms, policies.get(index), schedule));
        }
        int first = network.clusters().size() + network.fields().size();
        for (int index = 0; index < network.sources().size(); index++) {
            plants.add(new SourcePlant(network.sources().get(index), first + index, tariff, terms, schedule));
        }
        return plants;
    }
}
