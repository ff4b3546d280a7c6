package org.anergy.planning.hydraulics;

import java.util.Arrays;
import org.anergy.solver.Matrices;

/**
 * Linear equations with one unknown for each junction, and several right-hand sides. Balances of heat and of mass are
 * diagonally dominant, so they need no pivoting and one {@link Elimination} serves every hour.
 */
public final class JunctionSystem {
    private final Elimination pattern;
    private final double[] matrix;
    private double[][] sides;
    private int width;

    public JunctionSystem(Elimination pattern) {
        this.pattern = pattern;
        matrix = new double[pattern.entries];
        sides = new double[pattern.order.length][0];
    }
    /** Empties the equations, for so many right-hand sides. */
    public void clear(int count) {
        width = count;
        if (sides.length > 0 && sides[0].length < count) {
            sides = new double[sides.length][count + count / 2];
        }
        Arrays.fill(matrix, 0);
        for (double[] side : sides) {
            Arrays.fill(side, 0, width, 0);
        }
    }
    /** Adds to an {@linkplain Elimination#entry entry}. */
    public void add(int entry, double value) {
        matrix[entry] += value;
    }
    /** A junction's right-hand sides, to be added to. Once solved, its unknowns. */
    public double[] at(int junction) {
        return sides[junction];
    }
    /** A junction without an equation is left as it is. */
    public void solve() {
        for (int junction : pattern.order) {
            if (matrix[junction] != 0) {
                eliminate(junction);
            }
        }
        for (int place = pattern.order.length - 1; place >= 0; place--) {
            int junction = pattern.order[place];
            int[] later = pattern.later[junction];
            for (int k = 0; k < later.length; k++) {
                double factor = matrix[pattern.firstEntry[junction] + 2 * k];
                if (factor != 0) {
                    Matrices.addMultiple(sides[junction], -factor, sides[later[k]], width);
                }
            }
        }
    }

    private void eliminate(int junction) {
        int[] later = pattern.later[junction];
        int[] changed = pattern.changed[junction];
        int first = pattern.firstEntry[junction];
        double inverse = 1 / matrix[junction];
        double[] side = sides[junction];
        for (int k = 0; k < width; k++) {
            side[k] *= inverse;
        }
        for (int k = 0; k < later.length; k++) {
            matrix[first + 2 * k] *= inverse;
        }
        for (int row = 0; row < later.length; row++) {
            double factor = matrix[first + 2 * row + 1];
            if (factor != 0) {
                for (int k = 0; k < later.length; k++) {
                    matrix[changed[row * later.length + k]] -= factor * matrix[first + 2 * k];
                }
                Matrices.addMultiple(sides[later[row]], -factor, side, width);
            }
        }
    }
}
