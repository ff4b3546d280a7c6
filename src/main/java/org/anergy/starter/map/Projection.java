package org.anergy.starter.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Brings the features of a map into metres east and north of its corner. Whatever has a known coordinate system goes
 * through degrees onto the plane that touches the Earth there, so that lengths are true even from Web Mercator.
 */
final class Projection {
    static final double METRES_PER_FOOT = 0.3048;

    private static final String DEGREES = "degrees";
    private static final Map<String, Double> PLAIN_UNITS =
            Map.of("metres", 1.0, "meters", 1.0, "feet", METRES_PER_FOOT);
    private static final String HINT =
            " Name the coordinate system with --crs, as in --crs EPSG:25832, or give --crs degrees, metres or feet.";

    /** WGS 84's equatorial radius, and the square of its eccentricity. */
    private static final double RADIUS_M = 6_378_137;

    private static final double ECCENTRICITY2 = 0.00669437999;

    /** No low-temperature grid reaches so far from its middle. */
    private static final double FURTHEST_M = 30_000;

    /** Half of a district's points lie within this of its middle. In metres, that would be smaller than a room. */
    private static final double WIDEST_DEGREES = 0.5;

    private final Map<Feature, Geometry> shapes = new LinkedHashMap<>();
    private double latitudeDeg = Double.NaN;

    /**
     * Projects the given features of some files.
     *
     * @param crs what the user named, which overrules the files
     * @throws InputException if the coordinates' unit is unclear
     */
    Projection(List<GeoJsonFile> files, Set<Feature> wanted, @Nullable String crs, Remarks remarks) {
        List<Feature> inDegrees = new ArrayList<>();
        for (GeoJsonFile file : files) {
            List<Feature> features =
                    file.features().keySet().stream().filter(wanted::contains).toList();
            if (!features.isEmpty()) {
                features.forEach(
                        feature -> shapes.put(feature, feature.geometry().copy()));
                String stated = crs != null ? crs : file.crs();
                if (convert(features, stated.isEmpty() ? guess(features, remarks) : stated)) {
                    inDegrees.addAll(features);
                }
            }
        }
        if (!inDegrees.isEmpty()) {
            refuse(
                    shapes.keySet().stream().filter(feature -> !inDegrees.contains(feature)),
                    "but its file names no coordinate system, and another file has one.");
            flatten();
        }
        Coordinate middle = middle(shapes.values());
        refuse(
                shapes.keySet().stream()
                        .filter(feature -> Arrays.stream(shape(feature).getCoordinates())
                                .anyMatch(point -> !(point.distance(middle) <= FURTHEST_M))),
                "which is over " + Math.round(FURTHEST_M / 1000)
                        + " km from the middle of the map. Is it misplaced, or in another unit?");
        Envelope extent = new Envelope();
        shapes.values().forEach(shape -> extent.expandToInclude(shape.getEnvelopeInternal()));
        move(shapes.keySet(), point -> new Coordinate(point.x - extent.getMinX(), point.y - extent.getMinY()));
    }

    /** The feature in metres. An outline that crosses itself is mended. */
    Feature projected(Feature feature) {
        Geometry shape = shape(feature);
        Geometry mended = shape.isValid() ? shape : GeometryFixer.fix(shape);
        return feature.with(mended.isEmpty() ? shape.getCentroid() : mended);
    }

    /** NaN if the map does not say where on Earth it is. */
    double latitudeDeg() {
        return latitudeDeg;
    }

    private Geometry shape(Feature feature) {
        return Objects.requireNonNull(shapes.get(feature));
    }

    private static String guess(List<Feature> features, Remarks remarks) {
        if (looksLikeDegrees(features)) {
            return DEGREES;
        }
        remarks.warn(features.get(0).file().getFileName()
                + " names no coordinate system, and its coordinates cannot be degrees, as at " + place(features.get(0))
                + ". They were taken as metres. In feet or Web Mercator, all lengths would be too long." + HINT);
        return "metres";
    }

    private static boolean looksLikeDegrees(List<Feature> features) {
        List<Geometry> shapes = features.stream().map(Feature::geometry).toList();
        Coordinate middle = middle(shapes);
        return Math.max(Math.abs(middle.x), Math.abs(middle.y)) <= 180
                && median(shapes, middle::distance) < WIDEST_DEGREES;
    }

    /** Returns whether the features are now in degrees, and not in metres. */
    private boolean convert(List<Feature> features, String crs) {
        String word = crs.toLowerCase(Locale.ROOT);
        Double unitM = PLAIN_UNITS.get(word);
        CoordinateReferenceSystem system = unitM != null || word.equals(DEGREES) || word.matches(".*crs:?84h?")
                ? null
                : system(features.get(0), crs);
        if (unitM == null && (system == null || system.isGeographic())) {
            refuse(
                    features.stream()
                            .filter(feature -> Arrays.stream(feature.geometry().getCoordinates())
                                    .anyMatch(point -> Math.abs(point.x) > 180 || Math.abs(point.y) > 90)),
                    "but the map is in degrees, where the longitude comes first and the latitude is at most 90.");
            return true;
        }
        if (features.size() > 1 && looksLikeDegrees(features)) {
            refuse(features.stream().limit(1), "which looks like degrees, but the coordinate system is " + crs + ".");
        }
        if (unitM != null) {
            move(features, point -> new Coordinate(point.x * unitM, point.y * unitM));
            return false;
        }
        CoordinateTransform transform =
                new CoordinateTransformFactory().createTransform(system, new CRSFactory().createFromName("EPSG:4326"));
        for (Feature feature : features) {
            try {
                move(List.of(feature), point -> {
                    ProjCoordinate degrees =
                            transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
                    return new Coordinate(degrees.x, degrees.y);
                });
            } catch (Proj4jException | IllegalStateException e) {
                refuse(Stream.of(feature), "which cannot be converted from " + crs + ".");
            }
        }
        return true;
    }

    /** Takes names such as EPSG:2056 and urn:ogc:def:crs:EPSG::2056. Of a pair with a height, the first counts. */
    private static CoordinateReferenceSystem system(Feature example, String crs) {
        Matcher number = Pattern.compile("(?<![\\d.])\\d{4,6}(?![\\d.])").matcher(crs);
        String code = number.find() ? number.group().replaceFirst("^(?:900913|102100|102113)$", "3857") : "";
        for (String authority : List.of("EPSG:", "ESRI:")) {
            try {
                return new CRSFactory().createFromName(authority + code);
            } catch (Proj4jException e) {
                // The next authority may know it.
            }
        }
        throw new InputException(example.file() + ": the coordinate system \"" + Spelling.brief(crs)
                + "\" is not known, so the unit is unclear at " + place(example) + "." + HINT);
    }

    /** By the ellipsoid's two radii of curvature, which errs by under 0.1% within 5 km at a latitude of 50°. */
    private void flatten() {
        Coordinate middle = middle(shapes.values());
        latitudeDeg = middle.y;
        double sine = Math.sin(Math.toRadians(middle.y));
        double root = Math.sqrt(1 - ECCENTRICITY2 * sine * sine);
        double eastM = RADIUS_M / root * Math.cos(Math.toRadians(middle.y));
        double northM = RADIUS_M * (1 - ECCENTRICITY2) / (root * root * root);
        move(
                shapes.keySet(),
                point -> new Coordinate(
                        eastM * Math.toRadians(Math.IEEEremainder(point.x - middle.x, 360)),
                        northM * Math.toRadians(point.y - middle.y)));
    }

    private void move(Collection<Feature> features, UnaryOperator<Coordinate> how) {
        for (Feature feature : features) {
            for (Coordinate point : shape(feature).getCoordinates()) {
                point.setCoordinate(how.apply(point));
            }
            shape(feature).geometryChanged();
        }
    }

    private static Coordinate middle(Collection<Geometry> shapes) {
        return new Coordinate(median(shapes, point -> point.x), median(shapes, point -> point.y));
    }

    /** One of the values themselves, so that two groups far apart never get a middle between them. */
    private static double median(Collection<Geometry> shapes, ToDoubleFunction<Coordinate> value) {
        double[] sorted = shapes.stream()
                .flatMap(shape -> Arrays.stream(shape.getCoordinates()))
                .mapToDouble(value)
                .sorted()
                .toArray();
        return sorted[sorted.length / 2];
    }

    private static String place(Feature feature) {
        Coordinate point = feature.geometry().getCoordinate();
        return feature.label() + " [" + Spelling.plain(point.x) + ", " + Spelling.plain(point.y) + "]";
    }

    private static void refuse(Stream<Feature> features, String reason) {
        List<Feature> all = features.toList();
        if (!all.isEmpty()) {
            String others = all.size() == 1
                    ? ""
                    : " The same holds for "
                            + Spelling.listed(
                                    all.stream().skip(1).map(Feature::label).toList()) + ".";
            throw new InputException(all.get(0).file() + ": the coordinates are unclear at " + place(all.get(0)) + ", "
                    + reason + others + HINT);
        }
    }
}
