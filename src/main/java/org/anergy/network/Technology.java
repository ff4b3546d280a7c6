package org.anergy.network;

import java.util.List;

/**
 * A kind of equipment, as the stages see it. Each stage has an interface, its <em>shape</em>, and asks the network for
 * the parts that have it. So no stage names a technology.
 */
public record Technology(List<Part> parts) {
    /** What a technology gives to one stage. It holds no state. */
    public interface Part {}

    public Technology {
        parts = List.copyOf(parts);
    }

    public static Technology of(Part... parts) {
        return new Technology(List.of(parts));
    }
    /** The parts of one shape, in the order of their technologies. */
    public static <T extends Part> List<T> parts(List<Technology> technologies, Class<T> shape) {
        return technologies.stream()
                .flatMap(technology -> technology.parts.stream())
                .filter(shape::isInstance)
                .map(shape::cast)
                .toList();
    }
}
