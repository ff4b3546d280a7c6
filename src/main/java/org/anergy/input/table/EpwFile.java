package org.anergy.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads an EnergyPlus weather file: some header lines, then comma-separated fields in a fixed order. */
public final class EpwFile {
    /** Where the weather was recorded, north and east being positive, and the standard time of its hours. */
    public record Site(double latitudeDeg, double longitudeDeg, ZoneOffset offset, double altitudeM) {
        @Override
        public String toString() {
            return "latitude " + Spelling.plain(latitudeDeg) + ", longitude " + Spelling.plain(longitudeDeg)
                    + ", altitude " + Spelling.plain(altitudeM) + " m, in " + ZoneId.ofOffset("UTC", offset);
        }
    }

    /** A field, by its position from 0, and the value at or above which it is missing. */
    private record Quantity(String name, int position, double missing) {}

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("dryBulbC", 6, 99.9),
            new Quantity("dewPointC", 7, 99.9),
            new Quantity("relativeHumidity", 8, 999),
            new Quantity("globalHorizontal", 13, 9999),
            new Quantity("directNormal", 14, 9999),
            new Quantity("diffuseHorizontal", 15, 9999),
            new Quantity("windSpeed", 21, 999),
            new Quantity("horizontalInfrared", 12, 9999));

    /** The column that is added for the start of each record, in the site's standard time and without a year. */
    public static final String TIME = "time";

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("MM/dd HH:mm", Locale.ROOT);

    /** A year of which up to a week's records are missing. */
    private static final int LEAST_YEAR_HOURS = YearLength.COMMON_HOURS - 7 * 24;

    /** No clock is further from the sun's time. That of western China is three hours ahead. */
    private static final double FARTHEST_ZONE_HOURS = 3.2;

    private static final int WIDEST_OFFSET_HOURS = 14;

    private static final int MONTH = 1;
    private static final int DAY = 2;
    private static final int HOUR = 3;

    private EpwFile() {}

    static boolean isOne(String text) {
        return text.startsWith("LOCATION,") && text.contains("DATA PERIODS,");
    }

    static Table parse(Path file, String text) throws IOException {
        // The format has no quoting, and its comments may hold a lone quote.
        List<Row> lines = CsvFile.rows(file, text.replace('"', '\''), ',');
        List<Row> records = lines.stream()
                .dropWhile(row -> !row.cell(0).equals("DATA PERIODS"))
                .skip(1)
                .filter(row -> !row.isBlank())
                .toList();
        if (records.isEmpty()) {
            throw new InputException(file + ": there is no weather after the DATA PERIODS line.");
        }
        Row first = records.get(0);
        int perHour = (int) records.stream()
                .takeWhile(row -> row.cell(HOUR).equals(first.cell(HOUR)))
                .count();
        if (60 % perHour != 0) {
            throw new InputException(new Location(file.toString(), first.line()) + ": this hour has " + perHour
                    + " records, which do not divide it into whole minutes.");
        }
        List<Row> head =
                lines.stream().takeWhile(row -> row.line() < first.line()).toList();
        Site site = site(lines.get(0));
        Integer lightSeconds = null;
        int shiftHours = 0;
        if (site != null && Pvgis.wrote(head)) {
            site = onWholeHours(site);
            shiftHours = site.offset().getTotalSeconds() / 3600;
            lightSeconds = Objects.requireNonNullElse(Pvgis.lightSeconds(head), 1800);
        }
        Row header = new Row(
                0,
                Stream.concat(QUANTITIES.stream().map(Quantity::name), Stream.of(TIME))
                        .toList());
        List<Row> rows = timedRows(records, perHour, shiftHours);
        TableLayout layout = new TableLayout(
                List.of(), List.of(header), header, rows, header.cells().size(), List.of());
        return new Table(
                file,
                layout,
                new Numerals(rows, DecimalMark.POINT, ','),
                new Table.Epw(60 / perHour, site, lightSeconds),
                0);
    }

    /** The site's zone, to which rows in UTC can be moved. Its longitude overrules a zone that cannot be its own. */
    private static Site onWholeHours(Site site) {
        double stated = site.offset().getTotalSeconds() / 3600.0;
        double solar = Math.IEEEremainder(site.longitudeDeg() / 15, 24);
        double hours = Math.abs(Math.IEEEremainder(stated - solar, 24)) > FARTHEST_ZONE_HOURS ? solar : stated;
        return new Site(
                site.latitudeDeg(), site.longitudeDeg(), ZoneOffset.ofHours((int) Math.round(hours)), site.altitudeM());
    }

    /** The records with the start of each as a stamp. Those of a whole year are turned to begin at New Year. */
    private static List<Row> timedRows(List<Row> records, int perHour, int shiftHours) {
        boolean leap =
                records.stream().anyMatch(row -> Table.parse(row.cell(MONTH)) == 2 && Table.parse(row.cell(DAY)) == 29);
        int year = leap ? YearLength.A_LEAP_YEAR : YearLength.A_COMMON_YEAR;
        int firstHour = records.stream().anyMatch(row -> Table.parse(row.cell(HOUR)) == 24)
                        || Table.parse(records.get(0).cell(HOUR)) > 0
                ? 1
                : 0;
        List<Row> rows = new ArrayList<>();
        int part = 0;
        for (int i = 0; i < records.size(); i++) {
            Row record = records.get(i);
            part = i > 0 && record.cell(HOUR).equals(records.get(i - 1).cell(HOUR)) ? (part + 1) % perHour : 0;
            List<String> cells = quantities(record);
            cells.add(stamp(record, year, (shiftHours - firstHour) * 60L + part * (60L / perHour)));
            rows.add(new Row(record.line(), cells));
        }
        int hours = rows.size() / perHour;
        if (hours > LEAST_YEAR_HOURS && hours <= YearLength.LEAP_HOURS) {
            rows.sort(Comparator.comparing(row -> row.cell(QUANTITIES.size())));
        }
        return rows;
    }

    /** The fields as they are if they make no time, so that the message on it shows them. */
    private static String stamp(Row record, int year, long laterMinutes) {
        double hour = Table.parse(record.cell(HOUR));
        String fields = "month " + record.cell(MONTH) + ", day " + record.cell(DAY) + ", hour " + record.cell(HOUR);
        try {
            LocalDate day =
                    LocalDate.of(year, (int) Table.parse(record.cell(MONTH)), (int) Table.parse(record.cell(DAY)));
            return hour >= 0 && hour <= 24
                    ? STAMP.format(day.atStartOfDay().plusHours((long) hour).plusMinutes(laterMinutes))
                    : fields;
        } catch (DateTimeException e) {
            return fields;
        }
    }

    /** The last four fields, since a place's name may hold a comma. Null if they are not numbers. */
    private static @Nullable Site site(Row location) {
        double[] numbers = location.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Table::parse)
                .toArray();
        double[] last = Arrays.copyOfRange(numbers, Math.max(0, numbers.length - 4), numbers.length);
        if (Arrays.stream(last).anyMatch(Double::isNaN) || Math.abs(last[2]) > WIDEST_OFFSET_HOURS) {
            return null;
        }
        return new Site(last[0], last[1], ZoneOffset.ofTotalSeconds((int) Math.round(last[2] * 3600)), last[3]);
    }

    private static List<String> quantities(Row record) {
        List<String> cells = new ArrayList<>();
        for (Quantity quantity : QUANTITIES) {
            String cell = record.cell(quantity.position());
            cells.add(Table.parse(cell) >= quantity.missing() ? cell + " (missing)" : cell);
        }
        return cells;
    }
}
