package org.anergy.input.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.table.Stamp;
import org.anergy.input.table.YearLength;
import org.jspecify.annotations.Nullable;

/** Recognises a typical year, which takes each of its months from another real year. */
final class TypicalYear {
    /** Rows that follow one another and lie so far apart are from different years. */
    private static final long JUMP_S = 300L * Steps.DAY_S;

    private static final MonthDay LEAP_DAY = MonthDay.of(Month.FEBRUARY, 29);

    private TypicalYear() {}

    /** The stamps without their years; null unless they jump between years and yet run on from day to day. */
    static @Nullable StampColumn of(StampColumn column, Stamp.@Nullable Order stated) {
        if (column.isYearless()) {
            return null;
        }
        long[] local = column.localSeconds(stated);
        int[] jumps = IntStream.range(1, local.length)
                .filter(i -> Math.abs(local[i] - local[i - 1]) > JUMP_S)
                .toArray();
        if (jumps.length == 0 || !Arrays.stream(jumps).allMatch(i -> turnsMonth(time(local[i - 1]), time(local[i])))) {
            return null;
        }
        List<LocalDateTime> times =
                Arrays.stream(local).mapToObj(TypicalYear::time).toList();
        if (times.stream().map(LocalDateTime::toLocalDate).distinct().count() > YearLength.LEAP_HOURS / 24 + 12) {
            return null;
        }
        // Where February comes from a leap year and is cut to 28 days, a stamp that marks its end reads 29 February.
        boolean cutFebruary = times.stream()
                .filter(time -> MonthDay.from(time).equals(LEAP_DAY))
                .allMatch(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT));
        List<Stamp> yearless = new ArrayList<>();
        for (int i = 0; i < local.length; i++) {
            LocalDateTime time = times.get(i);
            time = cutFebruary && MonthDay.from(time).equals(LEAP_DAY) ? time.plusDays(1) : time;
            yearless.add(Stamp.at(time, column.stamps().get(i).offset()).inYear(Stamp.NO_YEAR));
        }
        return column.with(yearless);
    }

    /** Within a day of the month's end, for stamps may mark ends, or be on another clock than the months. */
    private static boolean turnsMonth(LocalDateTime before, LocalDateTime after) {
        LocalDate day = MonthDay.from(before).atYear(YearLength.A_COMMON_YEAR);
        LocalDate next = MonthDay.from(after).atYear(YearLength.A_COMMON_YEAR);
        int days = Math.floorMod(next.getDayOfYear() - day.getDayOfYear() + 1, day.lengthOfYear());
        return days <= 2 && (next.getDayOfMonth() == 1 || next.getDayOfMonth() == next.lengthOfMonth());
    }

    private static LocalDateTime time(long local) {
        return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
    }
}
