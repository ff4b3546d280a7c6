package org.anergy.planning.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.Solution;

/**
 * The flows that give every cluster, field and source 1 kg/s in its direction, and balance at every junction. Where
 * five clusters draw on three fields, the fields carry the 5 kg/s between them, as evenly as they can. A station that
 * lies on no loop gets nothing.
 */
final class EvenFlow {
    /** A station's next kg/s costs one more than its last, up to so many. */
    private static final int RISING_STEPS = 8;

    /** Against a station's cost of 1 or more: it only makes the flow take the shortest way. */
    private static final double BRANCH_COST = 1e-3;

    private EvenFlow() {}

    /** @param headings by edge, 1 or -1; or 0 for a branch that may flow any way that its link allows */
    static double[] kgPerS(List<Edge> edges, List<Integer> headings) {
        LinearModel model = new LinearModel();
        Map<String, Expression> inflows = new LinkedHashMap<>();
        List<Expression> flows = new ArrayList<>();
        // The first kg/s of a station outweighs carrying it through all the others.
        double reward = 2.0 * RISING_STEPS * edges.size();
        for (int index = 0; index < edges.size(); index++) {
            Link link = edges.get(index).link();
            Expression flow = new Expression();
            for (int sign : new int[] {1, -1}) {
                if (link.maxFlowKgPerS() == 0
                        || headings.get(index) == -sign
                        || link.direction() == (sign > 0 ? Direction.REVERSE : Direction.FORWARD)) {
                    continue;
                }
                if (edges.get(index) instanceof Branch) {
                    flow.add(sign, model.addVariable(0, LinearModel.INFINITY, BRANCH_COST));
                    continue;
                }
                flow.add(sign, model.addVariable(0, 1, -reward));
                for (int step = 1; step <= RISING_STEPS; step++) {
                    flow.add(sign, model.addVariable(0, step < RISING_STEPS ? 1 : LinearModel.INFINITY, step));
                }
            }
            inflows.computeIfAbsent(link.from(), key -> new Expression()).add(-1, flow);
            inflows.computeIfAbsent(link.to(), key -> new Expression()).add(1, flow);
            flows.add(flow);
        }
        inflows.values().forEach(inflow -> model.addEqual(inflow, 0));
        Solution solution = LinearSolver.solveLp(model);
        // A network flow with whole bounds has a whole optimum.
        return flows.stream()
                .mapToDouble(flow -> Math.rint(solution.value(flow)))
                .toArray();
    }
}
