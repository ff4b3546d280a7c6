package org.anergy.solver;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.anergy.solver.Solution.Status;

/**
 * Solves a linear {@link LinearModel} with OR-Tools, silently, on the calling thread. Any number of threads may solve
 * at once. The same model gives the same solution unless a time limit cuts the solve.
 *
 * <p>Each solve is one native call that frees what it allocates. Every method throws {@link SolverUnavailableException}
 * if the native libraries cannot be loaded.
 */
public final class LinearSolver {
    /** Longer than any run, and short enough for every back end's clock. */
    static final Duration NO_LIMIT = Duration.ofDays(365);

    /** GLOP is as quick as CLP from a cold start, but now and then gives up on a program that CLP solves. */
    private static final List<SolverType> LP_BACK_ENDS =
            List.of(SolverType.GLOP_LINEAR_PROGRAMMING, SolverType.CLP_LINEAR_PROGRAMMING);

    /** For each row and variable. A solve needs about one, but GLOP can cycle for ever on a degenerate program. */
    private static final int MOST_PIVOTS = 10;

    private LinearSolver() {}

    /** Starts loading the native libraries in the background, so that the first solve need not wait for them. */
    public static void preload() {
        Thread thread = new Thread(LinearSolver::warmUp, "solver-preload");
        thread.setDaemon(true);
        thread.start();
    }

    private static void warmUp() {
        LinearModel model = new LinearModel();
        model.addAtLeast(Expression.of(model.addVariable(0, 1, 1)), 1);
        try {
            solveLp(model);
        } catch (SolverUnavailableException e) {
            // The first real solve fails in the same way, where a caller can report it.
        }
    }

    /** The optimum with its duals, integrality ignored. */
    public static Solution solveLp(LinearModel model) {
        return solveLp(model, NO_LIMIT);
    }

    /** The optimum with its duals, integrality ignored. A solve that the time limit cuts gives no values. */
    public static Solution solveLp(LinearModel model, Duration timeLimit) {
        return solveLp(model, timeLimit, LP_BACK_ENDS);
    }

    static Solution solveLp(LinearModel model, Duration timeLimit, List<SolverType> backEnds) {
        long startNanos = System.nanoTime();
        MPModelProto proto = ModelProtos.of(model, false).build();
        Solution solution = Solution.without(Status.NONE);
        for (SolverType backEnd : backEnds) {
            MPModelRequest.Builder request =
                    MPModelRequest.newBuilder().setModel(proto).setSolverType(backEnd);
            if (backEnd == SolverType.GLOP_LINEAR_PROGRAMMING) {
                request.setSolverSpecificParameters(
                        "max_number_of_iterations: " + (long) MOST_PIVOTS * (model.rowCount() + model.variableCount()));
            }
            Solution attempt = solve(model, request, timeLimit.minusNanos(System.nanoTime() - startNanos));
            if (attempt.status() == Status.OPTIMAL) {
                return attempt;
            }
            if (solution.status() == Status.NONE && !attempt.found()) {
                solution = attempt;
            }
        }
        return solution;
    }

    private static Solution solve(LinearModel model, MPModelRequest.Builder request, Duration time) {
        // OR-Tools would log a warning about crossed bounds, and takes less than a millisecond for no limit at all.
        if (model.variables().anyCrossed() || model.rows().anyCrossed()) {
            return Solution.without(Status.INFEASIBLE);
        }
        if (time.compareTo(Duration.ofMillis(1)) < 0) {
            return Solution.without(Status.NONE);
        }
        if (time.compareTo(NO_LIMIT) < 0) {
            request.setSolverTimeLimitSeconds(time.toMillis() / 1000.0);
        }
        NativeLibraries.load();
        MPSolutionResponse response = MPSolver.solveWithProto(request.build());
        Status status = switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL -> Status.OPTIMAL;
            case MPSOLVER_FEASIBLE -> Status.FEASIBLE;
            case MPSOLVER_INFEASIBLE -> Status.INFEASIBLE;
            case MPSOLVER_UNBOUNDED -> Status.UNBOUNDED;
            default -> Status.NONE;
        };
        if (status != Status.OPTIMAL && status != Status.FEASIBLE) {
            return Solution.without(status);
        }
        double[] values = new double[response.getVariableValueCount()];
        Arrays.setAll(values, response::getVariableValue);
        if (!Feasibility.holds(model, values, false)) {
            return Solution.without(Status.NONE);
        }
        double[] duals = new double[response.getDualValueCount()];
        Arrays.setAll(duals, response::getDualValue);
        double objective = model.objective(values);
        return new Solution(status, values, duals, objective, objective);
    }
}
