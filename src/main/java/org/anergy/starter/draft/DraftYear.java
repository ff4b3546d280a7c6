package org.anergy.starter.draft;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.input.table.Table;
import org.anergy.input.table.Tables;
import org.anergy.input.units.SeriesUnit;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.anergy.starter.StarterProject;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.DistrictMap;
import org.anergy.starter.map.Remarks;
import org.jspecify.annotations.Nullable;

/** The hours of a draft: the air and the given loads, held to one year as a network's series are. */
final class DraftYear {
    private static final Pattern AIR_COLUMN = Pattern.compile(".*(?:air|drybulb|outdoor|ambient|t2m).*|temp.*");

    /** A made-up year has this mean in the tropics, and is colder and has stronger seasons towards the poles. */
    private static final double TROPICAL_C = 27;

    private static final double TROPICS_DEG = 15;
    private static final double MEAN_K_PER_DEG = 0.5;
    private static final double COLDEST_MEAN_C = 3;
    private static final double SEASON_K_PER_DEG = 0.2;

    private static final int FEWEST_HOURS = 363 * 24;
    private static final int MOST_HOURS = 367 * 24;

    private final Map<LoadFiles.LoadColumn, Series> loadsKw = new HashMap<>();
    private final Series airC;
    private final boolean airGiven;
    private final @Nullable Timeline timeline;

    /** Reads the columns, and the weather that the user or the map names. */
    DraftYear(ImportRequest request, DistrictMap map, List<LoadFiles.LoadColumn> columns, Remarks remarks) {
        Path weather = request.weather() != null
                ? request.weather()
                : namedWeather(request.maps().get(0), map, remarks);
        Location start = Location.of("import");
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            entries.put(key(i), series(columns.get(i).file(), columns.get(i).keys()));
        }
        if (weather != null) {
            entries.put(WeatherReader.AIR, series(weather, airKeys(Table.read(weather))));
        }
        Section root = Section.of(new Node.Mapping(start, entries));
        SeriesReader reader = new SeriesReader(root, new Tables(request.maps().get(0)));
        for (int i = 0; i < columns.size(); i++) {
            loadsKw.put(columns.get(i), reader.read(root, key(i), Range.NOT_NEGATIVE));
        }
        airGiven = weather != null;
        airC = airGiven
                ? reader.read(root, WeatherReader.AIR, Range.CELSIUS)
                : madeUp(reader, map.latitudeDeg(), remarks);
        finish(root);
        if (reader.hours() < FEWEST_HOURS || reader.hours() > MOST_HOURS) {
            throw new InputException(
                    (columns.isEmpty() ? weather : columns.get(0).file()) + ": it has " + reader.hours()
                            + " hours, but first sizes need one whole year.");
        }
        timeline = reader.timeline();
        reader.notes().forEach(remarks::note);
    }

    Series airC() {
        return airC;
    }

    boolean isAirGiven() {
        return airGiven;
    }

    @Nullable
    Timeline timeline() {
        return timeline;
    }

    Series kw(LoadFiles.LoadColumn column) {
        return Objects.requireNonNull(loadsKw.get(column));
    }

    private static String key(int load) {
        return "load" + load + "Kw";
    }

    /** The reader's messages begin with the key of a series, which the user never saw. */
    private static void finish(Section root) {
        try {
            root.finishIgnoringOtherKeys();
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage())
                    .lines()
                    .map(line -> line.replaceFirst("^import: \\w+ cannot be read from ", "")
                            + (line.contains("et \"")
                                    ? " Only a network file takes such keys, so here the file itself must be changed."
                                    : ""))
                    .distinct()
                    .collect(Collectors.joining("\n")));
        }
    }

    private static Node series(Path file, Map<String, Object> keys) {
        Location at = Location.of("import");
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("file", new Node.Text(at, file.toAbsolutePath().toString()));
        entries.put("gaps", new Node.Text(at, "interpolate"));
        keys.forEach((key, value) -> entries.put(
                key,
                value instanceof Integer number
                        ? new Node.Numeral(at, number, number.toString())
                        : new Node.Text(at, value.toString())));
        return new Node.Mapping(at, entries);
    }

    private static Map<String, Object> airKeys(Table table) {
        Map<String, Object> keys = new HashMap<>();
        if (table.epw() == null) {
            IntStream.range(0, table.width())
                    .filter(column -> AIR_COLUMN
                            .matcher(Attributes.key(table.label(column)))
                            .matches())
                    .findFirst()
                    .ifPresent(column -> {
                        keys.put("column", column + 1);
                        Optional.ofNullable(LoadFiles.unit(table, column, SeriesUnit.Measure.TEMPERATURE))
                                .ifPresent(unit -> keys.put("unit", unit));
                    });
        }
        return keys;
    }

    private static @Nullable Path namedWeather(Path mapFile, DistrictMap map, Remarks remarks) {
        if (map.weatherFile().isEmpty()) {
            return null;
        }
        Path file = LoadFiles.locate(mapFile, "weather/" + map.weatherFile(), 1).orElse(null);
        if (file == null) {
            remarks.warn(
                    "The map's weather, " + map.weatherFile() + ", is neither beside it nor in its folder weather.");
        } else {
            remarks.note("The weather is " + file + ".");
        }
        return file;
    }

    private static Series madeUp(SeriesReader reader, double latitudeDeg, Remarks remarks) {
        boolean placed = !Double.isNaN(latitudeDeg);
        double meanC = placed
                ? Math.rint(Math.max(
                        COLDEST_MEAN_C, TROPICAL_C - MEAN_K_PER_DEG * Math.max(0, Math.abs(latitudeDeg) - TROPICS_DEG)))
                : StarterProject.MEAN_C;
        Series year = StarterProject.weather(
                reader.hours(), meanC, placed ? SEASON_K_PER_DEG * latitudeDeg : StarterProject.SEASON_K);
        remarks.assume("The weather is made up for "
                + (placed ? "a latitude of " + Math.round(latitudeDeg) + " degrees" : "central Europe")
                + ", with a mean of " + Stated.shown(meanC) + " C. Give the site's with --weather.");
        return reader.hourly(hour -> year.at((hour + reader.hoursSinceNewYear()) % year.hours()));
    }
}
