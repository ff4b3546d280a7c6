package org.anergy.planning.relaxation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Link;
import org.anergy.solver.Expression;

/**
 * Flows, their directions and the mass balance. The binary {@code d} belongs to a step, or to the year under yearly
 * directions; a pinned edge has one flow and no binary. Given flows are fixed variables, and balance already.
 *
 * <pre>
 * 0 ≤ forward ≤ M d        0 ≤ reverse ≤ M (1 − d)
 * Σ flows in = Σ flows out, at each junction
 * </pre>
 */
final class FlowConstraints {
    private FlowConstraints() {}

    /** Returns the conduits by edge, then by step. */
    static List<List<Conduit>> add(Formulation f, Pools pools) {
        List<Edge> edges = f.network.edges();
        List<List<Conduit>> conduits = IntStream.range(0, edges.size())
                .mapToObj(index -> conduits(f, edges.get(index), index, pools.hides(edges.get(index))))
                .toList();
        if (!f.routing.fixesFlows()) {
            IntStream.range(0, f.steps.count()).forEach(step -> balance(f, conduits, step));
        }
        return conduits;
    }

    private static void balance(Formulation f, List<List<Conduit>> conduits, int step) {
        Map<String, Expression> inflows = new LinkedHashMap<>();
        for (List<Conduit> ofEdge : conduits) {
            Conduit conduit = ofEdge.get(step);
            Link link = conduit.edge.link();
            inflows.computeIfAbsent(link.from(), key -> new Expression()).add(-1, conduit.signedFlowKgPerS);
            inflows.computeIfAbsent(link.to(), key -> new Expression()).add(1, conduit.signedFlowKgPerS);
        }
        inflows.forEach((junction, inflow) -> {
            f.names.begin(junction, "mass_balance", step);
            f.model.addEqual(inflow, 0);
        });
    }

    private static List<Conduit> conduits(Formulation f, Edge edge, int index, boolean hidden) {
        boolean yearly = f.network.directions() == DirectionRule.YEARLY;
        List<Conduit> conduits = new ArrayList<>();
        for (int step = 0; step < f.steps.count(); step++) {
            Link link = f.routing.link(edge, index, f.steps.firstHour(step));
            // Flowing both ways at once gains nothing in a branch that carries no heat.
            boolean choice = link.direction() == Direction.EITHER && (yearly || !hidden);
            f.names.begin(edge.id(), "flow", yearly ? Names.YEAR : step);
            Conduit conduit =
                    new Conduit(edge, step, choice ? f.binary("is_forward") : Conduit.NO_BINARY, link.maxFlowKgPerS());
            f.names.begin(conduit, "flow");
            if (link.direction() != Direction.REVERSE) {
                addArc(f, conduit, 1, link.from(), link.to());
            }
            if (link.direction() != Direction.FORWARD) {
                addArc(f, conduit, -1, link.to(), link.from());
            }
            conduits.add(conduit);
        }
        return conduits;
    }

    private static void addArc(Formulation f, Conduit conduit, int sign, String upstream, String downstream) {
        double max = conduit.maxFlowKgPerS();
        String name = sign > 0 ? "forward" : "reverse";
        int flow = f.between(name + "_kg_s", f.routing.fixesFlows() ? max : 0, max);
        conduit.arcs.add(new Conduit.Arc(name, sign, flow, upstream, downstream));
        conduit.flowKgPerS.add(1, flow);
        conduit.signedFlowKgPerS.add(sign, flow);
        if (conduit.forward != Conduit.NO_BINARY) {
            f.model.addAtMost(Expression.of(flow).add(-sign * max, conduit.forward), sign > 0 ? 0 : max);
        }
    }
}
