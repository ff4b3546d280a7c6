package org.anergy.planning.bound;

import java.util.Arrays;
import org.anergy.network.Demand;
import org.anergy.network.EnergyStore;
import org.anergy.network.Series;

/**
 * The most heat that an island can draw over any run of hours: a sustained part in each of them, and one burst. A heat
 * pump with a store may run flat out in any hour, but not in all, since the store fills.
 *
 * <p>It draws no more than it makes. With {@code S} the store's size, {@code c} and {@code d} its efficiencies and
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

    /** Adds something that can draw so much in each hour. */
    void add(double[] mostKw) {
        Arrays.setAll(sustainedKw, hour -> sustainedKw[hour] + mostKw[hour]);
    }

    /** Adds whatever heats a demand that has a store. */
    void add(Demand demand, EnergyStore store) {
        double roundTrip = store.chargeEfficiency() * store.dischargeEfficiency();
        double sizeKwh = store.maxCapacityKwh() / store.chargeEfficiency();
        burstKwh += sizeKwh + demand.dissipationCapKwh() / roundTrip;
        for (int hour = 0; hour < sustainedKw.length; hour++) {
            double lostShare = store.lossPerHour() + Math.max(0, store.standingLoss(airC.at(hour)));
            sustainedKw[hour] += demand.kw().at(hour) / roundTrip + sizeKwh * lostShare;
        }
    }
}
