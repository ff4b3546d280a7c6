package org.anergy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.anergy.api.Grid;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.technology.heatpump.HeatPump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
    @TempDir
    private Path folder;

    /** Saves a page's first example in a language as a file. */
    private Path example(String page, String language, String fileName) throws IOException {
        String code = Files.readString(Path.of("docs", page))
                .split("```" + language, 2)[1]
                .split("```", 2)[0];
        return Files.writeString(folder.resolve(fileName), code);
    }

    @Test
    void theExampleNetworkLoads() throws IOException {
        assertThat(Grid.load(example("reference/network-file.md", "json", "office.json"))
                        .hours())
                .isEqualTo(8760);
    }

    @Test
    void theExampleWithDefaultsLoadsWithoutWarnings() throws IOException {
        NetworkFile street =
                NetworkReader.open(example("reference/network-file.md", "yaml", "street.yaml"), Catalog.TECHNOLOGIES);

        assertThat(street.network().clusters())
                .map(cluster -> cluster.find(HeatPump.class) != null)
                .containsExactly(true, true, false);
        assertThat(street.warnings()).isEmpty();
    }

    @Test
    void theHeatDrivenExampleLoadsWithoutWarnings() throws IOException {
        assertThat(NetworkReader.open(example("method/technologies.md", "yaml", "hotel.yaml"), Catalog.TECHNOLOGIES)
                        .warnings())
                .isEmpty();
    }

    @Test
    void theExampleProgramCompiles() throws IOException {
        assertCompiles(example("reference/java-api.md", "java", "Example.java"));
    }

    @Test
    void theBenchmarkCompiles() throws IOException {
        assertCompiles(Files.copy(Path.of("src/benchmark/java/Benchmark.java"), folder.resolve("Benchmark.java")));
    }

    private static void assertCompiles(Path source) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int exitCode = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-cp", System.getProperty("java.class.path"), source.toString());

        assertThat(exitCode).as(messages::toString).isZero();
    }
}
