package org.anergy.network;

/**
 * How calmly the plant is to be run. The charges steer the planner and are no part of any reported figure.
 *
 * @param startChargeMinutes a heat pump's start counts as this many minutes of its cluster's mean baseline
 * @param reversalChargeMinutes the same for a reversal of a cluster or, at the clusters' average, of a field
 * @param flowChargeK a flow through any edge counts as the heat that would warm it by this much
 * @param minFlowKgPerS every flow is a whole multiple of this; 0 chooses it to suit the smallest cluster
 */
public record Operation(
        double startChargeMinutes, double reversalChargeMinutes, double flowChargeK, double minFlowKgPerS) {
    public static final Operation DEFAULT = new Operation(1, 0.25, 0.0001, 0);

    /** Whether a charge is above its default, which asks to trade some saving for calm. */
    public boolean asksForCalm() {
        return startChargeMinutes > DEFAULT.startChargeMinutes || reversalChargeMinutes > DEFAULT.reversalChargeMinutes;
    }
}
