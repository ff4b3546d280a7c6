package org.anergy.simulation;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Tests rules for one part of one element. A rule is given by its excess: how far the limit is passed, in the unit
 * of its kind, and zero or less where it holds or does not apply.
 */
public final class Inspector {
    private final ViolationLog findings;
    private final String element;
    private final String part;

    Inspector(ViolationLog findings, String element, String part) {
        this.findings = findings;
        this.element = element;
        this.part = part;
    }

    ViolationLog findings() {
        return findings;
    }

    public Inspector part(String name) {
        return new Inspector(findings, element, name);
    }

    public void hourly(ViolationKind kind, IntToDoubleFunction excess) {
        hourly(kind, kind.tolerance(), excess);
    }

    /** With another tolerance than the kind's own, in the same unit. */
    public void hourly(ViolationKind kind, Tolerance room, IntToDoubleFunction excess) {
        double worst = 0;
        int worstHour = 0;
        int firstHour = 0;
        int count = 0;
        double tolerance = room.amount();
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
    public void never(ViolationKind kind, IntPredicate broken) {
        hourly(kind, hour -> broken.test(hour) ? Double.POSITIVE_INFINITY : 0);
    }

    /** A balance closes in each hour, and over the year. */
    public void balance(Tolerance room, IntToDoubleFunction surplusKw) {
        hourly(ViolationKind.DEMAND_BALANCE, room, hour -> Math.abs(surplusKw.applyAsDouble(hour)));
        yearly(ViolationKind.DEMAND_YEARLY_BALANCE, Math.abs(total(surplusKw)));
    }

    public void yearly(ViolationKind kind, double excess) {
        double size = findings.sizeOf(excess);
        if (size > kind.tolerance().amount()) {
            findings.add(new Violation(element, part, kind, 0, size, 0, 0));
        }
    }

    /** The sum of an hourly quantity over the year. */
    public double total(IntToDoubleFunction quantity) {
        double sum = 0;
        for (int hour = 0; hour < findings.hours(); hour++) {
            sum += quantity.applyAsDouble(hour);
        }
        return sum;
    }
}
