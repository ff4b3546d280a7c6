package org.anergy.planning.year;

import java.util.List;
import org.anergy.network.Series;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.schedule.Schedule;
import org.anergy.solver.ConvexCurve;

/** Something of which the hours can take only so much together. Loads are in kW. */
sealed interface Resource permits FieldResource, DissipationResource {
    /**
     * {@code min <= sum over blocks of weight * mean load <= max}.
     *
     * @param weights by block; none is negative
     */
    record Limit(Series weights, double min, double max) {}

    /** The size by which a departure from a target is judged. */
    double usualLoadKw();

    /** The least mean load that a block can have. */
    double leastLoadKw();

    /** The limits on the blocks' mean loads, if the hours vary round those means as the given ones do. */
    List<Limit> limits(double[] hourlyKw, Forecast.Caution caution);

    /** The curve in an hour's terms that prices this resource. */
    ConvexCurve costIn(HourTerms terms);

    double loadKw(Dispatch dispatch, int hour);

    /** The live column of its loads. */
    double[] loadsKw(Schedule schedule);
}
