package org.anergy.planning.hour;

import java.util.List;
import java.util.SplittableRandom;

/** A way to dispatch an hour under its terms. One thread uses one solver, hour after hour. */
public interface HourSolver {
    /** The best feasible dispatch found under the terms as they now stand. At worst, nothing flows. */
    Dispatch solve(int hour, List<Pattern> starts, SearchEffort effort, SplittableRandom random);
}
