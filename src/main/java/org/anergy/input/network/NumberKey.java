package org.anergy.input.network;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.anergy.input.document.JsonSyntax;
import org.anergy.input.document.KeyPath;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Node;

/** What the format says of the numbers that a key takes, whatever the rest of the network is. */
public final class NumberKey {
    private final NetworkSchema schema;

    private NumberKey(NetworkSchema schema) {
        this.schema = schema;
    }

    /**
     * The key at a path, which may hold {@code *}.
     *
     * @param asker what an error begins with
     * @throws InputException if the path leads nowhere, or to something other than a number
     */
    public static NumberKey at(NetworkDocument document, String path, String asker) {
        Location place = Location.of(asker);
        Node root = JsonSyntax.parse(document.toJson(Path.of("")), place);
        List<KeyPath> paths = KeyPath.parse(document.schema(), path, root, place, null);
        if (paths.isEmpty()) {
            throw new InputException(place + ": * matches nothing, for no element has what the last key belongs to.");
        }
        NumberKey key = new NumberKey(paths.get(0).schema());
        if (!key.takes("number") && !key.takes("integer")) {
            throw new InputException(place + ": this key takes no number. Compare its values with anergy sweep.");
        }
        return key;
    }

    public boolean isWhole() {
        return !takes("number");
    }

    /** What a value must be, such as "at most 1", if it is not. */
    public Optional<String> ruleBrokenBy(double value) {
        if (isWhole() && value != Math.rint(value)) {
            return Optional.of("a whole number");
        }
        return broken("minimum", "at least ", limit -> value < limit)
                .or(() -> broken("exclusiveMinimum", "above ", limit -> value <= limit))
                .or(() -> broken("maximum", "at most ", limit -> value > limit))
                .or(() -> broken("exclusiveMaximum", "below ", limit -> value >= limit));
    }

    private Optional<String> broken(String keyword, String words, DoublePredicate breaks) {
        return schema.keyword(keyword) instanceof Node.Numeral limit && breaks.test(limit.value())
                ? Optional.of(words + Spelling.plain(limit.value()))
                : Optional.empty();
    }

    private boolean takes(String type) {
        Node types = schema.keyword("type");
        List<Node> listed =
                types instanceof Node.Sequence list ? list.items() : types == null ? List.of() : List.of(types);
        return listed.stream()
                .anyMatch(one -> one instanceof Node.Text text && text.value().equals(type));
    }
}
