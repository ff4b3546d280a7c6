package org.anergy.planning.year;

/**
 * What a march keeps back of each resource for demand that nothing else can serve. Within it a kWh costs more than any
 * saving, and less than unmet demand.
 *
 * @param heatKwh of the extraction that a field has left
 * @param coolingKwh of the injection that it has left
 * @param untilHour the last hour in which demand was unmet, from which on nothing is kept back
 */
record Reserve(double heatKwh, double coolingKwh, int untilHour) {
    static final Reserve NONE = new Reserve(0, 0, 0);

    /** Of the price of unmet demand. */
    static final double PRICE_SHARE = 0.1;

    /** So many times the most that is at stake in an hour with unmet demand. */
    static Reserve of(UnmetDemand unmet, double factor) {
        return new Reserve(factor * unmet.peakHeatKw(), factor * unmet.peakCoolingKw(), unmet.lastHour());
    }

    double heatKwh(int hour) {
        return hour < untilHour ? heatKwh : 0;
    }

    double coolingKwh(int hour) {
        return hour < untilHour ? coolingKwh : 0;
    }
}
