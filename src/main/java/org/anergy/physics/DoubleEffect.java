package org.anergy.physics;

import java.util.List;

/**
 * A double-effect chiller by equations 11, 12, 14 and 16 of Guerrero Delgado et al., with temperatures in C. Its
 * generator is held at one temperature, so hotter driving water gains nothing. The curves hold where they were fitted.
 *
 * @param capacityCurve multiplies {@code 1, e, c, e², e c, c²}, for chilled water at e and cooling water at c
 * @param heatCurve multiplies {@code 1, c, c²}
 */
public record DoubleEffect(
        double nominalKw, double cop, double chilledC, List<Double> capacityCurve, List<Double> heatCurve)
        implements Absorption {
    public static final double RATED_COP = 1.34;
    public static final double WARM_UP_MINUTES = 44;
    public static final double COOL_DOWN_MINUTES = 115;

    /** Their generator's heat capacity is 8,547 kJ/K while it cools down, and 7,922 while it warms up. */
    public static final double COOL_DOWN_PER_WARM_UP = 8547.0 / 7922;

    /** Their machine, whose flows and heat capacity are scaled to others. */
    private static final double PUBLISHED_KW = 174;

    private static final double PUBLISHED_KJ_PER_K = 7922;

    /** Below this, their machine lights its burner. */
    private static final double MIN_DRIVING_C = 145;

    /** The top of the range in which their generator is fed. */
    private static final double HEATING_C = 170;

    /** Their equation 4: midway between the generator's least and its nominal temperature. */
    private static final double READY_C = 130;

    /** Their river, towards which the generator cools. */
    private static final double IDLE_C = 27;

    public DoubleEffect {
        capacityCurve = List.copyOf(capacityCurve);
        heatCurve = List.copyOf(heatCurve);
    }

    public static Generator generator(double heatCapacityKjPerK, double warmUpMinutes, double coolDownMinutes) {
        return new Generator(heatCapacityKjPerK, HEATING_C, READY_C, IDLE_C, warmUpMinutes, coolDownMinutes);
    }

    public static double generatorKjPerK(double nominalKw) {
        return PUBLISHED_KJ_PER_K * nominalKw / PUBLISHED_KW;
    }

    @Override
    public PerformanceMap.Point at(double drivingC, double coolingWaterC) {
        double e = chilledC;
        double c = coolingWaterC;
        double capacity = sum(capacityCurve, 1, e, c, e * e, e * c, c * c);
        return new PerformanceMap.Point(nominalKw * capacity, sum(heatCurve, 1, c, c * c) / (cop * capacity), 0);
    }

    @Override
    public double[] drivingPointsC() {
        return new double[] {MIN_DRIVING_C};
    }

    @Override
    public double drivingKgPerS() {
        return scaled(13);
    }

    @Override
    public double chilledKgPerS() {
        return scaled(30);
    }

    @Override
    public double coolingWaterKgPerS() {
        return scaled(36.6);
    }

    private double scaled(double tonnesPerHour) {
        return tonnesPerHour / 3.6 * nominalKw / PUBLISHED_KW;
    }

    private static double sum(List<Double> coefficients, double... terms) {
        double sum = 0;
        for (int term = 0; term < terms.length; term++) {
            sum += coefficients.get(term) * terms[term];
        }
        return sum;
    }
}
