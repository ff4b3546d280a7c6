package org.anergy.input.time;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.anergy.input.table.YearLength;
import org.jspecify.annotations.Nullable;

/** A unit in which a file counts the time that has elapsed. */
public enum ElapsedUnit {
    MILLISECONDS(0.001, "ms|milliseconds?"),
    SECONDS(1, "s|secs?|seconds?|sek|sekunden?|secondes?"),
    MINUTES(60, "mins?|minute[ns]?"),
    HOURS(3600, "h|hrs?|hours?|std|stunden?|heures?|hoy"),
    DAYS(86_400, "d|days?|tage?|jours?|doy");

    /** The steps that people choose, in minutes. */
    private static final List<Double> USUAL_MINUTES =
            List.of(1.0, 2.0, 3.0, 5.0, 6.0, 7.5, 10.0, 12.0, 15.0, 20.0, 30.0, 60.0);

    /** The share by which a step may be off, as 0.0104 days are from a quarter of an hour. */
    private static final double ROUNDING = 0.012;

    /** No simulation of a building has its rows so many minutes apart, or longer units. */
    private static final double LEAST_STEP_S = 120;

    final double seconds;
    private final Pattern names;

    ElapsedUnit(double seconds, String names) {
        this.seconds = seconds;
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    /** As the key {@code timeUnit} spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static @Nullable ElapsedUnit named(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.names.matcher(word).matches())
                .findFirst()
                .orElse(null);
    }

    /** The only unit in which times with this usual step and this span are likely, or null. */
    static @Nullable ElapsedUnit shownBy(double step, double span) {
        // Beyond this span, the times cannot be hours, nor minutes if the step is a usual one in those.
        double longest = PlanningYear.MOST_HOURS * (MINUTES.isUsual(step) ? 60.0 : 1);
        if (step >= LEAST_STEP_S || span > longest) {
            return SECONDS;
        }
        // A few steps, such as 0.0167, are usual in hours and nearly so in days. Days end with the year.
        boolean beyondDays = span > YearLength.LEAP_HOURS / 24.0;
        if (step <= 1 && (HOURS.isUsual(step) || (beyondDays && !DAYS.isUsual(step)))) {
            return HOURS;
        }
        return step < 1 && DAYS.isUsual(step) ? DAYS : null;
    }

    /** The unit in which a step is so many minutes, or null. */
    static @Nullable ElapsedUnit making(double step, int minutes) {
        return Arrays.stream(values())
                .filter(unit -> unit.makes(step, minutes))
                .findFirst()
                .orElse(null);
    }

    boolean isUsual(double step) {
        return USUAL_MINUTES.stream().anyMatch(minutes -> makes(step, minutes));
    }

    boolean makes(double step, double minutes) {
        return Math.abs(step * seconds / 60 / minutes - 1) < ROUNDING;
    }
}
