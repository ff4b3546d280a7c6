package org.anergy.planning.window;

import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/** What the other hours of a window ask of one hour. */
interface HourAims {
    LoadAim extraction(int field);

    /** Of a cluster's store; its price is for the energy stored. */
    LoadAim intake(int cluster);

    /** Null where a demand may dissipate nothing. */
    @Nullable
    LoadAim dissipation(int cluster, Service service);
}
