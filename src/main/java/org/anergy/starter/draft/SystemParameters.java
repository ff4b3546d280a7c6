package org.anergy.starter.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.document.Documents;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.DistrictMap;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;
import org.jspecify.annotations.Nullable;

/** A part of URBANopt's system parameters, which are in SI units. A part that is missing has no values. */
final class SystemParameters {
    private final @Nullable Node node;
    private final Remarks remarks;

    private SystemParameters(@Nullable Node node, Remarks remarks) {
        this.node = node;
        this.remarks = remarks;
    }

    /** Reads a file, if one is given. */
    static SystemParameters read(@Nullable Path file, Remarks remarks) {
        Node root = file == null ? null : Documents.read(file, remarks::warn);
        SystemParameters all = new SystemParameters(root, remarks);
        if (root != null
                && !all.at("buildings").exists()
                && !all.at("district_system").exists()) {
            throw new InputException(file + ": these are not URBANopt's system parameters, for they have neither"
                    + " \"buildings\" nor \"district_system\".");
        }
        if (root != null) {
            remarks.note("The system parameters give the soil, the fluid, the fields, the pipes, and the"
                    + " buildings' loads, COPs and supply temperatures. The rest, such as pumps and"
                    + " electrical plant, is not used.");
        }
        if (all.at("district_system").exists() && !all.district().exists()) {
            remarks.warn(
                    "The system parameters describe no fifth_generation district, so their central plant is left out.");
        }
        return all;
    }

    boolean exists() {
        return node != null && !node.isNull();
    }

    SystemParameters at(String... keys) {
        Node found = node;
        for (String key : keys) {
            found = found == null ? null : found.get(key);
        }
        return new SystemParameters(found, remarks);
    }

    /** This part, or the other where it is missing: the file's layout has changed from version to version. */
    SystemParameters or(SystemParameters other) {
        return exists() ? this : other;
    }

    SystemParameters district() {
        return at("district_system", "fifth_generation");
    }

    SystemParameters groundExchangers() {
        return district().at("ghe_parameters");
    }

    SystemParameters building(Feature building) {
        return at("buildings").item("geojson_id", building);
    }

    SystemParameters field(Feature field) {
        return fields().item("ghe_id", field);
    }

    /** Warns of the buildings and fields that the map does not have. */
    void checkAgainst(DistrictMap map) {
        at("buildings").checkIds("geojson_id", map.buildings(), "building");
        fields().checkIds("ghe_id", map.fields(), "field");
    }

    List<SystemParameters> items() {
        return node instanceof Node.Sequence list
                ? list.items().stream()
                        .map(item -> new SystemParameters(item, remarks))
                        .toList()
                : List.of();
    }

    /** Empty if there is none. */
    String text() {
        return node instanceof Node.Text || node instanceof Node.Numeral ? Attributes.textOf(node) : "";
    }

    /** Empty if there is none. One that is out of its range gets a warning. */
    OptionalDouble number(Range range) {
        if (node == null || node.isNull()) {
            return OptionalDouble.empty();
        }
        if (Section.unquoted(node) instanceof Node.Numeral number && range.contains(number.value())) {
            return OptionalDouble.of(number.value());
        }
        remarks.warn(
                node.location() + ": " + node.shown() + " was not used, for it must be " + range.description() + ".");
        return OptionalDouble.empty();
    }

    /** The same in another unit. */
    OptionalDouble number(Range range, double factor) {
        return number(range).stream().map(value -> value * factor).findAny();
    }

    private SystemParameters fields() {
        return groundExchangers().at("borefields").or(groundExchangers().at("ghe_specific_params"));
    }

    private SystemParameters item(String key, Feature feature) {
        return items().stream()
                .filter(item -> item.at(key).text().equals(feature.attributes().id()))
                .findFirst()
                .orElseGet(() -> new SystemParameters(null, remarks));
    }

    private void checkIds(String key, List<Feature> features, String kind) {
        Set<String> known =
                features.stream().map(feature -> feature.attributes().id()).collect(Collectors.toSet());
        items().stream()
                .map(item -> item.at(key).text())
                .filter(id -> !known.contains(id))
                .forEach(id -> remarks.warn(
                        "in the system parameters, but the map has no " + kind + " with that id.", "id " + id));
    }

    boolean isFalse() {
        return node instanceof Node.Literal literal && literal.shown().equals("false");
    }
}
