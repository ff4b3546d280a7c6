package org.anergy.planning.relaxation;

import java.util.function.ToIntFunction;
import org.anergy.network.Equipment;
import org.anergy.network.HeatStore;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Technology;
import org.anergy.solver.Expression;
import org.jspecify.annotations.Nullable;

/** The shape in which a technology writes its rows of the McCormick MILP. */
public interface RelaxedRows extends Technology.Part {
    /** The writer for a piece that stands in the fluid of a cluster or a source; null for another technology's. */
    @Nullable
    Unit rows(Equipment piece, Place place);

    /** Writes one piece's rows. It is asked in the order in which the fluid passes the services. */
    interface Unit {
        /** Adds its rows for one demand and step, and returns what it delivers. The demand takes at most so much. */
        default Expression deliver(Service service, Conduit conduit, double wantedKw) {
            return new Expression();
        }

        /** Adds a source's rows for one step. */
        default void exchange(Conduit conduit) {}

        /** The share of each step's demand that it can follow in the real hours; null if that is all of it. */
        default double @Nullable [] reachableShares(Series demandKw) {
            return null;
        }
    }

    /**
     * Where a piece stands.
     *
     * @param inlet gives a variable for the edge's inlet above the fluid's minimum
     * @param store that of its cluster's heat
     */
    record Place(
            Formulation f,
            ToIntFunction<Conduit> inlet,
            @Nullable HeatStore store) {
        Unit unit(Equipment piece) {
            for (RelaxedRows part : f.network.parts(RelaxedRows.class)) {
                Unit unit = part.rows(piece, this);
                if (unit != null) {
                    return unit;
                }
            }
            throw new IllegalStateException(piece.getClass() + " has no rows in the relaxation.");
        }
    }
}
