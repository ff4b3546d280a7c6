package org.anergy.physics.ground;

import java.util.List;
import java.util.stream.DoubleStream;
import org.anergy.physics.GFunction;

/**
 * The g-function of a field whose boreholes share one wall temperature, as defined in Cimmino and Bernier, "A
 * semi-analytical method to generate g-functions for geothermal bore fields". It holds for uniform ground without
 * flowing water, under a surface that stays at the undisturbed temperature.
 *
 * <p>The result is the sum of two parts. The response to the same load on every metre is a plain integral over time.
 * The relief that comes from the load moving to the field's edges and to the boreholes' ends depends on the whole
 * history, so it is solved in the Laplace domain, where that history is a product and no time steps are needed.
 */
public final class FiniteLineSource {
    /** From one point of the table to the next: close enough for interpolation in ln t to err by under 0.05%. */
    private static final double TABLE_GROWTH = 1.09;

    /**
     * How many equivalent boreholes stand for a field. So few keep the result comparable with the usual design tools,
     * which group as coarsely. Grouping can only overstate the wall's drift; docs/method/validation.md
     * says by how much.
     */
    private static final int GROUPS = 5;

    private static final double SECONDS_PER_HOUR = 3600;

    private FiniteLineSource() {}

    /**
     * A table at whole hours, from hour 1 to {@code lastHour} or a little beyond.
     *
     * @throws IllegalArgumentException if there is no borehole, a size is not positive, or two boreholes overlap
     */
    public static GFunction gFunction(List<Borehole> boreholes, double diffusivityM2PerS, double lastHour) {
        return gFunction(boreholes, diffusivityM2PerS, lastHour, GROUPS);
    }

    /** With as many groups as there are boreholes, each borehole has a load of its own. */
    static GFunction gFunction(List<Borehole> boreholes, double diffusivityM2PerS, double lastHour, int groups) {
        if (boreholes.isEmpty()) {
            throw new IllegalArgumentException("a field needs at least one borehole");
        }
        requirePositive("the ground's diffusivity", diffusivityM2PerS);
        requirePositive("the last hour", lastHour);
        double[] hours = tableHours(lastHour);
        double endHour = hours[hours.length - 1];
        double diffusivityM2PerH = diffusivityM2PerS * SECONDS_PER_HOUR;
        SegmentResponses responses = new SegmentResponses(
                new EquivalentBoreholes(boreholes, groups),
                diffusivityM2PerH,
                LaplaceInversion.lowestRatePerHour(endHour));
        LaplaceInversion relief = new LaplaceInversion(responses::transformedRelief, endHour);
        double[] values = responses.underUniformLoad(hours);
        double previous = 0;
        for (int i = 0; i < hours.length; i++) {
            // Where the response is flat, the inversion's ripple must not make it fall.
            values[i] = Math.max(previous, values[i] - relief.at(hours[i]));
            previous = values[i];
        }
        return new GFunction(hours, values);
    }

    static double[] tableHours(double lastHour) {
        DoubleStream.Builder hours = DoubleStream.builder().add(1);
        double hour = 1;
        while (hour < lastHour) {
            hour = Math.max(hour + 1, Math.floor(hour * TABLE_GROWTH));
            hours.add(hour);
        }
        return hours.build().toArray();
    }

    static void requirePositive(String what, double value) {
        if (!Double.isFinite(value) || value <= 0) {
            throw new IllegalArgumentException(what + " is " + value + ", but it must be a positive number");
        }
    }
}
