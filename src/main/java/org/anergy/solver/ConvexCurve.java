package org.anergy.solver;

import java.util.Arrays;

/** A convex, piecewise-linear cost over an interval. It is refilled in place, since hot loops make millions. */
public final class ConvexCurve {
    /** Points closer than this are one point: a shorter segment's slope would be mostly rounding. */
    private static final double SHORTEST_SEGMENT = 1e-7;

    private double[] xs = new double[8];
    private double[] ys = new double[8];
    private int size;

    public ConvexCurve clear() {
        size = 0;
        return this;
    }

    /** Extends the curve to the right and keeps the lower convex hull. A point not right of the last is ignored. */
    public ConvexCurve add(double x, double y) {
        if (size > 0 && x <= xs[size - 1] + SHORTEST_SEGMENT) {
            return this;
        }
        while (size > 1 && slope(size - 2) * (x - xs[size - 1]) >= y - ys[size - 1]) {
            size--;
        }
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size++] = y;
        return this;
    }

    public int points() {
        return size;
    }

    public double x(int point) {
        return xs[point];
    }

    public double y(int point) {
        return ys[point];
    }

    public double maxX() {
        return xs[size - 1];
    }

    /** The slope from a point to the next. */
    public double slope(int point) {
        return (ys[point + 1] - ys[point]) / (xs[point + 1] - xs[point]);
    }

    /** The largest magnitude of any slope. */
    public double steepest() {
        return size < 2 ? 0 : Math.max(Math.abs(slope(0)), Math.abs(slope(size - 2)));
    }

    /** The cost at {@code x}; the outer segments continue beyond the interval. */
    public double at(double x) {
        int point = 0;
        while (point < size - 2 && x > xs[point + 1]) {
            point++;
        }
        return size < 2 ? ys[0] : ys[point] + slope(point) * (x - xs[point]);
    }

    /** Refills this with the least that two curves cost together, against the sum of their arguments. */
    public ConvexCurve sumOf(ConvexCurve one, ConvexCurve other) {
        clear();
        int first = 0;
        int second = 0;
        while (first < one.size && second < other.size) {
            add(one.x(first) + other.x(second), one.y(first) + other.y(second));
            if (second == other.size - 1 || (first < one.size - 1 && one.slope(first) < other.slope(second))) {
                first++;
            } else {
                second++;
            }
        }
        return this;
    }
}
