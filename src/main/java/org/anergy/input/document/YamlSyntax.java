package org.anergy.input.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Parses YAML, with anchors and merge keys. It works from the parser's events, so no tag makes an object, and no rule
 * of YAML 1.1 turns {@code NO} into false or {@code 012} into ten.
 */
public final class YamlSyntax {
    /** The parser's time grows with the square of a line's length. */
    private static final int LONGEST_LINE = 500_000;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final String MERGE_KEY = "<<";

    private record Anchored(Node node, int values, int height) {}

    private final Parser parser;
    private final Location start;
    private final TreeChecks checks = new TreeChecks();
    private final Map<String, Anchored> anchors = new HashMap<>();

    private YamlSyntax(String text, Location start) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.start = start;
    }

    public static Node parse(String text, Location start) {
        long shortLines =
                text.lines().takeWhile(line -> line.length() <= LONGEST_LINE).count();
        if (shortLines < text.lines().count()) {
            throw new InputException(start.at((int) shortLines + 1) + ": this line has more than " + LONGEST_LINE
                    + " characters, the most that are read in YAML.");
        }
        try {
            return new YamlSyntax(text, start).root();
        } catch (MarkedYAMLException e) {
            throw notYaml(text, start, e);
        } catch (ReaderException e) {
            int index = text.indexOf(e.getCodePoint());
            throw new InputException(start.at(
                            (int) text.substring(0, index + 1).lines().count())
                    + String.format(Locale.ROOT, ": YAML allows no character U+%04X. Remove it.", e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            // The scanner lets an escape that names no character through as an IllegalArgumentException.
            throw new InputException(start.source() + ": this is not valid YAML: " + e.getMessage() + ".");
        }
    }

    /** What a word without quotes stands for. A number keeps its spelling, for it may be an id. */
    public static Node plain(String word, Location location) {
        if (DECIMAL.matcher(word).matches()) {
            return new Node.Numeral(location, Double.parseDouble(word), word);
        }
        return switch (word) {
            case "null", "Null", "NULL", "~" -> new Node.Literal(location, "null");
            case "true", "True", "TRUE", "false", "False", "FALSE" -> new Node.Literal(location, word);
            default -> new Node.Text(location, word);
        };
    }

    private static InputException notYaml(String text, Location start, MarkedYAMLException e) {
        int index = e.getProblemMark().getLine();
        // The parser often stumbles a line after the fault.
        String lines =
                text.lines().limit(index + 1L).skip(Math.max(0, index - 1)).collect(Collectors.joining());
        String problem = e.getProblem().replaceAll("\\s+", " ");
        String fix = Spelling.lookalikeIn(lines);
        if (problem.contains("TAB")) {
            problem = "it has a tab";
            fix = " Use spaces.";
        } else if (problem.contains("escape")) {
            fix = " Write a path with / in place of \\.";
        } else if (fix.isEmpty() && (problem.contains("block") || problem.contains("not allowed here"))) {
            fix = " Check the indentation here and above, put a space after each key's colon,"
                    + " and quote a text that has a colon.";
        } else if (fix.isEmpty() && e.getContextMark() != null && start.line() > 0) {
            fix = " Look at what begins on line " + (e.getContextMark().getLine() + 1) + ".";
        }
        return new InputException(start.at(index + 1) + ": this is not valid YAML: " + problem + "." + fix);
    }

    private Node root() {
        parser.getEvent();
        if (!parser.getEvent().is(Event.ID.DocumentStart)) {
            throw new InputException(start.source() + ": it holds nothing but comments.");
        }
        Node root = value(next(), 0);
        parser.getEvent();
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            Location location = next();
            Event event = parser.getEvent();
            if (event instanceof NodeEvent
                    && !(event instanceof ScalarEvent scalar
                            && scalar.getValue().isEmpty())) {
                throw new InputException(location + ": a second document begins here. Remove the --- above it.");
            }
        }
        checks.finish();
        return root;
    }

    private Node value(Location location, int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            return aliased(event.getAnchor(), location, depth);
        }
        int before = checks.values();
        checks.count(1, depth, location);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean isText = !scalar.isPlain() || Tag.STR.getValue().equals(scalar.getTag());
            node = isText ? new Node.Text(location, scalar.getValue()) : plain(scalar.getValue(), location);
        } else {
            node = event instanceof MappingStartEvent ? mapping(location, depth) : sequence(location, depth);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, checks.values() - before, height(node)));
        }
        return node;
    }

    private Node aliased(String name, Location location, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new InputException(location + ": *" + Spelling.brief(name)
                    + " names no anchor that is complete above it." + Spelling.suggestion(name, anchors.keySet()));
        }
        checks.count(anchored.values(), depth + anchored.height(), location);
        return anchored.node();
    }

    private static int height(Node node) {
        Iterable<Node> children = node instanceof Node.Mapping mapping
                ? mapping.entries().values()
                : node instanceof Node.Sequence list ? list.items() : List.of();
        int height = 0;
        for (Node child : children) {
            height = Math.max(height, 1 + height(child));
        }
        return height;
    }

    private Node mapping(Location location, int depth) {
        Map<String, Node> own = new LinkedHashMap<>();
        Map<String, Node> merged = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Location keyLocation = next();
            if (!(parser.getEvent() instanceof ScalarEvent key)) {
                throw new InputException(keyLocation + ": a key must be a word. To take over an anchor's keys, write "
                        + MERGE_KEY + ": *name.");
            }
            Node value = value(keyLocation, depth + 1);
            if (key.isPlain() && key.getValue().equals(MERGE_KEY)) {
                merge(value, keyLocation, merged);
            } else {
                checks.put(own, key.getValue(), keyLocation, value);
            }
        }
        parser.getEvent();
        own.forEach((key, value) -> merged.put(
                key, value.isNull() && merged.containsKey(key) ? new Node.Removal(value.location()) : value));
        return new Node.Mapping(location, merged);
    }

    private static void merge(Node value, Location location, Map<String, Node> merged) {
        for (Node source : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
            if (!(source instanceof Node.Mapping mapping)) {
                throw new InputException(location + ": " + MERGE_KEY + " is given " + source.shown()
                        + ", but it takes objects, as in " + MERGE_KEY + ": *name.");
            }
            mapping.entries().forEach(merged::putIfAbsent);
        }
    }

    private Node sequence(Location location, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(next(), depth + 1));
        }
        parser.getEvent();
        return new Node.Sequence(location, items);
    }

    private Location next() {
        return start.at(parser.peekEvent().getStartMark().getLine() + 1);
    }
}
