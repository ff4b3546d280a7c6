package org.anergy.starter.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.anergy.input.InputException;
import org.anergy.input.document.Documents;
import org.anergy.input.document.Node;
import org.anergy.input.table.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/**
 * The features of one GeoJSON file, in its own coordinates.
 *
 * @param crs the name of its coordinate system; empty if it states none
 * @param project URBANopt's settings
 */
record GeoJsonFile(
        Path path,
        String crs,
        Map<Feature, FeatureKind> features,
        @Nullable Node project) {
    static final GeometryFactory SHAPES = new GeometryFactory();

    private static final Pattern URBANOPT_TYPES =
            Pattern.compile("Thermal(?:Connector|Junction)|Site Origin|District System");

    /** A feature that cannot be read gets a warning. Where several files are read, a feature's label names its own. */
    static GeoJsonFile read(Path path, boolean oneOfSeveral, Remarks remarks) {
        Node root = Documents.read(path, remarks::warn);
        List<Node> items = items(path, root);
        boolean urbanOpt = root.get("project") instanceof Node.Mapping
                || items.stream()
                        .anyMatch(item -> URBANOPT_TYPES
                                .matcher(text(item, "properties", "type"))
                                .matches());
        String fileName = String.valueOf(path.getFileName());
        String layer =
                root.get("name") instanceof Node.Text name ? name.value() : fileName.replaceFirst("\\.\\w+$", "");
        Map<Feature, FeatureKind> features = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Node item = items.get(i);
            Attributes attributes =
                    new Attributes(item, "feature " + (i + 1) + (oneOfSeveral ? " of " + fileName : ""), remarks);
            try {
                Geometry geometry = geometry(item.get("geometry"));
                boolean closed = geometry instanceof LineString line && line.isRing();
                FeatureKind kind =
                        FeatureKind.of(attributes, oneOfSeveral ? layer : "", geometry.getDimension(), closed, remarks);
                boolean outline = closed && (kind == FeatureKind.BUILDING || kind == FeatureKind.FIELD);
                features.put(
                        new Feature(
                                attributes,
                                outline ? SHAPES.createPolygon(geometry.getCoordinates()) : geometry,
                                path,
                                urbanOpt),
                        kind);
            } catch (InputException e) {
                remarks.warn(
                        "left out, for it cannot be read (" + item.location() + "): " + e.getMessage(),
                        attributes.label());
            }
        }
        return new GeoJsonFile(path, crs(root), features, root.get("project"));
    }

    /** The text at a path of keys; empty if there is none. */
    static String text(@Nullable Node start, String... keys) {
        Node node = start;
        for (String key : keys) {
            node = node == null ? null : node.get(key);
        }
        return node instanceof Node.Text || node instanceof Node.Numeral ? Attributes.textOf(node) : "";
    }

    private static List<Node> items(Path path, Node root) {
        if (root.get("features") instanceof Node.Sequence list) {
            if (root.get("spatialReference") != null || root.get("geometryType") != null) {
                throw new InputException(path + ": this is Esri's own JSON. Save the layer as GeoJSON.");
            }
            return list.items();
        }
        if (text(root, "type").equals("Feature")) {
            return List.of(root);
        }
        throw new InputException(path + ": this is no GeoJSON map, for it has no list of \"features\"."
                + (root.get("district_system") == null ? "" : " Give system parameters with --system."));
    }

    private static String crs(Node root) {
        String code = text(root, "crs", "properties", "code");
        return code.isEmpty() ? text(root, "crs", "properties", "name") + text(root, "crs") : "EPSG:" + code;
    }

    private static Geometry geometry(@Nullable Node node) {
        if (!(node instanceof Node.Mapping)) {
            throw new InputException("it has no geometry.");
        }
        String type = text(node, "type");
        Node coordinates = node.get("coordinates");
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> point(coordinates);
            case "linestring" -> line(coordinates);
            case "polygon" -> polygon(coordinates);
            case "multipoint" -> several(coordinates, GeoJsonFile::point);
            case "multilinestring" -> several(coordinates, GeoJsonFile::line);
            case "multipolygon" -> several(coordinates, GeoJsonFile::polygon);
            case "geometrycollection" -> several(node.get("geometries"), GeoJsonFile::geometry);
            default -> throw new InputException("GeoJSON has no geometry of the type \"" + type + "\".");
        };
    }

    /** Of parts that are unlike, such as an outline and its label's point, those of the most dimensions count. */
    private static Geometry several(@Nullable Node node, Function<Node, Geometry> part) {
        List<Geometry> parts = list(node).stream().map(part).toList();
        int dimension = parts.stream().mapToInt(Geometry::getDimension).max().orElseThrow();
        return SHAPES.buildGeometry(
                parts.stream().filter(each -> each.getDimension() == dimension).toList());
    }

    private static Geometry point(@Nullable Node node) {
        return SHAPES.createPoint(position(node));
    }

    private static Geometry line(@Nullable Node node) {
        CoordinateList points = positions(node);
        if (points.size() < 2) {
            throw new InputException("a line needs two different points.");
        }
        return SHAPES.createLineString(points.toCoordinateArray());
    }

    private static Geometry polygon(@Nullable Node node) {
        List<LinearRing> rings = new ArrayList<>();
        for (Node ring : list(node)) {
            CoordinateList points = positions(ring);
            if (points.size() < (points.getCoordinate(0).equals2D(points.getCoordinate(points.size() - 1)) ? 4 : 3)) {
                throw new InputException("a polygon needs three different points.");
            }
            points.closeRing();
            rings.add(SHAPES.createLinearRing(points.toCoordinateArray()));
        }
        return SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static CoordinateList positions(@Nullable Node node) {
        CoordinateList points = new CoordinateList();
        list(node).forEach(item -> points.add(position(item), false));
        return points;
    }

    /** A height is left out. */
    private static Coordinate position(@Nullable Node node) {
        double[] xy = list(node).stream()
                .limit(2)
                .mapToDouble(item -> item instanceof Node.Numeral number ? number.value() : Table.parse(text(item)))
                .toArray();
        if (xy.length < 2 || !Double.isFinite(xy[0] + xy[1])) {
            throw new InputException("a position must be two or three numbers.");
        }
        return new Coordinate(xy[0], xy[1]);
    }

    private static List<Node> list(@Nullable Node node) {
        if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
            return list.items();
        }
        throw new InputException("its coordinates are empty, or do not suit its type.");
    }
}
