package org.anergy.input.series;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.EpwFile;
import org.anergy.input.table.Table;
import org.anergy.input.table.Tables;
import org.anergy.input.table.YearLength;
import org.anergy.input.time.PlanningPeriod;
import org.anergy.input.time.PlanningYear;
import org.anergy.input.time.TimeAxis;
import org.anergy.input.time.TimeFormat;
import org.anergy.input.units.SeriesUnit;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/** Reads the hourly series of one network, and holds them all to the same hours. */
public final class SeriesReader {
    private static final String FILE_FORM = "{\"file\": ..., \"column\": ...}";
    private static final String FORMS = "a number or " + FILE_FORM;
    private static final String HISTORY = "history";
    private static final int HALF_HOUR_S = 1800;

    /** What a key of the weather reads from an EPW file unless it names a column. No such file has a wet bulb. */
    private static final Map<String, String> EPW_COLUMNS = Map.of(
            WeatherReader.AIR,
            "dryBulbC",
            WeatherReader.DEW_POINT,
            "dewPointC",
            WeatherReader.HUMIDITY,
            "relativeHumidity",
            WeatherReader.WET_BULB,
            "wetBulbC",
            WeatherReader.DIRECT,
            "directNormal",
            WeatherReader.INFRARED,
            "horizontalInfrared",
            WeatherReader.WIND,
            "windSpeed",
            WeatherReader.DIFFUSE,
            "diffuseHorizontal");

    private record AxisKey(Table table, TimeFormat format) {}

    /** The hours of a file from which a series was read. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Origin(TimeAxis axis, int[] hours) {}

    /** All the hours of a series' file, and the one at which the year begins. */
    public record Whole(Series values, int firstHour) {}

    private final Tables tables;
    private final IdentityHashMap<Series, Supplier<Whole>> wholes = new IdentityHashMap<>();
    private final IdentityHashMap<Series, Origin> origins = new IdentityHashMap<>();

    private final Map<List<Object>, SeriesValues.Unscaled> unscaled = new HashMap<>();
    private final Map<List<Object>, Series> shared = new HashMap<>();
    private final Map<Double, Series> constants = new HashMap<>();
    private final Map<TimeAxis, int[]> yearHours = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final PlanningYear year;

    /** Looks at every series of the document first, for together they set the year. */
    public SeriesReader(Section root, Tables tables) {
        this.tables = tables;
        List<TimeAxis> found = new ArrayList<>();
        collectAxes("", root.node(), found);
        if (root.find(WeatherReader.KEY) instanceof Node.Text) {
            fromEpw(Section.unchecked(root.node()), axis -> axis).ifPresent(found::add);
        }
        boolean dated = found.stream().anyMatch(axis -> axis.timeline() != null);
        year = PlanningYear.of(found, PlanningPeriod.read(root.sectionOrEmpty("period"), dated));
    }

    /** A file that the network names. */
    public Path resolve(String path) {
        return tables.resolve(path);
    }

    public int hours() {
        return year.hours();
    }

    /** Null if the hours have no dates. */
    @Nullable
    public Timeline timeline() {
        return year.timeline();
    }

    /** What was filled, skipped or inferred so far. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Where the year begins in the calendar. Files without dates count from New Year. */
    public int hoursSinceNewYear() {
        Timeline timeline = year.timeline();
        return timeline == null
                ? Objects.requireNonNullElse(year.period().firstHour(), 0)
                : 24 * (timeline.at(0).getDayOfYear() - 1) + timeline.at(0).getHour();
    }

    /** What a series of this reader was cut from; the series itself if the rest of its file cannot be read. */
    public Whole wholeOf(Series part) {
        try {
            return wholes.getOrDefault(part, () -> new Whole(part, 0)).get();
        } catch (InputException e) {
            return new Whole(part, 0);
        }
    }

    public void note(String note) {
        notes.add(note);
    }

    public Series hourly(IntToDoubleFunction value) {
        return Series.of(IntStream.range(0, hours()).mapToDouble(value).toArray());
    }

    /**
     * The instant at which the sun stands for each hour of a series of light. That is by the clock of the light's own
     * file if it has a zone, so that the two agree whatever the network's year.
     *
     * @param offset the site's standard time, for hours without a zone
     * @param stated whether the user gave that, which then overrules the zone in the header of an ordinary EPW file
     */
    Instant[] sunTimes(Series light, ZoneOffset offset, boolean stated) {
        Origin origin = origins.get(light);
        Integer taken = origin == null || origin.axis().steps().evenMinutes() != 60
                ? null
                : origin.axis().table().lightSeconds();
        int intoHour = Objects.requireNonNullElse(taken, HALF_HOUR_S);
        Timeline own = origin == null ? null : origin.axis().zonedDates();
        if (origin != null
                && own != null
                && !(stated && taken == null && origin.axis().table().epw() != null)) {
            return Arrays.stream(origin.hours())
                    .mapToObj(hour -> own.at(hour).toInstant().plusSeconds(intoHour))
                    .toArray(Instant[]::new);
        }
        Timeline timeline = year.timeline();
        if (!stated && (timeline == null || !timeline.zoned())) {
            notes.add("For the sun, the site's standard time is taken to be UTC"
                    + offset.getId().replace("Z", "") + ". If not, set weather.utcOffsetHours.");
        }
        return Arrays.stream(year.starts(offset, notes))
                .map(start -> start.plusSeconds(intoHour))
                .toArray(Instant[]::new);
    }

    /** Null if the network's EPW file has none, or cannot be read. */
    EpwFile.@Nullable Site epwSite(Section root) {
        return fromEpw(root, axis -> axis.table().epw()).map(Table.Epw::site).orElse(null);
    }

    /** Whether the network's EPW file has a value above 0 in every record for a key of the weather. */
    boolean epwHas(Section root, String key) {
        ColumnChoice column = new ColumnChoice.Named(Objects.requireNonNull(EPW_COLUMNS.get(key)));
        return fromEpw(root, axis -> axis.table().values(axis.table().indexOf(column)))
                .filter(values -> Arrays.stream(values).allMatch(value -> value > 0))
                .isPresent();
    }

    /** What a key of the weather stands for in the network's EPW file, with its gaps filled. */
    Series epwColumn(Section root, String key, Range range) {
        return fromEpw(root, axis -> {
                    SeriesSource source = SeriesSource.plain("", List.of(), SeriesSource.Gaps.INTERPOLATE);
                    return at(values(source, key, axis), axis, year.hoursIn(axis, notes), range, false);
                })
                .orElseGet(() -> constant(Double.NaN));
    }

    /** Empty where a problem was noted. */
    private <T> Optional<T> fromEpw(Section root, Function<TimeAxis, @Nullable T> reading) {
        String key = WeatherReader.KEY;
        try {
            TimeAxis axis = axis(SeriesSource.plain(root.text(key), List.of(), SeriesSource.Gaps.REFUSE));
            if (axis.table().epw() != null) {
                return Optional.ofNullable(reading.apply(axis));
            }
            root.refuse(
                    key,
                    "that is no EPW file. For other files, name each series: {" + WeatherReader.AIR + ": " + FILE_FORM
                            + ", ...}.");
        } catch (InputException e) {
            root.report(root.nodeAt(key), key, "cannot be read from " + e.getMessage());
        }
        return Optional.empty();
    }

    private Series at(SeriesValues values, TimeAxis axis, int[] hours, Range range, boolean spansYear) {
        Series read = values.at(hours, range, spansYear ? unscaled : new HashMap<>());
        origins.put(read, new Origin(axis, hours));
        wholes.put(
                read, () -> new Whole(values.at(IntStream.range(0, axis.hours()).toArray(), range), hours[0]));
        return read;
    }

    private SeriesValues values(SeriesSource source, String key, TimeAxis axis) {
        String column = axis.table().epw() != null && source.columns().isEmpty() ? EPW_COLUMNS.get(key) : null;
        return new SeriesValues(
                column == null ? source : source.withColumn(column), SeriesUnit.Measure.ofKey(key), axis, notes);
    }

    public Series read(Section owner, String key, Range range, double fallback) {
        return owner.has(key) ? read(owner, key, range) : constant(fallback);
    }

    public Series read(Section owner, String key, Range range) {
        Node value = owner.require(key, FORMS);
        if (value != null && Section.unquoted(value) instanceof Node.Numeral) {
            return constant(owner.number(key, range));
        }
        if (value instanceof Node.Mapping) {
            return fromFile(owner, key, range, true).orElseGet(() -> constant(Double.NaN));
        }
        owner.refuse(key, "it must be " + FORMS + ".");
        return constant(Double.NaN);
    }

    /** A field's hours before the year, of which there may be any number. */
    public Series history(Section field) {
        if (field.find(HISTORY) instanceof Node.Mapping) {
            return ofAnyLength(field, HISTORY);
        }
        field.refuse(HISTORY, "it must be " + FILE_FORM + ", with a line for each past hour.");
        return Series.of();
    }

    /** A series from a file that need not span the year. It has no hours where a problem was noted. */
    public Series ofAnyLength(Section owner, String key) {
        return fromFile(owner, key, Range.ANY, false).orElseGet(Series::of);
    }

    /** Empty where a problem was noted. */
    private Optional<Series> fromFile(Section owner, String key, Range range, boolean spansYear) {
        Section keys = owner.section(key);
        SeriesUnit.Measure measure = SeriesUnit.Measure.ofKey(key);
        try {
            return SeriesSource.read(keys, measure).map(source -> {
                TimeAxis axis = spansYear ? yearAxis(source) : axis(source);
                int[] hours = spansYear
                        ? yearHours.computeIfAbsent(axis, absent -> year.hoursIn(axis, notes))
                        : IntStream.range(0, axis.hours()).toArray();
                SeriesValues values = values(source, key, axis);
                values.doubtOfTitle().ifPresent(doubt -> keys.warn(keys.node(), key + ": " + doubt));
                return shared.computeIfAbsent(
                        List.of(source, key, range), absent -> at(values, axis, hours, range, spansYear));
            });
        } catch (InputException e) {
            owner.report(keys.node(), key, "cannot be read from " + e.getMessage());
            return Optional.empty();
        }
    }

    private Series constant(double value) {
        return constants.computeIfAbsent(value, absent -> Series.constant(hours(), value));
    }

    private TimeAxis axis(SeriesSource source) {
        AxisKey key = new AxisKey(tables.get(source.file(), source.format()), source.time());
        return tables.memo().get(key, TimeAxis.class, () -> TimeAxis.of(key.table(), key.format()));
    }

    private TimeAxis yearAxis(SeriesSource source) {
        TimeAxis axis = axis(source);
        boolean stepUnknown =
                !axis.isTimed() && axis.table().epw() == null && source.time().stepMinutes() == null;
        if (stepUnknown && YearLength.isWholeInRows(axis.hours()) && !YearLength.isWhole(axis.hours())) {
            int years = axis.hours() / YearLength.COMMON_HOURS;
            throw new InputException(axis.table().file() + ": its " + axis.hours()
                    + " rows have no time stamps, and may be" + " one year or " + years + ". Set \"stepMinutes\" to "
                    + 60 / years + " for one, or to 60 for " + years + ".");
        }
        return axis;
    }

    private void collectAxes(String key, Node node, List<TimeAxis> found) {
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> collectAxes(key, item, found));
        } else if (node instanceof Node.Mapping mapping && !key.equals(HISTORY)) {
            mapping.entries().forEach((inner, value) -> collectAxes(inner, value, found));
            if (mapping.entries().containsKey("file")) {
                try {
                    SeriesSource.read(Section.unchecked(mapping), SeriesUnit.Measure.ofKey(key))
                            .ifPresent(source -> found.add(yearAxis(source)));
                } catch (InputException e) {
                    // Reported when the series itself is read, with the key that names it.
                }
            }
        }
    }
}
