package org.anergy.starter.draft;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.Table;
import org.anergy.input.time.TimeAxis;
import org.anergy.input.time.TimeFormat;
import org.anergy.input.units.SeriesUnit;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;
import org.jspecify.annotations.Nullable;

/** Finds each building's hourly loads: in a file that the map names, in the table of all loads, or in URBANopt's. */
final class LoadFiles {
    /** URBANopt's export for Modelica has no header. Its columns are the time and these three, in W. */
    private static final List<Need> MODELICA_COLUMNS = List.of(Need.COOLING, Need.HEATING, Need.HOT_WATER);

    private final ImportRequest request;
    private final SystemParameters system;
    private final Remarks remarks;
    private final Map<Path, Table> tables = new HashMap<>();
    private final Map<Table, List<Heading>> headings = new HashMap<>();

    /** The columns that some building takes, of each table whose columns are found by name. */
    private final Map<Table, Set<Integer>> used = new LinkedHashMap<>();

    /**
     * A column of a file.
     *
     * @param keys those of a series that reads it
     */
    record LoadColumn(Path file, Map<String, Object> keys) {}

    /** What a column's name says: its need, if any, and whose that is. */
    private record Heading(int column, @Nullable Need need, String owner) {}

    LoadFiles(ImportRequest request, SystemParameters system, Remarks remarks) {
        this.request = request;
        this.system = system;
        this.remarks = remarks;
    }

    /** The columns of those buildings that have any. */
    Map<Feature, Map<Need, LoadColumn>> find(List<Feature> buildings) {
        Map<Feature, Map<Need, LoadColumn>> found = new LinkedHashMap<>();
        for (Feature building : buildings) {
            Map<Need, LoadColumn> columns = own(building);
            if (columns.isEmpty() && request.loads() != null) {
                columns = named(table(request.loads()), building, false);
            }
            columns = columns.isEmpty() ? exported(building) : columns;
            if (!columns.isEmpty()) {
                found.put(building, columns);
            } else if (request.loads() != null) {
                remarks.warn(
                        request.loads().getFileName()
                                + " has no column with its id or name, so its demand is estimated.",
                        building.label());
            }
        }
        if (request.loads() != null) {
            used.putIfAbsent(table(request.loads()), Set.of());
        }
        used.forEach((table, columns) -> reportUnused(table, columns, buildings.get(0)));
        return found;
    }

    /**
     * A file that another names. One from another computer is looked for by ever shorter ends of its path.
     *
     * @param fewestParts how many of the path's names must match at least, to tell files of one name apart
     */
    static Optional<Path> locate(Path beside, String name, int fewestParts) {
        List<String> parts = List.of(name.split("[/\\\\]"));
        for (int first = 0; first == 0 || first <= parts.size() - fewestParts; first++) {
            try {
                Path file = beside.resolveSibling(String.join("/", parts.subList(first, parts.size())));
                if (Files.isRegularFile(file)) {
                    return Optional.of(file);
                }
            } catch (InvalidPathException e) {
                // A shorter end of it may be a path here.
            }
        }
        return Optional.empty();
    }

    private Map<Need, LoadColumn> own(Feature building) {
        String name = building.attributes().text(Attribute.LOAD_FILE).orElse(null);
        if (name == null) {
            return Map.of();
        }
        Table table = table(locate(building.file(), name, 1)
                .orElseThrow(() -> new InputException(building.file() + ": " + building.label()
                        + " names the load file " + name + ", but there is no such file beside the map.")));
        Map<Need, LoadColumn> columns = table.isModelicaTable() ? modelica(table) : named(table, building, true);
        if (columns.isEmpty()) {
            throw new InputException(table.file() + ": no column is called heating, cooling or hot_water. Give "
                    + building.label() + " the property heating_column, cooling_column or hot_water_column.");
        }
        return columns;
    }

    private Map<Need, LoadColumn> exported(Feature building) {
        String name = system.building(building)
                .at("load_model_parameters", "time_series", "filepath")
                .text();
        if (name.isEmpty() || request.system() == null) {
            return Map.of();
        }
        // Each building's file is at its id, a folder and modelica.mos.
        Optional<Path> file = locate(request.system(), name, 3);
        if (file.isEmpty()) {
            remarks.warn(
                    "the load file in the system parameters is not there, so its demand is estimated.",
                    building.label());
            return Map.of();
        }
        Table table = table(file.get());
        return table.isModelicaTable() ? modelica(table) : named(table, building, true);
    }

    private Map<Need, LoadColumn> modelica(Table table) {
        Map<Need, LoadColumn> columns = new EnumMap<>(Need.class);
        for (int column = 1; column < Math.min(table.width(), 1 + MODELICA_COLUMNS.size()); column++) {
            Need need = MODELICA_COLUMNS.get(column - 1);
            columns.put(need, column(table, column, need, "W"));
        }
        return columns;
    }

    /** In a building's own file, a column need not name the building. */
    private Map<Need, LoadColumn> named(Table table, Feature building, boolean own) {
        List<Heading> all = headings.computeIfAbsent(table, LoadFiles::headings);
        Map<Need, Integer> picks = new EnumMap<>(Need.class);
        for (Need need : Need.values()) {
            need.column(building).ifPresent(name -> picks.put(need, table.indexOf(new ColumnChoice.Named(name))));
        }
        if (picks.isEmpty()) {
            List<Heading> mine = all.stream()
                    .filter(heading -> isOwner(heading.owner(), building))
                    .toList();
            boolean whole = own && mine.isEmpty();
            for (Heading heading : whole
                    ? all.stream()
                            .filter(each -> each.need() != null || all.size() == 1)
                            .toList()
                    : mine) {
                if (heading.need() == null) {
                    remarks.assume("its column of loads names no service, and is taken as heating.", building.label());
                }
                Integer earlier = picks.put(Objects.requireNonNullElse(heading.need(), Need.HEATING), heading.column());
                if (earlier != null) {
                    throw new InputException(table.file() + ": both " + table.label(earlier) + " and "
                            + table.label(heading.column()) + " could be meant for " + building.label()
                            + ". Give it the properties heating_column, cooling_column or hot_water_column.");
                }
            }
        }
        Map<Need, LoadColumn> columns = new EnumMap<>(Need.class);
        used.computeIfAbsent(table, absent -> new HashSet<>()).addAll(picks.values());
        picks.forEach((need, column) ->
                columns.put(need, column(table, column, need, unit(table, column, SeriesUnit.Measure.POWER))));
        return columns;
    }

    private static boolean isOwner(String owner, Feature building) {
        String id = Attributes.key(building.attributes().id());
        return !owner.isEmpty()
                && (owner.equals(id)
                        || (!id.isEmpty()
                                && owner.replaceFirst("^(?:building|bldg|b)(?=\\d)", "")
                                        .equals(id))
                        || owner.equals(Attributes.key(
                                building.attributes().text(Attribute.NAME).orElse(""))));
    }

    private static List<Heading> headings(Table table) {
        TimeAxis axis = TimeAxis.of(table, TimeFormat.DETECTED);
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < table.width(); column++) {
            String name = SeriesUnit.removedFrom(table.label(column));
            String key = Attributes.key(name.replaceFirst("(?i)[ _/-]+(?:[kmg]?wh?|[km]?btu(?:/?h)?|[kmg]j)\\s*$", ""));
            Need need = Need.in(key).orElse(null);
            if (!axis.isTimeColumn(column) && !key.matches("hours?|time|index")) {
                headings.add(new Heading(column, need, need == null ? key : need.removedFrom(key)));
            }
        }
        return headings;
    }

    /** The unit that a column's header or the file's title states; null for none. */
    static @Nullable String unit(Table table, int column, SeriesUnit.Measure measure) {
        return Stream.concat(
                        table.allHeadings(column).stream()
                                .map(heading -> measure.statedIn(heading).or(() -> measure.statedWithin(heading))),
                        table.titles().stream().map(title -> measure.mentionedIn(String.join(" ", title.cells()))))
                .flatMap(Optional::stream)
                .map(SeriesUnit::name)
                .findFirst()
                .orElse(null);
    }

    private LoadColumn column(Table table, int column, Need need, @Nullable String unit) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("column", column + 1));
        if (unit == null) {
            remarks.assume(
                    "its loads state no unit, and are taken as kW.",
                    String.valueOf(table.file().getFileName()));
        } else {
            keys.put("unit", unit);
        }
        if (need == Need.COOLING && Arrays.stream(table.values(column)).noneMatch(value -> value > 0)) {
            keys.put("sign", "negative");
        }
        return new LoadColumn(table.file(), keys);
    }

    private void reportUnused(Table table, Set<Integer> taken, Feature example) {
        List<String> unused = headings.computeIfAbsent(table, LoadFiles::headings).stream()
                .map(Heading::column)
                .filter(column -> !taken.contains(column))
                .map(table::label)
                .toList();
        if (taken.isEmpty()) {
            String id = example.attributes().id().isEmpty()
                    ? example.label()
                    : example.attributes().id();
            throw new InputException(table.file() + ": no column names a building of the map, as \"" + id
                    + "_heating_kw\" would. Its columns are " + Spelling.listed(unused) + ".");
        }
        if (!unused.isEmpty()) {
            remarks.warn(table.file().getFileName() + " has columns that no building takes: "
                    + String.join(", ", unused) + ".");
        }
    }

    private Table table(Path file) {
        return tables.computeIfAbsent(file, Table::read);
    }
}
