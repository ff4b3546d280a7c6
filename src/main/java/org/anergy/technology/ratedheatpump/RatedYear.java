package org.anergy.technology.ratedheatpump;

import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.HeatStore;

/** What a rated heat pump's columns say of each hour, read against its table. */
final class RatedYear {
    /** Takes heat at one supply temperature. */
    interface Heat {
        void take(double kw, double supplyC);
    }

    private final EdgeYear year;
    private final RatedHeatPump pump;
    private final double[] heatKw;
    private final double[] hotWaterKw;
    private final double[] powerKw;
    private final IntToDoubleFunction chargeKw;
    private final double storeC;

    RatedYear(EdgeYear year, RatedHeatPump pump) {
        this.year = year;
        this.pump = pump;
        heatKw = year.read(RatedHeatPump.HEAT_KW);
        hotWaterKw = year.read(RatedHeatPump.HOT_WATER_KW);
        powerKw = year.read(RatedHeatPump.POWER_KW);
        HeatStore store = year.edge().find(HeatStore.class);
        chargeKw = store == null ? hour -> 0 : year.hourly(store.charge());
        storeC = store == null ? Double.NEGATIVE_INFINITY : store.maxC();
    }

    double powerKw(int hour) {
        return powerKw[hour];
    }

    double drawnKw(int hour) {
        return heatKw[hour] + hotWaterKw[hour] - powerKw[hour];
    }

    /** The part of the one power column that makes hot water. */
    double hotWaterPowerKw(int hour) {
        if (hotWaterKw[hour] <= 0 || heatKw[hour] <= 0) {
            return hotWaterKw[hour] > 0 ? powerKw[hour] : 0;
        }
        return Math.min(
                powerKw[hour],
                hotWaterKw[hour]
                        / pump.ratings()
                                .cop(
                                        sourceC(hour, year.inletC(hour)),
                                        pump.hotWaterC().at(hour)));
    }

    /** Where the table is read. */
    double sourceC(int hour, double inletC) {
        return year.moves(hour)
                ? inletC - Math.max(0, drawnKw(hour) / year.rateKwPerK(hour) - pump.ratedSpreadK()) / 2
                : inletC;
    }

    /** The share of the hour for which it ran. */
    double runShare(int hour, double sourceC) {
        double[] share = {0};
        eachHeat(hour, (kw, supplyC) -> share[0] += kw / capacityKw(sourceC, supplyC));
        return share[0];
    }

    /** Hands on what it made for heating, for the store and for hot water, as far as it made any. */
    void eachHeat(int hour, Heat taker) {
        double supplyC = pump.supplyC().at(hour);
        double storedKw = Math.min(heatKw[hour], chargeKw.applyAsDouble(hour));
        if (heatKw[hour] > storedKw) {
            taker.take(heatKw[hour] - storedKw, supplyC);
        }
        if (storedKw > 0) {
            taker.take(storedKw, Math.max(supplyC, storeC));
        }
        if (hotWaterKw[hour] > 0) {
            taker.take(hotWaterKw[hour], pump.hotWaterC().at(hour));
        }
    }

    double capacityKw(double sourceC, double supplyC) {
        return pump.scale() * pump.ratings().heatKw(sourceC, supplyC);
    }
}
