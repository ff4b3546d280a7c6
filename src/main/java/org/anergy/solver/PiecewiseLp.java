package org.anergy.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small dense program, reused for millions of solves of some microseconds each:
 *
 * <pre>minimise  sum_j f_j(x_j) + sum_i g_i(a_i . x + b_i)</pre>
 *
 * <p>Every {@code f} and {@code g} is convex and piecewise linear. Variables keep to their intervals. Rows are
 * elastic: they may leave theirs at a penalty, so the program always has a solution. All variables come before the
 * first row, which is given as its coefficients followed by its constant.
 */
public final class PiecewiseLp {
    private final PiecewiseCosts costs = new PiecewiseCosts();
    private final PiecewiseSimplex simplex = new PiecewiseSimplex(costs);
    private double[][] coefficients = new double[0][];
    private double[] lower = new double[64];
    private double[] upper = new double[64];
    private double[] values = new double[64];
    private double @Nullable [] affineCost;
    private int variables;
    private int rows;

    public void clear() {
        costs.clear();
        affineCost = null;
        variables = 0;
        rows = 0;
    }

    public int variables() {
        return variables;
    }

    public int rows() {
        return rows;
    }

    /** Adds a variable with a linear cost between finite bounds, and returns its index. */
    public int addVariable(double min, double max, double unitCost) {
        costs.add(min, max, unitCost, Double.POSITIVE_INFINITY);
        bound(min, max);
        return variables++;
    }

    /** Adds a variable that keeps to the curve's interval, and returns its index. */
    public int addVariable(ConvexCurve cost) {
        costs.add(cost, Double.POSITIVE_INFINITY);
        bound(cost.x(0), cost.maxX());
        return variables++;
    }

    /** Adds a row with a linear cost, of whose bounds one may be infinite, and returns its index. */
    public int addRow(double[] affine, double min, double max, double unitCost, double penalty) {
        costs.add(min, max, unitCost, penalty);
        bound(min, max);
        return store(affine);
    }

    /** Adds a row whose bounds are the curve's interval, and returns its index. */
    public int addRow(double[] affine, ConvexCurve cost, double penalty) {
        costs.add(cost, penalty);
        bound(cost.x(0), cost.maxX());
        return store(affine);
    }

    /**
     * Adds an affine expression to the cost, laid out as a row. It is read when the program is solved. There is room
     * for one.
     */
    public void setAffineCost(double[] affine) {
        affineCost = affine;
    }
    /** Solves, and returns the least cost with penalties; infinity in the rare case that rounding stalls the search. */
    public double solve() {
        if (!simplex.solve(coefficients, rows, variables, lower, upper, affineCost)) {
            return Double.POSITIVE_INFINITY;
        }
        simplex.readVariables(values);
        double total = 0;
        for (int j = 0; j < variables; j++) {
            values[j] = Math.max(lower[j], Math.min(upper[j], values[j]));
            total += costs.valueAt(j, values[j]);
        }
        for (int i = 0; i < rows; i++) {
            values[variables + i] = evaluate(coefficients[i]);
            total += rowCost(i);
        }
        return affineCost != null ? total + evaluate(affineCost) : total;
    }

    public double value(int variable) {
        return values[variable];
    }

    /** The solution's value of any affine expression, laid out as a row. */
    public double evaluate(double[] affine) {
        double sum = affine[variables];
        for (int j = 0; j < variables; j++) {
            sum += affine[j] * values[j];
        }
        return sum;
    }

    public double activity(int row) {
        return values[variables + row];
    }

    /** What a row adds to the cost, its penalty included. */
    public double rowCost(int row) {
        return costs.valueAt(variables + row, activity(row));
    }

    /** How far a row lies outside its bounds. */
    public double excess(int row) {
        int item = variables + row;
        return Math.max(0, Math.max(lower[item] - values[item], values[item] - upper[item]));
    }

    /** How much the least cost rises for each unit added to a row's constant. */
    public double dual(int row) {
        return simplex.dual(variables + row);
    }

    private void bound(double min, double max) {
        int item = variables + rows;
        if (item == lower.length) {
            lower = Arrays.copyOf(lower, 2 * item);
            upper = Arrays.copyOf(upper, 2 * item);
            values = Arrays.copyOf(values, 2 * item);
        }
        lower[item] = min;
        upper[item] = max;
    }

    private int store(double[] affine) {
        coefficients = Matrices.withRoom(coefficients, rows + 1, variables + 1);
        System.arraycopy(affine, 0, coefficients[rows], 0, variables + 1);
        return rows++;
    }
}
