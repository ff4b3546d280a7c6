package org.anergy.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method for a {@link PiecewiseLp}, on a dense condensed tableau.
 *
 * <p>Variables and rows are both "items". A nonbasic item rests on a breakpoint, with a dual between the slopes on
 * either side. A basic item is assigned a segment, whose slope is its dual. The solution is optimal once every basic
 * item lies in its segment. Until then, the dual of the one furthest outside moves towards the next slope, and the
 * first thing that this runs into decides the step: that slope itself, or a nonbasic item's.
 */
final class PiecewiseSimplex {
    /** How far an item may lie outside its segment. Rows are in kW, which are checked to 0.001 at best. */
    private static final double FEASIBILITY = 1e-8;

    /** Smaller tableau entries are rounding, and no pivot. */
    private static final double SMALLEST_PIVOT = 1e-9;

    /** Ratios this close are a tie, which the larger pivot wins. */
    private static final double TIE = 1e-12;

    /** Steps allowed for each item; solves take less than one. It ends cycling. */
    private static final int STEPS_PER_ITEM = 20;

    /** Stands for a step that nothing ends, and keeps infinity out of the products. */
    private static final double ENDLESS = 1e200;

    private final PiecewiseCosts costs;
    private double[][] tableau = new double[0][];
    private int[] basic = new int[0];
    private int[] segment = new int[0];
    private double[] basicValue = new double[0];
    private int[] nonbasic = new int[0];
    private int[] breakpoint = new int[0];
    private double[] price = new double[0];
    private double[] slopeBelow = new double[0];
    private double[] slopeAbove = new double[0];

    private double[] duals = new double[0];
    private double step;
    private int height;
    private int width;

    PiecewiseSimplex(PiecewiseCosts costs) {
        this.costs = costs;
    }

    boolean solve(
            double[][] rows,
            int rowCount,
            int variables,
            double[] lower,
            double[] upper,
            double @Nullable [] linearCosts) {
        reserve(rowCount, variables);
        loadRows(rows, rowCount, lower, upper);
        if (linearCosts != null) {
            Matrices.addMultiple(price, -1, linearCosts, width);
        }
        placeVariables();
        for (int left = STEPS_PER_ITEM * (height + width + 1); left > 0; left--) {
            int row = furthestOutside();
            if (row < 0) {
                recordDuals();
                return true;
            }
            if (!moveDual(row)) {
                return false;
            }
        }
        return false;
    }

    void readVariables(double[] values) {
        for (int j = 0; j < width; j++) {
            values[nonbasic[j]] = costs.point[breakpoint[j]];
        }
        for (int i = 0; i < height; i++) {
            values[basic[i]] = basicValue[i];
        }
    }

    double dual(int item) {
        return duals[item];
    }

    private void reserve(int rowCount, int variables) {
        width = variables;
        tableau = Matrices.withRoom(tableau, rowCount, variables + 1);
        int items = rowCount + variables;
        if (items > duals.length) {
            basic = new int[2 * items];
            segment = new int[2 * items];
            basicValue = new double[2 * items];
            nonbasic = new int[2 * items];
            breakpoint = new int[2 * items];
            price = new double[2 * items];
            slopeBelow = new double[2 * items];
            slopeAbove = new double[2 * items];

            duals = new double[2 * items];
        }
    }

    /** Makes each row basic in the segment of its middle value. One that cannot leave that segment is only a cost. */
    private void loadRows(double[][] rows, int rowCount, double[] lower, double[] upper) {
        Arrays.fill(price, 0, width, 0);
        height = 0;
        for (int i = 0; i < rowCount; i++) {
            double[] row = rows[i];
            double middle = 0;
            double reach = 0;
            for (int j = 0; j < width; j++) {
                middle += row[j] * (upper[j] + lower[j]);
                reach += Math.abs(row[j]) * (upper[j] - lower[j]);
            }
            middle = row[width] + middle / 2;
            int item = width + i;
            int position = costs.segmentAt(item, Math.max(lower[item], Math.min(upper[item], middle)));
            if (costs.point[position + 1] <= lower[item] && lower[item] < upper[item]) {
                position++;
            }
            duals[item] = costs.slope[position];
            if (duals[item] != 0) {
                Matrices.addMultiple(price, -duals[item], row, width);
            }
            if (middle - reach / 2 < costs.point[position] || middle + reach / 2 > costs.point[position + 1]) {
                System.arraycopy(row, 0, tableau[height], 0, width);
                basicValue[height] = row[width];
                segment[height] = position;
                basic[height++] = item;
            }
        }
    }

    /** Rests each variable on the breakpoint at which its price is a slope. */
    private void placeVariables() {
        for (int j = 0; j < width; j++) {
            int position = costs.first(j) + 1;
            while (costs.slope[position] < price[j]) {
                position++;
            }
            nonbasic[j] = j;
            rest(j, position);
            shift(j, costs.point[position]);
        }
    }

    private void shift(int column, double change) {
        if (change != 0) {
            for (int i = 0; i < height; i++) {
                basicValue[i] += tableau[i][column] * change;
            }
        }
    }

    private int furthestOutside() {
        double[] point = costs.point;
        int worst = -1;
        double furthest = 0;
        for (int i = 0; i < height; i++) {
            double value = basicValue[i];

            if (value < point[segment[i]] - FEASIBILITY || value > point[segment[i] + 1] + FEASIBILITY) {
                double outside = value < point[segment[i]] ? point[segment[i]] - value : value - point[segment[i] + 1];
                if (outside > furthest) {
                    furthest = outside;
                    worst = i;
                }
            }
        }
        return worst;
    }

    /** Moves a basic item's dual until the item lies in its segment or leaves the basis. */
    private boolean moveDual(int row) {
        double[] point = costs.point;
        double[] slope = costs.slope;
        double[] entries = tableau[row];
        int sign = basicValue[row] > point[segment[row] + 1] ? 1 : -1;
        double dual = slope[segment[row]];
        while (true) {
            int corner = sign > 0 ? segment[row] + 1 : segment[row];

            step = Math.min(ENDLESS, sign * (slope[segment[row] + sign] - dual));
            int entering = firstToBlock(entries, sign);
            if (step == ENDLESS) {
                return false;
            }
            dual += sign * step;
            if (step > 0) {
                Matrices.addMultiple(price, -sign * step, entries, width);
            }
            if (entering < 0) {
                segment[row] += sign;
                if (sign * (basicValue[row] - point[corner + sign]) <= FEASIBILITY) {
                    return true;
                }
                continue;
            }
            double change = (point[corner] - basicValue[row]) / entries[entering];
            int way = sign * entries[entering] > 0 ? -1 : 1;
            double span = point[breakpoint[entering] + way] - point[breakpoint[entering]];
            if (Math.abs(change) <= Math.abs(span)) {
                exchange(row, entering, change, way);
                rest(entering, corner);
                price[entering] = dual;
                return true;
            }
            // The entering item would overrun its segment, so it jumps to the far end and the search goes on.
            shift(entering, span);
            rest(entering, breakpoint[entering] + way);
        }
    }

    /** Shortens the step to where the first nonbasic price meets a slope, and returns its column, or -1. */
    private int firstToBlock(double[] entries, int sign) {
        int entering = -1;
        double pivot = SMALLEST_PIVOT;
        double reach = sign * (step + TIE);
        for (int j = 0; j < width; j++) {
            // Few columns pass this test, so the processor predicts it; a test on the entry's sign would be a toss.
            double reached = price[j] - reach * entries[j];
            if (reached < slopeBelow[j] || reached > slopeAbove[j]) {
                double size = Math.abs(entries[j]);
                double room = sign * entries[j] > 0 ? price[j] - slopeBelow[j] : slopeAbove[j] - price[j];
                if (size > SMALLEST_PIVOT && room < (size > pivot ? step + TIE : step - TIE) * size) {
                    step = room > 0 ? room / size : 0;
                    reach = sign * (step + TIE);
                    entering = j;
                    pivot = size;
                }
            }
        }
        return entering;
    }

    private void rest(int column, int position) {
        breakpoint[column] = position;
        slopeBelow[column] = costs.slope[position - 1];
        slopeAbove[column] = costs.slope[position];
    }

    private void exchange(int row, int column, double change, int way) {
        double[] entries = tableau[row];
        double inverse = 1 / entries[column];
        for (int j = 0; j < width; j++) {
            entries[j] *= -inverse;
        }
        entries[column] = inverse;
        for (int i = 0; i < height; i++) {
            double[] other = tableau[i];
            double factor = other[column];
            if (i != row && factor != 0) {
                basicValue[i] += factor * change;
                other[column] = 0;
                Matrices.addMultiple(other, factor, entries, width);
            }
        }
        basicValue[row] = costs.point[breakpoint[column]] + change;
        segment[row] = way > 0 ? breakpoint[column] : breakpoint[column] - 1;
        int leaving = basic[row];
        basic[row] = nonbasic[column];
        nonbasic[column] = leaving;
    }

    private void recordDuals() {
        for (int j = 0; j < width; j++) {
            duals[nonbasic[j]] = price[j];
        }
        for (int i = 0; i < height; i++) {
            duals[basic[i]] = costs.slope[segment[i]];
        }
    }
}
