package org.anergy.starter.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;

/**
 * A stretch of trench from one node to the next.
 *
 * @param line what the map drew; null where it was added
 */
public record Trench(
        int from,
        int to,
        List<Coordinate> route,
        double lengthM,
        @Nullable Feature line) {
    static Trench straight(int from, int to, Coordinate start, Coordinate end, @Nullable Feature line) {
        return new Trench(from, to, List.of(start, end), start.distance(end), line);
    }

    /** The same trench, seen from one of its ends. */
    public Trench leaving(int node) {
        if (node == from) {
            return this;
        }
        List<Coordinate> back = new ArrayList<>(route);
        Collections.reverse(back);
        return new Trench(to, from, back, lengthM, line);
    }

    /** This trench, and then one that begins at its end. */
    Trench followedBy(Trench next) {
        CoordinateList points = new CoordinateList(route.toArray(Coordinate[]::new));
        points.add(next.route.toArray(Coordinate[]::new), false);
        return new Trench(
                from,
                next.to,
                List.of(points.toCoordinateArray()),
                lengthM + next.lengthM,
                line == null ? next.line : line);
    }

    /** Only of a trench that is still one straight piece. */
    LineSegment segment() {
        return new LineSegment(route.get(0), route.get(1));
    }
}
