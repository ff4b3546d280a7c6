package org.anergy.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A field's dimensionless step response: a table against hours, linear in {@code ln t} between its points. */
public final class GFunction {
    private final double[] hours;
    private final double[] logHours;
    private final double[] values;

    /** Takes a table whose hours are positive and rise strictly. */
    public GFunction(double[] hours, double[] values) {
        this.hours = hours.clone();
        this.logHours = Arrays.stream(hours).map(Math::log).toArray();
        this.values = values.clone();
    }

    /** The response after so many hours; beyond either end of the table, the value at that end. */
    public double at(double elapsedHours) {
        int found = Arrays.binarySearch(hours, elapsedHours);
        if (found >= 0) {
            return values[found];
        }
        int above = -found - 1;
        if (above == 0 || above == hours.length) {
            return values[Math.min(above, hours.length - 1)];
        }
        double share = (Math.log(elapsedHours) - logHours[above - 1]) / (logHours[above] - logHours[above - 1]);
        return values[above - 1] + share * (values[above] - values[above - 1]);
    }

    /** The hours of the table's points. */
    public double[] hours() {
        return hours.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GFunction table
                && Arrays.equals(hours, table.hours)
                && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
