package org.anergy.starter.map;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.table.Table;

/** A feature's properties. Names match in any case and with any punctuation, and an empty value is as good as none. */
public final class Attributes {
    private static final Pattern EMPTY = Pattern.compile("(?i)|<?null>?|none|n/?a|nan|-");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[1-9]\\d{0,2}(?:\\.\\d{3})+(?:,\\d+)?");
    private static final Pattern IN_DOUBT = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private record Entry(String name, Node value) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private final Remarks remarks;
    private final String id;
    private final String label;

    /** Takes a GeoJSON feature, and what to call it if it has no name. */
    Attributes(Node feature, String fallbackLabel, Remarks remarks) {
        this.remarks = remarks;
        if (feature.get("properties") instanceof Node.Mapping properties) {
            properties.entries().forEach((name, value) -> {
                if (!EMPTY.matcher(textOf(value)).matches()) {
                    entries.putIfAbsent(key(name), new Entry(name, value));
                }
            });
        }
        Node outer = feature.get("id");
        id = text(Attribute.ID).orElse(outer == null || outer.isNull() ? "" : textOf(outer));
        String name = text(Attribute.NAME).orElse("");
        if (name.isEmpty()) {
            label = id.isEmpty() ? fallbackLabel : isSerial(id) ? fallbackLabel + " (id " + id + ")" : id;
        } else {
            label = id.isEmpty() || isSerial(id) || id.equals(name) ? name : id + " (" + name + ")";
        }
    }

    /** A name in lower case, with its letters and digits alone. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether a program made an id up, so that it tells a person nothing. */
    public static boolean isSerial(String id) {
        return id.matches("\\d+|\\{?\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}}?");
    }

    /** A value as one line of text. A GIS may write the whole number 7 as 7.0. */
    public static String textOf(Node value) {
        if (value instanceof Node.Text text) {
            return text.value().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\h]+", " ").strip();
        }
        return value instanceof Node.Numeral ? value.shown().replaceFirst("\\.0+$", "") : value.shown();
    }

    /** Empty if the feature has none. */
    public String id() {
        return id;
    }

    /** What messages call the feature. */
    public String label() {
        return label;
    }

    public boolean has(Attribute... any) {
        return Arrays.stream(any)
                .anyMatch(attribute -> attribute.among(entries.keySet()).isPresent());
    }

    public Optional<String> text(Attribute attribute) {
        return find(attribute).map(entry -> textOf(entry.value()));
    }

    /** Empty if the feature has no such number. A value that cannot be used gets a warning. */
    public OptionalDouble number(Attribute attribute, Range range) {
        Entry entry = find(attribute).orElse(null);
        if (entry == null) {
            return OptionalDouble.empty();
        }
        double value = entry.value() instanceof Node.Numeral numeral ? numeral.value() : parse(entry, range);
        if (Double.isFinite(value) && range.contains(value)) {
            return OptionalDouble.of(value);
        }
        // Shapefiles have no empty numbers, and hold 0 in their place.
        if (value != 0) {
            remarks.warn(
                    entry.name() + " is " + entry.value().shown() + ", but it must be " + range.description()
                            + ". It was not used.",
                    label);
        }
        return OptionalDouble.empty();
    }

    /** The names of the properties that mean nothing to an import. */
    Stream<String> unknown() {
        Set<String> known = Arrays.stream(Attribute.values())
                .flatMap(attribute -> attribute.among(entries.keySet()).stream())
                .collect(Collectors.toSet());
        return entries.entrySet().stream()
                .filter(entry -> !known.contains(entry.getKey()))
                .map(entry -> entry.getValue().name());
    }

    private Optional<Entry> find(Attribute attribute) {
        return attribute.among(entries.keySet()).map(entries::get);
    }

    /** A number in a text may have either decimal mark, marks between thousands, and its property's own unit. */
    private double parse(Entry entry, Range range) {
        String text = textOf(entry.value()).replaceAll("[ '\u2019]", "");
        String unit = text.replaceFirst("^.*?\\d(?=\\p{L}+[2\u00B2]?$)", "");
        if (!unit.equals(text)
                && (key(entry.name()).endsWith(key(unit)) || key(unit).matches("m2?"))) {
            text = text.substring(0, text.length() - unit.length());
        }
        double decimal = Table.parse(text.replace(',', '.'));
        if (IN_DOUBT.matcher(text).matches()) {
            double grouped = Table.parse(text.replaceAll("[.,]", ""));
            double value = text.contains(",") && range.contains(grouped) ? grouped : decimal;
            if (range.contains(grouped) && range.contains(decimal)) {
                remarks.assume(
                        entry.name() + " is " + entry.value().shown() + ", which was read as " + Spelling.plain(value)
                                + ".",
                        label);
            }
            return value;
        }
        if (GROUPED.matcher(text).matches()) {
            return Table.parse(text.replace(",", ""));
        }
        return GROUPED_BY_POINTS.matcher(text).matches()
                ? Table.parse(text.replace(".", "").replace(',', '.'))
                : decimal;
    }
}
