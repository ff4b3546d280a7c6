package org.anergy.input.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.anergy.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * The published JSON Schema of a network file, or the part of it that describes one value. The readers judge a file;
 * the schema tells which paths exist, and which values are names and files.
 */
public final class NetworkSchema {
    /** What the schema's file is called, in the jar and beside a network. */
    public static final String FILE_NAME = "network.schema.json";

    private static final String DEFINITIONS = "$defs";

    private final Node document;

    private final Node node;

    private NetworkSchema(Node document, Node node) {
        this.document = document;
        this.node = node;
    }

    /** The keys that every network has, with those of each fragment merged into them. */
    public static NetworkSchema with(List<URL> fragments) {
        Node whole = parse(Objects.requireNonNull(NetworkSchema.class.getResource("/org/anergy/input/" + FILE_NAME)));
        for (URL fragment : fragments) {
            whole = merged(whole, parse(fragment));
        }
        return new NetworkSchema(whole, whole);
    }

    private static Node parse(URL resource) {
        try (InputStream in = resource.openStream()) {
            return JsonSyntax.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), new Location(FILE_NAME, 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node merged(Node base, Node added) {
        if (!(base instanceof Node.Mapping first && added instanceof Node.Mapping second)) {
            throw new IllegalArgumentException("two technologies describe one key, as " + added.shown());
        }
        Map<String, Node> entries = new LinkedHashMap<>(first.entries());
        second.entries().forEach((key, value) -> entries.merge(key, value, NetworkSchema::merged));
        return new Node.Mapping(base.location(), entries);
    }

    /** The whole schema, for editors. */
    public String text() {
        return JsonText.of(document);
    }

    /** That of the whole file. */
    NetworkSchema root() {
        return new NetworkSchema(document, document);
    }

    /** The keys that the value may have, if it is an object. */
    public Set<String> keys() {
        return keyword("properties") instanceof Node.Mapping keys
                ? keys.entries().keySet()
                : Set.of();
    }

    @Nullable
    public NetworkSchema child(String key) {
        Node child = keyword("properties") instanceof Node.Mapping keys ? keys.get(key) : null;
        return child == null ? null : new NetworkSchema(document, child);
    }

    /** What each element is, if the value is a list of objects. */
    @Nullable
    public NetworkSchema element() {
        Node items = keyword("items");
        return items == null || new NetworkSchema(document, items).keys().isEmpty()
                ? null
                : new NetworkSchema(document, items);
    }

    boolean hasOnlyDefaults() {
        return keys().stream().map(this::child).allMatch(child -> child != null && child.keyword("default") != null);
    }

    public boolean isName() {
        return refersTo("name");
    }

    public boolean isFile() {
        return refersTo("file");
    }

    /** A keyword, such as {@code default}, from here or from the definition that this refers to. */
    @Nullable
    public Node keyword(String word) {
        Node own = node.get(word);
        NetworkSchema definition = definition();
        return own != null || definition == null ? own : definition.keyword(word);
    }

    /** The tree with each single value that the schema knows replaced. */
    public Node rewrite(Node tree, BiFunction<NetworkSchema, Node, Node> change) {
        if (tree instanceof Node.Mapping mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> {
                NetworkSchema child = child(key);
                entries.put(key, child == null ? value : child.rewrite(value, change));
            });
            return new Node.Mapping(tree.location(), entries);
        }
        if (tree instanceof Node.Sequence list) {
            NetworkSchema element = element();
            return element == null
                    ? tree
                    : new Node.Sequence(
                            tree.location(),
                            list.items().stream()
                                    .map(item -> element.rewrite(item, change))
                                    .toList());
        }
        return change.apply(this, tree);
    }

    private boolean refersTo(String name) {
        NetworkSchema definition = definition();
        return definition != null && (reference().equals(name) || definition.refersTo(name));
    }

    private String reference() {
        return node.get("$ref") instanceof Node.Text ref ? ref.value().replace("#/" + DEFINITIONS + "/", "") : "";
    }

    private @Nullable NetworkSchema definition() {
        Node definition = Objects.requireNonNull(document.get(DEFINITIONS)).get(reference());
        return definition == null ? null : new NetworkSchema(document, definition);
    }
}
