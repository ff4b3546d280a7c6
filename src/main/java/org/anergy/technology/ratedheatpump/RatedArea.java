package org.anergy.technology.ratedheatpump;

import java.util.Arrays;
import java.util.List;
import org.anergy.physics.RatingGrid;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/**
 * The temperatures that a datasheet's own points span: their convex hull, with the source as x and the supply as y.
 *
 * @param corners anticlockwise; only two where the points lie on a line
 */
public record RatedArea(List<Vector2D> corners) {
    static RatedArea of(List<RatingTable.Rating> points) {
        return around(points.stream()
                .map(point -> new Vector2D(point.sourceC() + 0.0, point.supplyC() + 0.0))
                .toList());
    }

    /** That of a grid in which nothing is estimated. */
    static RatedArea of(RatingGrid grid) {
        return around(Arrays.stream(grid.sourcesC())
                .boxed()
                .flatMap(sourceC -> Arrays.stream(grid.suppliesC()).mapToObj(supplyC -> new Vector2D(sourceC, supplyC)))
                .toList());
    }

    private static RatedArea around(List<Vector2D> points) {
        return new RatedArea(List.copyOf(new MonotoneChain().findHullVertices(points)));
    }

    /** How far a point lies from the area; 0 inside. */
    double outsideK(double sourceC, double supplyC) {
        Vector2D point = new Vector2D(sourceC, supplyC);
        boolean inside = corners.size() > 2;
        double leastK = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < corners.size(); corner++) {
            Vector2D start = corners.get(corner);
            Vector2D end = corners.get((corner + 1) % corners.size());
            Vector2D side = end.subtract(start);
            inside &= point.crossProduct(start, end) >= 0;
            double along = side.getNormSq() > 0 ? point.subtract(start).dotProduct(side) / side.getNormSq() : 0;
            leastK = Math.min(leastK, point.distance(start.add(Math.max(0, Math.min(1, along)), side)));
        }
        return inside ? 0 : leastK;
    }
}
