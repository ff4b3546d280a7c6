package org.anergy.planning.year;

import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.unit.Places;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.solver.ConvexCurve;

/** The year's cap on what one cluster may dissipate of one service. */
record DissipationResource(
        Cluster cluster, int index, Service service, Blocks blocks, double capKwh, double usualLoadKw, Series demandKw)
        implements Resource {
    @Override
    public double leastLoadKw() {
        return 0;
    }

    @Override
    public List<Limit> limits(double[] hourlyKw, Forecast.Caution caution) {
        double[] hours =
                IntStream.range(0, blocks.count()).mapToDouble(blocks::hours).toArray();
        return List.of(new Limit(Series.of(hours), 0, capKwh));
    }

    @Override
    public ConvexCurve costIn(HourTerms terms) {
        return terms.units[Places.index(index, service)].dissipationCost;
    }

    /** For sample hours, which have no tank to take a surplus. */
    @Override
    public double loadKw(Dispatch dispatch, int hour) {
        return Math.max(0, dispatch.outputKw(Places.index(index, service), 0) - demandKw.at(hour));
    }

    @Override
    public double[] loadsKw(Schedule schedule) {
        return schedule.of(cluster, DemandColumns.dissipatedKw(service));
    }
}
