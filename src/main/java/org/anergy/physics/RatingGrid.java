package org.anergy.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A heat pump's heat and COP at full load, on a full grid of source and supply temperatures. Both are bilinear inside
 * the grid, and keep the nearest edge's value outside it.
 */
public final class RatingGrid {
    private final double[] sourcesC;
    private final double[] suppliesC;
    private final double[][] heatsKw;
    private final double[][] cops;
    /** Takes rising temperatures, and tables by source and then by supply. */
    public RatingGrid(double[] sourcesC, double[] suppliesC, double[][] heatsKw, double[][] cops) {
        this.sourcesC = sourcesC.clone();
        this.suppliesC = suppliesC.clone();
        this.heatsKw = copy(heatsKw);
        this.cops = copy(cops);
    }

    public double[] sourcesC() {
        return sourcesC.clone();
    }

    public double[] suppliesC() {
        return suppliesC.clone();
    }

    public double coldestSourceC() {
        return sourcesC[0];
    }

    public double heatKw(double sourceC, double supplyC) {
        return at(heatsKw, sourceC, supplyC);
    }

    public double cop(double sourceC, double supplyC) {
        return at(cops, sourceC, supplyC);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RatingGrid grid
                && Arrays.equals(sourcesC, grid.sourcesC)
                && Arrays.equals(suppliesC, grid.suppliesC)
                && Arrays.deepEquals(heatsKw, grid.heatsKw)
                && Arrays.deepEquals(cops, grid.cops);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(cops);
    }

    private double at(double[][] table, double sourceC, double supplyC) {
        int row = Axis.cell(sourcesC, sourceC);
        int column = Axis.cell(suppliesC, supplyC);
        double down = Axis.share(sourcesC, row, sourceC);
        double across = Axis.share(suppliesC, column, supplyC);
        double near = along(table[row], column, across);
        return down == 0 ? near : near + down * (along(table[row + 1], column, across) - near);
    }

    private static double along(double[] values, int index, double share) {
        return share == 0 ? values[index] : values[index] + share * (values[index + 1] - values[index]);
    }

    private static double[][] copy(double[][] table) {
        return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
    }
}
