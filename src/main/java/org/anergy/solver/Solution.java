package org.anergy.solver;

/** What a solve gave. Its values have been checked against the model's bounds and rows. */
public final class Solution {
    /** How a solve ended. */
    public enum Status {
        /** Proven best. */
        OPTIMAL,
        /** It satisfies the model, but a limit ended the search for a better one. */
        FEASIBLE,
        /** The model has no solution; a presolve may also say this of an unbounded model. */
        INFEASIBLE,
        UNBOUNDED,
        /** A limit or numerical trouble ended the solve before it had a solution. */
        NONE
    }

    private final Status status;
    private final double[] values;
    private final double[] duals;
    private final double objective;
    private final double bound;

    Solution(Status status, double[] values, double[] duals, double objective, double bound) {
        this.status = status;
        this.values = values;
        this.duals = duals;
        this.objective = objective;
        this.bound = bound;
    }

    static Solution without(Status status) {
        return new Solution(status, new double[0], new double[0], LinearModel.INFINITY, -LinearModel.INFINITY);
    }

    public Status status() {
        return status;
    }

    /** Whether there are values to read. */
    public boolean found() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    public double value(int variable) {
        return foundValues()[variable];
    }

    public double value(Expression expression) {
        return expression.valueAt(foundValues());
    }

    /** Every variable's value, by number. */
    public double[] values() {
        return foundValues().clone();
    }

    /**
     * How much the objective rises for each unit by which the row's binding bound rises: at least 0 at a lower bound
     * and at most 0 at an upper one.
     */
    public double dual(int row) {
        if (duals.length == 0) {
            throw new IllegalStateException("Only a linear program that was solved to its optimum has duals.");
        }
        return duals[row];
    }

    /** The objective of the values, or infinity without any. */
    public double objective() {
        return objective;
    }

    /** What the solver proved that no solution of this model can undercut, or minus infinity. */
    public double bound() {
        return bound;
    }

    private double[] foundValues() {
        if (!found()) {
            throw new IllegalStateException("The solve ended as " + status + " and has no values.");
        }
        return values;
    }
}
