package org.anergy.simulation;

import java.util.ArrayList;
import java.util.List;

/** The violations of one replay, in the order in which they were found. */
final class ViolationLog {
    private final int hours;
    private final boolean yearIsOver;
    private final List<Violation> violations = new ArrayList<>();
    private boolean cellsMissing;

    /** Takes how many hours to inspect, and whether they are the whole year. */
    ViolationLog(int hours, boolean yearIsOver) {
        this.yearIsOver = yearIsOver;
        this.hours = hours;
    }

    /** An empty log for a part of the work, which {@link #add} takes back in order. */
    ViolationLog fork() {
        ViolationLog part = new ViolationLog(hours, yearIsOver);
        part.cellsMissing = cellsMissing;
        return part;
    }

    Inspector inspect(String element) {
        return new Inspector(this, element, "");
    }

    int hours() {
        return hours;
    }

    /** Whether the rules on how the year ends can be judged. */
    boolean yearIsOver() {
        return yearIsOver;
    }

    void add(Violation violation) {
        violations.add(violation);
        cellsMissing |= violation.kind() == ViolationKind.NOT_A_NUMBER;
    }

    /**
     * The size of an excess. One that is not a number is infinite, unless a missing cell has been reported: the
     * replay has failed by then, and the checks that depend on that cell would only bury the cause.
     */
    double sizeOf(double excess) {
        if (Double.isNaN(excess)) {
            return cellsMissing ? 0 : Double.POSITIVE_INFINITY;
        }
        return excess;
    }

    List<Violation> violations() {
        return violations;
    }
}
