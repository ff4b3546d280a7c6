package org.anergy.input.series;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.anergy.input.time.Steps;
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

    /** The sum of some columns before it is scaled, and the steps that the hours use of it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Unscaled(int[] used, double[] sum) {}

    /**
     * The series of some hours of the file. Faults in its other hours do not matter.
     *
     * @param known what earlier series of the same hours have read, since the houses of a town scale the same columns
     */
    Series at(int[] hours, Range range, Map<List<Object>, Unscaled> known) {
        notes.addAll(axis.notes());
        Steps steps = axis.steps();
        List<Integer> columns = columns();
        List<Object> key = List.of(
                source.unscaled(), measure, columns.stream().map(this::unit).toList());
        Unscaled read = known.computeIfAbsent(key, absent -> {
            int[] needed = Arrays.stream(hours).flatMap(steps::in).distinct().toArray();
            double[] total = new double[steps.count()];
            for (int column : columns) {
                double[] values = read(column).values(needed, notes);
                Arrays.setAll(total, step -> total[step] + values[step]);
            }
            return new Unscaled(needed, total);
        });
        int[] used = read.used;
        double[] sum = new double[steps.count()];
        Arrays.setAll(sum, step -> source.sign().of(read.sum[step] * source.scale()));
        for (int step : used) {
            if (!range.contains(sum[step])) {
                throw outOfRange(
                        columns,
                        step,
                        sum[step],
                        Arrays.stream(used).mapToDouble(other -> sum[other]).toArray(),
                        range);
            }
        }
        return Series.of(
                Arrays.stream(hours).mapToDouble(hour -> steps.mean(sum, hour)).toArray());
    }

    Series at(int[] hours, Range range) {
        return at(hours, range, new HashMap<>());
    }

    private ColumnSteps read(int column) {
        ColumnSteps read = new ColumnSteps(source, measure, axis, column, unit(column));
        SeriesUnit headed = headed(column);
        boolean rate = headed != null && !headed.energy();
        if (measure == SeriesUnit.Measure.POWER
                && source.cumulative() == null
                && !rate
                && read.looksCumulative(headed != null)) {
            throw new InputException(
                    table.file() + ": " + table.label(column) + " hardly ever falls, and looks like the"
                            + " running register of a meter. To take its differences, set \"cumulative\": true."
                            + " If each row is a value of its own, set it to false.");
        }
        return read;
    }

    /** That of a series that states none. A register counts energy. */
    private SeriesUnit statedOrOwn() {
        SeriesUnit own = source.time().readings() ? measure.parse("kWh").orElseThrow() : measure.own();
        return Objects.requireNonNullElse(source.unit(), own);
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
                .filter(column -> !axis.isTimeColumn(column)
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
        SeriesUnit unit = statedOrOwn();
        double step = axis.steps().evenMinutes();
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
            if (source.unit() == null && step != 60 && measure == SeriesUnit.Measure.POWER && !unit.energy()) {
                notes.add(table.file() + ": " + table.label(column) + " is taken as the kW of each "
                        + (Double.isNaN(step)
                                ? "step. If it is its"
                                : Spelling.plain(step) + " minutes. If it is their")
                        + " energy, set \"unit\": \"kWh\".");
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

    /** A unit amid a name, or high in the header, may mean something else, so a stated unit overrules it. */
    private @Nullable SeriesUnit headed(int column) {
        Optional<SeriesUnit> plain = table.headings(column).stream()
                .flatMap(heading -> measure.statedIn(heading).stream())
                .reduce((upper, lower) -> lower);
        if (plain.isPresent() || source.unit() != null) {
            return plain.orElse(null);
        }
        // Titles stand in the first column.
        return measure.statedWithin(table.label(column))
                .or(() -> table.allHeadings(column).stream()
                        .filter(heading -> SeriesUnit.isBare(heading) || column > 0)
                        .flatMap(heading -> measure.statedIn(heading).stream())
                        .reduce((upper, lower) -> lower))
                .orElse(null);
    }

    private boolean contradicts(SeriesUnit written) {
        double step = axis.steps().evenMinutes();
        return !written.agreesWith(statedOrOwn(), step)
                && !(source.unit() == null
                        && written.isConvertedBy(source.scale(), source.time().readings() ? 60 : step));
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

    private InputException outOfRange(List<Integer> columns, int step, double value, double[] values, Range range) {
        String fix = "";
        if (Arrays.stream(values).allMatch(other -> range.contains(-other)) && measure == SeriesUnit.Measure.POWER) {
            fix = " To turn the sign, set \"scale\": " + Spelling.plain(-source.scale()) + ".";
        } else if (range.contains(-value) && measure == SeriesUnit.Measure.POWER) {
            fix = " If one column holds heating and cooling, set \"sign\": \"positive\" for one and \"negative\" for"
                    + " the other. \"positive\" alone reads values below 0 as 0.";
        } else if (measure == SeriesUnit.Measure.TEMPERATURE
                && source.unit() == null
                && Arrays.stream(values).allMatch(other -> range.contains(other - 273.15))) {
            fix = " If it is in kelvin, set \"unit\": \"K\".";
        }
        String sum = columns.size() > 1 ? "with the other columns added " : "";
        String scaled = source.scale() == 1 ? "" : "times " + Spelling.plain(source.scale()) + " ";
        return table.refusal(
                ColumnSteps.nextRow(axis.steps(), step), columns.get(0), sum + scaled + range.ruleFor(value) + fix);
    }
}
