package org.anergy.schedule;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;

/** What one year hands to the next. */
public final class Succession {
    private Succession() {}

    /** The same year again, on the ground that the schedule leaves and with the tanks that it chose. */
    public static Network nextYear(Network network, Schedule schedule) {
        List<Edge> edges = new ArrayList<>(network.branches());
        edges.addAll(network.sources());
        for (Field field : network.fields()) {
            edges.add(field.withHistory(field.historyKw().followedBy(schedule.extractionKw(field))));
        }
        for (Cluster cluster : network.clusters()) {
            HeatStore store = cluster.find(HeatStore.class);
            HeatStore built = store == null ? null : store.withCapacityKwh(schedule.storeCapacityKwh(cluster));
            edges.add(cluster.with(HeatStore.class, built));
        }
        return network.withEdges(edges).withGroundRule(network.groundRule().next());
    }
}
