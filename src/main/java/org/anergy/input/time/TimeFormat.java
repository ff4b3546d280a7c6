package org.anergy.input.time;

import java.time.ZoneId;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the times of a file's rows. Whatever is null is found from the file.
 *
 * @param inOrder whether to ignore any stamps
 */
public record TimeFormat(
        boolean inOrder,
        @Nullable ColumnChoice column,
        Stamp.@Nullable Order dateOrder,
        @Nullable Mark mark,
        @Nullable ZoneId zone,
        @Nullable Integer stepMinutes) {
    public static final TimeFormat DETECTED = new TimeFormat(false, null, null, null, null, null);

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
