package org.anergy.network;

import java.util.List;

/** An edge whose equipment exchanges heat with something outside the network, and serves no demand. */
public record Source(Link link, List<Equipment> equipment) implements Edge {
    public Source {
        equipment = List.copyOf(equipment);
    }

    @Override
    public Source withLink(Link changed) {
        return new Source(changed, equipment);
    }
}
