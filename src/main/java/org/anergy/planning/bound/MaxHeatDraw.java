package org.anergy.planning.bound;

import java.util.Arrays;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.technology.tank.Tank;

/**
 * The most heat that an island can draw over any run of hours: a sustained part in each of them, and one burst. A heat
 * pump with a tank may run flat out in any hour, but not in all, since the tank fills.
 *
 * <p>It draws no more than it makes. With {@code S} the tank's size, {@code c} and {@code d} its efficiencies and
 * {@code L} its loss when full, the heat made in a run is at most
 *
 * <pre>sum of (demand / (c d) + L / c)  +  S / c  +  cap on dissipation / (c d)</pre>
 */
final class MaxHeatDraw {
    private final Series airC;
    final double[] sustainedKw;
    double burstKwh;

    MaxHeatDraw(Series airC) {
        this.airC = airC;
        sustainedKw = new double[airC.hours()];
    }

    /** Adds a heat pump that can draw so much in each hour. */
    void add(Cluster cluster, double[] mostKw) {
        Tank tank = cluster.find(Tank.class);
        if (tank == null) {
            Arrays.setAll(sustainedKw, hour -> sustainedKw[hour] + mostKw[hour]);
            return;
        }
        Demand demand = cluster.demand(Service.HEAT);
        double roundTrip = tank.chargeEfficiency() * tank.dischargeEfficiency();
        double sizeKwh = tank.maxCapacityKwh() / tank.chargeEfficiency();
        burstKwh += sizeKwh + demand.dissipationCapKwh() / roundTrip;
        for (int hour = 0; hour < sustainedKw.length; hour++) {
            double coldShare = Math.max(0, tank.minC() - airC.at(hour)) / (tank.maxC() - tank.minC());
            sustainedKw[hour] += demand.kw().at(hour) / roundTrip
                    + sizeKwh * (tank.lossPerHour() + tank.ambientLossPerHour() * coldShare);
        }
    }
}
