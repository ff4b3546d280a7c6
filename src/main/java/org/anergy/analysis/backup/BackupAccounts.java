package org.anergy.analysis.backup;

import org.anergy.network.Technology;
import org.jspecify.annotations.Nullable;

/** The shape by which a technology says why a backup or a standby ran in its place. */
public interface BackupAccounts extends Technology.Part {

    /**
     * The limits of its unit in the fluid for that demand; null if the cluster has none. Where several units serve a
     * demand, the last technology's limits count, since its unit takes over where the others end.
     */
    default @Nullable UnitLimits limits(BackupUse use) {
        return null;
    }

    /** Gives reasons for plant that does not touch the fluid. It is asked only where the network could not serve. */
    default void explain(BackupUse use) {}
}
