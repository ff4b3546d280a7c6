package org.anergy.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
            new Quantity("windSpeed", 21, 999));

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
        boolean fromNewYear = Stream.of(MONTH, DAY, HOUR).allMatch(field -> Table.parse(first.cell(field)) == 1);
        Row header = new Row(0, QUANTITIES.stream().map(Quantity::name).toList());
        List<Row> rows = records.stream().map(EpwFile::quantities).toList();
        TableLayout layout = new TableLayout(List.of(), List.of(header), header, rows, QUANTITIES.size(), List.of());
        return new Table(
                file,
                layout,
                new Numerals(rows, DecimalMark.POINT, ','),
                new Table.Epw(60 / perHour, fromNewYear, site(lines.get(0))));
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

    private static Row quantities(Row record) {
        List<String> cells = new ArrayList<>();
        for (Quantity quantity : QUANTITIES) {
            String cell = record.cell(quantity.position());
            cells.add(Table.parse(cell) >= quantity.missing() ? cell + " (missing)" : cell);
        }
        return new Row(record.line(), cells);
    }
}
