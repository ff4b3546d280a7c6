package org.anergy.planning.relaxation;

import java.util.Map;
import org.anergy.solver.MilpRun;
import org.jspecify.annotations.Nullable;

/**
 * What a MILP on typical days claims for the year. It is neither a plan that can be run nor a bound.
 *
 * @param claimed the objective, with unmet demand counted as the baseline would serve it
 * @param baseline the objective on the same days if boilers and chillers served all demand
 * @param penalised the objective with its penalty on unmet demand, by which solutions are ranked
 * @param flowsKgPerS signed, by edge and real hour; they balance at every junction
 * @param headings 1 for forward and -1 for reverse, by edge and real hour, idle edges included
 * @param storeSizesKwh by cluster id; zero without a store
 * @param milp how the branch and bound ended; null for a first solution that none has improved yet
 */
@SuppressWarnings("ArrayRecordComponent") // a year of flows is handed on, never compared
public record RelaxedEstimate(
        double claimed,
        double baseline,
        double penalised,
        double[][] flowsKgPerS,
        double[][] headings,
        Map<String, Double> storeSizesKwh,
        @Nullable MilpRun milp) {
    /** The saving as a share of the baseline, or NaN where that is not positive. */
    public double savingShare() {
        return baseline > 0 ? 1 - claimed / baseline : Double.NaN;
    }
}
