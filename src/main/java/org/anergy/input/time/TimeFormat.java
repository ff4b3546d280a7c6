package org.anergy.input.time;

import java.time.ZoneId;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.EpwFile;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the times of a file's rows. Whatever is null is found from the file.
 *
 * @param inOrder whether to ignore any stamps
 * @param unit that of a column of elapsed time
 * @param readings whether each row is a reading of a register at an instant
 */
public record TimeFormat(
        boolean inOrder,
        @Nullable ColumnChoice column,
        Stamp.@Nullable Order dateOrder,
        @Nullable Mark mark,
        @Nullable ZoneId zone,
        @Nullable Integer stepMinutes,
        @Nullable ElapsedUnit unit,
        boolean readings) {
    public static final TimeFormat DETECTED = new TimeFormat(false, null, null, null, null, null, null, false);

    /** That of the time column which an EPW file is given. */
    static TimeFormat of(Table.Epw epw) {
        EpwFile.Site site = epw.site();
        return new TimeFormat(
                false,
                new ColumnChoice.Named(EpwFile.TIME),
                Stamp.Order.MONTH_FIRST,
                Mark.START,
                site == null ? null : site.offset(),
                epw.stepMinutes(),
                null,
                false);
    }

    /** The point of its interval that a stamp marks. */
    public enum Mark {
        START,
        MIDDLE,
        END;

        long lagSeconds(long stepSeconds) {
            return switch (this) {
                case START -> 0;
                case MIDDLE -> stepSeconds / 2;
                case END -> stepSeconds;
            };
        }
    }
}
