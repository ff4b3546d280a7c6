package org.anergy.input.time;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what a clock showed into instants, across its changes. All times are seconds since 1970. */
final class Clocks {
    /** Instants, and the clock that showed them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reading(long[] instants, ZoneRules clock, boolean zoned) {}

    /** One zone for each common pair of dates and hours on which clocks change. */
    private static final List<String> CHANGING_ZONES = List.of(
            "Europe/Berlin",
            "Europe/London",
            "Europe/Helsinki",
            "America/New_York",
            "Australia/Sydney",
            "Pacific/Auckland");

    /** The common zones have changed by today's rules since this year. */
    private static final int FIRST_RULE_YEAR = 2008;

    /** After so many years the days of the week fall on the same dates again. */
    private static final int CALENDAR_CYCLE_YEARS = 28;

    /** Clocks change at night, and show at most this hour afterwards. */
    private static final int LATEST_CHANGE_HOUR = 5;

    /** A year has two changes. The other uneven places are gaps, of which so many are looked through. */
    private static final int MOST_PLACES = 500;

    private Clocks() {}

    /** Whether a common clock skips this local time. */
    static boolean maySkip(long local) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
        return CHANGING_ZONES.stream()
                .anyMatch(
                        zone -> ZoneId.of(zone).getRules().getValidOffsets(time).isEmpty());
    }

    /** For stamps that all have an offset. */
    static Reading byOffsets(long[] local, List<ZoneOffset> offsets) {
        long[] instants = new long[local.length];
        Arrays.setAll(instants, i -> local[i] - offsets.get(i).getTotalSeconds());
        List<Integer> order = IntStream.range(0, local.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> instants[i]))
                .toList();
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        ZoneOffset first = offsets.get(order.get(0));
        ZoneOffset before = first;
        for (int i : order) {
            ZoneOffset after = offsets.get(i);
            if (!after.equals(before)) {
                changes.add(
                        ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(instants[i], 0, before), before, after));
                before = after;
            }
        }
        ZoneOffset standard = Collections.min(offsets, Comparator.comparingInt(ZoneOffset::getTotalSeconds));
        return new Reading(instants, ZoneRules.of(standard, first, List.of(), changes, List.of()), true);
    }

    /**
     * For stamps in a known zone.
     *
     * @param lag how long after the start of its interval a stamp is
     */
    static Reading inZone(long[] local, ZoneRules clock, long step, long lag) {
        return new Reading(instants(local, clock, step, lag), clock, true);
    }

    /** For stamps in an unknown zone: a clock that never changes, unless one that does makes the steps more even. */
    static Reading inferred(long[] local, long step, long lag) {
        Reading best = new Reading(local, ZoneOffset.UTC.getRules(), false);
        long fewest = unevenSteps(local, step);
        for (int i = 0; i < CHANGING_ZONES.size() && fewest > 0; i++) {
            ZoneRules clock = ZoneId.of(CHANGING_ZONES.get(i)).getRules();
            long[] instants = instants(local, clock, step, lag);
            long uneven = unevenSteps(instants, step);
            if (uneven < fewest) {
                fewest = uneven;
                best = new Reading(instants, clock, false);
            }
        }
        return best;
    }

    /** An interval that ends as the clock changes is stamped by the old clock in some files, by the new in others. */
    private static long[] instants(long[] local, ZoneRules clock, long step, long lag) {
        long[] byNew = instants(local, clock, 0);
        long[] byOld = lag == 0 ? byNew : instants(local, clock, lag);
        return unevenSteps(byOld, step) < unevenSteps(byNew, step) ? byOld : byNew;
    }

    private static long[] instants(long[] local, ZoneRules clock, long lag) {
        long[] instants = new long[local.length];
        Set<Long> repeated = new HashSet<>();
        for (int i = 0; i < local.length; i++) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(local[i] - lag, 0, ZoneOffset.UTC);
            ZoneOffsetTransition change = clock.getTransition(time);
            boolean secondPass = change != null && change.isOverlap() && !repeated.add(local[i]);
            ZoneOffset offset = change != null && secondPass ? change.getOffsetAfter() : clock.getOffset(time);
            instants[i] = local[i] - offset.getTotalSeconds();
        }
        return instants;
    }

    /** How often a distance between rows is neither the usual step nor the same as one beside it. */
    static long unevenSteps(long[] seconds, long step) {
        return uneven(seconds, step).count();
    }

    private static IntStream uneven(long[] seconds, long step) {
        IntToLongFunction distance = i -> i > 0 && i < seconds.length ? seconds[i] - seconds[i - 1] : 0;
        return IntStream.range(1, seconds.length).filter(i -> {
            long own = distance.applyAsLong(i);
            return own != step
                    && (own <= 0 || (own != distance.applyAsLong(i - 1) && own != distance.applyAsLong(i + 1)));
        });
    }

    /**
     * The years in which stamps without a year may begin, so that a clock changes where they are uneven.
     *
     * @param local the stamps in any year with as many days
     * @param zone null for any of the common ones
     */
    static int[] yearsThatFit(long[] local, long step, @Nullable ZoneId zone) {
        List<ZoneId> zones = zone != null
                ? List.of(zone)
                : CHANGING_ZONES.stream().map(ZoneId::of).toList();
        LocalDateTime first = LocalDateTime.ofEpochSecond(local[0], 0, ZoneOffset.UTC);
        LocalDateTime last = LocalDateTime.ofEpochSecond(local[local.length - 1], 0, ZoneOffset.UTC);
        List<LocalDateTime> places = uneven(local, step)
                .mapToObj(i -> LocalDateTime.ofEpochSecond(local[i], 0, ZoneOffset.UTC))
                .filter(time -> time.getHour() <= LATEST_CHANGE_HOUR || time.getHour() == 23)
                .limit(MOST_PLACES)
                .toList();
        return IntStream.range(FIRST_RULE_YEAR, FIRST_RULE_YEAR + CALENDAR_CYCLE_YEARS)
                .filter(year -> {
                    int shift = year - first.getYear();
                    return Duration.between(first.plusYears(shift), last.plusYears(shift))
                                    .equals(Duration.between(first, last))
                            && places.stream()
                                    .anyMatch(time -> zones.stream()
                                            .anyMatch(other -> changesNear(time.plusYears(shift), other)));
                })
                .toArray();
    }

    private static boolean changesNear(LocalDateTime time, ZoneId zone) {
        return IntStream.rangeClosed(-1, 1)
                .anyMatch(hours -> zone.getRules().getTransition(time.plusHours(hours)) != null);
    }
}
