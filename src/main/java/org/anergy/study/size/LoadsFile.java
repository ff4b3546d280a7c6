package org.anergy.study.size;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.document.YamlSyntax;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.table.Tables;
import org.anergy.network.Series;
import org.jspecify.annotations.Nullable;

/**
 * A file of hourly ground loads, which is read as any series is.
 *
 * @param extraction the column of the heat that is taken from the ground, negative where it is put in
 * @param injection the column of the heat that is put in. Without either, the file's only column is the extraction.
 * @param keys further keys of a series, such as its unit
 */
public record LoadsFile(
        Path file, @Nullable String extraction, @Nullable String injection, Map<String, String> keys) {
    private static final Location PLACE = Location.of("--loads");
    private static final String EXTRACTION = "extraction";
    private static final String INJECTION = "injection";

    /** The net extraction in each hour. Tells what was filled, skipped or inferred, and what looks doubtful. */
    double[] extractionKw(Consumer<String> remarks) {
        Map<String, Node> columns = new LinkedHashMap<>();
        if (extraction != null || injection == null) {
            columns.put(EXTRACTION, series(extraction));
        }
        if (injection != null) {
            columns.put(INJECTION, series(injection));
        }
        Section root = Section.of(new Node.Mapping(PLACE, columns));
        SeriesReader reader = new SeriesReader(Section.of(new Node.Mapping(PLACE, Map.of())), new Tables(file));
        Series taken = root.has(EXTRACTION) ? reader.ofAnyLength(root, EXTRACTION) : null;
        Series given = root.has(INJECTION) ? reader.ofAnyLength(root, INJECTION) : null;
        try {
            root.finish();
        } catch (InputException e) {
            // The reader's advice names the keys of a network file.
            String message = String.valueOf(e.getMessage());
            throw message.toLowerCase(Locale.ROOT).contains("set \"")
                    ? new InputException(message + "\nHere --extraction and --injection name the columns,"
                            + " and --series KEY=VALUE sets any other key.")
                    : e;
        }
        reader.notes().forEach(remarks);
        root.warnings().forEach(remarks);
        if (taken != null && given != null && given.max() <= 0 && !given.isZero()) {
            throw new InputException("--injection " + injection + ": this column is never above 0, but it must count"
                    + " the heat that is put into the ground as positive. If both columns are signed, add them up: "
                    + "--series 'column=[" + extraction + ", " + injection + "]' in place of both flags.");
        }
        double[] netKw = new double[Objects.requireNonNullElse(taken, given).hours()];
        Arrays.setAll(netKw, hour -> (taken == null ? 0 : taken.at(hour)) - (given == null ? 0 : given.at(hour)));
        return netKw;
    }

    private Node series(@Nullable String column) {
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("file", new Node.Text(PLACE, String.valueOf(file.getFileName())));
        if (column != null) {
            entries.put(
                    "column", column.matches("\\d+") ? YamlSyntax.plain(column, PLACE) : new Node.Text(PLACE, column));
        }
        keys.forEach((key, value) -> entries.put(
                key, value.startsWith("[") ? YamlSyntax.parse(value, PLACE) : YamlSyntax.plain(value, PLACE)));
        return new Node.Mapping(PLACE, entries);
    }
}
