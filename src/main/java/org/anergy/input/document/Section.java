package org.anergy.input.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One object of a document, read key by key. A bad value is noted and read as a placeholder (NaN for a number, so that
 * comparisons with it raise no second problem), and reading goes on. The keys that were asked for are the known ones:
 * {@link #finish()} refuses all others, and throws if anything was noted.
 */
public final class Section {
    /** In quotes, "1.500" may have been copied from a spreadsheet that means 1500 by it. */
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");

    private final Node.Mapping node;
    private final Problems problems;
    private final Problems doubts;
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, String> missing = new LinkedHashMap<>();
    private final List<Map.Entry<String, Section>> children = new ArrayList<>();
    private final String owner;
    private final String prefix;

    private Section(Node.Mapping node, Problems problems, Problems doubts, String owner, String prefix) {
        this.node = node;
        this.problems = problems;
        this.doubts = doubts;
        this.owner = owner;
        this.prefix = prefix;
    }

    /** The outermost object of a file. */
    public static Section read(Path file) {
        return of(Documents.read(file));
    }

    public static Section of(Node.Mapping root) {
        return new Section(root, new Problems(), new Problems(), "", "");
    }

    /** An object for a look ahead, whose problems are noted only when it is read in its place. */
    public static Section unchecked(Node.Mapping node) {
        return of(node);
    }

    public Node.Mapping node() {
        return node;
    }

    public boolean has(String key) {
        return find(key) != null;
    }

    @Nullable
    public Node find(String key) {
        known.add(key);
        return node.entries().get(key);
    }

    /** The value of a key that must be there; {@code expected} completes "It must be ...". */
    @Nullable
    public Node require(String key, String expected) {
        Node value = find(key);
        if (value == null) {
            missing.put(key, expected);
        }
        return value;
    }

    public double number(String key, Range range) {
        Node value = require(key, range.description());
        if (value != null && unquoted(value) instanceof Node.Numeral numeral) {
            if (range.contains(numeral.value())) {
                return numeral.value();
            }
            refuse(key, range.ruleFor(numeral.value()));
        } else if (value != null) {
            refuse(key, "it must be " + range.description() + "." + fixForNumber(value));
        }
        return Double.NaN;
    }

    /** The number that a text plainly spells, as forms and scripts write it. Any other value stays as it is. */
    public static Node unquoted(Node value) {
        return value instanceof Node.Text text
                        && !THOUSANDS.matcher(text.value().strip()).matches()
                        && YamlSyntax.plain(text.value().strip(), value.location()) instanceof Node.Numeral number
                ? number
                : value;
    }

    private static String fixForNumber(Node value) {
        if (!(value instanceof Node.Text text)) {
            return "";
        }
        String typed = text.value().strip();
        if (YamlSyntax.plain(typed, value.location()) instanceof Node.Numeral) {
            return " Its point may stand between thousands. Write the number without quotes, and without such a mark.";
        }
        if (typed.matches("[-+]?\\d[\\d.,'_ ]*")) {
            return " Write it with a decimal point, and no mark between thousands.";
        }
        return typed.matches("[-+]?\\.?\\d.*")
                ? " Give the number alone, in the key's own unit."
                : Spelling.lookalikeIn(typed);
    }

    public double number(String key, Range range, double fallback) {
        return has(key) ? number(key, range) : fallback;
    }

    /** A name or a path; empty where it is missing or wrong. */
    public String text(String key) {
        String expected = "a text in quotes that is not empty";
        Node value = require(key, expected);
        if (value instanceof Node.Text text && !text.value().isBlank()) {
            return text.value();
        }
        refuse(key, "it must be " + expected + ".");
        return "";
    }

    /** How many items a list has; 0 where the key is missing or holds anything else. */
    public int length(String key) {
        return find(key) instanceof Node.Sequence list ? list.items().size() : 0;
    }

    /** One of a few words, each of which stands for a value. */
    public <T> T choice(String key, Map<String, T> options, T fallback) {
        Node value = find(key);
        String word = value instanceof Node.Text text ? text.value() : "";
        T chosen = options.get(word);
        if (chosen != null) {
            return chosen;
        }
        Set<String> words = new TreeSet<>(options.keySet());
        String fix = word.isEmpty() ? "" : Spelling.suggestion(word, words);
        refuse(key, "it must be one of " + Spelling.listed(words) + "." + fix);
        return fallback;
    }

    /** An object that must be there. In its absence, the keys in it raise no problems of their own. */
    public Section section(String key) {
        Node value = require(key, "an object in { }");
        if (value instanceof Node.Mapping mapping) {
            return child(key, mapping, owner, prefix + key + ".");
        }
        refuse(key, "it must be an object in { }.");
        return of(new Node.Mapping(node.location(), Map.of()));
    }

    /** An object that may be left out, and then reads as an empty one. */
    public Section sectionOrEmpty(String key) {
        return has(key) ? section(key) : absent(key);
    }

    /** An empty object, in place of one that is left out or given in another form. */
    public Section absent(String key) {
        return child(key, new Node.Mapping(node.location(), Map.of()), owner, prefix + key + ".");
    }

    /** Where a message about a key points: at its value, or else at this object. */
    public Node nodeAt(String key) {
        return node.entries().getOrDefault(key, node);
    }

    /** The objects of a list that may be left out. Messages call each by its kind and its id, or else its place. */
    public List<Section> elements(String key, String kind) {
        List<Section> elements = new ArrayList<>();
        if (!(find(key) instanceof Node.Sequence list)) {
            refuse(key, "it must be a list: in [ ], or in YAML with a - before each " + kind + ".");
            return elements;
        }
        int place = 0;
        for (Node item : list.items()) {
            place++;
            if (item instanceof Node.Mapping mapping) {
                String name = mapping.entries().get("id") instanceof Node.Text id
                                && !id.value().isBlank()
                        ? Spelling.brief(id.value())
                        : "number " + place;
                elements.add(child(key, mapping, kind + " " + name, ""));
            } else {
                report(item, key, "holds " + item.shown() + ", but each " + kind + " must be an object in { }.");
            }
        }
        return elements;
    }

    /** Notes that a key's value breaks a rule, if the key is there. */
    public void refuse(String key, String rule) {
        Node value = find(key);
        if (value != null) {
            report(value, key, "is " + value.shown() + ", but " + rule);
        }
    }

    /** Notes a problem in a sentence that begins with the key. */
    public void report(Node at, String key, String predicate) {
        problems.add(at.location(), owner, prefix + key + " " + predicate);
    }

    /** Warns of the value at keys joined by dots, if it is there. The doubt continues "KEY is VALUE, ". */
    public void doubt(String keys, String doubt) {
        Node value = node;
        for (String key : keys.split("\\.", -1)) {
            value = value == null ? null : value.get(key);
        }
        if (value != null) {
            String shown = " is "
                    + (value.get("file") instanceof Node.Text file
                            ? "read from " + file.value()
                            : JsonText.inline(value))
                    + ", ";
            warn(value, prefix + keys + shown + doubt);
        }
    }

    public void warn(Node at, String text) {
        doubts.add(at.location(), owner, text);
    }

    /** Those of the whole document. */
    public List<String> warnings() {
        return doubts.lines();
    }

    /** Leaves the keys of this object for another reader to judge. */
    void acceptAllKeys() {
        known.addAll(node.entries().keySet());
    }

    /** Every key that was asked for, here and below, joined by dots and without ids. */
    public Set<String> knownKeys() {
        Set<String> keys = new TreeSet<>(known);
        children.forEach(child -> child.getValue().knownKeys().forEach(key -> keys.add(child.getKey() + "." + key)));
        return keys;
    }

    /** Refuses every key, here and below, that nobody asked for, and throws if there is any problem. */
    public void finish() {
        checkKeys(true);
        problems.throwIfAny();
    }

    /** Throws if there is any problem so far, and lets the keys be that nobody asked for. */
    public void finishIgnoringOtherKeys() {
        checkKeys(false);
        problems.throwIfAny();
    }

    private void checkKeys(boolean refuseUnknown) {
        if (refuseUnknown) {
            node.entries().forEach((key, value) -> {
                if (!known.contains(key)) {
                    report(value, Spelling.brief(key), "is not a known key." + fixForUnknown(key));
                }
            });
        }
        missing.forEach((key, expected) -> report(node, key, "is missing. It must be " + expected + "."));
        children.forEach(child -> child.getValue().checkKeys(refuseUnknown));
    }

    /** A key that was probably meant is not reported as missing too. */
    private String fixForUnknown(String key) {
        if (key.matches("\\d+")) {
            return " Is it the end of a number with a comma? Write a decimal point.";
        }
        if (key.contains(":")) {
            missing.remove(key.substring(0, key.indexOf(':')));
            return " Put a space after the colon.";
        }
        List<String> homes = children.stream()
                .filter(child -> child.getValue().known.contains(key))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        if (!homes.isEmpty()) {
            return " It belongs in " + String.join(" or ", homes) + ".";
        }
        List<String> unused =
                known.stream().filter(other -> node.get(other) == null).toList();
        Optional<String> meant = Spelling.nearest(key, unused).or(() -> Spelling.nearest(key, known));
        meant.ifPresent(missing::remove);
        return meant.map(near -> " Did you mean " + near + "?")
                        .orElse(" The keys here are " + Spelling.listed(known) + ".")
                + Spelling.lookalikeIn(key);
    }

    private Section child(String key, Node.Mapping mapping, String childOwner, String childPrefix) {
        Section child = new Section(mapping, problems, doubts, childOwner, childPrefix);
        children.add(Map.entry(key, child));
        return child;
    }
}
