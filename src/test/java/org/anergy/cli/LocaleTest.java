package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only on Linux does the locale decide which file names Java can use. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    @TempDir
    private Path folder;

    /** The shell writes the name's bytes, which this JVM could not do in such a locale itself. */
    private String validate(String script) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder(
                "sh",
                "-c",
                "z=$(printf 'Z\\303\\274rich'); " + script,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(":"))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .collect(Collectors.joining(":")),
                Main.class.getName(),
                "validate");
        shell.environment().put("LC_ALL", "C");

        Process process =
                shell.directory(folder.toFile()).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(ExitCode.BAD_INPUT);
        return said;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"$@\" $z.json",
                "\"$@\" site.json",
                "mkdir $z; cp site.json $z; (cd $z; \"$@\" site.json); code=$?; rm -r $z; exit $code"
            })
    void namesTheLocaleAsTheCause(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("site.json"), "{\"format\": 1, \"weather\": \"Z\u00FCrich.epw\"}");

        assertThat(validate(script))
                .contains("rich", "the locale's character set", "LC_ALL=C.UTF-8")
                .doesNotContain("Exception");
    }
}
