package org.anergy.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anergy.files.FileSet;
import org.anergy.input.InputException;
import org.anergy.report.page.Contents;
import org.anergy.report.page.PackedHours;
import org.anergy.report.page.Page;

/**
 * Writes {@code report.html}. A page is made from nothing but what the result files hold, so it comes out the same
 * when it is made again. Every {@link IOException} has a message for the user.
 */
public final class ReportFile {
    static final String NAME = "report.html";

    /** What a plan's page needs beyond the schedule and the summary. */
    static final String CONTENTS = "report.json";

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private ReportFile() {}

    /** Adds the page of a year, counted from 1, and its contents to a set. */
    static void add(FileSet files, String home, PlannedYear year, int number, String summary) throws IOException {
        Map<String, Supplier<double[]>> columns =
                ScheduleFile.asWritten(year.network(), year.plan().schedule());
        ObjectNode contents = new Contents(
                        year.network(), year.settings(), year.plan(), year.hydraulics(), SummaryFile::key)
                .toJson(number, columns.keySet(), year.exergy());
        PackedHours hours = PackedHours.of(columns, contents);
        String text = contents.put("scheduleHash", hours.hash()) + "\n";
        files.add(home + CONTENTS, out -> out.write(text));
        files.add(home + NAME, Page.ofPlan(JSON.readTree(summary), JSON.readTree(text), hours)::writeTo);
    }

    /**
     * Makes the page of a plan or a study again, with those of its later years and its cases.
     *
     * @return the pages, the folder's own first
     * @throws InputException if the folder holds no results, or they cannot be read
     */
    public static List<Path> remake(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": there is no such folder. Give the one that holds the results.");
        }
        FileSet.recover(folder);
        boolean isStudy = Files.exists(folder.resolve(StudyFolder.JSON));
        if (!isStudy && !Files.exists(folder.resolve(SummaryFile.NAME))) {
            throw new InputException(folder + ": it holds neither a plan's " + SummaryFile.NAME + " nor a study's "
                    + StudyFolder.JSON + ".");
        }
        Page page = isStudy
                ? Page.ofStudy(Stored.read(folder.resolve(StudyFolder.JSON), "headings", "rows", "picture")
                        .text())
                : planPage(folder);
        List<Path> pages = new ArrayList<>(List.of(folder.resolve(NAME)));
        for (Path below : isStudy ? cases(folder) : laterYears(folder)) {
            pages.addAll(remake(below));
        }
        new FileSet(folder).add(NAME, page::writeTo).replace();
        return pages;
    }

    private static Page planPage(Path folder) throws IOException {
        Stored summary = Stored.read(folder.resolve(SummaryFile.NAME), "hours", "objective", "coverage");
        Stored contents = Stored.read(folder.resolve(CONTENTS), Contents.COLUMNS);
        List<String> names = contents.tree()
                .path(Contents.COLUMNS)
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        int hours = summary.tree().path("hours").asInt();
        return Page.ofPlan(
                summary.tree(),
                contents.tree(),
                PackedHours.of(ScheduleFile.read(folder.resolve(ScheduleFile.NAME), names, hours), contents.tree()));
    }

    private static List<Path> laterYears(Path folder) {
        return Stream.iterate(2, year -> year + 1)
                .map(year -> ResultFolder.ofYear(folder, year))
                .takeWhile(year -> holdsPlan(year) || Files.exists(year.resolve(GroundLoadsFile.NAME)))
                .filter(ReportFile::holdsPlan)
                .toList();
    }

    private static List<Path> cases(Path folder) throws IOException {
        Path cases = folder.resolve("cases");
        if (!Files.isDirectory(cases)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(cases)) {
            return folders.filter(ReportFile::holdsPlan).sorted().toList();
        }
    }

    private static boolean holdsPlan(Path folder) {
        return Files.exists(folder.resolve(CONTENTS));
    }

    /** A JSON result file of the format that the page's scripts know. */
    private record Stored(String text, JsonNode tree) {
        static Stored read(Path file, String... keys) throws IOException {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file + ": there is no such file. Plan again to write it.");
            }
            try {
                String text = Files.readString(file).replaceFirst("^\uFEFF", "");
                JsonNode tree = JSON.readTree(text);
                if (tree.path("format").asInt() > 1) {
                    throw new InputException(file + ": its format is " + tree.get("format")
                            + ", but this version of Anergy knows only 1. Use a later one.");
                }
                if (Stream.of(keys).allMatch(tree::hasNonNull)) {
                    return new Stored(text, tree);
                }
            } catch (JsonProcessingException | CharacterCodingException e) {
                throw damaged(file);
            }
            throw damaged(file);
        }

        private static InputException damaged(Path file) {
            return new InputException(file + ": it is not as Anergy wrote it. Plan again to replace it.");
        }
    }
}
