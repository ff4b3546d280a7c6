package org.anergy.technology.ratedheatpump;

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

/** Reads a {@code heatPump} that has {@code ratings}. */
public final class RatedHeatPumpDeclaration implements Declaration {
    private static final String KEY = "heatPump";
    private static final String RATINGS = RatingsReader.KEY;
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
        RatingsReader.Ratings ratings = RatingsReader.read(pump, cluster);
        return List.of(new RatedHeatPump(
                ratings.grid(),
                pump.number("scale", Range.POSITIVE, 1),
                series.read(pump, SUPPLY, Range.CELSIUS),
                series.read(pump, HOT_WATER, Range.CELSIUS, USUAL_HOT_WATER_C),
                pump.number("ratedSpreadK", Range.within(0, 30, "K"), USUAL_SPREAD_K),
                ratings.area()));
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
