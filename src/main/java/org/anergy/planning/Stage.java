package org.anergy.planning;

import org.anergy.solver.MilpRun;
import org.jspecify.annotations.Nullable;

/**
 * What one stage of the planning gave.
 *
 * @param savingShare its saving as a share of the baseline, or NaN where it gave none
 * @param milp its branch-and-bound searches taken together, or null if it ran none
 */
public record Stage(
        String name,
        double savingShare,
        String detail,
        @Nullable MilpRun milp) {
    public Stage(String name, double savingShare, String detail) {
        this(name, savingShare, detail, null);
    }
}
