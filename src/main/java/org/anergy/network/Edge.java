package org.anergy.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that fluid passes on its way from one junction to another. */
public sealed interface Edge permits Cluster, Field, Source, Branch {
    Link link();

    /** The same thing with other hydraulics. */
    Edge withLink(Link link);

    default String id() {
        return link().id();
    }

    /** Its plant. That which stands in the fluid is listed in the order in which the fluid passes it. */
    default List<Equipment> equipment() {
        return List.of();
    }

    default <T extends Equipment> List<T> all(Class<T> kind) {
        return equipment().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
    /** Its first piece of a kind, if it has one. */
    default <T extends Equipment> @Nullable T find(Class<T> kind) {
        for (Equipment piece : equipment()) {
            if (kind.isInstance(piece)) {
                return kind.cast(piece);
            }
        }
        return null;
    }
    /** Its piece of a kind that serves a demand from the fluid, if it has one. */
    default <T extends Equipment> @Nullable T find(Class<T> kind, Service service) {
        for (Equipment piece : equipment()) {
            if (kind.isInstance(piece) && piece.delivery(service) != null) {
                return kind.cast(piece);
            }
        }
        return null;
    }
}
