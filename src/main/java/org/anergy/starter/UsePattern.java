package org.anergy.starter;

import java.time.DayOfWeek;
import java.time.LocalDateTime;

/** When a building is in use. These are round assumptions, not a standard's tables. */
public enum UsePattern {
    /** Homes: in use from 6 to 22 every day, and most of all in the morning and the evening. */
    RESIDENTIAL,

    /** Offices and schools: in use from 7 to 18, Monday to Friday. */
    OFFICE,

    /** Hospitals, laboratories and data centres. */
    CONSTANT;

    /** The weather's load out of use, over that in use: a setback of 3 K takes a quarter of a usual 12 K. */
    private static final double SETBACK = 0.75;

    /** What circulation losses and standby keep of the base load, out of use. */
    private static final double STANDBY = 0.25;

    /** Hot water in homes by day, over that from 6 to 9 and from 18 to 22. */
    private static final double BETWEEN_PEAKS = 0.6;

    /** The weight of the load that follows the weather, in the hour that starts at this time. */
    double weatherWeight(LocalDateTime time) {
        return inUse(time) ? 1 : SETBACK;
    }

    /** The same for the load that does not. */
    double baseWeight(LocalDateTime time) {
        if (!inUse(time)) {
            return STANDBY;
        }
        return this == RESIDENTIAL && between(time, 9, 18) ? BETWEEN_PEAKS : 1;
    }

    private boolean inUse(LocalDateTime time) {
        return switch (this) {
            case RESIDENTIAL -> between(time, 6, 22);
            case OFFICE -> between(time, 7, 18) && time.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
            case CONSTANT -> true;
        };
    }

    private static boolean between(LocalDateTime time, int fromHour, int toHour) {
        return time.getHour() >= fromHour && time.getHour() < toHour;
    }
}
