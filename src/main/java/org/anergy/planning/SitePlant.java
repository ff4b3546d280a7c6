package org.anergy.planning;

import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Technology;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A plant on the buildings' side of a cluster, which is planned apart from the network. It serves what the network
 * leaves to the backups.
 */
public interface SitePlant {
    /** The shape of a technology that has such plants. */
    interface Finder extends Technology.Part {
        /** The cluster's plant; null if it has none. */
        @Nullable
        SitePlant find(Network network, Cluster cluster, Past past, Objective objective, Control control);
    }

    /** One way to divide the cluster's demands between the network and the plant. */
    interface Division {
        /** The cluster for the network's planner: without the plant, and without what that gives for certain. */
        Cluster forNetwork();

        /** Adds the plant to a plan of that network, and corrects the backups' columns. */
        void plan(Schedule schedule, Deadline deadline);

        /** The same with the plant at rest. */
        void rest(Schedule schedule);
    }

    /** For messages, in lower case. */
    String name();

    /** Whether a unit in the network serves the same demand, and may be the dearer of the two. */
    boolean hasRival();

    /**
     * Divides the demands.
     *
     * @param ahead whether the plant goes before the network; if not, it takes only what the backups cannot give
     */
    Division divide(boolean ahead, Deadline deadline);

    /** The cluster for the network's bound. */
    Cluster forBound();

    /** A proven least value for what the plant adds to the objective of {@link #forBound}; negative where it saves. */
    double lowerBound(Deadline deadline);
}
