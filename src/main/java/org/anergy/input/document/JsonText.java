package org.anergy.input.document;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anergy.input.Spelling;

/** Writes a tree as strict JSON, laid out as a person would: whatever fits on one line stays on one. */
public final class JsonText {
    private static final int LINE_WIDTH = 120;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private JsonText() {}

    public static String of(Node root) {
        return laidOut("", "", root) + "\n";
    }

    public static String inline(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> label(entry.getKey()) + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(JsonText::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Numeral number
                && !NUMBER.matcher(number.shown()).matches()) {
            return Double.isFinite(number.value()) ? Spelling.plain(number.value()) : quoted(number.shown());
        }
        return node instanceof Node.Text text ? quoted(text.value()) : node.shown();
    }

    private static String laidOut(String indent, String label, Node node) {
        String line = indent + label + inline(node);
        if (line.length() < LINE_WIDTH) {
            return line;
        }
        String inner = indent + "  ";
        if (node instanceof Node.Mapping mapping) {
            List<String> lines = mapping.entries().entrySet().stream()
                    .map(entry -> laidOut(inner, label(entry.getKey()), entry.getValue()))
                    .toList();
            return indent + label + "{\n" + String.join(",\n", lines) + "\n" + indent + "}";
        }
        if (node instanceof Node.Sequence list) {
            List<String> lines =
                    list.items().stream().map(item -> laidOut(inner, "", item)).toList();
            return indent + label + "[\n" + String.join(",\n", lines) + "\n" + indent + "]";
        }
        return line;
    }

    private static String label(String key) {
        return quoted(key) + ": ";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
