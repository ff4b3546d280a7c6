package org.anergy.input.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.anergy.input.table.TableFile;
import org.anergy.input.table.YearLength;
import org.anergy.network.Timeline;

/** Lays rows that have time stamps on a time axis. */
final class StampedRows {
    private static final String DESIGN_DAYS_FIX = "Remove any design days.";

    private static final String READINGS_FIX =
            " If the values are a meter's running register, set \"cumulative\": true.";

    private final StampColumn stamps;
    private final TimeFormat format;
    private final List<String> notes = new ArrayList<>();
    private final long step;
    private final TimeFormat.Mark mark;
    private final Clocks.Reading reading;

    private StampedRows(StampColumn written, TimeFormat format) {
        this.format = format;
        long[] asWritten = written.localSeconds(format.dateOrder());
        StampColumn real = written.withoutSkippedHour(asWritten);
        stamps = asWritten[0] > asWritten[asWritten.length - 1] ? real.reversed() : real;
        boolean unchanged = Arrays.equals(stamps.rows(), written.rows());
        long[] local = unchanged ? asWritten : stamps.localSeconds(format.dateOrder());
        step = step(local);
        mark = mark(local);
        reading = reading(local);
    }

    static TimeAxis axis(StampColumn written, TimeFormat format, List<String> notes) {
        StampColumn stamps = written;
        StampColumn typical = TypicalYear.of(written, format.dateOrder());
        if (typical != null) {
            stamps = typical;
            notes.add(
                    written.table().file() + ": its months are from different years, so it is read as a typical year.");
        }
        StampedRows best = new StampedRows(stamps, format);
        if (stamps.isYearless() && stamps.stamps().get(0).offset() == null && best.unevenSteps() > 0) {
            // Clocks change on other days in each year, so the year that stands in must be one that fits.
            for (int year : Clocks.yearsThatFit(stamps.localSeconds(format.dateOrder()), best.step, format.zone())) {
                StampedRows other = new StampedRows(stamps.from(year), format);
                best = other.unevenSteps() < best.unevenSteps() ? other : best;
                if (best.unevenSteps() == 0) {
                    break;
                }
            }
        }
        notes.addAll(best.notes);
        return best.laid(notes);
    }

    private long unevenSteps() {
        return Clocks.unevenSteps(reading.instants(), step);
    }

    /** The commonest time between two rows, in seconds. */
    private long step(long[] local) {
        long usual = RowLengths.usualStep(local);
        Integer stated = format.stepMinutes();
        if (stated != null && stated * 60L != usual) {
            throw stamps.refusal(
                    0, "the stamps are " + usual / 60 + " minutes apart, not " + stated + ". Remove \"stepMinutes\".");
        }
        if (format.readings() ? usual > Steps.HOUR_S : Steps.HOUR_S % usual != 0) {
            throw stamps.refusal(
                    1,
                    "the stamps must be an hour apart, or an even part of one, and most are " + usual / 60
                            + " minutes apart."
                            + (usual > Steps.HOUR_S
                                    ? " To make hours from totals, use anergy profiles."
                                    : READINGS_FIX));
        }
        return usual;
    }

    private TimeFormat.Mark mark(long[] local) {
        if (format.readings()) {
            return TimeFormat.Mark.START;
        }
        if (format.mark() != null) {
            return format.mark();
        }
        if (!stamps.marksEnds() && !RowLengths.endAtMidnight(local, step)) {
            return TimeFormat.Mark.START;
        }
        notes.add(stamps.table().file()
                + (stamps.marksEnds()
                        ? ": the hours run to 24 or the minutes to 60, so each stamp"
                        : ": the stamps end at midnight, so each")
                + " is taken to mark the end of its interval. If not, set \"stamps\": \"start\".");
        return TimeFormat.Mark.END;
    }

    private Clocks.Reading reading(long[] local) {
        boolean withOffsets = stamps.stamps().get(0).offset() != null;
        List<ZoneOffset> offsets = new ArrayList<>();
        for (int i = 0; i < local.length; i++) {
            ZoneOffset offset = stamps.stamps().get(i).offset();
            if ((offset != null) != withOffsets) {
                throw stamps.refusal(i, "either all stamps must have an offset, or none.");
            }
            if (offset != null) {
                offsets.add(offset);
            }
        }
        if (withOffsets) {
            Clocks.Reading own = Clocks.byOffsets(local, offsets);
            return format.zone() == null
                    ? own
                    : new Clocks.Reading(own.instants(), format.zone().getRules(), true);
        }
        ZoneId zone = format.zone() != null ? format.zone() : stamps.headedZone();
        long lag = mark.lagSeconds(step);
        return zone == null ? Clocks.inferred(local, step, lag) : Clocks.inZone(local, zone.getRules(), step, lag);
    }

    private TimeAxis laid(List<String> allNotes) {
        Table table = stamps.table();
        if (!reading.zoned() && !reading.clock().isFixedOffset()) {
            allNotes.add(table.file() + ": the stamps are taken to follow daylight saving time.");
        }
        long[] instants = reading.instants();
        int[] order = IntStream.range(0, instants.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> instants[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        long lag = mark == TimeFormat.Mark.MIDDLE ? mark.lagSeconds(step) : 0;
        long[] times = Arrays.stream(order).mapToLong(i -> instants[i] - lag).toArray();
        int[] rows = Arrays.stream(order).map(i -> stamps.rows()[i]).toArray();
        requireOneSpan(times, order);
        Steps steps = format.readings()
                ? Steps.between(Arrays.stream(times).asDoubleStream().toArray(), rows)
                : spans(times, order, rows);
        long origin = firstHour(steps);
        Timeline dates = new Timeline(Instant.ofEpochSecond(origin), reading.clock(), reading.zoned());
        return new TimeAxis(table, steps.from((double) origin), dates, stamps.isYearless(), stamps.columns(), allNotes);
    }

    private void requireOneSpan(long[] times, int[] order) {
        long span = times[times.length - 1] - times[0] + step;
        if (span / step > TableFile.MOST_ROWS
                || (YearLength.isWholeInRows(times.length) && span > 2L * times.length * Steps.HOUR_S)) {
            throw tooFar();
        }
        if (stamps.isYearless() && span > times.length * step && span > (YearLength.LEAP_HOURS + 1L) * Steps.HOUR_S) {
            throw new InputException(stamps.table().file()
                    + ": its stamps have no year, and span more than one with gaps. " + DESIGN_DAYS_FIX);
        }
        for (int i = 1; i < times.length; i++) {
            if (times[i] == times[i - 1]) {
                String fix = stamps.isYearless() ? DESIGN_DAYS_FIX : "Remove one.";
                throw stamps.refusal(
                        order[i],
                        "line "
                                + stamps.table()
                                        .row(stamps.rows()[order[i - 1]])
                                        .line()
                                + " has the same time. " + fix
                                + " If the clock changed there, set \"timeZone\" to the file's,"
                                + " such as \"Europe/Zurich\".");
            }
        }
    }

    private InputException tooFar() {
        long[] instants = reading.instants();
        int jump = IntStream.range(1, instants.length)
                .boxed()
                .max(Comparator.comparingLong(i -> Math.abs(instants[i] - instants[i - 1])))
                .orElseThrow();
        return stamps.refusal(jump, "that is too far from the stamp before it. Is the year mistyped?");
    }

    private Steps spans(long[] times, int[] order, int[] rows) {
        RowLengths lengths = new RowLengths(times, step, mark == TimeFormat.Mark.END);
        if (lengths.offStep() >= 0) {
            throw stamps.refusal(
                    order[lengths.offStep()],
                    "the stamps must keep to steps of " + step / 60 + " minutes." + READINGS_FIX);
        }
        if (lengths.stepCount() > TableFile.MOST_ROWS) {
            throw tooFar();
        }
        return lengths.steps(rows);
    }

    /** On the hour, in UTC or on the file's clock, or else as near to it as the rows' spans begin. */
    private long firstHour(Steps steps) {
        long first = (long) steps.start(0);
        long local =
                first + reading.clock().getOffset(Instant.ofEpochSecond(first)).getTotalSeconds();
        long lead = first % Steps.HOUR_S == 0 ? 0 : Math.floorMod(-local, Steps.HOUR_S);
        return first + (format.readings() ? lead : lead - lead % Math.round(60 * steps.minutes(0)));
    }
}
