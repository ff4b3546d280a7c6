package org.anergy.network;

import org.jspecify.annotations.Nullable;

/**
 * A pipe.
 *
 * @param soil null if it passes its inlet's temperature on unchanged
 */
public record Branch(Link link, @Nullable Soil soil) implements Edge {
    /** The ground round a buried pipe.
     *
     * @param kwPerK from the fluid to the undisturbed soil, over the pipe's whole length
     */
    public record Soil(double kwPerK, Series temperatureC) {}

    public Branch(Link link) {
        this(link, null);
    }

    @Override
    public Branch withLink(Link changed) {
        return new Branch(changed, soil);
    }
}
