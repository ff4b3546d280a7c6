package org.anergy.input.network;

import java.util.ArrayList;
import java.util.List;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.physics.ground.Borehole;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;

/** Reads where a field's boreholes stand: in rows, or at listed coordinates. */
final class BoreholeLayout {
    /** Several times the largest fields built, and few enough to compare all pairs. */
    static final Range COUNT = Range.count(20_000);

    /** From a thin probe to a foundation pile; a radius beyond is a length in another unit. */
    static final Range RADIUS = Range.between(0.005, 1, "m");

    /** A spacing or a buried depth beyond this is a length in another unit. */
    private static final Range DISTANCE = Range.between(0, 1000, "m");

    /** Room for any map projection's coordinates. */
    static final double LARGEST_COORDINATE_M = 1e8;

    private BoreholeLayout() {}

    /** The boreholes, or none where a size has been refused. */
    static List<Borehole> read(Section field, double depthM) {
        double buriedDepthM = field.number("buriedDepthM", DISTANCE);
        double radiusM = field.number("radiusM", RADIUS);
        List<Vector2D> places = field.has("coordinates") ? listed(field, radiusM) : inRows(field, radiusM);
        if (Double.isNaN(depthM + buriedDepthM + radiusM)) {
            return List.of();
        }
        return places.stream()
                .filter(place -> !place.isNaN())
                .map(place -> new Borehole(place.getX(), place.getY(), depthM, buriedDepthM, radiusM))
                .toList();
    }

    private static List<Vector2D> inRows(Section field, double radiusM) {
        int count = (int) field.number("boreholes", COUNT);
        boolean single = count <= 1;
        int columns = Math.max(1, (int) (single ? field.number("columns", COUNT, 1) : field.number("columns", COUNT)));
        double spacingM = single ? field.number("spacingM", DISTANCE, 0) : field.number("spacingM", DISTANCE);
        if (!single && spacingM <= 2 * radiusM) {
            field.refuse("spacingM", "it must be more than twice radiusM, or the boreholes overlap.");
        }
        List<Vector2D> places = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            places.add(new Vector2D((i % columns) * spacingM, row * spacingM));
        }
        return places;
    }

    private static List<Vector2D> listed(Section field, double radiusM) {
        for (String key : List.of("columns", "spacingM")) {
            field.refuse(key, "coordinates place the boreholes. Give either coordinates, or columns and spacingM.");
        }
        double count = field.number("boreholes", COUNT, Double.NaN);
        List<Vector2D> places = new ArrayList<>();
        if (!(field.find("coordinates") instanceof Node.Sequence list)
                || !COUNT.contains(list.items().size())) {
            field.refuse("coordinates", "it must list [x, y] for each borehole, " + COUNT.description() + " in all.");
            return places;
        }
        if (!Double.isNaN(count) && count != list.items().size()) {
            field.refuse("boreholes", "coordinates lists " + list.items().size() + ".");
        }
        for (Node item : list.items()) {
            if (item instanceof Node.Sequence pair
                    && pair.items().size() == 2
                    && pair.items().get(0) instanceof Node.Numeral x
                    && pair.items().get(1) instanceof Node.Numeral y
                    && Math.hypot(x.value(), y.value()) <= LARGEST_COORDINATE_M) {
                Vector2D place = new Vector2D(x.value(), y.value());
                if (places.stream().anyMatch(other -> place.distance(other) <= 2 * radiusM)) {
                    field.report(
                            item,
                            "coordinates",
                            "has a borehole at [" + x.shown() + ", " + y.shown()
                                    + "] that overlaps an earlier one. Is it listed twice?");
                }
                places.add(place);
            } else {
                field.report(item, "coordinates", "must hold only pairs of numbers, [x, y] in metres.");
            }
        }
        return places;
    }
}
