package org.anergy.input.time;

import java.util.ArrayList;
import java.util.Arrays;
import org.anergy.input.InputException;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.Table;

/** Reads a table as a log, which unlike a series may lack columns, and need not keep to even steps. */
public final class LogColumns {
    private LogColumns() {}

    /** Whether a column can be had by this name, which is matched as loosely as in reading it. */
    public static boolean has(Table table, String column) {
        try {
            return table.indexOf(new ColumnChoice.Named(column)) >= 0;
        } catch (InputException e) {
            // Where two columns have the name, reading it says so.
            return table.has(column);
        }
    }

    /** Each row's minutes since 1970 on the file's own clock, or NaN where it has no time stamp. */
    public static double[] minutes(Table table) {
        double[] minutes = new double[table.rowCount()];
        Arrays.fill(minutes, Double.NaN);
        StampColumn stamps = StampColumn.find(table, null, new ArrayList<>());
        if (stamps != null) {
            long[] seconds = stamps.localSeconds(null);
            for (int index = 0; index < seconds.length; index++) {
                minutes[stamps.rows()[index]] = seconds[index] / 60.0;
            }
        }
        return minutes;
    }
}
