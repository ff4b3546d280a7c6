package org.anergy.technology.ratedheatpump;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.network.UnitWarnings;
import org.anergy.input.series.SeriesReader;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.HeatStore;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.RatingGrid;
import org.anergy.technology.ratedheatpump.RatingTable.Rating;
import org.jspecify.annotations.Nullable;

/** Reads a {@code heatPump} that has {@code ratings}. */
public final class RatedHeatPumpDeclaration implements Declaration {
    private static final String KEY = "heatPump";
    private static final String RATINGS = "ratings";
    private static final String SUPPLY = "supplyC";
    private static final String HOT_WATER = "hotWaterC";
    private static final double USUAL_HOT_WATER_C = 55;

    /** The test of EN 14511 cools the brine from 0 to -3 C. */
    private static final double USUAL_SPREAD_K = 3;

    /** Up to here, the edge of the table is a fair guess at what lies beyond it. */
    private static final double NEAR_K = 2;

    @Override
    public List<String> keysInFluid() {
        return List.of(KEY);
    }

    @Override
    public boolean needsLoop(Cluster cluster) {
        return cluster.find(RatedHeatPump.class) != null;
    }

    @Override
    public List<Equipment> readCluster(EdgeInput cluster) {
        Section pump = cluster.object(KEY);
        if (pump == null) {
            return List.of();
        }
        if (!pump.has(RATINGS)) {
            for (String key : List.of("scale", SUPPLY, HOT_WATER, "ratedSpreadK")) {
                pump.refuse(key, "it belongs to a heat pump with ratings. Give those, or remove it.");
            }
            return List.of();
        }
        SeriesReader series = cluster.shared().series();
        return List.of(new RatedHeatPump(
                ratings(pump, cluster),
                pump.number("scale", Range.POSITIVE, 1),
                series.read(pump, SUPPLY, Range.CELSIUS),
                series.read(pump, HOT_WATER, Range.CELSIUS, USUAL_HOT_WATER_C),
                pump.number("ratedSpreadK", Range.within(0, 30, "K"), USUAL_SPREAD_K)));
    }

    /** A grid of no numbers where a problem was noted. */
    private static RatingGrid ratings(Section pump, EdgeInput cluster) {
        int count = pump.length(RATINGS);
        boolean sound = count >= RatingTable.LEAST_POINTS && count <= RatingTable.MOST_POINTS;
        if (!sound) {
            pump.report(
                    pump.nodeAt(RATINGS),
                    RATINGS,
                    "must be a list of " + RatingTable.LEAST_POINTS + " to " + RatingTable.MOST_POINTS
                            + " points {sourceC, supplyC, heatKw, cop}, such as B0/W35 and B0/W55, but it has " + count
                            + ".");
        }
        List<Rating> points = new ArrayList<>();
        if (count > 0 && count <= RatingTable.MOST_POINTS) {
            for (Section keys : pump.elements(RATINGS, "cluster " + Spelling.brief(cluster.id()) + "'s rating")) {
                Rating point = point(keys, points);
                sound &= point != null;
                if (point != null) {
                    points.add(point);
                }
            }
        }
        if (!sound || points.size() < count) {
            double[][] unknown = {{Double.NaN}};
            return new RatingGrid(new double[1], new double[1], unknown, unknown);
        }
        RatingTable table = new RatingTable(points);
        if (table.filling() != null) {
            pump.warn(pump.nodeAt(RATINGS), KEY + "." + RATINGS + " " + table.filling());
        }
        return cluster.once(points, RatingGrid.class, table::grid);
    }

    /** Null where a problem was noted. */
    private static @Nullable Rating point(Section keys, List<Rating> earlier) {
        Rating point = new Rating(
                keys.number("sourceC", Range.CELSIUS),
                keys.number(SUPPLY, Range.CELSIUS),
                keys.number("heatKw", Range.POSITIVE),
                keys.number("cop", Range.above(1)));
        UnitWarnings.checkCop(keys, "cop", point.cop(), "heat pump");
        if (earlier.stream().anyMatch(other -> other.isAt(point.sourceC(), point.supplyC()))) {
            keys.refuse(SUPPLY, "an earlier rating has the same sourceC and supplyC. Keep the one at full load.");
            return null;
        }
        return Double.isNaN(point.sourceC() + point.supplyC() + point.heatKw() + point.cop()) ? null : point;
    }

    @Override
    public List<Size> sizes(Cluster cluster, Service service) {
        RatedHeatPump pump = cluster.find(RatedHeatPump.class);
        if (pump == null || service != Service.HEAT) {
            return List.of();
        }
        double heatKw = pump.scale() * pump.ratings().heatKw(0, pump.supplyC().max());
        return List.of(new Size(KEY + (pump.scale() == 1 ? "" : ".scale"), heatKw, true));
    }

    @Override
    public void warn(Section keys, Cluster cluster, Fluid fluid) {
        RatedHeatPump pump = cluster.find(RatedHeatPump.class);
        if (pump == null) {
            return;
        }
        Node at = keys.nodeAt(KEY).get(RATINGS);
        Node ratings = at == null ? keys.node() : at;
        if (pump.ratings().coldestSourceC() >= fluid.maxC()) {
            keys.warn(
                    ratings,
                    KEY + " can never run: its coldest rating has a source of "
                            + Spelling.plain(pump.ratings().coldestSourceC()) + " C, but the fluid's maxC is "
                            + Spelling.plain(fluid.maxC()) + ". Are sourceC and supplyC swapped?");
        }
        HeatStore store = cluster.find(HeatStore.class);
        double heatingC = Math.max(pump.supplyC().max(), store == null ? Double.NEGATIVE_INFINITY : store.maxC());
        double hottestC = cluster.demand(Service.HOT_WATER).kw().isZero()
                ? heatingC
                : Math.max(heatingC, pump.hotWaterC().max());
        double ratedC = DoubleStream.of(pump.ratings().suppliesC()).max().orElseThrow();
        if (hottestC > ratedC + NEAR_K) {
            keys.warn(
                    ratings,
                    KEY + "." + RATINGS + " end at a supply of " + Spelling.plain(ratedC)
                            + " C, but it must deliver up to " + UnitWarnings.rough(hottestC)
                            + " C. The COP of the hottest rating is used "
                            + "there, which is too good. Add a hotter rating.");
        }
    }

    @Override
    public Map<String, Series> series(Edge edge) {
        RatedHeatPump pump = edge.find(RatedHeatPump.class);
        return pump == null ? Map.of() : Map.of("Heating supply of " + edge.id() + ", C", pump.supplyC());
    }
}
