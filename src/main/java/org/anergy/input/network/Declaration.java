package org.anergy.input.network;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Section;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Technology;

/**
 * What a technology says to the readers of a network file: its keys, how they are read, and what looks like a mistake.
 * Its part of the JSON Schema is the resource {@code schema.json} in its package, which is merged into the whole.
 */
public interface Declaration extends Technology.Part {
    /**
     * What a piece can give to a demand, for the warnings of a number in the wrong unit.
     *
     * @param key the keys within the cluster that set it, joined by dots
     * @param inFluid whether it passes that heat to or from the network's fluid
     */
    record Size(String key, double outputKw, boolean inFluid) {}

    /** The JSON Schema of a network that may use these technologies. */
    static NetworkSchema schemaOf(List<Technology> technologies) {
        return NetworkSchema.with(Technology.parts(technologies, Declaration.class).stream()
                .map(Declaration::schema)
                .toList());
    }

    default URL schema() {
        return Objects.requireNonNull(getClass().getResource("schema.json"));
    }

    /** The keys of a cluster that put it into the network's fluid. A cluster with none of them may stand alone. */
    default List<String> keysInFluid() {
        return List.of();
    }

    /** A cluster's pieces of this technology. It must ask for its keys whether they are there or not. */
    default List<Equipment> readCluster(EdgeInput cluster) {
        return List.of();
    }

    /** The same for a source. */
    default List<Equipment> readSource(EdgeInput source) {
        return List.of();
    }

    /** Whether a cluster that relies on this technology is refused, and not only warned of, if no flow can reach it. */
    default boolean needsLoop(Cluster cluster) {
        return false;
    }

    default List<Size> sizes(Cluster cluster, Service service) {
        return List.of();
    }

    /** Warns of what is allowed but probably a mistake, in a cluster that was read without fault. */
    default void warn(Section keys, Cluster cluster, Fluid fluid) {}

    /** The hourly values of an edge that a user should see, by a label that ends in their unit. */
    default Map<String, Series> series(Edge edge) {
        return Map.of();
    }
}
