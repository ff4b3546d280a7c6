package org.anergy.input.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The way to one value of a network, such as {@code clusters.HPL.heatPump.minLoad}.
 *
 * @param steps keys, and after the key of a list the id of an element
 * @param schema what the value may be
 */
public record KeyPath(List<String> steps, NetworkSchema schema) {
    private static final String EVERY = "*";

    /**
     * The paths that a text stands for in a document whose defaults are resolved.
     *
     * @param place what an error begins with
     * @param newId an id that the path may end in although no element has it yet
     */
    public static List<KeyPath> parse(
            NetworkSchema format, String text, Node root, Location place, @Nullable String newId) {
        return new Search(root, place, newId).from(new KeyPath(List.of(), format), Spelling.composed(text));
    }

    /** Null where the document has no such value. */
    @Nullable
    public Node in(Node root) {
        return find(root, steps);
    }

    @Nullable
    public Node parentIn(Node root) {
        return find(root, steps.subList(0, steps.size() - 1));
    }

    /** An object whose keys all have defaults, such as {@code dissipation}, is there even where it is left out. */
    boolean hasParentIn(Node root) {
        if (parentIn(root) != null) {
            return true;
        }
        NetworkSchema parent = schema.root();
        for (String step : steps.subList(0, steps.size() - 1)) {
            parent = Objects.requireNonNull(parent.element() != null ? parent.element() : parent.child(step));
        }
        return parent.hasOnlyDefaults() && find(root, steps.subList(0, Math.max(0, steps.size() - 2))) != null;
    }

    /** The document with this value set, and with any object that was missing on the way to it. */
    public Node.Mapping set(Node.Mapping root, Node value) {
        return (Node.Mapping) set(root, schema.root(), 0, value);
    }

    @Override
    public String toString() {
        return String.join(".", steps);
    }

    private Node set(@Nullable Node node, @Nullable NetworkSchema here, int index, Node value) {
        if (index == steps.size() || here == null) {
            return value;
        }
        String step = steps.get(index);
        if (here.element() == null) {
            Node.Mapping mapping =
                    node instanceof Node.Mapping found ? found : new Node.Mapping(value.location(), Map.of());
            return mapping.with(step, set(mapping.get(step), here.child(step), index + 1, value));
        }
        List<Node> items = new ArrayList<>(items(node));
        int place = items.stream().map(KeyPath::idOf).toList().indexOf(step);
        Node item = set(place < 0 ? null : items.remove(place), here.element(), index + 1, value);
        if (!(item instanceof Node.Removal)) {
            boolean lacksId = item.get("id") == null;
            items.add(
                    place < 0 ? items.size() : place,
                    lacksId && item instanceof Node.Mapping mapping
                            ? mapping.with("id", new Node.Text(value.location(), step))
                            : item);
        }
        return new Node.Sequence(node == null ? value.location() : node.location(), items);
    }

    private static @Nullable Node find(Node root, List<String> steps) {
        Node node = root;
        for (String step : steps) {
            if (node instanceof Node.Sequence list) {
                node = list.items().stream()
                        .filter(item -> idOf(item).equals(step))
                        .findFirst()
                        .orElse(null);
            } else if (node != null) {
                node = node.get(step);
            }
        }
        return node;
    }

    private static List<Node> items(@Nullable Node node) {
        return node instanceof Node.Sequence list ? list.items() : List.of();
    }

    /** Empty where there is none. */
    public static String idOf(Node element) {
        Node id = element.get("id");
        return id == null ? "" : id instanceof Node.Text text ? Spelling.composed(text.value()) : id.shown();
    }

    private KeyPath then(String step, NetworkSchema next) {
        return new KeyPath(Stream.concat(steps.stream(), Stream.of(step)).toList(), next);
    }

    /** Follows a text through the schema's keys and the document's ids. */
    private record Search(
            Node root, Location place, @Nullable String newId) {
        List<KeyPath> from(KeyPath done, String rest) {
            NetworkSchema element = done.schema.element();
            if (element != null) {
                return elements(done, element, rest);
            }
            String key = rest.split("\\.", -1)[0];
            NetworkSchema child = done.schema.child(key);
            if (child == null) {
                throw unknownKey(done, key);
            }
            Node parent = done.in(root);
            if (parent instanceof Node.Numeral || (parent instanceof Node.Text && done.schema.isFile())) {
                throw refusal(done + " is " + parent.shown() + ", so it has no " + key + ". Set it as a whole.");
            }
            return past(done.then(key, child), key, rest);
        }

        private List<KeyPath> past(KeyPath done, String step, String rest) {
            return rest.equals(step) ? List.of(done) : from(done, rest.substring(step.length() + 1));
        }

        private List<KeyPath> elements(KeyPath list, NetworkSchema element, String rest) {
            List<String> ids = items(list.in(root)).stream()
                    .map(KeyPath::idOf)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .toList();
            if (begins(rest, EVERY)) {
                // A mistaken key is an error in an empty list too.
                past(list.then(EVERY, element), EVERY, rest);
                return ids.stream()
                        .flatMap(id -> past(list.then(id, element), EVERY, rest).stream())
                        .filter(path -> path.hasParentIn(root))
                        .toList();
            }
            Optional<String> named = rest.equals(newId)
                    ? Optional.of(rest)
                    : ids.stream().filter(id -> begins(rest, id)).max(Comparator.comparingInt(String::length));
            String id = named.orElseThrow(() -> unknownId(list, element, rest, ids));
            return past(list.then(id, element), id, rest);
        }

        private static boolean begins(String path, String step) {
            return path.equals(step) || path.startsWith(step + ".");
        }

        private InputException unknownId(KeyPath list, NetworkSchema element, String rest, List<String> ids) {
            List<String> words = Stream.of(rest.split("\\.", -1))
                    .takeWhile(word -> !element.keys().contains(word))
                    .toList();
            if (words.isEmpty()) {
                return refusal("an id or * must follow " + list + ", as in " + list + ".*." + rest + ".");
            }
            String id = String.join(".", words);
            String fix = Spelling.suggestion(id, ids);
            if (fix.isEmpty()) {
                fix = ids.isEmpty() ? " The list is empty." : " The ids are " + Spelling.listed(ids) + ".";
            }
            return refusal(list + " has nothing with the id " + id + "." + fix);
        }

        private InputException unknownKey(KeyPath done, String key) {
            NetworkSchema here = done.schema;
            if (here.keys().isEmpty()) {
                return refusal(done + " has no keys of its own. Set it as a whole.");
            }
            String prefix = done.steps.isEmpty() ? "" : done + ".";
            List<String> deeper = here.keys().stream()
                    .filter(outer ->
                            Objects.requireNonNull(here.child(outer)).keys().contains(key))
                    .map(outer -> outer + "." + key)
                    .toList();
            String fix = deeper.isEmpty()
                    ? Spelling.suggestion(key, here.keys())
                    : " Did you mean " + String.join(" or ", deeper) + "?";
            return refusal((key.isEmpty() ? "a key is missing in the path." : prefix + key + " is not a known key.")
                    + (fix.isEmpty() ? " The keys here are " + Spelling.listed(here.keys()) + "." : fix));
        }

        private InputException refusal(String reason) {
            return new InputException(place + ": " + reason);
        }
    }
}
