package org.anergy.starter.map;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * One thing on a map.
 *
 * @param file the map that it is from, to which the file names in it are relative
 * @param urbanOpt whether that is URBANopt's, whose areas are in square feet
 */
public record Feature(Attributes attributes, Geometry geometry, Path file, boolean urbanOpt) {
    public String label() {
        return attributes.label();
    }

    /** A point in its middle. */
    public Coordinate centre() {
        return (geometry.getDimension() == 2 ? geometry.getInteriorPoint() : geometry.getCentroid()).getCoordinate();
    }

    Feature with(Geometry other) {
        return new Feature(attributes, other, file, urbanOpt);
    }

    // Two features are never the same, however alike they are.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Feature feature && attributes.equals(feature.attributes);
    }

    @Override
    public int hashCode() {
        return attributes.hashCode();
    }
}
