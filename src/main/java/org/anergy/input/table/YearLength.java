package org.anergy.input.table;

import java.util.stream.Stream;

/** The lengths of a year, by which whole files are recognised. */
public final class YearLength {
    public static final int COMMON_HOURS = 8760;
    public static final int LEAP_HOURS = 8784;

    /** Calendars on which to count the days of weather, and of stamps that have no year. */
    public static final int A_COMMON_YEAR = 2001;

    public static final int A_LEAP_YEAR = 2004;

    private YearLength() {}

    public static boolean isWhole(double hours) {
        return hours == COMMON_HOURS || hours == LEAP_HOURS;
    }

    /** Whether so many rows are a common or a leap year of hours, or of half or quarter hours. */
    public static boolean isWholeInRows(int rows) {
        return Stream.of(1, 2, 4).anyMatch(perHour -> isWhole((double) rows / perHour));
    }
}
