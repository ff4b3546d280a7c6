package org.anergy.planning.hour;

import java.util.Arrays;
import org.anergy.solver.ConvexCurve;
import org.anergy.solver.Matrices;
import org.anergy.solver.PiecewiseLp;
import org.jspecify.annotations.Nullable;

/**
 * The program that is being built for one pattern, as the families of rows share it. The program is exact when the
 * flows are fixed. When they may change, it is linearised round an exact solution of the same pattern.
 */
final class HourLpBuilder {
    /** The owner of a row that no unit can be switched off to mend. */
    static final int NO_UNIT = -1;

    /** Limits are this much tighter while flows change, to leave room for what the linearisation misses. */
    private static final double LINEARISATION_MARGIN_K = 0.02;

    final FlowGraph grid;
    final HourTerms terms;
    final PiecewiseLp lp = new PiecewiseLp();
    final Loops loops;
    final Mixing mixing;
    Pattern pattern;

    @Nullable
    Dispatch around;

    /** Costs that no variable changes. */
    double fixedCost;

    /** Whether a chiller pays for leaving the cooling at which it is linearised. */
    boolean holdsChillers;

    double steepestPrice;
    private double penalty;
    private int[] owners = new int[64];
    private double[] row = new double[0];

    HourLpBuilder(FlowGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        loops = new Loops(grid);
        mixing = new Mixing(grid.junctions);
        pattern = Pattern.idle(grid);
    }

    /** Takes note that the terms are those of a new hour. */
    void startHour() {
        steepestPrice = terms.steepestPrice();
    }

    /** Starts a program in which a kW past a unit's limit costs {@code strictness} times the hour's dearest kWh. */
    void start(Pattern next, @Nullable Dispatch linearisedAround, double strictness) {
        penalty = strictness * steepestPrice;
        pattern = next;
        around = linearisedAround;
        fixedCost = 0;
        holdsChillers = false;
        lp.clear();
        loops.trace(next.steps);
    }

    int heading(int edge) {
        return terms.heading(edge, pattern.steps[edge]);
    }

    double rateKwPerK(int edge) {
        return Math.abs(pattern.steps[edge]) * grid.stepKwPerK;
    }

    /** The junction that feeds an edge, or -1 where there is no fluid to feed it. */
    int inlet(int edge) {
        return loops.representative[grid.upstream(edge, heading(edge))];
    }

    int outlet(int edge) {
        return loops.representative[grid.downstream(edge, heading(edge))];
    }

    double marginK() {
        return around == null ? 0 : LINEARISATION_MARGIN_K;
    }

    /** The index of an expression's constant. */
    int constant() {
        return lp.variables();
    }

    /** A scratch expression of zeros. */
    double[] emptyRow() {
        if (row.length <= constant()) {
            row = new double[2 * constant() + 1];
        }
        Arrays.fill(row, 0, constant() + 1, 0);
        return row;
    }

    /** A scratch expression of {@code factor (T - referenceC)}, where {@code T} is an edge's inlet temperature. */
    double[] inletAbove(int edge, double referenceC, double factor) {
        double[] expression = emptyRow();
        if (factor != 0) {
            Matrices.addMultiple(expression, factor, mixing.at(inlet(edge)), constant() + 1);
            expression[constant()] -= factor * referenceC;
        }
        return expression;
    }

    /** Adds a row in kW with a linear cost. */
    int addRow(double[] expression, double min, double max, double unitCost, int owner) {
        return own(lp.addRow(expression, min, max, unitCost, penaltyFor(owner)), owner);
    }

    /** Adds a row in kW that is held to a curve's interval. */
    int addRow(double[] expression, ConvexCurve cost, int owner) {
        return own(lp.addRow(expression, cost, penaltyFor(owner)), owner);
    }

    /** Holds an expression to the side of zero that the sign gives. */
    void requireSign(double[] expression, int sign, int owner) {
        addRow(expression, sign > 0 ? 0 : Double.NEGATIVE_INFINITY, sign > 0 ? Double.POSITIVE_INFINITY : 0, 0, owner);
    }

    int owner(int index) {
        return owners[index];
    }

    /** Where limits conflict, a unit's give way first, because the unit can be switched off. */
    double penaltyFor(int owner) {
        return owner == NO_UNIT ? 10 * penalty : penalty;
    }

    private int own(int index, int owner) {
        if (index == owners.length) {
            owners = Arrays.copyOf(owners, 2 * index);
        }
        owners[index] = owner;
        return index;
    }
}
