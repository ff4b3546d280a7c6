package org.anergy.planning.relaxation;

/**
 * What a MILP on typical days claims for the year.
 *
 * @param claimed the objective, with unmet demand counted as the baseline would serve it
 * @param baseline the objective on the same days if boilers and chillers served all demand
 * @param penalised the objective with its penalty on unmet demand, by which solutions are ranked
 * @param flowsKgPerS signed, by edge and real hour; they balance at every junction
 */
@SuppressWarnings("ArrayRecordComponent") // a year of flows is handed on, never compared
public record RelaxedEstimate(double claimed, double baseline, double penalised, double[][] flowsKgPerS) {
    /** The saving as a share of the baseline, or NaN where that is not positive. */
    public double savingShare() {
        return baseline > 0 ? 1 - claimed / baseline : Double.NaN;
    }
}
