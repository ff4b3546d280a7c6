package org.anergy.planning.relaxation;

import org.anergy.network.Branch;

/**
 * A price on flow, so that the McCormick flows are low. The envelopes leave the flows largely open, and would gain a
 * little by sending full flows from field to field, which the exact equations do not repay. The price does not count in
 * the claimed objective.
 */
final class FlowPreference {
    /**
     * A flow through a cluster, field or source costs as much as the backups would for the heat that it carries at this
     * difference. A useful flow works at several kelvin.
     */
    private static final double PRICE_K = 0.5;

    /** A loop has many branches, so each counts for little. */
    private static final double BRANCH_PRICE_K = PRICE_K / 20;

    private FlowPreference() {}

    /** Call it once all demands are in the model. */
    static void add(Formulation f, Conduit conduit) {
        double priceK = conduit.edge instanceof Branch ? BRANCH_PRICE_K : PRICE_K;
        f.model.addCost(
                priceK * f.specificHeat() * f.steps.hours(conduit.step) * f.baselinePerKwh(), conduit.flowKgPerS);
    }
}
