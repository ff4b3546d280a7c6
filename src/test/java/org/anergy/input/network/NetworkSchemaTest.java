package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Memo;
import org.anergy.input.document.Defaults;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Network;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the schema to the readers. A new key needs its reader, a line in the schema and a word in the docs. */
public class NetworkSchemaTest {
    public static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Declaration.schemaOf(Catalog.TECHNOLOGIES).text());

    private static final Location HERE = Location.of("test");

    @TempDir
    private Path folder;

    /** Every key by its path without ids, but for those that never reach the readers. */
    public static Map<String, NetworkSchema> keys() {
        Map<String, NetworkSchema> keys = new LinkedHashMap<>();
        collect("", Declaration.schemaOf(Catalog.TECHNOLOGIES), keys);
        keys.keySet().removeIf(key -> key.startsWith(Defaults.KEY) || key.equals("$schema"));
        return keys;
    }

    private static void collect(String prefix, NetworkSchema schema, Map<String, NetworkSchema> keys) {
        NetworkSchema object = Objects.requireNonNullElse(schema.element(), schema);
        for (String key : object.keys()) {
            keys.put(prefix + key, object.child(key));
            collect(prefix + key + ".", object.child(key), keys);
        }
    }

    /** Every object of the schema, with the given one of each choice's words, and no other value. */
    private static Node skeleton(NetworkSchema schema, int choice) {
        if (schema.element() != null) {
            return new Node.Sequence(HERE, List.of(skeleton(schema.element(), choice)));
        }
        if (schema.keyword("enum") instanceof Node.Sequence words) {
            return words.items().get(choice % words.items().size());
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (String key : schema.keys()) {
            NetworkSchema child = schema.child(key);
            if (!child.keys().isEmpty() || child.element() != null || child.keyword("enum") != null) {
                entries.put(key, skeleton(child, choice));
            }
        }
        if (choice % 2 == 1) {
            // These hide the keys of boreholes, and of a dry cooler.
            entries.remove(LoopLayout.KEY);
            entries.remove("collector");
        }
        return new Node.Mapping(HERE, entries);
    }

    private NetworkDocument project() {
        return NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES);
    }

    @Test
    void hasJustTheKeysThatTheReadersAskFor() {
        Set<String> asked = new TreeSet<>();
        for (int choice = 0; choice < 6; choice++) {
            Section root = Section.of((Node.Mapping) skeleton(Declaration.schemaOf(Catalog.TECHNOLOGIES), choice));

            assertThat(catchThrowable(() -> NetworkReader.interpret(project(), root, new Memo())))
                    .isInstanceOf(InputException.class);
            asked.addAll(root.knownKeys());
        }

        assertThat(asked)
                .as("the readers' keys against " + NetworkSchema.FILE_NAME)
                .hasSameElementsAs(keys().keySet());
    }

    @Test
    void describesEveryKeyAndSoDoTheDocs() throws IOException {
        String reference = Files.readString(Path.of("docs", "reference", "keys.md"));

        keys().forEach((path, schema) -> {
            String key = path.substring(path.lastIndexOf('.') + 1);
            assertThat(schema.keyword("description")).as(path).isNotNull();
            assertThat(reference).as(path).containsAnyOf("\n`" + key + "`|", key + "**|", "\n## " + key + "\n");
        });
    }

    @Test
    void statesTheDefaultsThatTheReadersTake() {
        NetworkDocument bare = project()
                .with("groundRule=null")
                .with("clusters.A.heatPump.minLoad=null")
                .with("clusters.A.dissipation={}")
                .with("economics.escalation={}");
        NetworkDocument stated = bare;
        for (String key : keys().keySet()) {
            String path = key.replaceFirst("^clusters\\.", "clusters.A.").replaceFirst("^fields\\.", "fields.F.");
            if (keys().get(key).keyword("default") != null && catchThrowable(() -> bare.value(path)) == null) {
                String value = bare.value(path).orElse("");
                stated = value.isEmpty() ? stated : stated.with(path, value);
            }
        }
        Network expected = bare.open().network();

        assertThat(stated.overrides()).hasSizeGreaterThan(20);
        assertThat(stated.open().network())
                .usingRecursiveComparison()
                .ignoringFields("economics.stated")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("org.anergy.input.network.NetworkReaderTest#shippedNetworks")
    void acceptsEveryShippedNetwork(Path file) throws IOException {
        assertThat(SCHEMA.validate(Files.readString(file), InputFormat.JSON)).isEmpty();
    }

    @Test
    void acceptsDefaultsAndFindsMistakes() throws IOException {
        String text = Files.readString(new ProjectFiles(folder)
                .edit("`format`: 1,", "`format`: 1, `defaults`: {`clusters`: {`tank`: {`minC`: 40}}},")
                .edit("`boiler`", "`tank`: null, `boiler`")
                .write());

        assertThat(SCHEMA.validate(text, InputFormat.JSON)).isEmpty();
        assertThat(SCHEMA.validate(text.replace("minLoad", "minload"), InputFormat.JSON))
                .hasSize(1);
        assertThat(SCHEMA.validate(text.replace("0.8", "80"), InputFormat.JSON)).hasSize(1);
    }
}
