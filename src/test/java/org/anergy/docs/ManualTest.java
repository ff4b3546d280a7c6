package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual short, with nothing in it that a reader cannot find, and nothing named that is gone. */
class ManualTest {
    private static final int MOST_BYTES = 214_000;
    private static final Path DOCS = Path.of("docs");
    private static final Path INDEX = DOCS.resolve("README.md");

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static List<MarkdownPage> pages() throws IOException {
        return MarkdownPage.all().stream()
                .filter(page -> page.file().startsWith(DOCS))
                .toList();
    }

    private static Stream<Path> targets(MarkdownPage page) {
        return page.links().stream()
                .filter(link -> !link.contains(":"))
                .map(link -> page.file().resolveSibling(link.split("#", 2)[0]).normalize());
    }

    /** The first group of each match. */
    private static Stream<String> found(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }

    private static List<String> inPages(String regex) throws IOException {
        return MarkdownPage.all().stream()
                .flatMap(page -> found(regex, page.text()))
                .toList();
    }

    @Test
    void itIsShort() throws IOException {
        assertThat(pages().stream()
                        .mapToInt(page -> page.text().getBytes(StandardCharsets.UTF_8).length)
                        .sum())
                .as("bytes of Markdown under docs")
                .isBetween(1, MOST_BYTES);
    }

    @Test
    void theIndexLinksEveryPage() throws IOException {
        assertThat(pages().stream().map(MarkdownPage::file).filter(file -> !file.equals(INDEX)))
                .isNotEmpty()
                .isSubsetOf(targets(MarkdownPage.read(INDEX)).toList());
    }

    @Test
    void everyPictureIsShown() throws IOException {
        assertThat(filesIn(DOCS))
                .filteredOn(file -> file.toString().matches(".*\\.(png|svg)"))
                .isNotEmpty()
                .isSubsetOf(
                        MarkdownPage.all().stream().flatMap(ManualTest::targets).toList());
    }

    @Test
    void theFilesOfTheProjectThatItNamesExist() throws IOException {
        assertThat(inPages("(?<![\\w/.-])((?:src|networks|demand-data|\\.ci)/[\\w./-]*\\w)(?![\\w./-]*\\*)"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Path.of(file)).exists());
    }

    @Test
    void theClassesThatItNamesExist() throws IOException {
        List<String> declared = new ArrayList<>();
        for (Path file : filesIn(Path.of("src"))) {
            if (file.toString().endsWith(".java")) {
                found("(?:class|interface|record|enum) ([A-Z]\\w+)", Files.readString(file))
                        .forEach(declared::add);
            }
        }

        assertThat(inPages("(?:`|check/|-Dtest=)((?:[A-Z][a-z]+){2,})\\b"))
                .isNotEmpty()
                .isSubsetOf(declared);
    }

    @Test
    void thePagesThatTheCodeAndTheNetworksNameExist() throws IOException {
        List<String> named = new ArrayList<>();
        for (Path folder : List.of(Path.of("src"), Path.of("networks"))) {
            for (Path file : filesIn(folder)) {
                found("\\b(docs/[\\w/-]+\\.md)", Files.readString(file, StandardCharsets.ISO_8859_1))
                        .forEach(named::add);
            }
        }

        assertThat(named)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(Path.of(page)).exists());
    }
}
