package org.anergy.starter.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;

/** The buildings, fields and trenches of one or more GeoJSON files, in metres. */
public final class DistrictMap {
    /** Single boreholes that lie closer than this to one another make one field. */
    private static final double SAME_FIELD_M = 30;

    private final Map<Feature, FeatureKind> kinds = new LinkedHashMap<>();
    private final List<Feature> buildings;
    private final List<Feature> fields;
    private final List<Feature> trenches;
    private final Map<String, String> junctionOwners = new HashMap<>();
    private final GeoJsonFile first;
    private final double latitudeDeg;

    /**
     * Reads the files as layers of one map.
     *
     * @param crs overrules the files' own coordinate system
     * @throws InputException if a file is no GeoJSON, its coordinates are unclear, or there is no building
     */
    public DistrictMap(List<Path> paths, @Nullable String crs, Remarks remarks) {
        List<GeoJsonFile> files = paths.stream()
                .map(path -> GeoJsonFile.read(path, paths.size() > 1, remarks))
                .toList();
        first = files.get(0);
        boolean drawn = files.stream().anyMatch(file -> file.features().containsValue(FeatureKind.TRENCH));
        files.forEach(file -> file.features()
                .forEach((feature, kind) ->
                        sort(feature, kind == FeatureKind.STREET && drawn ? FeatureKind.OTHER : kind, remarks)));
        if (!kinds.containsValue(FeatureKind.BUILDING)) {
            throw new InputException(Stream.concat(
                            Stream.of(first.path()
                                    + ": the map has no building. Draw each as a point or a polygon, or name the file"
                                    + " that has them too."),
                            remarks.warnings().stream())
                    .collect(Collectors.joining("\n")));
        }
        Set<String> unknown = kinds.keySet().stream()
                .flatMap(feature -> feature.attributes().unknown())
                .collect(Collectors.toCollection(TreeSet::new));
        if (!unknown.isEmpty()) {
            remarks.note("These properties were not used: " + String.join(", ", unknown) + ".");
        }
        Projection projection = new Projection(files, kinds.keySet(), crs, remarks);
        latitudeDeg = projection.latitudeDeg();
        buildings = all(FeatureKind.BUILDING, projection);
        trenches = all(FeatureKind.TRENCH, projection);
        fields = Stream.concat(
                        all(FeatureKind.FIELD, projection).stream(),
                        gathered(all(FeatureKind.BOREHOLE, projection), remarks).stream())
                .toList();
    }

    private void sort(Feature feature, FeatureKind kind, Remarks remarks) {
        Attributes attributes = feature.attributes();
        switch (kind) {
            case ORIGIN -> {}
            case STREET -> {
                remarks.assume("The map has streets but no trenches, so the trenches follow the streets.");
                kinds.put(feature, FeatureKind.TRENCH);
            }
            case BUILDING -> {
                if (feature.geometry().getNumGeometries() > 1) {
                    remarks.assume("its several parts are one building.", feature.label());
                }
                kinds.put(feature, kind);
            }
            case JUNCTION -> {
                attributes.text(Attribute.OWNER).ifPresent(owner -> junctionOwners.put(attributes.id(), owner));
                if (!feature.urbanOpt()) {
                    remarks.note("Points that mark junctions or valves were not needed, since the lines show"
                            + " where they meet.");
                }
            }
            case OTHER ->
                remarks.warn(
                        "left out, for "
                                + attributes
                                        .text(Attribute.SYSTEM_KIND)
                                        .or(() -> attributes.text(Attribute.KIND))
                                        .map(type -> "the type \"" + type + "\" in this shape")
                                        .orElse("its layer")
                                + " is no building, trench or borehole field.",
                        feature.label());
            default ->
                kinds.put(
                        feature,
                        kind == FeatureKind.BOREHOLE
                                        && (attributes.has(Attribute.BOREHOLES)
                                                || feature.geometry().getDimension() > 0)
                                ? FeatureKind.FIELD
                                : kind);
        }
    }

    private List<Feature> all(FeatureKind kind, Projection projection) {
        return kinds.keySet().stream()
                .filter(feature -> kinds.get(feature) == kind)
                .map(projection::projected)
                .toList();
    }

    private static List<Feature> gathered(List<Feature> boreholes, Remarks remarks) {
        UnionFind<Feature> near = new UnionFind<>(new LinkedHashSet<>(boreholes));
        for (int i = 0; i < boreholes.size(); i++) {
            for (Feature other : boreholes.subList(0, i)) {
                if (other.geometry().isWithinDistance(boreholes.get(i).geometry(), SAME_FIELD_M)) {
                    near.union(other, boreholes.get(i));
                }
            }
        }
        List<Feature> fields = new ArrayList<>();
        for (List<Feature> group : boreholes.stream()
                .collect(Collectors.groupingBy(near::find, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (group.size() > 1) {
                remarks.assume(
                        "makes one field with the " + (group.size() - 1)
                                + " boreholes near it, and all take its depth.",
                        group.get(0).label());
            }
            fields.add(group.get(0)
                    .with(GeoJsonFile.SHAPES
                            .buildGeometry(group.stream().map(Feature::geometry).toList())
                            .union()));
        }
        return fields;
    }

    public List<Feature> buildings() {
        return buildings;
    }

    public List<Feature> fields() {
        return fields;
    }

    public List<Feature> trenches() {
        return trenches;
    }

    /** NaN if the map does not say where on Earth it is. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    /** URBANopt's name for the project, or else the first file's. */
    public String name() {
        String name = GeoJsonFile.text(first.project(), "name");
        return name.isEmpty() ? String.valueOf(first.path().getFileName()).replaceFirst("(?<=.)\\.\\w+$", "") : name;
    }

    /** The weather file that URBANopt names; empty if there is none. */
    public String weatherFile() {
        return GeoJsonFile.text(first.project(), "weather_filename");
    }

    /** The id of the building or field that one of URBANopt's junctions belongs to. */
    Optional<String> ownerOf(String junctionId) {
        return Optional.ofNullable(junctionOwners.get(junctionId));
    }
}
