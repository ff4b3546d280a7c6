package org.anergy.planning.year;

import java.util.List;
import java.util.function.IntFunction;
import org.anergy.planning.hour.Pattern;

/** What the sample hours taught: the year's targets, and good patterns to start from. */
final class CoordinationResult {
    /** By resource. */
    final List<ResourceTarget> targets;

    final PatternLibrary library;

    /** The pattern whose directions are the usual ones. */
    final Pattern founding;

    /** By block, an hour's cost for each kelvin by which all walls are warmer. */
    final double[] costsPerK;

    /** For an hour, how far each resource's load lies above its block's mean. */
    final IntFunction<double[]> offsetsKwNear;

    CoordinationResult(
            List<ResourceTarget> targets,
            PatternLibrary library,
            Pattern founding,
            double[] costsPerK,
            IntFunction<double[]> offsetsKwNear) {
        this.targets = targets;
        this.library = library;
        this.founding = founding;
        this.costsPerK = costsPerK;
        this.offsetsKwNear = offsetsKwNear;
    }
}
