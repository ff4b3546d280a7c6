package org.anergy.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.report.format.CellText;
import org.anergy.report.format.NumberColumn;
import org.anergy.schedule.Schedule;
import org.anergy.technology.Quantity;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;

/** Writes and reads {@code schedule.csv}. */
final class ScheduleFile {
    static final String NAME = "schedule.csv";

    /** Heat over flow is a temperature step: at a gram a second, these decimals keep it within a millikelvin. */
    private static final int DECIMALS = 6;

    private static final int FLOW_DECIMALS = 8;

    private ScheduleFile() {}

    static void write(Network network, Schedule schedule, Writer out) throws IOException {
        List<NumberColumn> columns = new ArrayList<>();
        columns.add(NumberColumn.ofHours(schedule.hours()));
        columns.addAll(gridColumns(network, schedule));
        columns.addAll(clusterColumns(network, schedule, Quantity::of, PlantColumns::of));
        NumberColumn.writeCsv(columns, network.timeline(), out);
    }

    /** The elements' columns by name, in order, with the values that the file will hold. */
    static Map<String, Supplier<double[]>> asWritten(Network network, Schedule schedule) {
        Map<String, Supplier<double[]>> columns = new LinkedHashMap<>();
        Stream.concat(
                        gridColumns(network, schedule).stream(),
                        clusterColumns(network, schedule, Quantity::of, PlantColumns::of).stream())
                .forEach(column -> columns.put(column.name(), column::asWritten));
        return columns;
    }

    /** The same from a file, for which no network is at hand. */
    static Map<String, Supplier<double[]>> read(Path file, List<String> names, int hours) {
        Table table = Table.read(file);
        if (table.rowCount() != hours) {
            throw new InputException(file + ": it has " + table.rowCount() + " hours, but " + SummaryFile.NAME + " has "
                    + hours + ". Are they of the same plan?");
        }
        Map<String, Supplier<double[]>> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, () -> table.numbersWithGaps(heading(table, name))));
        return columns;
    }

    /** Reads the hourly numbers. An empty cell becomes NaN, which is the simulator's to judge. */
    static Schedule read(Network network, Path file) {
        Table table = Table.read(file);
        if (table.rowCount() != network.hours()) {
            throw new InputException(file + ": it has " + table.rowCount() + " hours, but the network has "
                    + network.hours() + ". Is it the plan of another network?");
        }
        return read(network, table);
    }

    /** Reads the first hours alone, whatever follows them, into a schedule of the whole year. */
    static Schedule readFirst(Network network, Path file, int hours) {
        Table table = Table.read(file);
        if (table.rowCount() < hours) {
            throw new InputException(file + ": it has " + table.rowCount() + " hours, but planning from hour "
                    + (hours + 1) + " needs the " + hours + " before it.");
        }
        return read(network, table.first(hours));
    }

    private static Schedule read(Network network, Table table) {
        double[] hours = table.numbers(NumberColumn.HOUR);
        for (int row = 0; row < hours.length; row++) {
            if (hours[row] != row + 1) {
                throw table.refusal(
                        row, NumberColumn.HOUR, "it must be " + (row + 1) + ": the hours count from 1, in order.");
            }
        }
        Schedule schedule = new Schedule(network);
        for (NumberColumn column : gridColumns(network, schedule)) {
            column.fill(table.numbersWithGaps(heading(table, column.name())));
        }
        // A column of a technology that the plant lacks is read too, so that the replay can name its use.
        for (NumberColumn column :
                clusterColumns(network, schedule, cluster -> Quantity.ALL, plant -> PlantColumns.ALL)) {
            if (table.has(heading(table, column.name()))) {
                column.fill(table.numbersWithGaps(heading(table, column.name())));
            }
        }
        return schedule;
    }

    /** Another program, or a spreadsheet that saved the file, may have left out the apostrophe that guards a name. */
    private static String heading(Table table, String name) {
        return table.has(CellText.of(name)) ? CellText.of(name) : name;
    }

    /** The columns that every schedule must have. */
    private static List<NumberColumn> gridColumns(Network network, Schedule schedule) {
        List<NumberColumn> columns = new ArrayList<>();
        for (Edge edge : network.edges()) {
            columns.add(new NumberColumn(edge.id() + ".flow_kg_s", schedule.flowKgPerS(edge), FLOW_DECIMALS));
        }
        for (String junction : network.junctions()) {
            columns.add(new NumberColumn(junction + ".temperature_c", schedule.temperatureC(junction), DECIMALS));
        }
        for (Field field : network.fields()) {
            columns.add(new NumberColumn(field.id() + ".extraction_kw", schedule.extractionKw(field), DECIMALS));
            columns.add(new NumberColumn(field.id() + ".wall_c", schedule.wallC(field), DECIMALS));
        }
        return columns;
    }

    /** The columns that read as zero where a schedule leaves them out. */
    private static List<NumberColumn> clusterColumns(
            Network network,
            Schedule schedule,
            Function<Cluster, Set<Column>> ofCluster,
            Function<DrivenPlant, Set<Column>> ofPlant) {
        List<NumberColumn> columns = new ArrayList<>();
        for (Cluster cluster : network.clusters()) {
            for (Column quantity : ofCluster.apply(cluster)) {
                columns.add(new NumberColumn(
                        cluster.id() + "." + quantity.name(), schedule.of(cluster, quantity), DECIMALS));
            }
            DrivenPlant plant = cluster.find(DrivenPlant.class);
            for (Column quantity : plant == null ? Set.<Column>of() : ofPlant.apply(plant)) {
                columns.add(new NumberColumn(
                        cluster.id() + "." + quantity.name(), schedule.of(cluster, quantity), DECIMALS));
            }
        }
        return columns;
    }
}
