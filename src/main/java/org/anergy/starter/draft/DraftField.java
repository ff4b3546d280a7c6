package org.anergy.starter.draft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.physics.ground.Borehole;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A borehole field of the draft. What the map leaves open is set by {@link FieldSizer}. */
final class DraftField {
    static final double USUAL_DEPTH_M = 150;
    static final double USUAL_SPACING_M = 7;

    /** The most that a network file allows. */
    static final int MOST_BOREHOLES = 20_000;

    private static final Range DEPTH = Range.within(10, 1000, "m");
    private static final Range SPACING = Range.within(1, 100, "m");

    final String id;
    final int node;
    final Coordinate position;

    /** Null if the map does not have it. */
    final @Nullable Feature feature;

    final Stated conductivityWPerMK;
    final Stated undisturbedC;
    final Stated spacingM;

    /** Where each borehole stands; none if they stand in rows. */
    final List<Coordinate> places;

    /** The most boreholes that its area has room for. */
    final int room;

    /** Its length over its width. */
    private final double aspect;

    Stated depthM;
    Stated boreholes;

    /** The part of its network's loads that it can carry for the ground rule's years. */
    double share;

    /** One that the map does not have. */
    DraftField(String id, int node, Coordinate position, DesignBasis basis) {
        this.id = id;
        this.node = node;
        this.position = position;
        feature = null;
        conductivityWPerMK = basis.conductivityWPerMK;
        undisturbedC = basis.undisturbedC;
        spacingM = new Stated(USUAL_SPACING_M, false);
        places = List.of();
        room = MOST_BOREHOLES;
        aspect = 1;
        depthM = new Stated(USUAL_DEPTH_M, false);
        boreholes = new Stated(1, false);
    }

    DraftField(String id, int node, Feature feature, DesignBasis basis, SystemParameters system, Remarks remarks) {
        this.id = id;
        this.node = node;
        this.feature = feature;
        position = feature.centre();
        Attributes attributes = feature.attributes();
        conductivityWPerMK =
                basis.conductivityWPerMK.unless(attributes.number(Attribute.CONDUCTIVITY, DesignBasis.CONDUCTIVITY));
        undisturbedC = basis.undisturbedC.unless(attributes.number(Attribute.GROUND_C, DesignBasis.GROUND));
        SystemParameters entry = system.field(feature);
        SystemParameters designed = entry.at("pre_designed_borefield");
        SystemParameters limits = entry.at("autosized_rectangle_borefield")
                .or(entry.at("autosized_birectangle_borefield"))
                .or(entry.at("autosized_birectangle_constrained_borefield"))
                .or(entry.at("autosized_bizoned_rectangle_borefield"))
                .or(entry.at("autosized_near_square_borefield"))
                .or(entry.at("autosized_rowwise_borefield"))
                .or(system.groundExchangers().at("geometric_constraints"));
        // Until URBANopt has sized a field, it has one borehole of one metre.
        SystemParameters sized = entry.at("borehole").or(limits);
        boolean isSized = sized.at("borehole_length").number(Range.ANY).orElse(0) > 1;
        SystemParameters drilled = isSized ? sized : designed;
        depthM = Stated.or(limits.at("max_height").number(DEPTH), USUAL_DEPTH_M)
                .unless(drilled.at("borehole_length").number(DEPTH))
                .unless(attributes.number(Attribute.DEPTH_M, DEPTH));
        places = places(feature.geometry(), designed);
        Range count = Range.count(MOST_BOREHOLES);
        boreholes = places.isEmpty()
                ? Stated.or(drilled.at("number_of_boreholes").number(count), 1)
                        .unless(attributes.number(Attribute.BOREHOLES, count))
                : new Stated(places.size(), true);
        double areaM2 = areaM2(feature, entry.at("ghe_geometric_params").or(limits), remarks);
        double usualM = Math.min(
                limits.at("b_max").number(SPACING).orElse(Double.POSITIVE_INFINITY),
                Math.max(limits.at("b_min").number(SPACING).orElse(0), USUAL_SPACING_M));
        // A given number of boreholes moves closer together to fit its area.
        double fittingM = boreholes.given() && areaM2 > 0
                ? Math.max(3, Math.floor(10 * Math.sqrt(areaM2 / boreholes.value())) / 10)
                : usualM;
        spacingM = Stated.or(attributes.number(Attribute.SPACING_M, SPACING), Math.min(usualM, fittingM));
        room = areaM2 > 0
                ? (int) Math.max(1, Math.min(MOST_BOREHOLES, areaM2 / (spacingM.value() * spacingM.value())))
                : MOST_BOREHOLES;
        Geometry shape = feature.geometry();
        aspect = shape.getArea() > 0
                ? Math.max(1, shape.getArea() / Math.pow(new MinimumDiameter(shape).getLength(), 2))
                : 1;
    }

    String label() {
        return feature == null ? id : feature.label();
    }

    int count() {
        return (int) boreholes.value();
    }

    int columns() {
        return (int) Math.min(count(), Math.ceil(Math.sqrt(count() * aspect)));
    }

    double lengthM() {
        return count() * depthM.value();
    }

    List<Borehole> layout(DesignBasis basis) {
        return IntStream.range(0, count())
                .mapToObj(i -> places.isEmpty()
                        ? new Coordinate(
                                i % columns() * spacingM.value(), Math.floorDiv(i, columns()) * spacingM.value())
                        : places.get(i))
                .map(place -> new Borehole(
                        place.x, place.y, depthM.value(), basis.buriedDepthM.value(), basis.radiusM.value()))
                .toList();
    }

    private static List<Coordinate> places(Geometry shape, SystemParameters designed) {
        if (shape.getDimension() == 0 && shape.getNumPoints() > 1) {
            return Arrays.stream(shape.getCoordinates()).distinct().toList();
        }
        double[] xs = numbers(designed.at("borehole_x_coordinates"));
        double[] ys = numbers(designed.at("borehole_y_coordinates"));
        if (xs.length != ys.length) {
            throw new InputException("In the system parameters, a pre-designed field has " + xs.length
                    + " x coordinates, but " + ys.length + " y coordinates.");
        }
        return IntStream.range(0, xs.length)
                .mapToObj(i -> new Coordinate(xs[i], ys[i]))
                .toList();
    }

    private static double[] numbers(SystemParameters list) {
        return list.items().stream()
                .flatMapToDouble(item -> item.number(Range.ANY).stream())
                .toArray();
    }

    /** The rectangle of the system parameters outranks the outline. It is 0 for a point. */
    private static double areaM2(Feature feature, SystemParameters rectangle, Remarks remarks) {
        Range side = Range.within(0, 1e4, "m");
        double statedM2 = rectangle.at("length_of_ghe").number(side).orElse(0)
                * rectangle.at("width_of_ghe").number(side).orElse(0);
        double drawnM2 = feature.geometry().getArea();
        if (drawnM2 > 0 && statedM2 > 2 * drawnM2) {
            remarks.warn(
                    "its length and width in the system parameters were used, but they make "
                            + Math.round(statedM2 / drawnM2) + " times its area on the map. Are they in feet?",
                    feature.label());
        }
        return statedM2 > 0 ? statedM2 : drawnM2;
    }
}
