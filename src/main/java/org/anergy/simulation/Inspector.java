package org.anergy.simulation;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Tests rules for one part of one element. A rule is given by its excess: how far the limit is passed, in the unit
 * of its kind, and zero or less where it holds or does not apply.
 */
record Inspector(ViolationLog findings, String element, String part) {
    Inspector part(String name) {
        return new Inspector(findings, element, name);
    }

    void hourly(ViolationKind kind, IntToDoubleFunction excess) {
        double worst = 0;
        int worstHour = 0;
        int firstHour = 0;
        int count = 0;
        double tolerance = kind.tolerance().amount();
        for (int hour = 0; hour < findings.hours(); hour++) {
            double size = findings.sizeOf(excess.applyAsDouble(hour));
            if (size > tolerance) {
                if (count++ == 0) {
                    firstHour = hour;
                }
                if (size > worst) {
                    worst = size;
                    worstHour = hour;
                }
            }
        }
        if (count > 0) {
            findings.add(new Violation(element, part, kind, worstHour + 1, worst, firstHour + 1, count));
        }
    }

    /** A rule whose breach has no size. */
    void never(ViolationKind kind, IntPredicate broken) {
        hourly(kind, hour -> broken.test(hour) ? Double.POSITIVE_INFINITY : 0);
    }

    /** A technology keeps its size, and one of no size is absent. */
    void size(double mostKw, IntToDoubleFunction kw) {
        hourly(
                mostKw > 0 ? ViolationKind.ABOVE_CAPACITY : ViolationKind.ABSENT,
                hour -> kw.applyAsDouble(hour) - mostKw);
    }

    /** A balance closes in each hour, and over the year. */
    void balance(IntToDoubleFunction surplusKw) {
        hourly(ViolationKind.DEMAND_BALANCE, hour -> Math.abs(surplusKw.applyAsDouble(hour)));
        yearly(ViolationKind.DEMAND_YEARLY_BALANCE, Math.abs(total(surplusKw)));
    }

    void yearly(ViolationKind kind, double excess) {
        double size = findings.sizeOf(excess);
        if (size > kind.tolerance().amount()) {
            findings.add(new Violation(element, part, kind, 0, size, 0, 0));
        }
    }

    /** The sum of an hourly quantity over the year. */
    double total(IntToDoubleFunction quantity) {
        double sum = 0;
        for (int hour = 0; hour < findings.hours(); hour++) {
            sum += quantity.applyAsDouble(hour);
        }
        return sum;
    }
}
