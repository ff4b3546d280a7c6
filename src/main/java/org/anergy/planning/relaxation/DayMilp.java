package org.anergy.planning.relaxation;

import java.util.List;
import java.util.Optional;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.YearProposal;
import org.anergy.solver.BranchAndBound;
import org.anergy.solver.LinearSolver;
import org.anergy.solver.MilpLimits;
import org.anergy.solver.MilpRun;
import org.anergy.solver.Solution;

/**
 * A MILP on typical days with a first solution, from which a branch and bound can start. Started cold, the solver often
 * finds no solution at all within its nodes.
 */
public final class DayMilp {
    /** Typical days miss the real year by far more than this share of the objective. */
    private static final double GAP = 1e-3;

    private final RelaxedModel relaxed;
    private final Solution first;
    private final Deadline deadline;
    private Solution best;

    /** Finds the first solution, by linear programs. */
    DayMilp(RelaxedModel relaxed, Deadline deadline) {
        this.relaxed = relaxed;
        this.deadline = deadline;
        Formulation f = relaxed.formulation;
        first = f.routing == Routing.FREE
                ? new Rounding(relaxed, deadline::left).solve()
                : new Dive(f, deadline::left).solve();
        f.freeBinaries();
        best = first;
    }

    /** The first solution; empty if the time ran out or none was found. */
    public Optional<RelaxedEstimate> first() {
        return first.found() ? Optional.of(relaxed.estimate(first, null)) : Optional.empty();
    }

    /** The best solution within so many nodes, which is never worse than the first. */
    public Optional<RelaxedEstimate> solve(long nodes) {
        MilpLimits limits = new MilpLimits(GAP, nodes, deadline.left(), deadline::passed);
        BranchAndBound.Result result =
                BranchAndBound.solve(relaxed.formulation.model, limits, first.found() ? first.values() : new double[0]);
        if (result.run().status() == MilpRun.Ending.TIME_LIMIT) {
            // The solver's clock may run out a moment before the deadline's.
            deadline.share(0).passed();
        }
        best = result.solution();
        return result.solution().found()
                ? Optional.of(relaxed.estimate(result.solution(), result.run()))
                : Optional.empty();
    }

    /** The fields in the best solution so far, priced by the linear program that is left at its binaries. */
    List<YearProposal.GroundCourse> groundCourses() {
        relaxed.formulation.fixBinaries(best);
        Solution priced = LinearSolver.solveLp(relaxed.formulation.model, deadline.left());
        relaxed.formulation.freeBinaries();
        return priced.found()
                ? relaxed.grounds.stream().map(ground -> ground.course(priced)).toList()
                : List.of();
    }
}
