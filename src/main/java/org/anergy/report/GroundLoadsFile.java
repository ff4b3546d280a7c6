package org.anergy.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Network;
import org.anergy.report.format.NumberColumn;
import org.anergy.schedule.Schedule;

/** {@code ground-loads.csv}: all that is kept of a year without its hourly files. Later years' walls follow from it. */
final class GroundLoadsFile {
    static final String NAME = "ground-loads.csv";

    private GroundLoadsFile() {}

    static void write(Network network, Schedule schedule, Writer out) throws IOException {
        List<NumberColumn> columns = new ArrayList<>(List.of(NumberColumn.ofHours(schedule.hours())));
        columns.addAll(ScheduleFile.groundColumns(network, schedule));
        NumberColumn.writeCsv(columns, network.timeline(), out);
    }

    /** A schedule that holds only the fields' loads and walls. */
    static Schedule read(Network network, Path file) {
        Schedule schedule = new Schedule(network);
        List<ScheduleReader.Wanted> wanted = ScheduleFile.groundColumns(network, schedule).stream()
                .map(column -> new ScheduleReader.Wanted(column.name(), true, column::values))
                .toList();
        ScheduleFile.readYear(network, file, wanted);
        return schedule;
    }
}
