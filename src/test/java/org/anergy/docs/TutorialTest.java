package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.cli.Main;
import org.anergy.docs.MarkdownPage.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial as a reader does: each command in a process of its own, in a folder that has only the map. */
class TutorialTest {
    private static final MarkdownPage PAGE = MarkdownPage.read(Path.of("docs/tutorial/first-network.md"));
    private static final Path MAP = Path.of("networks/maps/mill-lane.geojson");
    private static final String NETWORK = "mill-lane/network.yaml";

    /** Far more than any command needs. It only keeps a hung process from outliving the tests. */
    private static final int PATIENCE_MINUTES = 30;

    @TempDir
    private Path clone;

    @TempDir
    private Path logs;

    @Test
    void itBuildsAsTheReadmeDoes() {
        List<String> build = PAGE.blocks().get(0).code().lines().toList();

        assertThat(build).hasSize(2).endsWith("alias anergy='java -jar target/anergy.jar'");
        assertThat(MarkdownPage.read(Path.of("README.md")).codeLines())
                .anyMatch(line -> line.startsWith(build.get(0) + " && java -jar target/anergy.jar "));
    }

    @Test
    void itsCommandsPrintWhatItShowsAndWriteWhatItOpens() throws IOException, InterruptedException {
        Files.createDirectories(clone.resolve(MAP).getParent());
        Files.copy(MAP, clone.resolve(MAP));
        List<Block> steps = PAGE.blocks().subList(1, PAGE.blocks().size());
        assertThat(steps).extracting(Block::language).containsOnly("sh", "text", "yaml");

        String printed = "";
        for (Block step : steps) {
            switch (step.language()) {
                case "sh" -> printed = run(step.code().strip());
                case "text" -> assertShows(step.code(), printed);
                default -> assertShows("...\n" + step.code() + "...", Files.readString(clone.resolve(NETWORK)));
            }
        }

        assertThat(PAGE.codeSpans())
                .filteredOn(span -> span.startsWith("mill-lane/"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(clone.resolve(file)).isNotEmptyFile());
    }

    private static void assertShows(String shown, String real) {
        assertThat(new Excerpt(shown).missingFrom(real))
                .as("a passage of the tutorial that is not in:%n%s", real)
                .isEmpty();
    }

    /** The tests' own, for a process in another folder. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Gives the standard output, without the progress. */
    private String run(String line) throws IOException, InterruptedException {
        assertThat(line).startsWith("anergy ").hasLineCount(1);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                classPath(),
                Main.class.getName()));
        command.addAll(List.of(line.substring("anergy ".length()).split(" +")));
        Path out = logs.resolve("out.txt");
        Path err = logs.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .directory(clone.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as(line)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue())
                .as("%s%n%s", line, Files.readString(err))
                .isZero();
        return Files.readString(out);
    }
}
