package org.anergy.network;

import org.jspecify.annotations.Nullable;

/**
 * Equipment that turns electricity into as much heat, for any of several demands. It does not touch the network's
 * fluid, so its heat is not covered demand. Unlike a {@link Backup}, it has no part in the baseline.
 */
public interface Standby extends Equipment {
    /** The most for all its demands together. */
    double maxKw();
    /** The column of what it gives to a demand; null if it cannot serve that one. */
    @Nullable
    Column output(Service service);
}
