package org.anergy.cli;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anergy.testing.Documented;

/** Reads what a study wrote, as another program would. */
final class StudyFiles {
    private StudyFiles() {}

    /** The rows of {@code study.csv}, each by its columns' names. It fails if the manual lacks one of those. */
    static List<Map<String, String>> rows(Path folder) throws IOException {
        try (MappingIterator<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(folder.resolve("study.csv").toFile())) {
            List<Map<String, String>> all = rows.readAll();
            // A path that the command varies is a column too.
            String request = Files.exists(folder.resolve("request.json"))
                    ? Files.readString(folder.resolve("request.json"))
                    : "";
            Documented.in("docs/reference/studies.md")
                    .assertNames(all.get(0).keySet().stream()
                            .filter(column -> !request.contains(column + "="))
                            .toList());
            return all;
        }
    }

    static List<String> column(Path folder, String key) throws IOException {
        return rows(folder).stream().map(row -> row.get(key)).toList();
    }

    static List<Double> numbers(Path folder, String key) throws IOException {
        return column(folder, key).stream().map(Double::valueOf).toList();
    }
}
