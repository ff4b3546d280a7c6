package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a unit in the fluid can do while it runs: the corners of a convex polygon, in order round it. The draw is the
 * heat taken from the fluid, and is negative for cooling.
 *
 * @param takesAtC while it draws heat, the mean of its inlet and outlet is no colder
 * @param givesAtC while it gives heat, that mean is no warmer; at least {@code takesAtC}
 * @param performance if there is one, it sets the power and the draw, and the corners only what is delivered
 */
public record Supply(
        List<Point> corners,
        double takesAtC,
        double givesAtC,
        @Nullable Performance performance) {
    public static final Supply NONE = new Supply(List.of(), 0, 0);

    /** A corner this far outside a limit is kept, so that rounding never cuts off a real operating point. */
    public static final double ROUNDING = 1e-7;

    /** One way to run. */
    public record Point(double deliveredKw, double powerKw, double drawKw, double inletC) {
        Point towards(Point other, double share) {
            return new Point(
                    deliveredKw + share * (other.deliveredKw - deliveredKw),
                    powerKw + share * (other.powerKw - powerKw),
                    drawKw + share * (other.drawKw - drawKw),
                    inletC + share * (other.inletC - inletC));
        }
    }

    public Supply(List<Point> corners, double takesAtC, double givesAtC) {
        this(corners, takesAtC, givesAtC, null);
    }

    /** A unit that delivers anything up to a limit. */
    public static Supply upTo(double mostKw, Performance performance) {
        return new Supply(List.of(new Point(0, 0, 0, 0), new Point(mostKw, 0, 0, 0)), 0, 0, performance);
    }

    /** The part in which an affine function is not negative. */
    public Supply where(ToDoubleFunction<Point> slack) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            double here = slack.applyAsDouble(from) + ROUNDING;
            double there = slack.applyAsDouble(to) + ROUNDING;
            if (here >= 0) {
                kept.add(from);
            }
            if ((here >= 0) != (there >= 0)) {
                kept.add(from.towards(to, here / (here - there)));
            }
        }
        return new Supply(kept, takesAtC, givesAtC, performance);
    }
}
