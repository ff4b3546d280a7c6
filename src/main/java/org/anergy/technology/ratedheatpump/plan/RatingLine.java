package org.anergy.technology.ratedheatpump.plan;

import org.anergy.technology.ratedheatpump.RatedHeatPump;

/** A heat pump's ratings at one supply temperature, which are linear between the rated source temperatures. */
final class RatingLine {
    /**
     * At the source temperature that was last read: the power for a kW of heat, and the share of the hour that it
     * takes.
     */
    double powerPerKw;

    double hoursPerKwh;
    /** Their slopes for each kelvin of the source. */
    double powerSlope;

    double hoursSlope;
    double mostKw;
    private final RatedHeatPump pump;
    private final double[] sourcesC;
    private final double[] heatsKw;
    private final double[] cops;
    private double supplyC = Double.NaN;

    RatingLine(RatedHeatPump pump) {
        this.pump = pump;
        sourcesC = pump.ratings().sourcesC();
        heatsKw = new double[sourcesC.length];
        cops = new double[sourcesC.length];
    }

    void supplyAt(double nextC) {
        if (nextC == supplyC) {
            return;
        }
        supplyC = nextC;
        mostKw = 0;
        for (int point = 0; point < sourcesC.length; point++) {
            heatsKw[point] = pump.scale() * pump.ratings().heatKw(sourcesC[point], supplyC);
            cops[point] = pump.ratings().cop(sourcesC[point], supplyC);
            mostKw = Math.max(mostKw, heatsKw[point]);
        }
    }

    void read(double sourceC) {
        int point = 0;
        while (point < sourcesC.length - 1 && sourceC >= sourcesC[point + 1]) {
            point++;
        }
        double heatPerK = 0;
        double copPerK = 0;
        if (point < sourcesC.length - 1 && sourceC >= sourcesC[0]) {
            double perK = 1 / (sourcesC[point + 1] - sourcesC[point]);
            heatPerK = (heatsKw[point + 1] - heatsKw[point]) * perK;
            copPerK = (cops[point + 1] - cops[point]) * perK;
        }
        powerPerKw = 1 / (cops[point] + copPerK * (sourceC - sourcesC[point]));
        hoursPerKwh = 1 / (heatsKw[point] + heatPerK * (sourceC - sourcesC[point]));
        powerSlope = -copPerK * powerPerKw * powerPerKw;
        hoursSlope = -heatPerK * hoursPerKwh * hoursPerKwh;
    }
}
