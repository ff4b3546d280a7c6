package org.anergy.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A linear or mixed-integer program to be minimised, tied to no solver. Variables and rows are numbered from 0 in the
 * order in which they are added. One thread builds a model; any number may then solve it.
 */
public final class LinearModel {
    /** The bound of a side that has none; negate it for a lower bound. */
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Ranges variables = new Ranges();
    private final Ranges rows = new Ranges();
    private final List<Expression> rowTerms = new ArrayList<>();
    private final BitSet integers = new BitSet();
    private double[] costs = new double[16];
    private double constantCost;

    public int addVariable(double lower, double upper, double cost) {
        int variable = variables.add(lower, upper);
        if (variable == costs.length) {
            costs = Arrays.copyOf(costs, 2 * variable);
        }
        costs[variable] = finite(cost);
        return variable;
    }

    public int addInteger(double lower, double upper, double cost) {
        int variable = addVariable(lower, upper, cost);
        integers.set(variable);
        return variable;
    }

    public int addBinary(double cost) {
        return addInteger(0, 1, cost);
    }

    /** Adds {@code lower <= expression <= upper}. Later changes to the expression do not reach the row. */
    public int addRow(double lower, Expression expression, double upper) {
        Expression terms = new Expression();
        for (int term = 0; term < expression.size(); term++) {
            terms.add(finite(expression.coefficient(term)), known(expression.variable(term)));
        }
        int row = rows.add(lower - finite(expression.constant()), upper - expression.constant());
        rowTerms.add(terms);
        return row;
    }

    public int addAtMost(Expression expression, double upper) {
        return addRow(-INFINITY, expression, upper);
    }

    public int addAtLeast(Expression expression, double lower) {
        return addRow(lower, expression, INFINITY);
    }

    public int addEqual(Expression expression, double value) {
        return addRow(value, expression, value);
    }

    /** Adds a term to an existing row, for models that grow column by column. */
    public void addTerm(int row, double coefficient, int variable) {
        rowTerms.get(row).add(finite(coefficient), known(variable));
    }

    /** Adds a multiple of an expression, its constant included, to the objective. */
    public void addCost(double factor, Expression expression) {
        for (int term = 0; term < expression.size(); term++) {
            costs[known(expression.variable(term))] += finite(factor * expression.coefficient(term));
        }
        constantCost += finite(factor * expression.constant());
    }

    public void setBounds(int variable, double lower, double upper) {
        variables.set(known(variable), lower, upper);
    }

    /** Names a variable for whoever reads the model, and returns it. */
    public int nameVariable(int variable, String name) {
        variables.names.put(known(variable), name);
        return variable;
    }

    /** Names a row for whoever reads the model, and returns it. */
    public int nameRow(int row, String name) {
        rows.names.put(Objects.checkIndex(row, rows.size), name);
        return row;
    }

    public int variableCount() {
        return variables.size;
    }

    public int rowCount() {
        return rows.size;
    }

    public boolean isInteger(int variable) {
        return integers.get(variable);
    }

    /** The objective at a value for each variable. */
    public double objective(double[] values) {
        double sum = constantCost;
        for (int variable = 0; variable < values.length; variable++) {
            sum += costs[variable] * values[variable];
        }
        return sum;
    }

    Ranges variables() {
        return variables;
    }

    Ranges rows() {
        return rows;
    }

    Expression terms(int row) {
        return rowTerms.get(row);
    }

    double cost(int variable) {
        return costs[variable];
    }

    double constantCost() {
        return constantCost;
    }

    private int known(int variable) {
        return Objects.checkIndex(variable, variables.size);
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A coefficient is " + value + ", but it must be finite.");
        }
        return value;
    }

    /** The bounds and names of the variables, or of the rows. */
    static final class Ranges {
        private final Map<Integer, String> names = new HashMap<>();
        private double[] lowers = new double[16];
        private double[] uppers = new double[16];
        private int size;

        private int add(double lower, double upper) {
            if (size == lowers.length) {
                lowers = Arrays.copyOf(lowers, 2 * size);
                uppers = Arrays.copyOf(uppers, 2 * size);
            }
            set(size, lower, upper);
            return size++;
        }

        private void set(int index, double lower, double upper) {
            if (!(lower < INFINITY && upper > -INFINITY)) {
                throw new IllegalArgumentException("No number lies between the bounds " + lower + " and " + upper);
            }
            lowers[index] = lower;
            uppers[index] = upper;
        }

        double lower(int index) {
            return lowers[index];
        }

        double upper(int index) {
            return uppers[index];
        }

        /** The name, or an empty string. */
        String name(int index) {
            return names.isEmpty() ? "" : names.getOrDefault(index, "");
        }

        boolean anyCrossed() {
            return IntStream.range(0, size).anyMatch(index -> lowers[index] > uppers[index]);
        }
    }
}
