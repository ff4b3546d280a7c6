package org.anergy.input.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.jspecify.annotations.Nullable;

/** A value of a document, which remembers where it was written. Once parsed, it is never changed. */
public sealed interface Node {
    Location location();

    /** The value as a message shows it. */
    String shown();

    default boolean isNull() {
        return this instanceof Literal && shown().equals("null");
    }

    /** The value of a key; null if there is none, or this is no object. */
    default @Nullable Node get(String key) {
        return this instanceof Mapping mapping ? mapping.entries().get(key) : null;
    }

    /** Values by key, in the order in which they were written. */
    record Mapping(Location location, Map<String, Node> entries) implements Node {
        @Override
        public String shown() {
            return "an object";
        }

        Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(location, changed);
        }
    }

    /** A list of values. */
    record Sequence(Location location, List<Node> items) implements Node {
        @Override
        public String shown() {
            return items.isEmpty() ? "an empty list" : "a list";
        }
    }

    /** A number, with the spelling that it had in the file. */
    record Numeral(Location location, double value, String shown) implements Node {}

    /** A string. */
    record Text(Location location, String value) implements Node {
        @Override
        public String shown() {
            return '"' + Spelling.brief(value) + '"';
        }
    }

    /** One of {@code true}, {@code false} and {@code null}. */
    record Literal(Location location, String shown) implements Node {}

    /** Stands where a key was taken away, so that no default comes back in its place. */
    record Removal(Location location) implements Node {
        @Override
        public String shown() {
            return "null";
        }
    }
}
