package org.anergy.analysis.exergy;

import java.util.OptionalDouble;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.network.Technology;

/** The shape of a technology whose exergy does not follow from its duties alone. */
public interface ExergyAccounts extends Technology.Part {

    /** Enters what its plant on an edge takes in, gives out and destroys, beyond its duties. */
    default void enter(EdgeYear year, FluidExergy fluid, ExergyBalance balance) {}

    /** The temperature at which its plant lets a cluster take a kind of cooling; empty if it has no say in that. */
    default OptionalDouble coolingC(Cluster cluster, Service cooling, double usualC) {
        return OptionalDouble.empty();
    }
}
