package org.anergy.simulation;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Service;
import org.anergy.network.Technology;

/**
 * A technology's exact rules. They share no code with its planning.
 *
 * @param <T> its equipment
 */
public interface Check<T extends Equipment> extends Technology.Part {
    /**
     * A column that the technology may have. It must be zero on an edge whose equipment does not list it.
     *
     * @param part what a violation calls the machine that it belongs to
     * @param signed whether it may be negative, or {@link #check} judges its sign
     */
    record Owned(Column column, String part, boolean signed) {
        public Owned(Column column, String part) {
            this(column, part, false);
        }
    }

    /** A column in a demand's balance: with a sign of 1 it serves the demand, and with -1 it adds to it. */
    record Supplied(Column column, int sign) {}

    Class<T> kind();

    List<Owned> columns();

    /** Whether an edge of that kind can have the technology. */
    default boolean suits(Edge edge) {
        return edge instanceof Cluster;
    }

    /** Tests the piece's rules, adds its heat to the fluid, and books what it buys. */
    void check(T piece, EdgeReplay edge);

    /** The piece's part in a demand's balance. A standby heater's output counts without being named here. */
    default List<Supplied> supplies(T piece, Service service) {
        Column delivery = piece.delivery(service);
        return delivery == null ? List.of() : List.of(new Supplied(delivery, 1));
    }
}
