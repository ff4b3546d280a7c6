package org.anergy.report;

import static org.anergy.report.format.Amounts.amount;
import static org.anergy.report.format.Amounts.fixed;
import static org.anergy.report.format.Amounts.megawattHours;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.anergy.report.format.NumberColumn;
import org.anergy.report.format.TextTable;
import org.jspecify.annotations.Nullable;

/** Hourly series as a CSV file that a network can name. */
public final class DemandFile {
    /** To the watt. */
    private static final int DECIMALS = 3;

    private DemandFile() {}

    /** Writes series of one length under their names, in the map's order, after the hour and its time. */
    public static void write(Map<String, Series> byName, @Nullable Timeline timeline, Writer out) throws IOException {
        List<NumberColumn> columns = new ArrayList<>();
        columns.add(NumberColumn.ofHours(byName.values().iterator().next().hours()));
        byName.forEach((name, series) -> columns.add(new NumberColumn(name, series.toArray(), DECIMALS)));
        NumberColumn.writeCsv(columns, timeline, out);
    }

    /** A table of the figures by which an engineer judges demands in kW. */
    public static String describe(Map<String, Series> byName) {
        TextTable table = new TextTable("<>>>");
        table.add("Column", "MWh", "Peak, kW", "Full-load hours");
        byName.forEach((name, kw) -> table.add(
                name, megawattHours(kw.sum()), amount(kw.max()), kw.isZero() ? "-" : fixed(kw.sum() / kw.max(), 0)));
        return table.toString();
    }
}
