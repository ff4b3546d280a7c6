package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.cli.Commands;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page of results explains each key of {@code summary.json}, in the row or section of its top-level key. */
class SummaryKeysTest {
    private static final String PAGE =
            MarkdownPage.read(Path.of("docs", "reference", "results.md")).text();

    /** The page names these once, for all the places where they are keys. */
    private static final Set<String> SERVICES = Set.of("heating", "lowCooling", "highCooling", "hotWater");

    /** Its keys are whatever technologies the network has. */
    private static final String BY_TECHNOLOGY = "destroyedKwh";

    @TempDir
    private Path folder;

    /** Empty if the page has neither a section nor a row for the key. */
    private static String explanation(String page, String key) {
        String[] section = page.split("### `" + key + "`\n", 2);
        if (section.length == 2) {
            return section[1].split("\n#", 2)[0];
        }
        return page.split("## summary.json\n", 2)[1]
                .split("\n#", 2)[0]
                .lines()
                .filter(row -> row.startsWith("| ") && row.split("\\|", 3)[1].contains("`" + key + "`"))
                .findFirst()
                .orElse("");
    }

    private static void collect(JsonNode value, Set<String> keys) {
        if (value.isArray()) {
            value.forEach(item -> collect(item, keys));
        }
        value.fieldNames().forEachRemaining(key -> {
            keys.add(key);
            if (!key.equals(BY_TECHNOLOGY)) {
                collect(value.get(key), keys);
            }
        });
    }

    private static List<String> unexplained(String page, JsonNode summary, List<String> ids) {
        List<String> missing = new ArrayList<>();
        summary.fieldNames().forEachRemaining(top -> {
            String text = explanation(page, top);
            Set<String> keys = new TreeSet<>();
            collect(summary.get(top), keys);
            keys.removeAll(SERVICES);
            keys.removeAll(ids);
            if (Set.of("life", "years").contains(top)) {
                // These repeat the top level for other years.
                Set<String> ofOneYear = new TreeSet<>();
                Stream.of("objective", "fields").forEach(key -> collect(summary.get(key), ofOneYear));
                keys.removeIf(key -> summary.has(key) || ofOneYear.contains(key));
            }
            if (text.isEmpty()) {
                missing.add(top);
            }
            keys.stream().filter(key -> !text.contains("`" + key + "`")).forEach(key -> missing.add(top + ": " + key));
        });
        return missing;
    }

    private JsonNode plan(Path network, String flags) throws IOException {
        StringWriter messages = new StringWriter();
        List<String> words = new ArrayList<>(
                List.of("plan", network.toString(), "--out", folder.toString(), "--set", "period.hours=24"));
        words.addAll(List.of(flags.split(" ", -1)));
        if (words.contains("--from")) {
            words.addAll(List.of("--executed", folder.toString()));
        }

        int exitCode = Commands.all()
                .setOut(new PrintWriter(messages))
                .setErr(new PrintWriter(messages))
                .execute(words.toArray(String[]::new));

        // So short a year may leave demand unmet.
        assertThat(exitCode).as(messages::toString).isIn(0, 3);
        return new ObjectMapper().readTree(Files.readString(folder.resolve("summary.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        street           | --set groundRule={"type":"life","years":2} --co2-price 100 | /life/rules
        single-node-tank | --method published --typical-days 1                       | /stages/1/milp
        single-node      | --seed 1                                                  | /rules
        single-node      | --from 13                                                 | /executed
        desert-house     | --method rules                                            | /fields/loop/soil
        tropical-hotel   | --method rules                                            | /drivenPlants/hotel
        """)
    void explainsEveryKeyOfAPlan(String name, String flags, String rareKey) throws IOException {
        Path network = Path.of("networks", name + ".json");
        if (flags.startsWith("--from")) {
            plan(network, "--method rules");
        }
        List<String> ids = NetworkReader.read(network, Catalog.TECHNOLOGIES).edges().stream()
                .map(Edge::id)
                .toList();

        JsonNode summary = plan(network, flags);

        assertThat(summary.at(rareKey).isObject()).as(rareKey).isTrue();
        assertThat(unexplained(PAGE, summary, ids))
                .as("keys that docs/reference/results.md does not explain")
                .isEmpty();
    }

    @Test
    void findsAKeyThatIsNewOrExplainedOnlyElsewhere() throws IOException {
        JsonNode summary = new ObjectMapper().readTree("""
                {"fresh": 1, "fields": {"F": {"injectedMwh": 1, "seasonalCop": 1}}, "exergy": {"limit": 1}}
                """);

        assertThat(unexplained(PAGE, summary, List.of("F")))
                .containsExactly("fresh", "fields: seasonalCop", "exergy: limit");
    }
}
