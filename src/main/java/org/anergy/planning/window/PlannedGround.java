package org.anergy.planning.window;

import java.util.function.IntToDoubleFunction;
import org.anergy.network.Field;
import org.anergy.planning.ground.Ground;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.util.MathArrays;

/** One field under the year as it stands, and how other loads in a window would move its wall. */
final class PlannedGround {
    final Ground ground;
    final Field field;
    final double[] extractionKw;
    final double[] wallsC;

    /** The walls of the last year of the long-term rule; else this year's. */
    final double[] lastWallsC;

    private final double[] pulse;
    private final Window window;

    PlannedGround(Ground ground, Schedule planned, Window window) {
        this.ground = ground;
        this.window = window;
        field = ground.field();
        extractionKw = planned.extractionKw(field);
        wallsC = ground.wallsC(extractionKw);
        lastWallsC = MathArrays.ebeSubtract(wallsC, ground.driftsK(extractionKw));
        pulse = ground.pulseKPerKw();
    }

    /** How far the wall falls within an hour for each kW. */
    double responseKPerKw() {
        return pulse[0];
    }

    /** The wall's fall in an hour for a kW in a step. */
    double fallKPerKw(int step, int hour) {
        int lag = hour - window.hour(step);
        return lag < 0 ? 0 : pulse[lag];
    }

    /** What the years between add to that fall in the last year. */
    double driftKPerKw(int step, int hour) {
        return ground.driftKPerKw(window.hour(step), window.hour(step) + 1, hour);
    }

    /** The wall in a step that has no load, as the year stands. */
    double restingWallC(int step) {
        int hour = window.hour(step);
        return wallsC[hour] + pulse[0] * extractionKw[hour];
    }

    /** The same after other loads in the earlier steps. */
    double restingWallC(int step, IntToDoubleFunction loadsKw) {
        double wallC = restingWallC(step);
        for (int earlier = 0; earlier < step; earlier++) {
            wallC -= fallKPerKw(earlier, window.hour(step))
                    * (loadsKw.applyAsDouble(earlier) - extractionKw[window.hour(earlier)]);
        }
        return wallC;
    }

    /** The ground rule's sum over the year as it stands. */
    double sum(Ground.YearSum rule) {
        return MathArrays.linearCombination(rule.weights().toArray(), extractionKw);
    }
}
