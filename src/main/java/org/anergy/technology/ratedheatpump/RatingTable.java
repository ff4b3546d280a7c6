package org.anergy.technology.ratedheatpump;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.anergy.input.Spelling;
import org.anergy.physics.RatingGrid;
import org.jspecify.annotations.Nullable;

/**
 * A datasheet's points, and the full grid that they give.
 *
 * <p>The given points stay as they are. A gap in their grid is filled from the smallest rectangle whose other three
 * corners are given, so that the step between two supplies has the same ratio at both sources.
 *
 * <p>Without such a rectangle, a typical machine gives the shape. Its COP follows Carnot's across the lift plus 10 K,
 * and its heat rises by 2.7% for each kelvin of the source and falls by 0.4% for each of the supply. The missing point
 * is the typical machine's, times the mean ratio of the given points to theirs. That mean is geometric, and weights
 * each point by its distance to the power of -4.
 */
public final class RatingTable {
    /** One line is no map. */
    public static final int LEAST_POINTS = 2;

    /** Several times the longest datasheet; it keeps a grid with many gaps small. */
    public static final int MOST_POINTS = 500;

    /** What evaporator and condenser add to the lift. */
    private static final double APPROACH_K = 10;

    /** An expansion valve needs some lift, so a compressor gains nothing below about this one. */
    private static final double LEAST_LIFT_K = 15;

    private static final double HEAT_PER_SOURCE_K = 0.027;
    private static final double HEAT_PER_SUPPLY_K = -0.004;

    /** A filled point still draws some heat from the fluid. */
    private static final double LEAST_COP = 1.05;

    /** Where all points have one source temperature, the grid has these steps from it. */
    private static final double[] SOURCE_STEPS_K = {-5, 0, 5, 10, 15};

    /** Where all points have one supply temperature, the grid has the standard ones too. */
    private static final double[] STANDARD_SUPPLIES_C = {35, 45, 55};

    /** One line of a datasheet, at full load. */
    public record Rating(double sourceC, double supplyC, double heatKw, double cop) {
        public boolean isAt(double otherSourceC, double otherSupplyC) {
            return sourceC == otherSourceC && supplyC == otherSupplyC;
        }
    }

    private final List<Rating> given;
    private final Map<List<Double>, Rating> byPlace = new HashMap<>();
    private final double[] sourcesC;
    private final double[] suppliesC;

    /** Takes at least two points, no two of which have the same temperatures. */
    public RatingTable(List<Rating> points) {
        given = List.copyOf(points);
        given.forEach(point -> byPlace.put(place(point.sourceC, point.supplyC), point));
        double[] sources = axis(given.stream().mapToDouble(Rating::sourceC));
        double[] supplies = axis(given.stream().mapToDouble(Rating::supplyC));
        sourcesC = sources.length > 1
                ? sources
                : Arrays.stream(SOURCE_STEPS_K).map(step -> sources[0] + step).toArray();
        suppliesC = supplies.length > 1
                ? supplies
                : axis(DoubleStream.concat(Arrays.stream(supplies), Arrays.stream(STANDARD_SUPPLIES_C)));
    }

    /** Adding zero makes one value of 0 and -0. */
    private static double[] axis(DoubleStream temperaturesC) {
        return temperaturesC.map(value -> value + 0.0).distinct().sorted().toArray();
    }

    /** What was filled and how, in words that follow the table's name; null if the points form a full grid. */
    public @Nullable String filling() {
        int missing = sourcesC.length * suppliesC.length - given.size();
        return missing == 0
                ? null
                : "has " + given.size() + " points, which form no full grid of source and supply temperatures. "
                        + missing
                        + " more are estimated from their neighbours, or else "
                        + "along a typical machine's curves, for sources of "
                        + span(sourcesC) + " and supplies of " + span(suppliesC)
                        + ". It cannot run on a colder source.";
    }

    private static String span(double[] axis) {
        return Spelling.plain(axis[0]) + " to " + Spelling.plain(axis[axis.length - 1]) + " C";
    }

    /** The whole grid, by source and then by supply; the given points alone if that has more than a file may. */
    public List<Rating> points() {
        return sourcesC.length * suppliesC.length > MOST_POINTS
                ? given
                : Arrays.stream(sourcesC)
                        .boxed()
                        .flatMap(sourceC -> Arrays.stream(suppliesC).mapToObj(supplyC -> at(sourceC, supplyC)))
                        .toList();
    }

    public RatingGrid grid() {
        double[][] heatsKw = new double[sourcesC.length][suppliesC.length];
        double[][] cops = new double[sourcesC.length][suppliesC.length];
        for (int row = 0; row < sourcesC.length; row++) {
            for (int column = 0; column < suppliesC.length; column++) {
                Rating point = at(sourcesC[row], suppliesC[column]);
                heatsKw[row][column] = point.heatKw;
                cops[row][column] = point.cop;
            }
        }
        return new RatingGrid(sourcesC, suppliesC, heatsKw, cops);
    }

    private Rating at(double sourceC, double supplyC) {
        Rating known = byPlace.get(place(sourceC, supplyC));
        if (known != null) {
            return known;
        }
        Rating nearest = null;
        double leastK = Double.POSITIVE_INFINITY;
        List<Rating> sameSupply =
                given.stream().filter(point -> point.supplyC == supplyC).toList();
        for (Rating beside :
                given.stream().filter(point -> point.sourceC == sourceC).toList()) {
            for (Rating above : sameSupply) {
                Rating opposite = byPlace.get(place(above.sourceC, beside.supplyC));
                double diagonalK = Math.hypot(above.sourceC - sourceC, beside.supplyC - supplyC);
                if (opposite != null && diagonalK < leastK) {
                    leastK = diagonalK;
                    nearest = new Rating(
                            sourceC,
                            supplyC,
                            beside.heatKw * above.heatKw / opposite.heatKw,
                            Math.max(LEAST_COP, beside.cop * above.cop / opposite.cop));
                }
            }
        }
        return nearest != null ? nearest : alongTypical(sourceC, supplyC);
    }

    private static List<Double> place(double sourceC, double supplyC) {
        return List.of(sourceC + 0.0, supplyC + 0.0);
    }

    private Rating alongTypical(double sourceC, double supplyC) {
        double weights = 0;
        double logHeat = 0;
        double logCop = 0;
        for (Rating point : given) {
            Rating typical = typical(point.sourceC, point.supplyC);
            double weight = Math.pow(Math.hypot(point.sourceC - sourceC, point.supplyC - supplyC), -4);
            weights += weight;
            logHeat += weight * Math.log(point.heatKw / typical.heatKw);
            logCop += weight * Math.log(point.cop / typical.cop);
        }
        Rating typical = typical(sourceC, supplyC);
        return new Rating(
                sourceC,
                supplyC,
                typical.heatKw * Math.exp(logHeat / weights),
                Math.max(LEAST_COP, typical.cop * Math.exp(logCop / weights)));
    }

    /** Only the ratios between its points matter. */
    private static Rating typical(double sourceC, double supplyC) {
        return new Rating(
                sourceC,
                supplyC,
                Math.exp(HEAT_PER_SOURCE_K * sourceC + HEAT_PER_SUPPLY_K * supplyC),
                (supplyC + 273.15) / (Math.max(LEAST_LIFT_K, supplyC - sourceC) + APPROACH_K));
    }
}
