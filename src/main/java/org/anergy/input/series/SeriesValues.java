package org.anergy.input.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Table;
import org.anergy.input.time.TimeAxis;
import org.anergy.input.units.SeriesUnit;
import org.anergy.input.units.UnitWords;
import org.anergy.network.Series;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a file into the hours of one series: units, gaps, signs, and shorter steps. */
final class SeriesValues {
    /** A column that only counts the rows is not the one that a series without {@code column} means. */
    private static final Pattern COUNTER = Pattern.compile("(?i)hours?|stunde|index|step|time");

    private final SeriesSource source;
    private final SeriesUnit.Measure measure;
    private final TimeAxis axis;
    private final Table table;
    private final Collection<String> notes;

    SeriesValues(SeriesSource source, SeriesUnit.Measure measure, TimeAxis axis, Collection<String> notes) {
        this.source = source;
        this.measure = measure;
        this.axis = axis;
        this.table = axis.table();
        this.notes = notes;
    }

    /** The series of some hours of the file. Faults in its other hours do not matter. */
    Series at(int[] hours, Range range) {
        notes.addAll(axis.notes());
        int perHour = axis.stepsPerHour();
        int[] steps = new int[hours.length * perHour];
        Arrays.setAll(steps, i -> hours[i / perHour] * perHour + i % perHour);
        List<Integer> columns = columns();
        double[] sum = new double[steps.length];
        for (int column : columns) {
            SeriesUnit unit = unit(column);
            double factor = unit.factor(axis.stepMinutes());
            double[] values = values(column, steps);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += Double.isNaN(values[i]) ? 0 : values[i] * factor + unit.offset();
            }
        }
        Arrays.setAll(sum, i -> source.sign().of(sum[i] * source.scale()));
        double[] hourly = new double[hours.length];
        for (int i = 0; i < sum.length; i++) {
            if (!range.contains(sum[i])) {
                throw outOfRange(columns, steps[i], sum, i, range);
            }
            hourly[i / perHour] += sum[i] / perHour;
        }
        return Series.of(hourly);
    }

    private List<Integer> columns() {
        List<Integer> columns = source.columns().stream().map(table::indexOf).toList();
        for (int column : columns) {
            if (Collections.frequency(columns, column) > 1) {
                throw new InputException(
                        table.file() + ": " + table.label(column) + " is in the list twice. Remove one.");
            }
        }
        if (!columns.isEmpty()) {
            return columns;
        }
        if (table.width() == 1 || (table.epw() != null && measure == SeriesUnit.Measure.TEMPERATURE)) {
            return List.of(0);
        }
        List<Integer> numeric = IntStream.range(0, table.width())
                .filter(column -> !axis.isStampColumn(column)
                        && !COUNTER.matcher(table.label(column)).matches())
                .filter(column -> IntStream.range(0, table.rowCount())
                        .anyMatch(row -> DecimalMark.isNumber(table.row(row).cell(column))))
                .boxed()
                .toList();
        if (numeric.size() != 1) {
            List<String> names =
                    IntStream.range(0, table.width()).mapToObj(table::label).toList();
            throw new InputException(table.file() + ": it has " + numeric.size() + " columns of numbers. Set \"column\""
                    + " to the name or position of one of " + Spelling.listed(names) + ".");
        }
        return numeric;
    }

    /** The unit to convert from, which the header must not contradict. */
    private SeriesUnit unit(int column) {
        SeriesUnit unit = Objects.requireNonNullElse(source.unit(), measure.own());
        int step = axis.stepMinutes();
        SeriesUnit headed = headed(column);
        if (headed == null) {
            if (measure == SeriesUnit.Measure.POWER
                    && source.unit() == null
                    && Math.abs(source.scale()) == 1
                    && table.headings(column).stream().anyMatch(UnitWords::saysMBtu)) {
                throw new InputException(table.file() + ": the header of " + table.label(column) + " says MBtu, which"
                        + " may be a thousand Btu or a million. Set \"unit\" to \"kBtu\" or \"MMBtu\", with \"/h\""
                        + " if it is a rate.");
            }
            if (source.unit() == null && step < 60 && measure == SeriesUnit.Measure.POWER) {
                notes.add(table.file() + ": " + table.label(column) + " is taken as the kW of each " + step
                        + " minutes. If it is their energy, set \"unit\": \"kWh\".");
            }
            return unit;
        }
        if (contradicts(headed)) {
            throw new InputException(table.file() + ": the header of " + table.label(column) + " says " + headed.name()
                    + ", but the network reads it as " + unit.name() + ". Set \"unit\": \"" + headed.name() + "\""
                    + (source.scale() == 1 ? "" : ", and keep the conversion out of \"scale\"") + "."
                    + (headed.name().equals(SeriesUnit.TONS)
                            ? " These are tons of refrigeration. For other tons, take the"
                                    + " word out of the header and set \"scale\"."
                            : ""));
        }
        return unit;
    }

    private @Nullable SeriesUnit headed(int column) {
        return table.headings(column).stream()
                .flatMap(heading -> measure.statedIn(heading).stream())
                .reduce((upper, lower) -> lower)
                .orElse(null);
    }

    private boolean contradicts(SeriesUnit written) {
        int step = axis.stepMinutes();
        return !written.agreesWith(Objects.requireNonNullElse(source.unit(), measure.own()), step)
                && !(source.unit() == null && written.isConvertedBy(source.scale(), step));
    }

    /** A title may be about other columns, so its unit is only a doubt, which the header or a stated unit settles. */
    Optional<String> doubtOfTitle() {
        if (source.unit() != null || columns().stream().allMatch(column -> headed(column) != null)) {
            return Optional.empty();
        }
        String own = measure.own().name();
        return table.titles().stream()
                .flatMap(title -> measure
                        .mentionedIn(String.join(" ", title.cells()).strip())
                        .stream()
                        .filter(this::contradicts)
                        .map(titled -> new Location(table.file().toString(), title.line()) + " says " + titled.name()
                                + ", but the network reads the values as " + own + ". Set \"unit\" to \""
                                + titled.name() + "\", or to \"" + own + "\" if that is right."))
                .findFirst();
    }

    /** A column at some steps, in the file's unit. A gap that is to be zero in the network's unit stays NaN. */
    private double[] values(int column, int[] steps) {
        double[] cells = table.values(column);
        double[] all = new double[axis.steps()];
        Arrays.setAll(all, step -> axis.row(step) == TimeAxis.NO_ROW ? Double.NaN : cells[axis.row(step)]);
        int[] gaps =
                Arrays.stream(steps).filter(step -> Double.isNaN(all[step])).toArray();
        if (gaps.length > 0) {
            if (gaps.length == steps.length) {
                throw gap(column, gaps[0], " No value of this column can be read.");
            }
            if (source.gaps() == SeriesSource.Gaps.REFUSE) {
                throw gap(
                        column,
                        gaps[0],
                        (gaps.length > 1 ? " The column has " + gaps.length + " gaps." : "")
                                + " To fill gaps, set \"gaps\" to \"interpolate\" or \"zero\".");
            }
            boolean zero = source.gaps() == SeriesSource.Gaps.ZERO;
            if (!zero) {
                interpolate(all);
            }
            notes.add(table.file() + ": " + table.label(column) + " has " + gaps.length
                    + (gaps.length == 1 ? " gap" : " gaps")
                    + ", filled " + (zero ? "with 0" : "by interpolation") + ", from line "
                    + table.row(nextRow(gaps[0])).line() + ".");
        }
        return Arrays.stream(steps).mapToDouble(step -> all[step]).toArray();
    }

    private static void interpolate(double[] values) {
        int known = -1;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                for (int gap = known + 1; gap < i; gap++) {
                    values[gap] = known < 0
                            ? values[i]
                            : values[known] + (values[i] - values[known]) * (gap - known) / (i - known);
                }
                known = i;
            }
        }
        Arrays.fill(values, known + 1, values.length, values[known]);
    }

    /** The row of a step, or else the first after it. */
    private int nextRow(int step) {
        return IntStream.range(step, axis.steps())
                .map(axis::row)
                .filter(row -> row != TimeAxis.NO_ROW)
                .findFirst()
                .orElse(table.rowCount() - 1);
    }

    private InputException gap(int column, int step, String fix) {
        if (axis.row(step) != TimeAxis.NO_ROW) {
            return table.refusal(axis.row(step), column, Table.NUMBER_RULE + fix);
        }
        return new InputException(table.location(nextRow(step)) + ": " + table.label(column) + " has no row for "
                + axis.missing(step) + ", which belongs next to this line." + fix);
    }

    private InputException outOfRange(List<Integer> columns, int step, double[] values, int index, Range range) {
        double value = values[index];
        String fix = "";
        if (Arrays.stream(values).allMatch(other -> range.contains(-other)) && measure == SeriesUnit.Measure.POWER) {
            fix = " To turn the sign, set \"scale\": " + Spelling.plain(-source.scale()) + ".";
        } else if (range.contains(-value) && measure == SeriesUnit.Measure.POWER) {
            fix = " If one column holds heating and cooling, set \"sign\": \"positive\" for one and \"negative\" for"
                    + " the other. \"positive\" alone reads values below 0 as 0.";
        } else if (measure == SeriesUnit.Measure.TEMPERATURE && source.unit() == null) {
            fix = " If it is in kelvin, set \"unit\": \"K\".";
        }
        String sum = columns.size() > 1 ? "with the other columns added " : "";
        String scaled = source.scale() == 1 ? "" : "times " + Spelling.plain(source.scale()) + " ";
        return table.refusal(nextRow(step), columns.get(0), sum + scaled + range.ruleFor(value) + fix);
    }
}
