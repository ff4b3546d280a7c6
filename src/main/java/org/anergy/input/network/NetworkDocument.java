package org.anergy.input.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.anergy.input.FileNames;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Memo;
import org.anergy.input.Spelling;
import org.anergy.input.document.Defaults;
import org.anergy.input.document.Documents;
import org.anergy.input.document.JsonText;
import org.anergy.input.document.KeyPath;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.document.YamlSyntax;
import org.anergy.network.Technology;
import org.jspecify.annotations.Nullable;

/**
 * A network file that is parsed but not yet interpreted, so that its values can be looked up and overridden. It is
 * immutable. Every method reports bad input as an {@link InputException}.
 *
 * <p>A path is keys joined by dots, with an id or {@code *} after the key of a list, as in {@code
 * clusters.HPL.heatPump.minLoad}.
 */
public final class NetworkDocument {
    /** Top-level keys that begin so are the user's own, such as a home for YAML anchors. */
    private static final String OWN_KEY = "x-";

    private final Path file;
    private final List<Technology> technologies;
    private final NetworkSchema format;
    private final Node.Mapping written;
    private final Node.Mapping resolved;
    private final List<String> overrides;
    private final List<String> warnings;

    private NetworkDocument(
            Path file,
            List<Technology> technologies,
            NetworkSchema format,
            Node.Mapping written,
            List<String> overrides,
            List<String> warnings) {
        this.file = file;
        this.technologies = List.copyOf(technologies);
        this.format = format;
        this.written = written;
        this.resolved = (Node.Mapping) format.rewrite(Defaults.resolve(written), NetworkDocument::tidied);
        this.overrides = List.copyOf(overrides);
        this.warnings = List.copyOf(warnings);
    }

    /** Parses a JSON or YAML file, and reads none of the files that it names. */
    public static NetworkDocument read(Path file, List<Technology> technologies) {
        List<String> warnings = new ArrayList<>();
        Node.Mapping root = Documents.read(file, warnings::add);
        NetworkReader.requireKnownFormat(root);
        NetworkReader.requireAcceptedSize(root);
        return new NetworkDocument(file, technologies, Declaration.schemaOf(technologies), root, List.of(), warnings);
    }

    public Path file() {
        return file;
    }

    /** Each override so far as {@code PATH=VALUE}, in order. */
    public List<String> overrides() {
        return overrides;
    }

    /** The document with each {@code PATH=VALUE} in order. All whose form or path is wrong are reported at once. */
    public NetworkDocument withAll(List<String> assignments) {
        NetworkDocument changed = this;
        Set<String> faults = new LinkedHashSet<>();
        for (String assignment : assignments) {
            try {
                changed = changed.with(assignment);
            } catch (InputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n", faults));
        }
        return changed;
    }

    /** The document with an override of the form {@code PATH=VALUE}. */
    public NetworkDocument with(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new InputException("--set " + Spelling.brief(assignment)
                    + ": it must have the form PATH=VALUE, as in clusters.*.heatPump.minLoad=0.2.");
        }
        return with(assignment.substring(0, equals), assignment.substring(equals + 1));
    }

    /**
     * The document as if a value had been typed into the file. The path is checked now, and the value on opening.
     *
     * @param value a number, a text, JSON or YAML on one line, or {@code null} to take the key or the element away
     */
    public NetworkDocument with(String path, String value) {
        String assignment = path.strip() + "=" + value.strip();
        Location place = Location.of("--set " + Spelling.brief(assignment));
        Node node = parsed(value.strip(), place);
        List<KeyPath> targets = KeyPath.parse(
                format, path.strip(), resolved, place, node.get("id") == null ? null : KeyPath.idOf(node));
        if (targets.isEmpty() && !node.isNull()) {
            throw new InputException(place + ": * matches nothing, for no element has what the last key belongs to.");
        }
        Node.Mapping changed = written;
        for (KeyPath target : targets) {
            if (!node.isNull()) {
                changed = target.set(changed, node);
            } else if (target.parentIn(resolved) != null) {
                changed = target.set(changed, new Node.Removal(place));
            }
        }
        List<String> all =
                Stream.concat(overrides.stream(), Stream.of(assignment)).toList();
        return new NetworkDocument(file, technologies, format, changed, all, warnings);
    }

    /** The paths that one with {@code *} stands for, which may be none; any other path stands for itself. */
    public List<String> expand(String path) {
        return paths(path).stream().map(KeyPath::toString).toList();
    }

    /**
     * The value at a path as JSON, which {@link #with(String, String)} takes back. Where a key is left out, this is the
     * format's default, if that is a constant and the cluster has the technology.
     */
    public Optional<String> value(String path) {
        return Optional.ofNullable(find(path)).map(JsonText::inline);
    }

    /** The same for a number; empty too where the value is anything else. */
    public OptionalDouble number(String path) {
        return find(path) instanceof Node.Numeral number ? OptionalDouble.of(number.value()) : OptionalDouble.empty();
    }

    /** The series and g-function files that the network names, each once. They need not exist. */
    public List<Path> dataFiles() {
        Set<Path> files = new LinkedHashSet<>();
        withFiles(named -> {
            files.add(file.resolveSibling(named));
            return named;
        });
        return List.copyOf(files);
    }

    /** Interprets the document and reads its data files, and reports all problems at once. */
    public NetworkFile open() {
        return open(new Memo());
    }

    /** The same without repeating what the memo holds from other networks. */
    public NetworkFile open(Memo memo) {
        return NetworkReader.interpret(this, Section.of(complete()), memo);
    }

    /**
     * The network as one strict JSON file, with shared defaults and overrides resolved.
     *
     * @param folder where the file will lie, from which its relative paths lead; it need not exist yet
     */
    public String toJson(Path folder) {
        Path home = real(folder);
        Node.Mapping moved = withFiles(named -> {
            Path target = real(file.resolveSibling(named));
            return named.isAbsolute() || !Objects.equals(home.getRoot(), target.getRoot())
                    ? target
                    : home.relativize(target);
        });
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("format", new Node.Removal(moved.location()));
        entries.put("name", new Node.Text(moved.location(), NetworkReader.baseName(file)));
        entries.putAll(moved.entries());
        entries.values().removeIf(Node.Removal.class::isInstance);
        return JsonText.of(new Node.Mapping(moved.location(), entries));
    }

    /** Writes {@link #toJson} for the target's folder, whole or not at all. */
    public void writeJson(Path target) throws IOException {
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        String json = toJson(folder);
        Files.createDirectories(folder);
        Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.writeString(draft, json);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    List<Technology> technologies() {
        return technologies;
    }

    NetworkSchema schema() {
        return format;
    }

    /** Those of parsing alone. */
    List<String> warnings() {
        return warnings;
    }

    /** What is left for the readers. */
    private Node.Mapping complete() {
        Defaults.check(written);
        Map<String, Node> entries = new LinkedHashMap<>(resolved.entries());
        entries.keySet().removeIf(key -> key.equals(Defaults.KEY) || key.equals("$schema") || key.startsWith(OWN_KEY));
        return new Node.Mapping(resolved.location(), entries);
    }

    private Node.Mapping withFiles(UnaryOperator<Path> change) {
        return (Node.Mapping) format.rewrite(complete(), (schema, node) -> {
            if (!schema.isFile()
                    || !(node instanceof Node.Text text)
                    || text.value().isBlank()) {
                return node;
            }
            try {
                return new Node.Text(
                        node.location(),
                        withSlashes(change.apply(Path.of(text.value())).toString()));
            } catch (InvalidPathException e) {
                throw new InputException(
                        node.location() + ": " + FileNames.invalid(e).getMessage());
            }
        });
    }

    private List<KeyPath> paths(String path) {
        return KeyPath.parse(format, path, resolved, Location.of(path), null);
    }

    private @Nullable Node find(String path) {
        List<KeyPath> paths = paths(path);
        if (paths.size() > 1) {
            throw new InputException(path + ": this stands for " + paths.size() + " values. Name one by its id.");
        }
        if (paths.isEmpty()) {
            return null;
        }
        KeyPath only = paths.get(0);
        Node node = only.in(resolved);
        // Such a top-level object as operation applies even where it is left out, but a series' keys do not.
        NetworkSchema top = Objects.requireNonNull(format.child(only.steps().get(0)));
        boolean applies = only.parentIn(resolved) != null || (only.steps().size() == 2 && top.child("file") == null);
        return node == null && applies ? only.schema().keyword("default") : node;
    }

    private static Node parsed(String value, Location place) {
        boolean structured = !value.isEmpty() && "{[\"'".indexOf(value.charAt(0)) >= 0;
        return structured ? YamlSyntax.parse(value, place) : YamlSyntax.plain(value, place);
    }

    /**
     * A name is as it was typed, even if it looks like a number; a path from Windows works everywhere; and a YAML list
     * whose lines were all made comments is empty.
     */
    private static Node tidied(NetworkSchema schema, Node node) {
        if (schema.element() != null && (node.isNull() || node.equals(new Node.Text(node.location(), "")))) {
            return new Node.Sequence(node.location(), List.of());
        }
        if (node instanceof Node.Text text) {
            String value = schema.isFile() ? withSlashes(text.value()) : text.value();
            return new Node.Text(node.location(), schema.isName() ? Spelling.composed(value) : value);
        }
        if (schema.isName() && !node.isNull()) {
            return new Node.Text(node.location(), node.shown());
        }
        return node instanceof Node.Literal
                ? new Node.Literal(node.location(), node.shown().toLowerCase(Locale.ROOT))
                : node;
    }

    private static String withSlashes(String path) {
        return path.replace('\\', '/');
    }

    /** Follows links as far as the path exists, for {@code ..} leads out of a link's target and not back. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        try {
            return parent == null || Files.isDirectory(absolute)
                    ? absolute.toRealPath()
                    : real(parent).resolve(absolute.getFileName()).normalize();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
