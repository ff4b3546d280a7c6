package org.anergy.input.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.anergy.network.Timeline;

/** Finds the hours of a year in a file whose stamps have no year: by month, day and hour, in standard time. */
final class YearlessHours {
    private static final MonthDay LEAP_DAY = MonthDay.of(Month.FEBRUARY, 29);
    private static final DateTimeFormatter LABEL = DateTimeFormatter.ofPattern("d MMMM HH:mm", Locale.ENGLISH);

    private record Key(MonthDay day, int hour) {
        static Key of(LocalDateTime time) {
            return new Key(MonthDay.from(time), time.getHour());
        }
    }

    private YearlessHours() {}

    /** The start of an hour, such as "1 July 00:00". */
    static String label(Timeline calendar, int hour) {
        return LABEL.format(calendar.at(hour));
    }

    /**
     * For each of so many hours of a year, the hour of a file.
     *
     * @param calendar the file's hours, in a year that stands in for the missing one
     */
    static int[] places(Timeline year, int hours, TimeAxis axis, Timeline calendar, Collection<String> notes) {
        ZoneOffset own = calendar.clock().getStandardOffset(calendar.start());
        Key[] keys = new Key[axis.hours()];
        Map<Key, Integer> firstPlaces = new HashMap<>();
        for (int hour = 0; hour < keys.length; hour++) {
            keys[hour] = Key.of(LocalDateTime.ofInstant(calendar.at(hour).toInstant(), own));
            firstPlaces.putIfAbsent(keys[hour], hour);
        }
        int[] places = new int[hours];
        for (int hour = 0; hour < hours; hour++) {
            Instant instant = year.at(hour).toInstant();
            LocalDateTime time = LocalDateTime.ofInstant(
                    instant,
                    year.zoned() && calendar.zoned() ? own : year.clock().getStandardOffset(instant));
            Key key = Key.of(time);
            if (key.day().equals(LEAP_DAY) && !firstPlaces.containsKey(key)) {
                key = Key.of(time.minusDays(1));
                notes.add(axis.table().file() + ": it has no 29 February, so the 28th is repeated.");
            }
            int next = hour == 0 ? 0 : places[hour - 1] + 1;
            Integer place = next < keys.length && keys[next].equals(key) ? (Integer) next : firstPlaces.get(key);
            if (place == null) {
                throw new InputException(axis.table().file() + ": it runs from " + label(calendar, 0) + " to "
                        + label(calendar, keys.length) + ", but the year needs " + year.label(hour)
                        + ". Set a \"period\" that all series cover.");
            }
            places[hour] = place;
        }
        Table.Epw epw = axis.table().epw();
        if (epw != null
                && year.zoned()
                && calendar.zoned()
                && !own.equals(year.clock().getStandardOffset(year.start()))) {
            notes.add(axis.table().file() + ": it is the weather of " + epw.site()
                    + ", so its hours are moved to the network's clock.");
        }
        if (!axis.isTypicalYear() && (places[0] > 0 || hours < keys.length)) {
            notes.add(axis.table().file() + ": its stamps have no year, so its " + keys.length + " hours from "
                    + label(calendar, 0) + " are matched by month and day to the " + hours + " from " + year.label(0)
                    + ".");
        }
        return places;
    }
}
