package org.anergy.input.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Table;
import org.anergy.input.time.Steps;
import org.anergy.input.time.TimeAxis;
import org.anergy.input.units.SeriesUnit;

/** One column of a file, as a value in the network's unit for each step of its time axis, with its gaps filled. */
final class ColumnSteps {
    /** Readings of a register that are further apart than this have lost one between them. */
    private static final double LONGEST_READING_MINUTES = 90;

    private final SeriesSource source;
    private final SeriesUnit.Measure measure;
    private final TimeAxis axis;
    private final Table table;
    private final Steps steps;
    private final int column;
    private final SeriesUnit unit;

    /** By row, in the file's unit. NaN where there is no number, or a code for a missing one. */
    private final double[] cells;

    ColumnSteps(SeriesSource source, SeriesUnit.Measure measure, TimeAxis axis, int column, SeriesUnit unit) {
        this.source = source;
        this.measure = measure;
        this.axis = axis;
        this.table = axis.table();
        this.steps = axis.steps();
        this.column = column;
        this.unit = unit;
        cells = table.values(column);
        MissingCodes.blank(cells, measure);
    }

    /** Whether the values never fall, as those of a meter's register do not. */
    boolean looksCumulative(boolean headedAsEnergy) {
        return Register.isLikely(
                table.label(column),
                IntStream.range(0, steps.count())
                        .mapToDouble(step -> cell(steps.row(step)))
                        .toArray(),
                headedAsEnergy || unit.energy());
    }

    /** The value of every step. Only the gaps among those that are used are refused or noted. */
    double[] values(int[] used, Collection<String> notes) {
        double[] read = new double[steps.count()];
        double[] filled = source.time().readings() ? differences(read) : rates(read);
        int[] gaps =
                Arrays.stream(used).filter(step -> Double.isNaN(read[step])).toArray();
        if (gaps.length == 0) {
            return read;
        }
        requireFillable(gaps, used.length, read);
        boolean zero = source.gaps() == SeriesSource.Gaps.ZERO;
        notes.add(table.file() + ": " + table.label(column) + " has " + gaps.length
                + (gaps.length == 1 ? " gap" : " gaps") + ", filled " + (zero ? "with 0" : "by interpolation")
                + ", from line " + table.row(nextRow(steps, gaps[0])).line() + ".");
        if (zero) {
            return Arrays.stream(filled)
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray();
        }
        interpolate(filled, steps::middle);
        return filled;
    }

    /** Between instants, a rate runs straight, and an energy is that since the row before. */
    private double[] rates(double[] read) {
        for (int step = 0; step < read.length; step++) {
            double own = cell(steps.row(step));
            double value = unit.energy() ? own : steps.atMiddle(step, cell(steps.openingRow(step)), own);
            read[step] = value * unit.factor(steps.minutes(step)) + unit.offset();
        }
        return read.clone();
    }

    /** A register knows the energy between two readings, however many are missing there. That is spread evenly. */
    private double[] differences(double[] read) {
        double[] readings = new double[read.length + 1];
        Arrays.setAll(readings, edge -> cell(edge == 0 ? steps.openingRow(0) : steps.row(edge - 1)));
        Register.blankStrays(readings);
        double[] filled = new double[read.length];
        Arrays.fill(read, Double.NaN);
        Arrays.fill(filled, Double.NaN);
        int known = -1;
        for (int edge = 0; edge < readings.length; edge++) {
            if (known >= 0 && readings[edge] >= readings[known]) {
                double minutes = (steps.start(edge) - steps.start(known)) / 60;
                double rate = (readings[edge] - readings[known]) * unit.factor(minutes);
                Arrays.fill(filled, known, edge, rate);
                read[known] =
                        (edge == known + 1 && minutes <= LONGEST_READING_MINUTES) || rate == 0 ? rate : Double.NaN;
            }
            known = Double.isNaN(readings[edge]) ? known : edge;
        }
        return filled;
    }

    private double cell(int row) {
        return row == Steps.NO_ROW ? Double.NaN : cells[row];
    }

    private void requireFillable(int[] gaps, int used, double[] read) {
        for (int step : gaps) {
            int row = faultyRow(step);
            if (row != Steps.NO_ROW && table.isUncalculated(row, column)) {
                throw gap(step, "");
            }
        }
        if (gaps.length == used) {
            throw gap(gaps[0], " No value of this column can be read.");
        }
        boolean heldBeside =
                measure == SeriesUnit.Measure.POWER && !source.time().readings() && GapEnergy.isHeldBeside(steps, read);
        if (heldBeside && unit.energy() && source.gaps() != SeriesSource.Gaps.ZERO) {
            int missing = Arrays.stream(gaps)
                    .filter(step -> steps.row(step) == Steps.NO_ROW)
                    .findFirst()
                    .orElse(gaps[0]);
            throw gap(
                    missing,
                    " The rows beside the gaps seem to hold their energy, so to interpolate"
                            + " would count it twice. Export even steps, or set \"gaps\": \"zero\","
                            + " which keeps the total but not its timing.");
        }
        if (source.gaps() == SeriesSource.Gaps.REFUSE) {
            throw gap(
                    gaps[0],
                    (gaps.length > 1 ? " The column has " + gaps.length + " gaps." : "") + fix(gaps[0], heldBeside));
        }
    }

    /** Only advice that gives the right figure. */
    private String fix(int step, boolean heldBeside) {
        int row = faultyRow(step);
        String cell = row == Steps.NO_ROW ? "" : table.row(row).cell(column);
        if (table.epw() == null
                && !DecimalMark.isNumber(cell)
                && !cell.startsWith("#")
                && cell.chars().anyMatch(Character::isDigit)) {
            return " Correct the cell, for as a gap its value would be lost.";
        }
        if (heldBeside) {
            return " The rows beside the gaps seem to hold their energy. If so,"
                    + " set \"gaps\": \"zero\", which keeps the total.";
        }
        boolean mayBeZero =
                measure == SeriesUnit.Measure.POWER && !source.time().readings();
        return " To fill gaps, set \"gaps\" to \"interpolate\""
                + (mayBeZero ? ", or to \"zero\" if nothing was used then." : ".");
    }

    /** The row that makes a step a gap. */
    private int faultyRow(int step) {
        return Double.isNaN(cell(steps.row(step))) || !Double.isNaN(cell(steps.openingRow(step)))
                ? steps.row(step)
                : steps.openingRow(step);
    }

    private InputException gap(int step, String fix) {
        int row = faultyRow(step);
        if (row == Steps.NO_ROW) {
            return new InputException(table.location(nextRow(steps, step)) + ": " + table.label(column)
                    + " has no row for " + axis.missing(step) + ", which belongs next to this line." + fix);
        }
        String rule = Table.NUMBER_RULE;
        if (!Double.isNaN(cells[row])) {
            rule = steps.minutes(step) > LONGEST_READING_MINUTES
                    ? "the reading before it is " + Math.round(steps.minutes(step)) + " minutes older."
                    : "a register must rise from reading to reading. Was the meter changed or misread?";
        } else if (!Double.isNaN(table.values(column)[row])) {
            rule = "that looks like a code for a missing value.";
        }
        return table.refusal(row, column, rule + fix);
    }

    /** The row of a step, or else the first after it, or the last before it. */
    static int nextRow(Steps steps, int step) {
        return IntStream.concat(
                        IntStream.range(step, steps.count()),
                        IntStream.range(0, step).map(back -> step - 1 - back))
                .map(steps::row)
                .filter(row -> row != Steps.NO_ROW)
                .findFirst()
                .orElse(0);
    }

    /** A straight line through each run of NaN, and the nearest value at either end. */
    private static void interpolate(double[] values, IntToDoubleFunction time) {
        int known = -1;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                for (int gap = known + 1; gap < i; gap++) {
                    values[gap] = known < 0
                            ? values[i]
                            : values[known]
                                    + (values[i] - values[known])
                                            * (time.applyAsDouble(gap) - time.applyAsDouble(known))
                                            / (time.applyAsDouble(i) - time.applyAsDouble(known));
                }
                known = i;
            }
        }
        Arrays.fill(values, known + 1, values.length, values[known]);
    }
}
