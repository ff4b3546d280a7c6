package org.anergy.planning.stores;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.schedule.Schedule;

/** The level at which a cyclic store begins the year, and so must end it. */
final class NewYearLevel {
    /** The choice looks at a week on each side of the new year. */
    private static final int END_HOURS = 168;

    /** The levels tried first, as shares of their range. */
    private static final double[] RUNGS = {0, 1.0 / 64, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 3.0 / 4, 1};

    /** Each refinement halves the step. */
    private static final int REFINEMENTS = 7;

    /** The outlook is a forecast, so the level must last even if the network gives only this share in a peak. */
    private static final double PEAK_SHARE = 0.9;

    /**
     * A kWh that only the network can put back costs this share of an unmet one. So it is held against unmet demand,
     * but not for a saving: should the network fail in the last hours, the year could not end.
     */
    private static final double RISK_SHARE = 0.05;

    /** It also costs so many times the network's price, which nears that of unmet demand where its heat is rationed. */
    private static final double RISK_FACTOR = 10;

    /** A gain below this share of those weeks' baseline is within the error of the table. */
    private static final double LEAST_GAIN = 1e-3;

    private NewYearLevel() {}

    /** The level with which an executed year began. */
    static double executedKwh(StoreModel model, HeatStore store, Cluster cluster, Schedule executed) {
        double intakeKw = executed.read(cluster, store.charge())[0] - executed.read(cluster, store.discharge())[0];
        return Math.min(model.capacityKwh, model.levelBeforeKwh(0, executed.read(cluster, store.level())[0], intakeKw));
    }

    /** What air warmer than the store leaves in it at the year's end, however much is drawn. */
    static double leastKwh(StoreModel model, HeatSupply supply) {
        double levelKwh = 0;
        for (int hour = 0; hour < supply.hours(); hour++) {
            levelKwh = Math.max(0, model.keptKwh(hour, levelKwh) + model.storedKwh(-supply.demandKw(hour)));
        }
        return Math.min(model.capacityKwh, levelKwh);
    }

    /** The level at which the year's first and last hours together cost least, by the outlook. */
    static double bestKwh(StoreModel model, HeatSupply supply) {
        Horizon ends = Horizon.ends(END_HOURS, supply.hours());
        double leastKwh = leastKwh(model, supply);
        double rangeKwh = mostKwh(model, ends) - leastKwh;
        if (rangeKwh <= 0) {
            return leastKwh;
        }
        double riskPrice = RISK_SHARE * supply.unmetPrice() + RISK_FACTOR * Math.max(0, supply.networkPrice(ends));
        DoubleUnaryOperator cost = share -> {
            double levelKwh = leastKwh + share * rangeKwh;
            Corridor corridor = Corridor.between(model, ends, supply, levelKwh, levelKwh);
            return supply.lookAhead(corridor, 0, PEAK_SHARE).total()
                    + (corridor.needsNetwork() ? riskPrice * levelKwh : 0);
        };
        double atLeast = cost.applyAsDouble(0);
        double bestCost = atLeast;
        int best = 0;
        // The cost is nearly convex in the level, so two rungs with no gain end the climb.
        for (int rung = 1; rung < RUNGS.length && rung <= best + 2; rung++) {
            double tried = cost.applyAsDouble(RUNGS[rung]);
            if (tried < bestCost) {
                bestCost = tried;
                best = rung;
            }
        }
        double leastGain = LEAST_GAIN * supply.baseline(ends);
        double bestShare = RUNGS[best];
        double step = best == 0 ? RUNGS[1] : Math.min(bestShare, 0.25);
        // Only unmet demand can make a level below the first rung worth having.
        boolean refine = atLeast - bestCost > leastGain || supply.fallsShort(ends, PEAK_SHARE);
        for (int round = 0; refine && round < REFINEMENTS; round++) {
            step /= 2;
            for (double share : new double[] {bestShare - step, bestShare + step}) {
                double tried = share > 0 && share <= 1 ? cost.applyAsDouble(share) : bestCost;
                if (tried < bestCost) {
                    bestCost = tried;
                    bestShare = share;
                }
            }
        }
        return atLeast - bestCost > leastGain ? leastKwh + bestShare * rangeKwh : leastKwh;
    }

    /** The highest level whose losses the store's own rate can make up. */
    private static double mostKwh(StoreModel model, Horizon ends) {
        double gainKwh = IntStream.range(0, ends.steps())
                        .mapToDouble(step -> model.keptKwh(ends.hour(step), 0))
                        .min()
                        .orElse(0)
                + model.storedKwh(model.rateKw);
        double lossKwh = model.store.lossPerHour() * model.capacityKwh;
        return gainKwh >= lossKwh ? model.capacityKwh : gainKwh <= 0 ? 0 : model.capacityKwh * gainKwh / lossKwh;
    }
}
