package org.anergy.input.time;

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
import java.util.stream.IntStream;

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

    private static long unevenSteps(long[] seconds, long step) {
        return IntStream.range(1, seconds.length)
                .filter(i -> seconds[i] - seconds[i - 1] != step)
                .count();
    }
}
