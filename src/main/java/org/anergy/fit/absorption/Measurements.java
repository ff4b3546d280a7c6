package org.anergy.fit.absorption;

import java.util.Arrays;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.table.Table;
import org.anergy.input.time.LogColumns;
import org.anergy.report.format.Amounts;
import org.apache.commons.math3.util.MathArrays;

/** The columns of a file of measurements, with NaN for each empty cell. */
record Measurements(Table table) {
    private static final String HELD_OUT = "held_out";

    /** No double-effect machine reaches the most, and one below the least is broken. */
    private static final double LEAST_COP = 0.2;

    private static final double MOST_COP = 2;

    boolean areDaily() {
        return !has("cooling_kw") && has("cooling_kwh");
    }

    double[] cooling(String unit) {
        return table.numbersWithGaps("cooling_" + unit);
    }

    /** From the hot water and from the burner together. A machine may have either alone. */
    double[] heat(String unit) {
        String water = "heat_" + unit;
        String burner = "burner_" + unit;
        if (has(water) && has(burner)) {
            return MathArrays.ebeAdd(table.numbersWithGaps(water), table.numbersWithGaps(burner));
        }
        return table.numbersWithGaps(has(burner) ? burner : water);
    }

    /** A column that the file need not have. */
    double[] optional(String column, Range range) {
        double[] values = new double[table.rowCount()];
        Arrays.fill(values, Double.NaN);
        if (has(column)) {
            values = table.numbersWithGaps(column);
        }
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) && !range.contains(values[row])) {
                throw table.refusal(row, column, range.ruleFor(values[row]));
            }
        }
        return values;
    }

    /** Whether each row is only to judge the fit. */
    boolean[] heldOut() {
        double[] marks = optional(HELD_OUT, Range.ANY);
        boolean[] heldOut = new boolean[marks.length];
        for (int row = 0; row < marks.length; row++) {
            heldOut[row] = marks[row] == 1;
            if (!heldOut[row] && marks[row] != 0 && !Double.isNaN(marks[row])) {
                throw table.refusal(row, HELD_OUT, "it must be 1, or else 0 or empty.");
            }
        }
        return heldOut;
    }

    double[] minutes() {
        return LogColumns.minutes(table);
    }

    void requirePlausible(double cop) {
        if (!(cop > LEAST_COP && cop < MOST_COP)) {
            throw refusal("the cooling is " + Amounts.amount(cop)
                    + " times the heat, which no absorption chiller gives. Are the two in different units?");
        }
    }

    void requireEnough(int count, String what) {
        if (count <= Regression.SPARE_POINTS) {
            throw refusal("a fit needs at least " + (Regression.SPARE_POINTS + 1) + " " + what
                    + " that are not held out, but finds " + count + ".");
        }
    }

    InputException refusal(String reason) {
        return new InputException(table.file() + ": " + reason);
    }

    private boolean has(String column) {
        return LogColumns.has(table, column);
    }
}
