package org.anergy.technology.ratedheatpump;

import java.util.ArrayList;
import java.util.List;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.network.UnitWarnings;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.table.Table;
import org.anergy.physics.RatingGrid;
import org.anergy.technology.ratedheatpump.RatingTable.Rating;
import org.jspecify.annotations.Nullable;

/** Reads a heat pump's {@code ratings}: a list of points, or the name of a maker's table. */
final class RatingsReader {
    static final String KEY = "ratings";

    /** A grid, and the part of it that was given. */
    record Ratings(RatingGrid grid, RatedArea area) {}

    /** What came of a file: its points, or else why it has none. */
    private record Sheet(List<Rating> points, String refusal) {}

    private RatingsReader() {}

    /** A grid of no numbers where a problem was noted. */
    static Ratings read(Section pump, EdgeInput cluster) {
        List<Rating> points = pump.find(KEY) instanceof Node.Text ? fromFile(pump, cluster) : listed(pump, cluster);
        if (points.isEmpty()) {
            double[][] unknown = {{Double.NaN}};
            RatingGrid grid = new RatingGrid(new double[1], new double[1], unknown, unknown);
            return new Ratings(grid, RatedArea.of(grid));
        }
        RatingTable table = new RatingTable(points);
        if (table.filling() != null) {
            pump.warn(pump.nodeAt(KEY), "heatPump." + KEY + " " + table.filling());
        }
        return cluster.once(points, Ratings.class, () -> new Ratings(table.grid(), RatedArea.of(points)));
    }

    private static List<Rating> fromFile(Section pump, EdgeInput cluster) {
        String file = pump.text(KEY);
        if (file.isEmpty()) {
            return List.of();
        }
        Sheet sheet = cluster.once(
                file, Sheet.class, () -> sheet(file, cluster.shared().series()));
        if (sheet.points.isEmpty()) {
            pump.report(pump.nodeAt(KEY), KEY, "cannot be read from " + sheet.refusal);
        }
        return sheet.points;
    }

    private static Sheet sheet(String file, SeriesReader series) {
        try {
            Table table = Table.read(series.resolve(file));
            Datasheet sheet = new Datasheet(table);
            List<Rating> points = sheet.ratings();
            int leftOut = table.rowCount() - points.size();
            series.note(table.file() + ": " + sheet.describe()
                    + (leftOut > 0
                            ? " Left out " + leftOut + " of " + table.rowCount()
                                    + " lines, which are incomplete or repeat another."
                            : ""));
            return new Sheet(points, "");
        } catch (InputException e) {
            return new Sheet(List.of(), String.valueOf(e.getMessage()));
        }
    }

    private static List<Rating> listed(Section pump, EdgeInput cluster) {
        if (pump.nodeAt(KEY).get("file") instanceof Node.Text file) {
            pump.refuse(KEY, "it is no hourly series. Give the file's name alone: " + KEY + ": " + file.shown() + ".");
            return List.of();
        }
        int count = pump.length(KEY);
        boolean sound = count >= RatingTable.LEAST_POINTS && count <= RatingTable.MOST_POINTS;
        if (!sound) {
            pump.report(
                    pump.nodeAt(KEY),
                    KEY,
                    "must be a list of " + RatingTable.LEAST_POINTS + " to " + RatingTable.MOST_POINTS
                            + " points {sourceC, supplyC, heatKw, cop}, such as B0/W35 and B0/W55, but it has " + count
                            + ". Or give the name of a file.");
        }
        List<Rating> points = new ArrayList<>();
        if (count > 0 && count <= RatingTable.MOST_POINTS) {
            for (Section keys : pump.elements(KEY, "cluster " + Spelling.brief(cluster.id()) + "'s rating")) {
                Rating point = point(keys, points);
                if (point != null) {
                    points.add(point);
                }
            }
        }
        return sound && points.size() == count ? points : List.of();
    }

    /** Null where a problem was noted. */
    private static @Nullable Rating point(Section keys, List<Rating> earlier) {
        double sourceC = keys.number("sourceC", Range.CELSIUS);
        double supplyC = keys.number("supplyC", Range.CELSIUS);
        double heatKw = keys.number("heatKw", Range.POSITIVE);
        Rating point = new Rating(sourceC, supplyC, heatKw, cop(keys, heatKw));
        if (earlier.stream().anyMatch(other -> other.isAt(sourceC, supplyC))) {
            keys.refuse("supplyC", "an earlier rating has the same sourceC and supplyC. Keep the one at full load.");
            return null;
        }
        return Double.isNaN(sourceC + supplyC + heatKw + point.cop()) ? null : point;
    }

    /** As in a file, a COP outranks the power, which a datasheet rounds more coarsely. */
    private static double cop(Section keys, double heatKw) {
        double powerKw = keys.number("powerKw", Range.POSITIVE, Double.NaN);
        boolean byPower = keys.has("powerKw") && !keys.has("cop");
        if (byPower && powerKw >= heatKw) {
            keys.refuse("powerKw", "it must be below heatKw. Are the two swapped, or is it in W?");
            return Double.NaN;
        }
        double cop = byPower ? heatKw / powerKw : keys.number("cop", Range.above(1));
        if (byPower && cop > Datasheet.MOST_COP) {
            keys.doubt("powerKw", "which gives a COP of " + UnitWarnings.rough(cop) + ". Is heatKw in W?");
        }
        UnitWarnings.checkCop(keys, "cop", cop, "heat pump");
        return cop;
    }
}
