package org.anergy.analysis.accounts;

import java.util.List;
import org.anergy.network.ComponentListing;
import org.anergy.network.Edge;
import org.anergy.network.economics.ComponentKind;

/**
 * The shape by which a technology enters the results. Each method is called for every edge that has equipment, and
 * says nothing where that is of other technologies.
 *
 * <p>A machine needs only its kind, its size and its {@link Duty duties}. Three further shapes are for what does not
 * follow from those: {@code ExergyAccounts}, {@code BackupAccounts} and the report's {@code SummarySection}.
 */
public interface Accounts extends ComponentListing {

    /** Takes the plant that an edge has to buy. */
    interface Sizes {
        /** The quantity is how often the kind's costs count, such as a pipe's metres. */
        void add(ComponentKind kind, double size, double quantity);

        default void add(ComponentKind kind, double size) {
            add(kind, size, 1);
        }
    }

    /** Lists its plant on an edge, for the life cycle. */
    void size(EdgeYear year, Sizes sizes);

    default List<Duty> duties(EdgeYear year) {
        return List.of();
    }

    /** Adds to the pictures what does not follow from its duties. */
    default void chart(EdgeYear year, Charts charts) {}

    /** Where the plan gets more from its plant on an edge than a real one would give, and what to change. */
    default List<String> warnings(EdgeYear year) {
        return List.of();
    }

    /** Whether its plant on an edge can buy gas. */
    default boolean burnsGas(Edge edge) {
        return false;
    }
}
