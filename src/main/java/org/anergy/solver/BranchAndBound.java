package org.anergy.solver;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.PartialVariableAssignment;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.solver.MilpRun.Ending;
import org.anergy.solver.Solution.Status;

/**
 * Solves a mixed-integer {@link LinearModel} with OR-Tools' SCIP, silently, on the calling thread. Any number of
 * threads may solve at once. Effort is counted in nodes, so the same model gives the same answer unless the time limit
 * cuts it.
 */
public final class BranchAndBound {
    private static final String SOLVER = "SCIP";

    /** A smaller gap is the solver's own rounding. */
    private static final double CLOSED_GAP = 1e-6;

    /**
     * Left to itself, SCIP takes Ctrl-C away from the JVM and ignores a hint that leaves most variables open. The other
     * settings cap the work at one node, so that a count of nodes limits the effort.
     */
    private static final String SETTINGS = """
            misc/catchctrlc = FALSE
            heuristics/completesol/maxunknownrate = 1
            presolving/maxrestarts = 0
            separating/maxroundsroot = 5
            separating/maxrounds = 1
            branching/relpscost/initcand = 10
            branching/relpscost/inititer = 50
            """;

    /**
     * For a large model whose hint is nearly the best. Probing, strong branching and the heuristics that look for a
     * first solution take most of SCIP's time there, and find little. Those that search round the hint stay.
     */
    private static final String NEAR_HINT = """
        propagating/probing/maxprerounds = 0
        presolving/maxrounds = 4
        presolving/dualsparsify/maxrounds = 0
        branching/pscost/priority = 100000
        separating/maxroundsroot = 2
        heuristics/guideddiving/freqofs = 0
        heuristics/rins/nwaitingnodes = 0
        """
            + Stream.of(
                            "alns clique locks vbounds feaspump rens shiftandpropagate intshifting zirounding oneopt",
                            "crossover gins conflictdiving farkasdiving adaptivediving distributiondiving fracdiving",
                            "linesearchdiving objpscostdiving pscostdiving rootsoldiving veclendiving lpface")
                    .flatMap(names -> Arrays.stream(names.split(" ")))
                    .map(name -> "heuristics/" + name + "/freq = -1\n")
                    .collect(Collectors.joining());

    private BranchAndBound() {}

    /** The best solution found, which has no duals, and how the search ended. */
    public record Result(Solution solution, MilpRun run) {}

    public static Result solve(LinearModel model, MilpLimits limits) {
        return solve(model, limits, new double[0]);
    }

    /**
     * Searches from a known solution. If that is complete and feasible, the answer is never worse.
     *
     * @param hint a value for each variable, or none at all. It may be infeasible. NaN leaves a value to the solver, so
     *     the integers alone are enough.
     * @throws SolverUnavailableException if the native libraries cannot be loaded
     */
    public static Result solve(LinearModel model, MilpLimits limits, double[] hint) {
        return solve(model, limits, hint, SETTINGS);
    }

    /** The same from a solution that is nearly the best, which takes much less work at each node. */
    public static Result improve(LinearModel model, MilpLimits limits, double[] hint) {
        return solve(model, limits, hint, hint.length == 0 ? SETTINGS : SETTINGS + NEAR_HINT);
    }

    private static Result solve(LinearModel model, MilpLimits limits, double[] hint, String settings) {
        if (hint.length != 0 && hint.length != model.variableCount()) {
            throw new IllegalArgumentException(
                    "The hint has " + hint.length + " values for " + model.variableCount() + " variables.");
        }
        Search search = search(model, limits, hint, settings);
        double[] best = search.values;
        boolean solved = Feasibility.holds(model, best, true) && search.ending != Ending.INFEASIBLE;
        boolean hinted = hint.length > 0 && Feasibility.holds(model, hint, true);
        if (hinted && (!solved || model.objective(hint) < model.objective(best))) {
            best = hint.clone();
        }
        Ending ending = search.ending;
        if (!solved && (ending == Ending.OPTIMAL || (ending == Ending.INFEASIBLE && hinted))) {
            ending = Ending.FAILED;
        }
        if (!solved && !hinted) {
            return new Result(
                    Solution.without(ending == Ending.INFEASIBLE ? Status.INFEASIBLE : Status.NONE),
                    new MilpRun(SOLVER, ending, search.nodes, Double.NaN));
        }
        double objective = model.objective(best);
        double bound = Math.min(objective, search.bound);
        double gap = gap(objective, bound);
        if (ending == Ending.OPTIMAL && gap > CLOSED_GAP) {
            ending = Ending.GAP_LIMIT;
        }
        Status status = ending == Ending.OPTIMAL ? Status.OPTIMAL : Status.FEASIBLE;
        return new Result(
                new Solution(status, best, new double[0], objective, bound),
                new MilpRun(SOLVER, ending, search.nodes, gap));
    }

    /** What the solver says, before it is checked. It calls an answer within the asked gap optimal. */
    @SuppressWarnings("ArrayRecordComponent") // read once, and never compared
    private record Search(Ending ending, double[] values, double bound, long nodes) {
        static Search without(Ending ending, long nodes) {
            return new Search(ending, new double[0], -LinearModel.INFINITY, nodes);
        }
    }

    private static Search search(LinearModel model, MilpLimits limits, double[] hint, String settings) {
        // OR-Tools would log a warning about crossed bounds, and takes less than a millisecond for no limit at all.
        if (model.variables().anyCrossed() || model.rows().anyCrossed()) {
            return Search.without(Ending.INFEASIBLE, 0);
        }
        if (limits.time().compareTo(Duration.ofMillis(1)) < 0) {
            return Search.without(Ending.TIME_LIMIT, 0);
        }
        NativeLibraries.load();
        MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            String refusal = solver.loadModelFromProto(hinted(model, hint));
            if (!refusal.isEmpty()) {
                return Search.without(Ending.FAILED, 0);
            }
            solver.setSolverSpecificParametersAsString(
                    settings + "limits/gap = " + limits.relativeGap() + "\nlimits/totalnodes = " + limits.maxNodes());
            return run(solver, limits);
        } finally {
            solver.delete();
        }
    }

    private static Search run(MPSolver solver, MilpLimits limits) {
        long limitMillis = Math.min(limits.time().toSeconds(), LinearSolver.NO_LIMIT.toSeconds()) * 1000
                + limits.time().toMillisPart();
        solver.setTimeLimit(limitMillis);
        long startNanos = System.nanoTime();
        ResultStatus status;
        boolean stopped;
        try (StopWatcher watcher = new StopWatcher(solver, limits.stop())) {
            status = solver.solve();
            stopped = watcher.stopped();
        }
        boolean late = stopped || TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) >= limitMillis;
        long nodes = status == ResultStatus.ABNORMAL ? 0 : Math.max(0, solver.nodes());
        Ending ending = switch (status) {
            case OPTIMAL -> Ending.OPTIMAL;
            case INFEASIBLE -> Ending.INFEASIBLE;
            default -> late ? Ending.TIME_LIMIT : nodes >= limits.maxNodes() ? Ending.NODE_LIMIT : Ending.FAILED;
        };
        if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
            return Search.without(ending, nodes);
        }
        MPSolutionResponse response = solver.createSolutionResponseProto();
        double[] values = new double[response.getVariableValueCount()];
        Arrays.setAll(values, response::getVariableValue);
        double bound = response.getBestObjectiveBound();
        // SCIP writes infinity as 1e20.
        return new Search(ending, values, bound <= -1e20 ? -LinearModel.INFINITY : bound, nodes);
    }

    private static MPModelProto hinted(LinearModel model, double[] hint) {
        MPModelProto.Builder proto = ModelProtos.of(model, true);
        PartialVariableAssignment.Builder known = PartialVariableAssignment.newBuilder();
        for (int variable = 0; variable < hint.length; variable++) {
            if (Double.isFinite(hint[variable])) {
                known.addVarIndex(variable).addVarValue(hint[variable]);
            }
        }
        return (known.getVarIndexCount() == 0 ? proto : proto.setSolutionHint(known)).build();
    }

    private static double gap(double objective, double bound) {
        double distance = objective - bound;
        // Round an objective of zero, a share would make much of nothing.
        return distance < 1e-9 ? 0 : distance / Math.max(Math.abs(objective), Math.abs(bound));
    }
}
