package org.anergy.technology.ratedheatpump.plan;

import java.util.Arrays;
import org.anergy.network.Cluster;
import org.anergy.network.Fluid;
import org.anergy.network.HeatStore;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.bound.Performance;
import org.anergy.planning.bound.Supply;
import org.anergy.planning.bound.UnitEnvelope;
import org.anergy.technology.ratedheatpump.RatedHeatPump;

/**
 * What a rated heat pump can do for one of its two demands, as if it had all its capacity for that one. Its source
 * temperature lies between the mean of inlet and outlet and the inlet, and at most half the rated spread above that
 * mean. Every COP must be above 1.
 */
final class RatedSupply implements UnitEnvelope {
    private final RatedHeatPump pump;
    private final Series supplyC;
    private final double storeC;
    private final Fluid fluid;
    private final double maxRateKwPerK;
    private final double[] ratedSourcesC;

    RatedSupply(RatedHeatPump pump, Cluster cluster, Service service, Fluid fluid) {
        this.pump = pump;
        this.fluid = fluid;
        supplyC = service == Service.HEAT ? pump.supplyC() : pump.hotWaterC();
        HeatStore store = service == Service.HEAT ? cluster.find(HeatStore.class) : null;
        storeC = store == null ? Double.NEGATIVE_INFINITY : store.maxC();
        maxRateKwPerK = cluster.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK();
        ratedSourcesC = pump.ratings().sourcesC();
    }

    @Override
    public Supply supply(int hour, double minInletC, double maxInletC) {
        double coldestC = Math.max(ratedSourcesC[0], (minInletC + fluid.minC()) / 2);
        if (maxRateKwPerK == 0 || Math.max(coldestC, minInletC) > maxInletC + Supply.ROUNDING) {
            return Supply.NONE;
        }
        double[] sourcesC = knots(coldestC, Math.max(coldestC, maxInletC));
        double directC = supplyC.at(hour);
        double[] cops = new double[sourcesC.length];
        double[] storeCops = storeC > directC ? new double[sourcesC.length] : cops;
        double mostKw = 0;
        double leastCop = Double.POSITIVE_INFINITY;
        for (int knot = 0; knot < sourcesC.length; knot++) {
            cops[knot] = pump.ratings().cop(sourcesC[knot], directC);
            mostKw = Math.max(mostKw, pump.ratings().heatKw(sourcesC[knot], directC));
            if (storeC > directC) {
                storeCops[knot] = pump.ratings().cop(sourcesC[knot], storeC);
                mostKw = Math.max(mostKw, pump.ratings().heatKw(sourcesC[knot], storeC));
            }
            leastCop = Math.min(leastCop, Math.min(cops[knot], storeCops[knot]));
        }
        double carriedKw = maxRateKwPerK * Math.max(0, maxInletC - fluid.minC());
        return Supply.upTo(
                Math.min(
                        pump.scale() * mostKw,
                        leastCop > 1 ? carriedKw / (1 - 1 / leastCop) : Double.POSITIVE_INFINITY),
                new CopLine(sourcesC, cops, storeCops, directC));
    }

    @Override
    public double coldestC() {
        return fluid.minC();
    }

    @Override
    public double warmestC() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean variesByHour() {
        return true;
    }

    /** Both ends, and the rated sources between them. */
    private double[] knots(double fromC, double toC) {
        double[] knotsC = new double[ratedSourcesC.length + 2];
        int count = 0;
        knotsC[count++] = fromC;
        for (double sourceC : ratedSourcesC) {
            if (sourceC > fromC && sourceC < toC) {
                knotsC[count++] = sourceC;
            }
        }
        knotsC[count++] = toC;
        return Arrays.copyOf(knotsC, count);
    }

    /** The COP in one hour, which is linear between the knots. */
    private final class CopLine implements Performance {
        private final double[] sourcesC;
        private final double[] directCops;
        private final double[] storeCops;
        private final double directC;

        CopLine(double[] sourcesC, double[] directCops, double[] storeCops, double directC) {
            this.sourcesC = sourcesC;
            this.directCops = directCops;
            this.storeCops = storeCops;
            this.directC = directC;
        }

        /**
         * Between two knots the cost is {@code a + b COP + c / COP}. So it is least at a knot, or where {@code COP² = c
         * / b}.
         */
        @Override
        public PerKw cheapest(boolean toStore, double powerPrice, double heatPrice, double slope) {
            double[] cops = toStore ? storeCops : directCops;
            double belowK = pump.ratedSpreadK() / 2;
            double least = Double.POSITIVE_INFINITY;
            double bestCop = cops[0];
            double bestC = sourcesC[0];
            for (int knot = 0; knot < cops.length; knot++) {
                double cop = cops[knot];
                double sourceC = sourcesC[knot];
                double price = heatPrice + slope * (sourceC - belowK);
                double cost = price + (powerPrice - price) / cop;
                if (slope > 0 && knot + 1 < cops.length && sourcesC[knot + 1] > sourceC) {
                    double copPerK = (cops[knot + 1] - cop) / (sourcesC[knot + 1] - sourceC);
                    double square = cop + copPerK * (powerPrice - price) / slope;
                    if ((square - cop * cop) * (square - cops[knot + 1] * cops[knot + 1]) < 0) {
                        double inside = Math.sqrt(square);
                        double moreK = (inside - cop) / copPerK;
                        double insideCost = price + slope * moreK + (powerPrice - price - slope * moreK) / inside;
                        if (insideCost < cost) {
                            cost = insideCost;
                            cop = inside;
                            sourceC += moreK;
                        }
                    }
                }
                if (cost < least) {
                    least = cost;
                    bestCop = cop;
                    bestC = sourceC;
                }
            }
            return new PerKw(1 / bestCop, bestC - belowK);
        }

        @Override
        public double powerPerKw(double sourceC) {
            return 1 / pump.ratings().cop(sourceC, directC);
        }
    }
}
