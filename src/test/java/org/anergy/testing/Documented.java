package org.anergy.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anergy.input.InputException;
import org.yaml.snakeyaml.Yaml;

/** The keys and columns that a hand-written page names, so that a test can hold it to what the code reads or writes. */
public record Documented(Path file, Set<String> names) {
    private static final Pattern NAME = Pattern.compile("(?<=`)\\w+(?=`)|\\w+(?=:\\s)");
    private static final Pattern KNOWN = Pattern.compile("The keys here are ([\\w, ]+)\\.(?!\\.)");
    private static final String UNKNOWN = "qqqqqqqq";

    /** A name counts if it stands alone in code font, or as a key in YAML. */
    public static Documented in(String file) throws IOException {
        Path page = Path.of(file);
        return new Documented(
                page,
                NAME.matcher(Files.readString(page))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.toSet()));
    }

    public void assertNames(Collection<String> wanted) {
        assertThat(wanted).isNotEmpty();
        assertThat(wanted.stream().filter(name -> !names.contains(name)))
                .as("names that %s does not explain", file)
                .isEmpty();
    }

    /** Of a column that begins with an element's id and a dot, only the rest counts. */
    public void assertNamesColumnsOf(Path csv) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(csv)) {
            assertNames(Pattern.compile(",")
                    .splitAsStream(lines.lines().findFirst().orElseThrow())
                    .map(column -> column.substring(column.lastIndexOf('.') + 1))
                    .toList());
        }
    }

    /**
     * Asks a reader for the keys of each object in an example. It lists them when it meets a key that it does not know.
     *
     * @param example a YAML file that has every object of its format; it is overwritten
     */
    public void assertNamesKeysOf(Path example, Consumer<Path> reader) throws IOException {
        Object document = new Yaml().load(Files.readString(example));
        List<Map<String, Object>> objects = new ArrayList<>();
        collect(document, objects);
        Set<String> keys = new TreeSet<>();
        for (Map<String, Object> object : objects) {
            object.put(UNKNOWN, 1);
            Files.writeString(example, new Yaml().dump(document));
            object.remove(UNKNOWN);
            InputException refusal = catchThrowableOfType(InputException.class, () -> reader.accept(example));
            assertThat(refusal).message().containsPattern(KNOWN);
            KNOWN.matcher(String.valueOf(refusal.getMessage()))
                    .results()
                    .forEach(listed -> keys.addAll(List.of(listed.group(1).split(", ", -1))));
        }
        assertNames(keys);
    }

    @SuppressWarnings("unchecked")
    private static void collect(Object node, List<Map<String, Object>> objects) {
        if (node instanceof Map<?, ?> object) {
            objects.add((Map<String, Object>) object);
            object.values().forEach(value -> collect(value, objects));
        } else if (node instanceof List<?> items) {
            items.forEach(item -> collect(item, objects));
        }
    }
}
