package org.anergy.starter;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.anergy.input.InputException;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a yearly total over the hours by degree hours.
 *
 * <p>The building feels {@code F = (T + S) / 2}, where {@code T} is the air and {@code S} follows it with a first-order
 * lag. A base share of the total follows the use alone. The rest follows the use times the kelvins by which {@code F}
 * is beyond a limit.
 */
public final class DemandProfile {
    public static final double DEFAULT_INERTIA_HOURS = 24;
    public static final double DEFAULT_HEATING_LIMIT_C = 15;
    public static final double DEFAULT_COOLING_LIMIT_C = 18;
    public static final double DEFAULT_HEATING_BASE_SHARE = 0.15;
    public static final double DEFAULT_COOLING_BASE_SHARE = 0;

    /** Ventilation and windows pass the air's changes on at once, and carry about half of a building's losses. */
    private static final double PROMPT_SHARE = 0.5;

    private static final double WH_PER_KWH = 1000;

    /** Where the hours have no dates, they begin on a Monday at midnight. */
    private static final LocalDateTime A_MONDAY = LocalDateTime.of(2001, 1, 1, 0, 0);

    private final double[] feltC;
    private final LocalDateTime[] times;
    private final UsePattern use;

    /** Takes the lag's time constant, which is 0 for a building that stores no heat. */
    public DemandProfile(Series airC, @Nullable Timeline timeline, UsePattern use, double inertiaHours) {
        this.use = use;
        feltC = felt(airC, inertiaHours);
        times = new LocalDateTime[airC.hours()];
        Arrays.setAll(
                times,
                hour -> timeline == null
                        ? A_MONDAY.plusHours(hour)
                        : timeline.at(hour).toLocalDateTime());
    }

    /**
     * The hours' heating in whole watts, which add up to the total.
     *
     * @throws InputException if part of it should follow the weather, and no hour is below the limit
     */
    public Series heatingKw(double totalKwh, double limitC, double baseShare) {
        return spread(totalKwh, baseShare, felt -> limitC - felt, "heating");
    }

    /** The same for cooling, above its limit. */
    public Series coolingKw(double totalKwh, double limitC, double baseShare) {
        return spread(totalKwh, baseShare, felt -> felt - limitC, "cooling");
    }

    /** The year is gone through twice, so that it begins as it ends. */
    private static double[] felt(Series airC, double inertiaHours) {
        double kept = inertiaHours == 0 ? 0 : StrictMath.exp(-1 / inertiaHours);
        double[] feltC = new double[airC.hours()];
        double storedC = airC.sum() / airC.hours();
        for (int step = 0; step < 2 * feltC.length; step++) {
            int hour = step % feltC.length;
            storedC = airC.at(hour) + kept * (storedC - airC.at(hour));
            feltC[hour] = PROMPT_SHARE * airC.at(hour) + (1 - PROMPT_SHARE) * storedC;
        }
        return feltC;
    }

    private Series spread(double totalKwh, double baseShare, DoubleUnaryOperator beyondK, String service) {
        double[] base = Arrays.stream(times).mapToDouble(use::baseWeight).toArray();
        double[] weather = new double[times.length];
        Arrays.setAll(
                weather, hour -> use.weatherWeight(times[hour]) * Math.max(0, beyondK.applyAsDouble(feltC[hour])));
        double baseSum = Arrays.stream(base).sum();
        double weatherSum = Arrays.stream(weather).sum();
        if (weatherSum == 0 && baseShare < 1 && totalKwh > 0) {
            throw new InputException("This weather never passes the " + service + " limit, so no hour needs " + service
                    + ". Change --" + service + "-limit-c, or give --" + service
                    + "-base-share 1 for a demand that does not follow the weather.");
        }
        double[] shares = new double[times.length];
        Arrays.setAll(
                shares,
                hour -> baseShare * base[hour] / baseSum
                        + (weatherSum == 0 ? 0 : (1 - baseShare) * weather[hour] / weatherSum));
        return inWholeWatts(shares, totalKwh);
    }

    /** Rounds the running sum, not the hours, so that the errors never add up. */
    private static Series inWholeWatts(double[] shares, double totalKwh) {
        double[] running = shares.clone();
        for (int hour = 1; hour < running.length; hour++) {
            running[hour] += running[hour - 1];
        }
        double[] kw = new double[shares.length];
        long givenWh = 0;
        for (int hour = 0; hour < kw.length && totalKwh > 0; hour++) {
            long dueWh = Math.round(running[hour] / running[kw.length - 1] * totalKwh * WH_PER_KWH);
            kw[hour] = (dueWh - givenWh) / WH_PER_KWH;
            givenWh = dueWh;
        }
        return Series.of(kw);
    }
}
