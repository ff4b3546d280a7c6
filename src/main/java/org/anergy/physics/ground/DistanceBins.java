package org.anergy.physics.ground;

import java.util.List;

/**
 * A grid of distances, even in their logarithm. A distance is shared between the two bins round it, so that a smooth
 * function of distance is evaluated once a bin and not once for each pair of boreholes.
 */
final class DistanceBins {
    /** The step in ln(distance): interpolating a Gaussian over it errs by under 0.03% of its peak. */
    private static final double STEP = 0.04;

    private final List<Borehole> boreholes;
    private final double smallestM;
    private final int count;

    DistanceBins(List<Borehole> boreholes) {
        this.boreholes = boreholes;
        double radiusM = Double.POSITIVE_INFINITY;
        double reachM = 0;
        for (Borehole borehole : boreholes) {
            radiusM = Math.min(radiusM, borehole.radiusM());
            reachM = Math.max(reachM, Math.max(borehole.radiusM(), 2 * borehole.distanceM(boreholes.get(0))));
        }
        smallestM = radiusM;
        count = (int) (Math.log(reachM / smallestM) / STEP) + 3;
    }

    int count() {
        return count;
    }

    double distanceM(int bin) {
        return smallestM * Math.exp(bin * STEP);
    }

    /** Counts the distance between two boreholes in a histogram. A borehole's distance to itself is its radius. */
    void add(int first, int second, double[] histogram) {
        Borehole one = boreholes.get(first);
        Borehole other = boreholes.get(second);
        double distanceM = first == second ? one.radiusM() : one.distanceM(other);
        if (first != second && distanceM < one.radiusM() + other.radiusM()) {
            throw new IllegalArgumentException("boreholes " + (first + 1) + " and " + (second + 1)
                    + " overlap: their centres are " + distanceM + " m apart");
        }
        double position = Math.log(distanceM / smallestM) / STEP;
        int bin = (int) position;
        histogram[bin] += bin + 1 - position;
        histogram[bin + 1] += position - bin;
    }

    /** The sum of a function, given at each bin, over the distances in a histogram. */
    static double sum(double[] histogram, double[] function) {
        double sum = 0;
        for (int bin = 0; bin < histogram.length; bin++) {
            sum += histogram[bin] * function[bin];
        }
        return sum;
    }
}
