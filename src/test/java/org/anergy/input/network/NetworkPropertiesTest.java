package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Cluster;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Properties of the network reader, on seeded random input. */
class NetworkPropertiesTest {
    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "1",
            "0.5",
            "2",
            "30",
            "1e300",
            "1e-300",
            "1e999",
            "null",
            "true",
            "",
            "warm",
            "demand.csv",
            "[]",
            "{}",
            "[1, 2]",
            "[[]]",
            "[{}]",
            "{file: demand.csv, column: 2}",
            "{max: 5}",
            "\"a\\0b\"",
            "none");

    private static final List<String> PIECES = List.of(
            "{", "}", "[", "]", ",", ":", ": ", "\"", "'", "\\", "\\U", "\n", "\t", " ", "- ", "#", "//", "/*", "&a ",
            "*house", "<<: ", "!!", "? ", "|", "%", "---\n", "null", "-", ".", "e9", "0", "\uFEFF", "\u00A0", "\0");

    @TempDir
    private Path folder;

    private final Random random = new Random(20_261);

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** The project with its ground's response from a file, which spares computing it each time. */
    private NetworkDocument project() {
        return NetworkDocument.read(
                new ProjectFiles(folder)
                        .with("g.csv", "hours,g\n1,0.5\n900000,9\n")
                        .edit("`columns`: 3,", "`gFunction`: `g.csv`,")
                        .write(),
                Catalog.TECHNOLOGIES);
    }

    @Test
    void namesAndNumbersSurviveJsonAndYaml() throws IOException {
        NetworkDocument project = project();
        List<String> names = List.of("NO", "on", "1e3", "012", "1.10", "null", "~", "a: b", "#1", "\"", "Süd\\1", "東");
        for (int trial = 0; trial < 40; trial++) {
            String id = any(names) + (random.nextBoolean() ? "" : any(names));
            double flow = Math.exp(10 * random.nextGaussian());
            NetworkDocument changed = project.with("clusters.A.maxFlowKgPerS", String.valueOf(flow))
                    .with("clusters.A.id", new ObjectMapper().writeValueAsString(id));
            Path json = folder.resolve("case" + trial % 3).resolve("network.json");
            changed.writeJson(json);
            DumperOptions style = new DumperOptions();
            style.setDefaultFlowStyle(any(List.of(DumperOptions.FlowStyle.values())));
            String text = new Yaml(style).dump(new ObjectMapper().readValue(json.toFile(), Map.class));
            Path yaml = Files.writeString(json.resolveSibling("network.yaml"), text);

            List<Cluster> clusters = changed.open().network().clusters();
            assertThat(clusters.get(0).id()).isEqualTo(id);
            assertThat(clusters.get(0).link().maxFlowKgPerS()).isEqualTo(flow);
            assertThat(NetworkReader.read(json, Catalog.TECHNOLOGIES).clusters())
                    .isEqualTo(clusters);
            assertThat(NetworkReader.read(yaml, Catalog.TECHNOLOGIES).clusters())
                    .as(text)
                    .isEqualTo(clusters);
        }
    }

    @Test
    void anyValueAtAnyKeyIsRefusedOrFitsTheSchema() {
        List<NetworkDocument> projects =
                List.of(project(), project().with("fields.F.gFunction=null").with("fields.F.boreholes=1"));
        List<String> keys = List.copyOf(NetworkSchemaTest.keys().keySet());
        List<String> nearKeys =
                keys.stream().filter(key -> key.split("\\.").length <= 3).toList();
        int accepted = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String key = any(trial % 4 == 0 ? keys : nearKeys);
            String owner = any(List.of("$1.*.", "$1.*.", "defaults.$1."));
            String assignment = key.replaceFirst("^(clusters|fields|branches)\\.", owner) + "=" + any(VALUES);
            NetworkDocument project = any(projects);
            Throwable refusal = catchThrowable(() -> project.with(assignment).open());
            if (refusal == null) {
                accepted++;
                String json = project.with(assignment).toJson(folder);
                assertThat(NetworkSchemaTest.SCHEMA.validate(json, InputFormat.JSON))
                        .as(assignment)
                        .isEmpty();
            } else {
                assertThat(refusal).as(assignment).isInstanceOf(InputException.class);
            }
        }

        assertThat(accepted).isGreaterThan(200);
    }

    @Test
    void aDamagedFileIsReadOrRefusedByName() throws IOException {
        Map<String, String> samples = Map.of("a.json", project().toJson(folder), "a.yaml", NetworkSyntaxTest.YAML);
        for (int trial = 0; trial < 2000; trial++) {
            String name = trial % 2 == 0 ? "a.json" : "a.yaml";
            StringBuilder text = new StringBuilder(samples.get(name));
            for (int edit = random.nextInt(3); edit >= 0 && !text.isEmpty(); edit--) {
                int at = random.nextInt(text.length());
                int cut = any(List.of(0, 0, 0, 1, 1, 5, 40, 2000));
                text.replace(at, at + cut, random.nextBoolean() ? "" : any(PIECES));
            }
            Path file = Files.writeString(folder.resolve(name), text);

            Throwable refusal = catchThrowable(() -> NetworkReader.open(file, Catalog.TECHNOLOGIES));

            if (refusal != null) {
                assertThat(refusal)
                        .as(text::toString)
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(file + ":");
            }
        }
    }
}
