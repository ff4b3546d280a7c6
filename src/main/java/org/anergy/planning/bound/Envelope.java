package org.anergy.planning.bound;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Technology;
import org.jspecify.annotations.Nullable;

/**
 * The shape in which a technology tells the bound what it can do at best. Each method is asked about every piece of
 * equipment, and answers null for those of other technologies. Whatever stands in the fluid must have an answer.
 */
public interface Envelope extends Technology.Part {
    /** A piece that serves a cluster's demand from the fluid. */
    default @Nullable UnitEnvelope unit(Equipment piece, Cluster cluster, Service service, Fluid fluid) {
        return null;
    }

    /** A piece of a source. */
    default @Nullable Medium medium(Equipment piece) {
        return null;
    }

    /** A piece of which one large one can do all that several small ones can do together. */
    default @Nullable Scalable scalable(Equipment piece) {
        return null;
    }

    /**
     * A piece's size, in any unit that adds up.
     *
     * @param atSize the same piece at another size; pieces that are equal at the size 1 are alike
     */
    record Scalable(double size, DoubleFunction<Equipment> atSize) {}

    /** The first answer that any of a network's technologies gives. */
    static <T> Optional<T> ask(Network network, Function<Envelope, @Nullable T> question) {
        for (Envelope envelope : network.parts(Envelope.class)) {
            T answer = question.apply(envelope);
            if (answer != null) {
                return Optional.of(answer);
            }
        }
        return Optional.empty();
    }
}
