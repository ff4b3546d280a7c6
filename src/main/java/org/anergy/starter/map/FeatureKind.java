package org.anergy.starter.map;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.jspecify.annotations.Nullable;

/** What a feature of a map stands for. */
enum FeatureKind {
    BUILDING,
    FIELD,

    /** One hole of a field. */
    BOREHOLE,
    TRENCH,

    /** A street, which stands in for a trench on a map that has none. */
    STREET,

    /** A point at which lines meet. The lines show that too, but URBANopt's names the building that it belongs to. */
    JUNCTION,

    /** URBANopt's point for the project's settings. */
    ORIGIN,
    OTHER;

    private static final Pattern FIELDS = Pattern.compile(
            ".*(?:borefield|boreholefield|groundheatexchanger|sondenfeld|wellfield|groundloop|geothermal).*"
                    + "|(?:fields?|ground|ghe|bhe|btes)\\d*");
    private static final Pattern BOREHOLES = Pattern.compile("(?:boreholes?|erdsonden?)\\d*");
    private static final Pattern TRENCHES =
            Pattern.compile("thermalconnector|trench(?:es)?|pipes?|pipelines?|mains?|routes?|service(?:pipe)?s?");
    private static final Pattern STREETS = Pattern.compile("(?:street|road|highway|(?:foot)?path)s?");
    private static final Pattern JUNCTIONS = Pattern.compile("(?:thermal)?junctions?|nodes?|tees?|valves?|manholes?");
    private static final Pattern OTHERS =
            Pattern.compile("electrical.*|districtsystem|(?:central|heating)?plant|energycent(?:re|er)"
                    + "|(?:tree|parcel|plot|park|parking|garden|fence|river"
                    + "|lake|sewer|source|drycooler|pump|cable|label|railway|region)s?"
                    + "|.*boundary|wasteheat");

    /**
     * Its stated type counts first, then its properties and its name, then its layer's name, and last its shape.
     *
     * @param dimension 0 for points, 1 for lines and 2 for areas
     * @param closed whether it is a line that ends where it begins
     */
    static FeatureKind of(Attributes attributes, String layer, int dimension, boolean closed, Remarks remarks) {
        String type = Attributes.key(attributes
                .text(Attribute.SYSTEM_KIND)
                .or(() -> attributes.text(Attribute.KIND))
                .orElse(""));
        FeatureKind stated = named(type.isEmpty() && dimension == 1 ? Attributes.key(layer) : type);
        if (dimension == 1) {
            boolean outline = stated == BUILDING || stated == FIELD;
            if (stated != null && outline && closed) {
                return stated;
            }
            return stated == OTHER ? OTHER : stated == STREET ? STREET : TRENCH;
        }
        if (stated != null) {
            return stated == TRENCH || stated == STREET ? OTHER : stated;
        }
        if (attributes.has(Attribute.SYSTEM_KIND)) {
            return OTHER;
        }
        return inferred(attributes, layer, remarks);
    }

    private static FeatureKind inferred(Attributes attributes, String layer, Remarks remarks) {
        if (attributes.has(Attribute.BOREHOLES)
                && attributes.number(Attribute.BOREHOLES, Range.ANY).orElse(0) > 0) {
            return FIELD;
        }
        if (attributes.has(
                Attribute.USE,
                Attribute.FLOOR_AREA,
                Attribute.STOREYS,
                Attribute.LOAD_FILE,
                Attribute.HEATING_KWH,
                Attribute.HEATING_MWH,
                Attribute.COOLING_KWH,
                Attribute.COOLING_MWH)) {
            return BUILDING;
        }
        FeatureKind byLayer = named(Attributes.key(layer));
        if (byLayer != null && byLayer != TRENCH && byLayer != STREET) {
            return byLayer;
        }
        String name = attributes.text(Attribute.NAME).orElse(attributes.id());
        FeatureKind byName = name.matches("(?i).*\\bfield") ? FIELD : named(Attributes.key(name));
        if (byName == FIELD || byName == BOREHOLE) {
            remarks.assume("taken for boreholes, by its name. Its type can say otherwise.", attributes.label());
            return byName;
        }
        if (BuildingUse.named(attributes.text(Attribute.KIND).orElse("")).isEmpty()) {
            remarks.assume("taken for a building, since nothing says what it is.", attributes.label());
        }
        return BUILDING;
    }

    private static @Nullable FeatureKind named(String type) {
        if (type.matches("buildings?|consumers?")) {
            return BUILDING;
        }
        if (type.equals("siteorigin")) {
            return ORIGIN;
        }
        return Stream.of(
                        Map.entry(BOREHOLES, BOREHOLE),
                        Map.entry(FIELDS, FIELD),
                        Map.entry(TRENCHES, TRENCH),
                        Map.entry(STREETS, STREET),
                        Map.entry(JUNCTIONS, JUNCTION),
                        Map.entry(OTHERS, OTHER))
                .filter(entry -> entry.getKey().matcher(type).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
