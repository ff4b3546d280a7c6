package org.anergy.input.time;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.table.YearLength;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/** The hours for which a network is planned, and where each of them lies in each file. */
public record PlanningYear(int hours, @Nullable Timeline timeline, PlanningPeriod period) {
    /** Over eleven years: a plan of more hours is a file that was misunderstood. */
    static final int MOST_HOURS = 100_000;

    /** A file that misses a year by no more than two days was probably meant to be one. */
    private static final int NEARLY_HOURS = 48;

    private record Span(Instant start, int hours) {}

    /** Unless the period says otherwise, the year is what most series cover, so that a message blames the odd one. */
    public static PlanningYear of(List<TimeAxis> axes, PlanningPeriod period) {
        int skipped = Objects.requireNonNullElse(period.firstHour(), 0);
        Function<TimeAxis, @Nullable Timeline> dates =
                needsStandIn(axes, period) ? axis -> axis.isTypicalYear() ? null : axis.calendar() : TimeAxis::timeline;
        List<Timeline> timelines = axes.stream()
                .flatMap(axis -> Stream.ofNullable(dates.apply(axis)))
                .toList();
        Optional<Timeline> lead = timelines.stream().max(Comparator.comparingInt(PlanningYear::knowledgeOfClock));
        ZoneRules clock = lead.map(Timeline::clock)
                .orElse(Objects.requireNonNullElse(period.offset(), ZoneOffset.UTC)
                        .getRules());
        boolean zoned = lead.map(Timeline::zoned).orElse(period.offset() != null);
        LocalDateTime start = period.start();
        if (start != null) {
            ZoneOffset offset = zoned && period.offset() != null ? period.offset() : clock.getOffset(start);
            int year = (int) Duration.between(start, start.plusYears(1)).toHours();
            return new PlanningYear(
                    Objects.requireNonNullElse(period.hours(), year),
                    new Timeline(start.toInstant(offset), clock, zoned),
                    period);
        }
        List<Span> spans = new ArrayList<>();
        for (TimeAxis axis : axes) {
            Timeline own = dates.apply(axis);
            if (own != null) {
                spans.add(new Span(startOn(clock, own, axis.hours()), axis.hours()));
            } else if (timelines.isEmpty()) {
                spans.add(new Span(Instant.EPOCH, axis.hours()));
            }
        }
        Span span = spans.stream()
                .max(Comparator.comparing((Span other) -> YearLength.isWhole(other.hours()))
                        .thenComparingInt(other -> Collections.frequency(spans, other))
                        .thenComparingInt(Span::hours))
                .orElse(new Span(Instant.EPOCH, YearLength.COMMON_HOURS));
        int hours = Objects.requireNonNullElse(period.hours(), Math.max(1, span.hours() - skipped));
        Timeline timeline =
                timelines.isEmpty() ? null : new Timeline(span.start().plus(Duration.ofHours(skipped)), clock, zoned);
        return new PlanningYear(Math.min(hours, MOST_HOURS), timeline, period);
    }

    /** Hours without dates count from New Year, so stamps that begin on another day need a year to stand in. */
    private static boolean needsStandIn(List<TimeAxis> axes, PlanningPeriod period) {
        return period.start() == null
                && axes.stream().allMatch(axis -> axis.timeline() == null)
                && axes.stream()
                        .flatMap(axis -> Stream.ofNullable(axis.calendar()))
                        .map(calendar -> calendar.at(0))
                        .anyMatch(start -> start.getDayOfYear() > 1 || start.getHour() > 0);
    }

    /** A local zone says most about the site's clock; then UTC, in which prices often come; then mere changes. */
    private static int knowledgeOfClock(Timeline timeline) {
        boolean utc =
                timeline.clock().isFixedOffset() && timeline.at(0).getOffset().equals(ZoneOffset.UTC);
        return (timeline.zoned() ? 4 : 0) + (timeline.clock().isFixedOffset() ? 0 : 1) + (utc ? 0 : 2);
    }

    /** When a file begins, if stamps without a zone are read on the network's clock. */
    private static Instant startOn(ZoneRules clock, Timeline file, int hours) {
        if (file.zoned()) {
            return file.start();
        }
        LocalDateTime standard = standardTime(file, file.start());
        Instant onWall = standard.toInstant(clock.getOffset(standard));
        ZoneOffsetTransition change = clock.nextTransition(onWall);
        boolean spansChange = change != null && change.getInstant().isBefore(onWall.plus(Duration.ofHours(hours)));
        // Stamps that run evenly through a change of the clock are in standard time.
        return spansChange || !file.clock().isFixedOffset()
                ? standard.toInstant(clock.getStandardOffset(onWall))
                : onWall;
    }

    private static LocalDateTime standardTime(Timeline timeline, Instant instant) {
        return LocalDateTime.ofInstant(instant, timeline.clock().getStandardOffset(instant));
    }

    /** For each hour of the year, the hour of a file. */
    public int[] hoursIn(TimeAxis axis, Collection<String> notes) {
        Path file = axis.table().file();
        if (axis.hours() > MOST_HOURS && hours == MOST_HOURS && period.hours() == null) {
            throw new InputException(file + ": it has " + axis.hours() + " hours, but at most " + MOST_HOURS
                    + " are planned. Pick a year with the network's \"period\".");
        }
        if (period.hours() == null
                && axis.hours() == hours
                && !YearLength.isWhole(hours)
                && Math.abs(hours - YearLength.COMMON_HOURS) <= NEARLY_HOURS) {
            notes.add(file + ": it has " + hours + " hours, but a year has " + YearLength.COMMON_HOURS + " or "
                    + YearLength.LEAP_HOURS + ". Check its first and last rows, or set the network's \"period\".");
        }
        Timeline calendar = axis.calendar();
        if (calendar != null) {
            noteClock(axis, calendar, notes);
        }
        if (timeline != null && calendar != null) {
            if (period.start() == null
                    && !axis.isTypicalYear()
                    && timeline.start().equals(calendar.start())) {
                notes.add(
                        file + ": its stamps have no year, so " + timeline.at(0).getYear() + " stands in for it. To"
                                + " name the year, set the \"start\" of the network's \"period\".");
            }
            return YearlessHours.places(timeline, hours, axis, calendar, notes);
        }
        Timeline own = axis.timeline();
        int first =
                timeline != null && own != null ? firstStamped(timeline, own, axis, notes) : firstInOrder(axis, notes);
        return IntStream.range(first, first + hours).toArray();
    }

    private void noteClock(TimeAxis axis, Timeline calendar, Collection<String> notes) {
        if (calendar.zoned() && axis.table().epw() == null && (timeline == null || !timeline.zoned())) {
            notes.add(axis.table().file() + ": its stamps have a zone, but the network's hours have none, so they"
                    + " are taken to be on the same clock. If not, give the network's \"period\" a start with its"
                    + " offset, such as \"2023-01-01T00:00+01:00\".");
        }
    }

    /** When each hour begins at a site with this standard time. Hours without dates count from New Year. */
    public Instant[] starts(ZoneOffset site, Collection<String> notes) {
        Timeline dated = timeline;
        if (dated == null) {
            notes.add("The hours have no dates, so for the sun the files are taken to begin on 1 January at 0:00.");
            int first = Objects.requireNonNullElse(period.firstHour(), 0);
            return fromNewYear(IntStream.range(first, first + hours), hours, site);
        }
        return IntStream.range(0, hours)
                .mapToObj(hour -> dated.at(hour).toInstant())
                .map(start -> dated.zoned() ? start : standardTime(dated, start).toInstant(site))
                .toArray(Instant[]::new);
    }

    private static Instant[] fromNewYear(IntStream places, int yearHours, ZoneOffset site) {
        Instant newYear = LocalDate.of(
                        yearHours == YearLength.LEAP_HOURS ? YearLength.A_LEAP_YEAR : YearLength.A_COMMON_YEAR, 1, 1)
                .atStartOfDay()
                .toInstant(site);
        return places.mapToObj(hour -> newYear.plus(Duration.ofHours(hour))).toArray(Instant[]::new);
    }

    private int firstStamped(Timeline year, Timeline own, TimeAxis axis, Collection<String> notes) {
        Path file = axis.table().file();
        Timeline placed = new Timeline(startOn(year.clock(), own, axis.hours()), year.clock(), year.zoned());
        Duration lead = Duration.between(placed.start(), year.start());
        String spans = file + ": it runs from " + placed.label(0) + " to " + placed.label(axis.hours())
                + ", but the year from " + year.label(0) + " to " + year.label(hours) + ". ";
        if (lead.toMinutesPart() != 0) {
            throw new InputException(
                    spans + "Their hours must begin at the same minute. Check \"stamps\" and \"timeZone\".");
        }
        if (lead.isNegative() || lead.toHours() + hours > axis.hours()) {
            throw new InputException(
                    spans + "Set a \"period\" that all series cover, or check \"stamps\" and" + " \"timeZone\"."
                            + (isAnotherYear(year, placed, axis)
                                    ? " To use it for that year, set \"timeColumn\": false."
                                    : ""));
        }
        if (year.zoned() && !own.zoned()) {
            notes.add(file + ": its stamps have no zone, so its first hour is taken to be " + placed.label(0)
                    + ". If not, set \"timeZone\".");
        }
        if (axis.hours() > hours && period.equals(PlanningPeriod.WHOLE)) {
            notes.add(file + ": of its " + axis.hours() + " hours, the " + hours + " from " + year.label(0)
                    + " are used.");
        }
        return (int) lead.toHours();
    }

    /** Only then are a file's rows, taken in order, at their own time of the day and the year. */
    private boolean isAnotherYear(Timeline year, Timeline file, TimeAxis axis) {
        LocalDateTime start = standardTime(year, year.start());
        return axis.hours() == hours
                && axis.isHourlyInOrder()
                && standardTime(year, file.start()).withYear(start.getYear()).equals(start);
    }

    private int firstInOrder(TimeAxis axis, Collection<String> notes) {
        Path file = axis.table().file();
        int first = Objects.requireNonNullElse(period.firstHour(), 0);
        if (period.countsRows() && first + hours <= axis.hours()) {
            return first;
        }
        if (axis.hours() != hours || (period.hours() == null && first > 0)) {
            String wanted = period.equals(PlanningPeriod.WHOLE)
                    ? "other series have " + hours
                    : "the period has " + hours + (first > 0 ? " from hour " + (first + 1) : "");
            boolean undated = period.start() != null && axis.hours() > hours;
            throw new InputException(file + ": it has " + axis.hours() + " hours, but " + wanted + ". "
                    + (undated
                            ? "It has no time stamps, so give the period's start as the number of its hour."
                            : "All must cover the same hours."));
        }
        if (first > 0) {
            notes.add(file + ": it has just the period's hours, so it is read from its first row.");
        } else if (timeline != null && timeline.at(0).getDayOfYear() > 1) {
            notes.add(file + ": it has no time stamps, so its first row is taken to be " + timeline.label(0) + ".");
        }
        return 0;
    }
}
