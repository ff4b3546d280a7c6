package org.anergy.input.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.input.table.DecimalMark;
import org.anergy.input.table.Table;
import org.anergy.input.table.TableFile;
import org.anergy.input.table.YearLength;
import org.anergy.network.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Lays rows that have an elapsed time on a time axis. At even steps each row stands for a span, as a stamped one does.
 * At a solver's steps each is an instant, and the values run straight from one to the next.
 */
final class ElapsedRows {
    /** Times with few decimals miss the full minute by up to so many seconds. */
    private static final double ROUNDING_S = 20;

    /** With a gap after more than one row in so many, the steps are a solver's, and no rows were lost. */
    private static final int ROWS_PER_GAP = 20;

    /** Solvers take steps of an hour and a half where nothing happens. Longer ones say too little about the hours. */
    private static final double LONGEST_STEP_S = 2.0 * Steps.HOUR_S;

    private final ElapsedColumn time;
    private final TimeFormat format;
    private final double[] seconds;
    private final List<String> notes;

    private ElapsedRows(ElapsedColumn time, TimeFormat format, List<String> notes) {
        this.time = time;
        this.format = format;
        this.notes = notes;
        double[] exact = time.seconds();
        // Adding zero below turns -0.0 into 0.0, which a search among the times would tell apart.
        boolean minutes = time.unit() != ElapsedUnit.SECONDS
                && Arrays.stream(exact).allMatch(second -> Math.abs(Math.IEEEremainder(second, 60)) <= ROUNDING_S);
        seconds = Arrays.stream(exact)
                .map(second -> minutes ? 60 * Math.rint(second / 60) : Math.rint(second * 100) / 100)
                .map(second -> second + 0.0)
                .toArray();
    }

    static TimeAxis axis(ElapsedColumn time, TimeFormat format, List<String> notes) {
        return new ElapsedRows(time, format, notes).laid();
    }

    private TimeAxis laid() {
        Table table = time.table();
        requireAllTimes();
        Steps spans = format.readings() || ElapsedColumn.isFromSolver(table, time.column()) ? null : spans();
        Steps steps = spans != null ? spans : instants();
        if (spans == null || steps.evenMinutes() != 60 || time.unit() != ElapsedUnit.HOURS) {
            boolean clock = table.row(time.rows()[1]).cell(time.column()).contains(":");
            notes.add(table.file() + ": " + table.label(time.column()) + " is taken as the time elapsed"
                    + (clock ? "." : ", in " + time.unit().word() + ". If not, set \"timeUnit\"."));
        }
        // Times below 0 are a simulation's warming up.
        double origin = Math.max(0, Math.ceil(steps.start(0) / Steps.HOUR_S) * Steps.HOUR_S);
        Timeline calendar = null;
        if (origin >= Steps.DAY_S) {
            long intoYear = (long) origin % ((long) YearLength.COMMON_HOURS * Steps.HOUR_S);
            Instant newYear =
                    LocalDate.of(YearLength.A_COMMON_YEAR, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
            calendar = new Timeline(newYear.plusSeconds(intoYear), ZoneOffset.UTC.getRules(), false);
            notes.add(table.file() + ": its time is counted from New Year, so it begins on "
                    + YearlessHours.label(calendar, 0) + ".");
        }
        return new TimeAxis(table, steps.from(origin), calendar, true, List.of(time.column()), notes);
    }

    private void requireAllTimes() {
        Table table = time.table();
        BitSet timed = new BitSet();
        Arrays.stream(time.rows()).forEach(timed::set);
        for (int row = 0; row < table.rowCount(); row++) {
            if (!timed.get(row) && table.row(row).cells().stream().anyMatch(DecimalMark::isNumber)) {
                throw table.refusal(
                        row, time.column(), "it must be a time, as in the other lines. Correct or remove this line.");
            }
        }
        if (!(seconds[seconds.length - 1] - Math.min(0, seconds[0]) <= (double) TableFile.MOST_ROWS * Steps.HOUR_S)) {
            throw refusal(seconds.length - 1, "that is too far from the start. Check it, and \"timeUnit\".");
        }
    }

    /** Null if the rows are instants. */
    private @Nullable Steps spans() {
        int count = seconds.length;
        long[] times = Arrays.stream(seconds).mapToLong(Math::round).toArray();
        if (IntStream.range(1, count).anyMatch(i -> times[i] == times[i - 1])) {
            return null;
        }
        long step = RowLengths.usualStep(times);
        if (format.stepMinutes() != null && format.stepMinutes() * 60L != step) {
            throw refusal(
                    1,
                    "the rows are " + Spelling.plain(step / 60.0) + " minutes apart, not " + format.stepMinutes()
                            + ". Remove \"stepMinutes\".");
        }
        if (Steps.HOUR_S % step != 0) {
            return null;
        }
        // A row at each end of the span is one too many. That of TRNSYS at the start holds only initial values.
        boolean bothEnds = isEdge(times[0], times[1]) && isEdge(times[count - 1], times[count - 2]);
        if (bothEnds && format.mark() == null && time.unit() != ElapsedUnit.HOURS) {
            return null;
        }
        return spans(times, step, format.mark() != null ? format.mark() : mark(times, step, bothEnds), bothEnds);
    }

    /** Null if the rows keep to no steps. */
    private @Nullable Steps spans(long[] times, long step, TimeFormat.Mark mark, boolean bothEnds) {
        int count = times.length;
        int from = bothEnds && mark == TimeFormat.Mark.END ? 1 : 0;
        int to = bothEnds && mark == TimeFormat.Mark.START ? count - 1 : count;
        long lag = mark == TimeFormat.Mark.MIDDLE ? mark.lagSeconds(step) : 0;
        RowLengths lengths = new RowLengths(
                Arrays.stream(times, from, to).map(own -> own - lag).toArray(), step, mark == TimeFormat.Mark.END);
        boolean counted = step == Steps.HOUR_S;
        if (lengths.offStep() >= 0 || (!counted && lengths.gaps() > 1 + count / ROWS_PER_GAP)) {
            return null;
        }
        if (lengths.stepCount() > TableFile.MOST_ROWS) {
            throw refusal(count - 1, "that is too far from the start. Check it, and \"timeUnit\".");
        }
        if (to - from < count) {
            notes.add(time.table().location(time.rows()[from == 1 ? 0 : to]) + ": this row only marks the "
                    + (from == 1 ? "start" : "end") + ", and is left out.");
        }
        return lengths.steps(Arrays.copyOfRange(time.rows(), from, to));
    }

    /** Whether the first or the last row lies on a full hour, or at midnight if the rows there are hours apart. */
    private static boolean isEdge(long time, long beside) {
        return time % (Math.abs(time - beside) < Steps.HOUR_S ? Steps.HOUR_S : Steps.DAY_S) == 0;
    }

    private static TimeFormat.Mark mark(long[] times, long step, boolean bothEnds) {
        long intoHour = Math.floorMod(times[0], Steps.HOUR_S);
        if (2 * intoHour == step) {
            return TimeFormat.Mark.MIDDLE;
        }
        boolean ends = bothEnds
                || RowLengths.endAtMidnight(times, step)
                || times[0] == step
                || (intoHour > 0 && times[times.length - 1] % Steps.HOUR_S == 0);
        return ends ? TimeFormat.Mark.END : TimeFormat.Mark.START;
    }

    private Steps instants() {
        Steps steps = Steps.between(seconds, time.rows());
        double meanS = (seconds[seconds.length - 1] - seconds[0]) / Math.max(1, steps.count());
        if (steps.count() > 0 && meanS >= LONGEST_STEP_S) {
            throw refusal(
                    1,
                    "the rows must be about an hour apart or less, and in "
                            + time.unit().word() + " they are " + Math.round(meanS / 60)
                            + " minutes apart. Export shorter steps, or set \"timeUnit\" if that is wrong.");
        }
        if (!format.readings()) {
            notes.add(time.table().file() + ": its rows are taken as instants, between which the values run straight.");
            IntStream.range(0, steps.count())
                    .filter(step -> steps.minutes(step) * 60 > LONGEST_STEP_S)
                    .findFirst()
                    .ifPresent(step -> notes.add(time.table().location(steps.row(step)) + ": this row comes "
                            + Math.round(steps.minutes(step)) + " minutes after the one before it."));
        }
        return format.readings() ? steps : steps.cutAtHours();
    }

    private InputException refusal(int index, String rule) {
        return time.table().refusal(time.rows()[index], time.column(), rule);
    }
}
