package org.anergy.input.series;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.table.ColumnChoice;
import org.anergy.input.table.Table;
import org.anergy.input.time.PlanningPeriod;
import org.anergy.input.time.PlanningYear;
import org.anergy.input.time.TimeAxis;
import org.anergy.input.time.TimeFormat;
import org.anergy.input.units.SeriesUnit;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The hourly air temperature of a weather file that is named outside any network.
 *
 * @param timeline null if the file has no time stamps, or a whole year of them that fits any year
 */
public record Weather(Series airTemperatureC, @Nullable Timeline timeline, List<String> notes) {
    private static final Pattern NAMES_A_KEY = Pattern.compile("[Ss]et \"");

    /** Reads the whole of a file.
     *
     * @param column a name or a position from 1; null for the file's only column of numbers, or an EPW's dry bulb
     * @throws InputException if the file cannot be read as temperatures
     */
    public static Weather read(Path file, @Nullable String column) {
        try {
            return whole(file, column);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            if (!NAMES_A_KEY.matcher(message).find()) {
                throw e;
            }
            throw new InputException(message
                    + (message.contains("\"column\"")
                            ? " Here, that is --column."
                            : " Only a network file takes such keys, so here the file itself must be changed."));
        }
    }

    private static Weather whole(Path file, @Nullable String column) {
        TimeAxis axis = TimeAxis.of(Table.read(file), TimeFormat.DETECTED);
        List<ColumnChoice> columns = Stream.ofNullable(column)
                .<ColumnChoice>map(name -> name.matches("[1-9]\\d{0,3}")
                        ? new ColumnChoice.Numbered(Integer.parseInt(name))
                        : new ColumnChoice.Named(name))
                .toList();
        SeriesSource source = SeriesSource.plain(file.toString(), columns, SeriesSource.Gaps.REFUSE);
        Set<String> notes = new LinkedHashSet<>();
        PlanningYear year = PlanningYear.of(List.of(axis), PlanningPeriod.WHOLE);
        int[] hours = year.hoursIn(axis, notes);
        Series airC = new SeriesValues(source, SeriesUnit.Measure.TEMPERATURE, axis, notes).at(hours, Range.CELSIUS);
        return new Weather(airC, year.timeline(), List.copyOf(notes));
    }
}
