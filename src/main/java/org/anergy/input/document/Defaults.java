package org.anergy.input.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands a network's shared {@code defaults} down to its clusters, fields, sources and branches. */
public final class Defaults {
    public static final String KEY = "defaults";

    private static final List<String> LISTS = List.of("clusters", "fields", "sources", "branches");

    private Defaults() {}

    /** Refuses defaults that cannot be handed down, before every edge is found to lack them. */
    public static void check(Node.Mapping root) {
        Node defaults = root.get(KEY);
        if (defaults == null || defaults instanceof Node.Removal) {
            return;
        }
        Section top = Section.of(new Node.Mapping(root.location(), Map.of(KEY, merged(null, defaults))));
        Section lists = top.section(KEY);
        for (String list : LISTS) {
            Section shared = lists.sectionOrEmpty(list);
            shared.refuse("id", "each edge needs an id of its own. Remove it here.");
            shared.acceptAllKeys();
        }
        top.finish();
    }

    /** The document with the defaults merged into each element, and without the keys that were taken away. */
    public static Node.Mapping resolve(Node.Mapping root) {
        Node defaults = root.get(KEY);
        Map<String, Node> entries = merged(null, root).entries();
        for (String key : root.entries().keySet()) {
            if (root.get(key) instanceof Node.Sequence list) {
                Node shared = defaults == null ? null : defaults.get(key);
                List<Node> items =
                        list.items().stream().map(item -> merged(shared, item)).toList();
                entries.put(key, new Node.Sequence(list.location(), items));
            }
        }
        return new Node.Mapping(root.location(), entries);
    }

    private static Node merged(@Nullable Node inherited, Node own) {
        return own instanceof Node.Mapping mapping ? merged(inherited, mapping) : own;
    }

    /** A null that drops nothing stays, to be refused: it is more likely a value that a script failed to find. */
    private static Node.Mapping merged(@Nullable Node inherited, Node.Mapping own) {
        Map<String, Node> shared = inherited instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
        Map<String, Node> entries = new LinkedHashMap<>();
        own.entries().forEach((key, value) -> {
            if (!(value instanceof Node.Removal) && !(value.isNull() && shared.containsKey(key))) {
                entries.put(key, merged(shared.get(key), value));
            }
        });
        shared.forEach((key, value) -> {
            if (own.get(key) == null && !(value instanceof Node.Removal)) {
                entries.put(key, merged(null, value));
            }
        });
        return new Node.Mapping(own.location(), entries);
    }
}
