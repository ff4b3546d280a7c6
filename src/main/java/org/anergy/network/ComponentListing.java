package org.anergy.network;

import java.util.List;
import java.util.stream.Stream;
import org.anergy.network.economics.ComponentKind;

/** The shape by which a technology lists its kinds of plant that have life-cycle costs. */
public interface ComponentListing extends Technology.Part {
    List<ComponentKind> componentKinds();

    /** The kinds of some technologies, and then those of the core model. */
    static List<ComponentKind> all(List<Technology> technologies) {
        return Stream.concat(
                        Technology.parts(technologies, ComponentListing.class).stream()
                                .flatMap(part -> part.componentKinds().stream()),
                        ComponentKind.CORE.stream())
                .distinct()
                .toList();
    }
}
