package org.anergy.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.anergy.input.InputException;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.report.format.NumberColumn;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.schedule.ScheduleColumns;
import org.anergy.simulation.Checks;

/** Writes and reads {@code schedule.csv}. */
final class ScheduleFile {
    static final String NAME = "schedule.csv";

    /** Heat over flow is a temperature step: at a gram a second, these decimals keep it within a millikelvin. */
    private static final int DECIMALS = 6;

    private static final int FLOW_DECIMALS = 8;

    private ScheduleFile() {}

    static void write(Network network, Schedule schedule, Writer out) throws IOException {
        List<NumberColumn> columns = new ArrayList<>(List.of(NumberColumn.ofHours(schedule.hours())));
        columns.addAll(columns(network, schedule));
        NumberColumn.writeCsv(columns, network.timeline(), out);
    }

    /** The elements' columns by name, in order, with the values that the file will hold. */
    static Map<String, Supplier<double[]>> asWritten(Network network, Schedule schedule) {
        Map<String, Supplier<double[]>> columns = new LinkedHashMap<>();
        columns(network, schedule).forEach(column -> columns.put(column.name(), column::asWritten));
        return columns;
    }

    /** The same from a file, for which no network is at hand. */
    static Map<String, Supplier<double[]>> read(Path file, List<String> names, int hours) {
        Map<String, double[]> values = new HashMap<>();
        int found = ScheduleReader.read(
                file,
                names.stream()
                        .map(name -> new ScheduleReader.Wanted(
                                name, true, () -> values.computeIfAbsent(name, absent -> new double[hours])))
                        .toList(),
                hours,
                true);
        if (found != hours) {
            throw new InputException(file + ": it has " + found + " hours, but " + SummaryFile.NAME + " has " + hours
                    + ". Are they of the same plan?");
        }
        Map<String, Supplier<double[]>> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, () -> Objects.requireNonNull(values.get(name))));
        return columns;
    }

    /** Reads the hourly numbers. An empty cell becomes NaN, which is the simulator's to judge. */
    static Schedule read(Network network, Path file) {
        Schedule schedule = new Schedule(network);
        readYear(network, file, wanted(network, schedule));
        return schedule;
    }

    static void readYear(Network network, Path file, List<ScheduleReader.Wanted> wanted) {
        int found = ScheduleReader.read(file, wanted, network.hours(), true);
        if (found != network.hours()) {
            throw new InputException(file + ": it has " + found + " hours, but the network has " + network.hours()
                    + ". Is it the plan of another network?");
        }
    }

    /** Reads the first hours alone, whatever follows them, into a schedule of the whole year. */
    static Schedule readFirst(Network network, Path file, int hours) {
        Schedule schedule = new Schedule(network);
        int found = ScheduleReader.read(file, wanted(network, schedule), hours, false);
        if (found < hours) {
            throw new InputException(file + ": it has " + found + " hours, but planning from hour " + (hours + 1)
                    + " needs the " + hours + " before it.");
        }
        return schedule;
    }

    /** A column of a technology that the edge lacks is read too, so that the replay can name its use. */
    private static List<ScheduleReader.Wanted> wanted(Network network, Schedule schedule) {
        List<ScheduleReader.Wanted> wanted = new ArrayList<>();
        gridColumns(network, schedule)
                .forEach(column -> wanted.add(new ScheduleReader.Wanted(column.name(), true, column::values)));
        Checks checks = new Checks(network);
        for (Edge edge : network.edges()) {
            Set<Column> columns = new LinkedHashSet<>(ScheduleColumns.of(edge));
            checks.columns(edge).forEach(owned -> columns.add(owned.column()));
            if (edge instanceof Cluster) {
                columns.addAll(DemandColumns.of(Service.HOT_WATER));
            }
            columns.forEach(column -> wanted.add(
                    new ScheduleReader.Wanted(name(edge.id(), column), false, () -> schedule.of(edge, column))));
        }
        return wanted;
    }

    private static List<NumberColumn> columns(Network network, Schedule schedule) {
        List<NumberColumn> columns = gridColumns(network, schedule);
        for (Edge edge : network.edges()) {
            for (Column column : ScheduleColumns.of(edge)) {
                columns.add(new NumberColumn(name(edge.id(), column), schedule.read(edge, column), DECIMALS));
            }
        }
        return columns;
    }

    private static String name(String id, Column column) {
        return id + "." + column.name();
    }

    /** The columns that every schedule must have. */
    private static List<NumberColumn> gridColumns(Network network, Schedule schedule) {
        List<NumberColumn> columns = new ArrayList<>();
        for (Edge edge : network.edges()) {
            columns.add(
                    new NumberColumn(name(edge.id(), ScheduleColumns.FLOW), schedule.flowKgPerS(edge), FLOW_DECIMALS));
        }
        for (String junction : network.junctions()) {
            columns.add(new NumberColumn(
                    name(junction, ScheduleColumns.TEMPERATURE), schedule.temperatureC(junction), DECIMALS));
        }
        columns.addAll(groundColumns(network, schedule));
        return columns;
    }

    static List<NumberColumn> groundColumns(Network network, Schedule schedule) {
        List<NumberColumn> columns = new ArrayList<>();
        for (Field field : network.fields()) {
            columns.add(new NumberColumn(
                    name(field.id(), ScheduleColumns.EXTRACTION), schedule.extractionKw(field), DECIMALS));
            columns.add(new NumberColumn(name(field.id(), ScheduleColumns.WALL), schedule.wallC(field), DECIMALS));
        }
        return columns;
    }
}
