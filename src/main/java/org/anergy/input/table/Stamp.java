package org.anergy.input.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time stamp as it was written, before it is known whether the day or the month comes first.
 *
 * @param year {@link #NO_YEAR} if none was written
 * @param order the order of {@code first} and {@code second}, if the spelling shows it
 * @param secondOfDay up to 24:00, or -1 for a date alone
 */
public record Stamp(
        int year,
        int first,
        int second,
        @Nullable Order order,
        int secondOfDay,
        @Nullable ZoneOffset offset) {
    /** The order of day and month. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    public static final int NO_YEAR = -1;

    /** Names that several countries use for different zones, and those in brackets, are passed over. */
    private static final String TIME =
            "(?<h>\\d\\d?)(?:[:.](?<m>[0-5]\\d)(?:[:.](?<s>\\d\\d)(?:[.,]\\d+)?)?)?\\h?(?<half>[AP]M)?"
                    + "\\h?(?<zone>Z|[CEW]ES?T|MES?Z|BST|(?:UTC|GMT)?[+-]\\d\\d?(?::?\\d\\d)?|UTC|GMT)?"
                    + "(?:Uhr|h|(?:[ECMP]|A[ECW]|NZ)[SD]T|\\([A-Z]{3,4}\\)|\\[[\\w/+-]+])?";

    /** A span, as in "00:00 - 01:00", counts by its start. */
    private static final String SPAN_END = "(?: [-\u2013] .*)?";

    private static final Pattern FORM = Pattern.compile(
            "(?<a>\\d{1,4})(?<mark>[-/. ]) ?(?<b>\\d\\d?|\\p{L}{3,9})[-/. ] ?(?<c>\\d{1,4})(?:(?:[T_]|,?\\h+)" + TIME
                    + ")?" + SPAN_END,
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?=\\d\\d?:)" + TIME + SPAN_END, Pattern.CASE_INSENSITIVE);
    private static final Pattern DURATION = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern TIGHT_SPAN = Pattern.compile("(\\d\\d?:\\d\\d)[-\u2013]\\d\\d?:\\d\\d");
    private static final Pattern WEEKDAY = Pattern.compile(
            "(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|mo|di|mi|do|fr|sa|so|[a-z]+tag|mittwoch)\\.?,? ");
    private static final Pattern DIGITS_ONLY =
            Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)([0-2]\\d)(?:(\\d\\d)(?:00)?)?");
    private static final Pattern COMPACT =
            Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)[T: _](\\d\\d):?(\\d\\d)(?::?(\\d\\d))?");
    private static final Pattern MONTH_NAME_FIRST = Pattern.compile("^(\\p{L}{3,9})\\.? (\\d\\d?),? ");

    /** A day and a month, as in "07/01", "1.7.", "1-Jul" or "Jul 1", and then a time of day. */
    private static final Pattern YEARLESS = Pattern.compile("(?<date>\\d\\d?(?<mark>[-/. ]) ?(?:\\d\\d?|\\p{L}{3,9})"
            + "|\\p{L}{3,9}\\.? \\d\\d?)[.,]?(?<space>\\h+)(?<time>\\d\\d?:\\d\\d.*)");

    private static final Pattern HEADING =
            Pattern.compile("(?i)(?:date|time|datum|zeit|epoch|unix|utc|ts\\b|tijd|heure|fecha).*"
                    + "|.*[ _](?:time|date|timestamp|datum|zeit)");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** Two-digit years below this are in the present century. */
    private static final int CENTURY_PIVOT = 70;

    private static final int SECONDS_PER_DAY = 86_400;

    /** Spreadsheets count days from here. */
    private static final LocalDateTime SERIAL_ORIGIN = LocalDateTime.of(1899, 12, 30, 0, 0);

    public static boolean isTimeOfDay(String cell) {
        return TIME_OF_DAY.matcher(cell).matches() || TIGHT_SPAN.matcher(cell).matches();
    }

    /** The seconds of a time without a date, such as 0:15 or 8759:45:00. NaN for any other cell. */
    public static double durationSeconds(String cell) {
        Matcher parts = DURATION.matcher(cell);
        if (!parts.matches()) {
            return Double.NaN;
        }
        double seconds = parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3));
        return 3600.0 * Integer.parseInt(parts.group(1)) + 60 * Integer.parseInt(parts.group(2)) + seconds;
    }

    /** Whether a column's name says that it holds times. */
    public static boolean isHeading(String name) {
        return HEADING.matcher(name).matches();
    }

    /** Null if the text is no stamp. */
    public static @Nullable Stamp parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            String spaced = COMPACT.matcher(WEEKDAY.matcher(text).replaceFirst(""))
                    .replaceFirst(match -> match.group(6) == null ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5:$6");
            parts = FORM.matcher(MONTH_NAME_FIRST.matcher(spaced).replaceFirst("$2 $1 "));
            if (!parts.matches()) {
                return null;
            }
        }
        try {
            return of(parts);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A date and a time of day from cells side by side. There, "00:00-01:00" is a span and has no offset. */
    public static @Nullable Stamp parse(String date, String timeOfDay) {
        Matcher span = TIGHT_SPAN.matcher(timeOfDay);
        return parse(date + " " + (span.matches() ? span.group(1) : timeOfDay));
    }

    /** A stamp such as EnergyPlus's "07/01  01:00:00", whose two spaces show that the month comes first. */
    private static @Nullable Stamp withoutYear(String text) {
        Matcher parts = YEARLESS.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        Stamp stamp = parse(parts.group("date") + " " + YearLength.A_LEAP_YEAR, parts.group("time"));
        if (stamp == null) {
            return null;
        }
        boolean energyPlus =
                "/".equals(parts.group("mark")) && parts.group("space").length() == 2;
        Order order = stamp.order == null && energyPlus ? Order.MONTH_FIRST : stamp.order;
        return new Stamp(NO_YEAR, stamp.first, stamp.second, order, stamp.secondOfDay, stamp.offset);
    }

    /** Null unless the cell shows by itself that it is a stamp. */
    public static @Nullable Stamp withOrWithoutYear(String cell) {
        Stamp stamp = parse(cell);
        return stamp != null ? stamp : withoutYear(cell);
    }

    /** A stamp in any spelling, in a column that is known to hold stamps. */
    static @Nullable Stamp inTimeColumn(String cell, int serialShiftDays) {
        Stamp stamp = withOrWithoutYear(cell);
        return stamp != null ? stamp : ofNumber(cell, serialShiftDays);
    }

    /** The year that two digits, or four, stand for. */
    public static int fullYear(int written) {
        return written >= 100 ? written : written + (written < CENTURY_PIVOT ? 2000 : 1900);
    }

    /** A stamp that only its column's name tells from a number, such as 2023013114. */
    private static @Nullable Stamp ofNumber(String cell, int serialShiftDays) {
        Matcher digits = DIGITS_ONLY.matcher(cell);
        return digits.matches()
                ? parse(digits.replaceFirst(digits.group(5) == null ? "$1-$2-$3 $4" : "$1-$2-$3 $4:$5"))
                : ofNumber(Table.parse(cell.replace(',', '.')), serialShiftDays);
    }

    /** A spreadsheet's serial number from 1954 to 2118, or Unix time in seconds or milliseconds from 2001 to 2096. */
    private static @Nullable Stamp ofNumber(double value, int serialShiftDays) {
        if (value >= 20_000 && value < 80_000) {
            return at(SERIAL_ORIGIN.plusDays(serialShiftDays).plusMinutes(Math.round(value * 24 * 60)), null);
        }
        double seconds = value >= 1e12 ? value / 1000 : value;
        return seconds >= 1e9 && seconds < 4e9
                ? at(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC), ZoneOffset.UTC)
                : null;
    }

    public static Stamp at(LocalDateTime time, @Nullable ZoneOffset offset) {
        return new Stamp(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                Order.MONTH_FIRST,
                time.toLocalTime().toSecondOfDay(),
                offset);
    }

    private static @Nullable Stamp of(Matcher parts) {
        String middle = parts.group("b");
        boolean named = Character.isLetter(middle.charAt(0));
        int a = Integer.parseInt(parts.group("a"));
        int b = named ? MONTHS.indexOf(middle.substring(0, 3).toLowerCase(Locale.ROOT)) + 1 : Integer.parseInt(middle);
        int c = Integer.parseInt(parts.group("c"));
        int secondOfDay = parts.group("h") == null ? -1 : secondOfDay(parts);
        ZoneOffset offset = parts.group("zone") == null ? null : offset(parts.group("zone"));
        String mark = parts.group("mark");
        if (b == 0 || secondOfDay > SECONDS_PER_DAY || (mark.equals(" ") && !named)) {
            return null;
        }
        if (parts.group("a").length() == 4) {
            return new Stamp(a, b, c, Order.MONTH_FIRST, secondOfDay, offset);
        }
        if (parts.group("c").length() % 2 != 0) {
            return null;
        }
        return new Stamp(fullYear(c), a, b, named || mark.equals(".") ? Order.DAY_FIRST : null, secondOfDay, offset);
    }

    private static int secondOfDay(Matcher parts) {
        int hour = Integer.parseInt(parts.group("h"));
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        int seconds = parts.group("s") == null ? 0 : Integer.parseInt(parts.group("s"));
        int minutes = parts.group("m") == null ? 0 : Integer.parseInt(parts.group("m"));
        // To the nearest minute: loggers and spreadsheets miss the full one by a second or so.
        return (hour * 60 + minutes + (seconds + 30) / 60) * 60;
    }

    private static ZoneOffset offset(String zone) {
        String name = zone.toUpperCase(Locale.ROOT);
        return switch (name) {
            case "Z", "UTC", "GMT", "WET" -> ZoneOffset.UTC;
            case "CET", "MEZ", "BST", "WEST" -> ZoneOffset.ofHours(1);
            case "CEST", "MESZ", "EET" -> ZoneOffset.ofHours(2);
            case "EEST" -> ZoneOffset.ofHours(3);
            default -> ZoneOffset.of(name.replaceFirst("^[A-Z]+", "").replaceFirst("^([+-])(\\d):", "$10$2:"));
        };
    }

    public Stamp atMinute(int minuteOfDay) {
        return new Stamp(year, first, second, order, minuteOfDay * 60, offset);
    }

    public Stamp inYear(int assumed) {
        return new Stamp(assumed, first, second, order, secondOfDay, offset);
    }

    public int month(Order assumed) {
        return isDayFirst(assumed) ? second : first;
    }

    public int day(Order assumed) {
        return isDayFirst(assumed) ? first : second;
    }

    private boolean isDayFirst(Order assumed) {
        return (order != null ? order : assumed) == Order.DAY_FIRST;
    }

    /** The local time, in the given order unless the spelling shows one. Null if there is no such day. */
    public @Nullable LocalDateTime local(Order assumed) {
        try {
            return LocalDate.of(year, month(assumed), day(assumed))
                    .atStartOfDay()
                    .plusSeconds(Math.max(0, secondOfDay));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
