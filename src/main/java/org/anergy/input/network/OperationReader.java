package org.anergy.input.network;

import java.math.BigDecimal;
import java.util.List;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Section;
import org.anergy.network.Link;
import org.anergy.network.Operation;

/** Reads the charges that calm a plan, and its minimum flow. */
final class OperationReader {
    private static final String MIN_FLOW = "minFlowKgPerS";

    /** A day of the baseline is far more than any start or reversal costs. */
    private static final Range MINUTES =
            new Range("a number from 0 to 1440 minutes", value -> value >= 0 && value <= 1440);

    /** Grids work on spreads of a few kelvin, so a larger charge would stop all flow. */
    private static final Range FLOW_CHARGE = new Range("a number from 0 to 10 K", value -> value >= 0 && value <= 10);

    /** Multiples of such a flow are written to the schedule without rounding, so they balance there too. */
    private static final int FLOW_DECIMALS = 6;

    /** The planner counts an edge's flow in steps, and sums of them must fit an int. */
    private static final double MOST_STEPS = 1e8;

    private static final Range FLOW = new Range(
            "a flow above 0 with at most " + FLOW_DECIMALS + " decimals",
            value -> value > 0 && BigDecimal.valueOf(value).stripTrailingZeros().scale() <= FLOW_DECIMALS);

    private OperationReader() {}

    static Operation read(Section operation, List<Link> links) {
        Operation usual = Operation.DEFAULT;
        double minFlowKgPerS = operation.number(MIN_FLOW, FLOW, usual.minFlowKgPerS());
        for (Link link : links) {
            String limit = "the maxFlowKgPerS of " + link.id();
            if (minFlowKgPerS > link.maxFlowKgPerS()) {
                operation.refuse(
                        MIN_FLOW,
                        "it must be at most " + Spelling.plain(link.maxFlowKgPerS()) + ", " + limit
                                + ", or nothing could flow there.");
                break;
            }
            if (minFlowKgPerS > 0 && minFlowKgPerS * MOST_STEPS < link.maxFlowKgPerS()) {
                operation.refuse(MIN_FLOW, "it must be at least a hundred-millionth of " + limit + ".");
                break;
            }
        }
        return new Operation(
                operation.number("startChargeMinutes", MINUTES, usual.startChargeMinutes()),
                operation.number("reversalChargeMinutes", MINUTES, usual.reversalChargeMinutes()),
                operation.number("flowChargeK", FLOW_CHARGE, usual.flowChargeK()),
                minFlowKgPerS);
    }
}
