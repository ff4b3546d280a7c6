package org.anergy.docs;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.anergy.docs.ReferenceTable.Row;
import org.anergy.input.document.Defaults;
import org.anergy.input.document.JsonText;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Node;

/** The page of a network file's keys, from its JSON Schema. An object that many keys share is described once. */
final class KeyReference {
    private static final String INTRODUCTION = """
            # Keys of a network file

            Other pages explain the [syntax](network-file.md), [series](series.md) and [costs](life-cycle.md).

            - A name in bold is an object. The rows below it, up to the next bold name, are its keys.
            - A word such as `series` or `chiller` under Unit names an object at the end of this page.
            - An object may be left out. Within it, a key without a default is needed, unless its meaning says
              otherwise or another key stands in its place. `anergy validate` names what is missing.
            """;

    private final NetworkSchema root;

    /** How many keys have each object, which is known by its properties. */
    private final Map<Node, Integer> uses = new IdentityHashMap<>();

    private final Map<String, NetworkSchema> shared = new LinkedHashMap<>();
    private final List<Row> ofEveryEdge = new ArrayList<>();
    private final StringBuilder page = new StringBuilder(INTRODUCTION);

    private KeyReference(NetworkSchema root) {
        this.root = root;
    }

    static String of(NetworkSchema schema) {
        return new KeyReference(schema).write();
    }

    private String write() {
        count(root);
        NetworkSchema defaults = root.child(Defaults.KEY);
        List<String> edges = defaults == null ? List.of() : List.copyOf(defaults.keys());
        List<List<Row>> edgeRows =
                edges.stream().map(list -> rows(object(root.child(list)))).toList();
        edgeRows.stream().limit(1).forEach(ofEveryEdge::addAll);
        edgeRows.forEach(ofEveryEdge::retainAll);
        page.append("\n## The top level\n" + ReferenceTable.of("Key", rows(root)));
        own(root).forEach(key -> section(key, text(root.child(key).keyword("description")), object(root.child(key))));
        if (!edges.isEmpty()) {
            page.append("\n## Every edge\n\nEach element of `" + String.join("`, `", edges) + "` has these.\n");
            page.append(ReferenceTable.of("Key", ofEveryEdge));
        }
        // A shared object may name further ones.
        for (int index = 0; index < shared.size(); index++) {
            String name = List.copyOf(shared.keySet()).get(index);
            section(name, "", shared.get(name));
        }
        return page.toString();
    }

    /** The object that a key holds, alone or in a list. */
    private static NetworkSchema object(NetworkSchema key) {
        return Objects.requireNonNullElse(key.element(), key);
    }

    private void count(NetworkSchema object) {
        Node properties = object.keyword("properties");
        if (properties != null && uses.merge(properties, 1, Integer::sum) == 1) {
            object.keys().stream()
                    .filter(key -> !key.equals(Defaults.KEY))
                    .forEach(key -> count(object(object.child(key))));
        }
    }

    private int usesOf(NetworkSchema key) {
        return uses.getOrDefault(object(key).keyword("properties"), 0);
    }

    private void section(String title, String description, NetworkSchema object) {
        List<Row> rows = rows(object);
        if (rows.containsAll(ofEveryEdge)) {
            rows.removeAll(ofEveryEdge);
        }
        addGroups(rows, object, "");
        page.append("\n## " + title + "\n");
        page.append(description.isEmpty() ? "" : "\n" + ReferenceTable.plain(description) + "\n");
        page.append(ReferenceTable.of("Key", rows));
    }

    private void addGroups(List<Row> rows, NetworkSchema object, String prefix) {
        for (String key : own(object)) {
            NetworkSchema child = object.child(key);
            rows.add(Row.of("**" + prefix + key + "**", Units.of(key), "", text(child.keyword("description"))));
            rows.addAll(rows(object(child)));
            addGroups(rows, object(child), prefix + key + ".");
        }
    }

    /** The keys that hold an object which no other key has. */
    private List<String> own(NetworkSchema object) {
        return object.keys().stream()
                .filter(key -> usesOf(object.child(key)) == 1)
                .toList();
    }

    /** All other keys. */
    private List<Row> rows(NetworkSchema object) {
        List<Row> rows = new ArrayList<>();
        for (String key : object.keys()) {
            if (usesOf(object.child(key)) != 1) {
                rows.add(row(
                        key,
                        object.child(key),
                        words(object.keyword("required")).contains(key)));
            }
        }
        return rows;
    }

    private Row row(String key, NetworkSchema schema, boolean required) {
        Node fallback = schema.keyword("default");
        Row row = Row.of(
                key,
                Units.of(key),
                required ? "required" : fallback == null ? "" : text(fallback),
                text(schema.keyword("description")));
        List<String> choices = words(schema.keyword("enum"));
        String meaning = row.meaning()
                + (choices.isEmpty() ? "" : choices.stream().collect(Collectors.joining("`, `", " One of `", "`.")));
        String unit = row.unit();
        if (usesOf(schema) > 1) {
            String name = text(object(schema).keyword("$ref")).replaceFirst(".*/", "");
            shared.putIfAbsent(name, object(schema));
            unit = unit.isEmpty() ? name : unit + ", " + name;
        }
        return new Row(key, unit, row.fallback(), meaning.strip());
    }

    private static String text(Node value) {
        return value == null ? "" : value instanceof Node.Text text ? text.value() : JsonText.inline(value);
    }

    private static List<String> words(Node list) {
        return list instanceof Node.Sequence words
                ? words.items().stream()
                        .filter(word -> !word.isNull())
                        .map(KeyReference::text)
                        .toList()
                : List.of();
    }
}
