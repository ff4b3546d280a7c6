package org.anergy.planning.relaxation;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.DirectionRule;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.Solution;

/**
 * Finds a first solution of the MILP with three linear programs: all binaries free, then the directions of clusters and
 * fields fixed, then all fixed. Its effort does not depend on the clock. It leaves the model's binaries fixed.
 */
final class Rounding {
    /** In kW: less is the solver's rounding, and no reason to switch anything on. */
    static final double NOISE_KW = 1e-6;

    private final RelaxedModel relaxed;
    private final Formulation f;
    private final Supplier<Duration> timeLeft;

    Rounding(RelaxedModel relaxed, Supplier<Duration> timeLeft) {
        this.relaxed = relaxed;
        this.f = relaxed.formulation;
        this.timeLeft = timeLeft;
    }

    Solution solve() {
        Solution free = solveLp();
        if (!free.found()) {
            return free;
        }
        directionSpans().forEach(span -> orientUnits(span, free));
        Solution oriented = solveLp();
        if (!oriented.found()) {
            return oriented;
        }
        directionSpans().forEach(span -> orientBranches(span, oriented));
        for (Formulation.Switch choice : f.switches) {
            double evidenceKw = oriented.value(choice.evidenceKw()) - choice.thresholdKw();
            fix(choice.variable(), Math.abs(evidenceKw) > NOISE_KW ? evidenceKw > 0 : choice.onWhenIdle());
        }
        Solution rounded = solveLp();
        if (rounded.found()) {
            return rounded;
        }
        // A minimum load or a store could not be met. Fall back to the choices that hold with nothing running.
        f.switches.forEach(choice -> fix(choice.variable(), choice.onWhenIdle()));
        return solveLp();
    }

    /** The groups of steps that share their directions. */
    private List<List<Integer>> directionSpans() {
        List<Integer> steps = IntStream.range(0, f.steps.count()).boxed().toList();
        return f.network.directions() == DirectionRule.YEARLY
                ? List.of(steps)
                : steps.stream().map(List::of).toList();
    }

    private void orientUnits(List<Integer> span, Solution solution) {
        double[] heatsKwh = relaxed.conduits.stream()
                .mapToDouble(ofEdge -> total(ofEdge, span, conduit -> solution.value(conduit.netHeatKw())))
                .toArray();
        boolean[] forward = Orientation.forward(f.network.edges(), heatsKwh);
        for (int edge = 0; edge < forward.length; edge++) {
            Conduit conduit = relaxed.conduits.get(edge).get(span.get(0));
            if (conduit.forward != Conduit.NO_BINARY && !(conduit.edge instanceof Branch)) {
                fix(conduit.forward, forward[edge]);
            }
        }
    }

    private void orientBranches(List<Integer> span, Solution solution) {
        for (List<Conduit> ofEdge : relaxed.conduits) {
            Conduit first = ofEdge.get(span.get(0));
            if (first.forward != Conduit.NO_BINARY && first.edge instanceof Branch) {
                fix(first.forward, total(ofEdge, span, conduit -> solution.value(conduit.signedFlowKgPerS)) >= 0);
            }
        }
    }

    private double total(List<Conduit> ofEdge, List<Integer> span, ToDoubleFunction<Conduit> value) {
        return span.stream()
                .mapToDouble(step -> f.steps.hours(step) * value.applyAsDouble(ofEdge.get(step)))
                .sum();
    }

    private void fix(int binary, boolean on) {
        f.model.setBounds(binary, on ? 1 : 0, on ? 1 : 0);
    }

    private Solution solveLp() {
        return LinearSolver.solveLp(f.model, timeLeft.get());
    }
}
