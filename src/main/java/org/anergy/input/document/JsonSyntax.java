package org.anergy.input.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.Spelling;

/** Parses JSON, with those liberties of people who type it that can mean only one thing. */
public final class JsonSyntax {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private static final Pattern DECIMAL_COMMA = Pattern.compile(":\\s*-?\\d+,\\d");

    private final JsonParser parser;
    private final Location start;
    private final TreeChecks checks = new TreeChecks();

    private JsonSyntax(JsonParser parser, Location start) {
        this.parser = parser;
        this.start = start;
    }

    public static Node parse(String text, Location start) {
        try (JsonParser parser = LENIENT.createParser(text)) {
            return new JsonSyntax(parser, start).root(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node root(String text) throws IOException {
        try {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(start.source() + ": the file must hold one JSON object, which starts with {.");
            }
            Node root = value(here(), 0);
            if (parser.nextToken() != null) {
                throw new InputException(here() + ": more follows the closing }. Is there a } too many above?");
            }
            checks.finish();
            return root;
        } catch (JsonEOFException e) {
            throw notJson("the file ends too early. Is a closing quote, ] or } missing?");
        } catch (JsonProcessingException e) {
            // Jackson's remarks on its own settings mean nothing to whoever wrote the file.
            String reason = e.getOriginalMessage()
                    .replaceFirst("(?s)( \\(for |: enable | \\(not recognized |, from `Stream).*", "");
            String line = text.lines()
                    .skip(Math.max(0, parser.currentLocation().getLineNr() - 1))
                    .findFirst()
                    .orElse("");
            throw notJson(reason + "." + likelyFix(reason, line));
        }
    }

    private static String likelyFix(String reason, String line) {
        if (reason.contains("escape")) {
            return " Write a path with / in place of \\.";
        }
        if (DECIMAL_COMMA.matcher(line).find()) {
            return " Write a number with a decimal point, and no mark between thousands.";
        }
        String lookalike = Spelling.lookalikeIn(line);
        if (lookalike.isEmpty() && reason.contains("expecting comma")) {
            return " Is a comma missing before it?";
        }
        return lookalike.isEmpty() && reason.startsWith("Unrecognized token") ? " Put text in quotes." : lookalike;
    }

    private InputException notJson(String reason) {
        return new InputException(
                start.at(parser.currentLocation().getLineNr()) + ": this is not valid JSON: " + reason);
    }

    private Node value(Location location, int depth) throws IOException {
        checks.count(1, depth, location);
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(location, depth);
            case START_ARRAY -> sequence(location, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                new Node.Numeral(location, parser.getDoubleValue(), parser.getText());
            case VALUE_STRING -> new Node.Text(location, parser.getText());
            default -> new Node.Literal(location, parser.getText());
        };
    }

    private Node mapping(Location location, int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Location keyLocation = here();
            parser.nextToken();
            checks.put(entries, key, keyLocation, value(keyLocation, depth + 1));
        }
        return new Node.Mapping(location, entries);
    }

    private Node sequence(Location location, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(here(), depth + 1));
        }
        return new Node.Sequence(location, items);
    }

    private Location here() {
        return start.at(parser.currentTokenLocation().getLineNr());
    }
}
