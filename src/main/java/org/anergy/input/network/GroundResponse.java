package org.anergy.input.network;

import java.util.List;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.physics.GFunction;
import org.anergy.physics.ground.Borehole;
import org.anergy.physics.ground.FiniteLineSource;
import org.anergy.physics.ground.Trenches;

/** Where a field's g-function comes from. Equal sources give equal functions, so each is worked out once. */
sealed interface GroundResponse {
    /**
     * The response up to that hour at least.
     *
     * @throws InputException if the source does not reach so far
     */
    GFunction gFunction(double lastHour);

    /** A table that the user supplied. */
    record Given(String file, GFunction table) implements GroundResponse {
        @Override
        public GFunction gFunction(double lastHour) {
            double[] hours = table.hours();
            if (hours[hours.length - 1] < lastHour) {
                throw new InputException(file + ": the g-function ends at hour "
                        + Spelling.plain(hours[hours.length - 1]) + ", but so many years need it up to hour "
                        + Spelling.plain(lastHour) + ". Extend it, or plan fewer years.");
            }
            return table;
        }
    }

    /** Boreholes in the ground, whose response takes a while to compute. */
    record Geometry(List<Borehole> boreholes, double diffusivityM2PerS) implements GroundResponse {
        @Override
        public GFunction gFunction(double lastHour) {
            return FiniteLineSource.gFunction(boreholes, diffusivityM2PerS, lastHour);
        }
    }

    /** The pipes of a horizontal loop. */
    record Shallow(Trenches trenches, double diffusivityM2PerS) implements GroundResponse {
        @Override
        public GFunction gFunction(double lastHour) {
            return trenches.gFunction(diffusivityM2PerS, lastHour);
        }
    }
}
