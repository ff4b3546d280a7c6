package org.anergy.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of plant on an edge. Its record, its keys and its equations are in the folder of its {@link Technology}. */
public interface Equipment {
    /** What a plan records of it. */
    List<Column> columns();
    /**
     * The column of what it delivers to a demand from the network's fluid; null if it does not serve that demand so.
     */
    default @Nullable Column delivery(Service service) {
        return null;
    }

    /** Pieces stand in the fluid in the order of this number. What stands outside it comes last. */
    default int placeInFluid() {
        return Service.ALL.stream()
                .filter(service -> delivery(service) != null)
                .mapToInt(Service::position)
                .findFirst()
                .orElse(Service.ALL.size());
    }
}
