package org.anergy.planning.year;

import org.anergy.planning.ground.Forecast;
import org.jspecify.annotations.Nullable;

/** What one pass through the real hours is to do with one resource. */
final class ResourceTrajectory {
    final ResourceTarget target;

    /** The load expected in each hour. */
    final double[] hourlyKw;

    /** For a field, what that load means to its ground. */
    final @Nullable Forecast forecast;

    /** A course whose hours vary round the target's means as the given loads do round theirs. */
    ResourceTrajectory(ResourceTarget target, Blocks blocks, double[] shapeKw, Forecast.Caution caution) {
        this.target = target;
        double[] meansKw = blocks.means(shapeKw);
        hourlyKw = shapeKw.clone();
        for (int hour = blocks.start(0); hour < hourlyKw.length; hour++) {
            hourlyKw[hour] += target.loadsKw[blocks.of(hour)] - meansKw[blocks.of(hour)];
        }
        forecast =
                target.resource instanceof FieldResource field ? new Forecast(field.ground, hourlyKw, caution) : null;
    }
}
