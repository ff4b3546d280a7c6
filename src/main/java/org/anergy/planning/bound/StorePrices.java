package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.anergy.network.EnergyStore;
import org.anergy.network.Series;

/**
 * The multipliers of a store's hourly balance {@code E(t) = k E(t - 1) - A(t) S + stored(t)}.
 *
 * <p>They are chosen by dynamic programming on what each hour would store at each price. The least cost of reaching a
 * level is then convex and piecewise linear: a list of pieces in order of price, into which each hour merges its own.
 */
public final class StorePrices {
    /** Where the year is a cycle, the program starts this much before it and ends this much after: a week. */
    private static final int OVERLAP_HOURS = 168;

    /** Shorter pieces are rounding. */
    private static final double SHORTEST_KWH = 1e-7;

    /** Keeps the prices finite in a store that loses everything within the hour. */
    private static final double LEAST_KEPT_SHARE = 1e-3;

    private final EnergyStore store;
    private final Series airC;
    private final double keptShare;
    private double[] prices = new double[64];
    private double[] lengthsKwh = new double[64];
    private int pieces;
    private double lowestKwh;

    /** So much more that an hour stores if it is paid more than a price. */
    public record Step(double price, double kwh) {
        /** What it stores at any price; negative for a discharge. */
        public static Step least(double kwh) {
            return new Step(Double.NEGATIVE_INFINITY, kwh);
        }
    }

    /**
     * One hour of the program.
     *
     * @param fromKwh the level above which each step is taken
     * @param emptyPrice below this price the store ends the hour empty
     * @param fullPrice above this price it ends the hour full
     */
    @SuppressWarnings("ArrayRecordComponent") // handed on, never compared
    private record Hour(List<Step> steps, double[] fromKwh, double emptyPrice, double fullPrice) {}

    public StorePrices(EnergyStore store, Series airC) {
        this.store = store;
        this.airC = airC;
        keptShare = Math.max(LEAST_KEPT_SHARE, 1 - store.lossPerHour());
    }

    /** The least of {@code Σ σ(t) (E(t) - k E(t - 1) + A(t) S)} over all levels and sizes, for any prices σ. */
    public double leastLevelTerms(double[] storedPrices) {
        double perKwhOfSize = 0;
        double afterYear = store.cyclic() ? storedPrices[0] : 0;
        for (int hour = 0; hour < storedPrices.length; hour++) {
            double nextPrice = hour + 1 < storedPrices.length ? storedPrices[hour + 1] : afterYear;
            perKwhOfSize += storedPrices[hour] * store.standingLoss(airC.at(hour))
                    + Math.min(0, storedPrices[hour] - (1 - store.lossPerHour()) * nextPrice);
        }
        return Math.min(perKwhOfSize * store.minCapacityKwh(), perKwhOfSize * store.maxCapacityKwh());
    }

    /**
     * Fills in the prices that suit the store at its largest, and returns what each hour then stores.
     *
     * @param stepsOfHour first the {@link Step#least}, and then the others in order of price
     */
    public double[] choose(IntFunction<List<Step>> stepsOfHour, double[] storedPrices) {
        int hours = storedPrices.length;
        int overlap = store.cyclic() ? OVERLAP_HOURS : 0;
        pieces = 0;
        lowestKwh = 0;
        Hour[] program = new Hour[hours + 2 * overlap];
        for (int place = 0; place < program.length; place++) {
            int hour = Math.floorMod(place - overlap, hours);
            age(hour);
            List<Step> steps = stepsOfHour.apply(hour);
            program[place] = new Hour(steps, merge(steps), cutBelowEmpty(), cutAboveFull());
        }
        double[] storedKwh = new double[hours];
        double price = 0;
        double levelKwh = lowestKwh;
        for (int piece = 0; piece < pieces && prices[piece] < 0; piece++) {
            levelKwh += lengthsKwh[piece];
        }
        for (int place = program.length - 1; place >= overlap; place--) {
            int hour = place - overlap;
            Hour at = program[place];
            price = Math.min(at.fullPrice, Math.max(at.emptyPrice, keptShare * price));
            double kwh = at.steps.get(0).kwh;
            for (int step = 1; step < at.fromKwh.length; step++) {
                kwh += Math.max(0, Math.min(at.steps.get(step).kwh, levelKwh - at.fromKwh[step]));
            }
            if (hour < hours) {
                storedKwh[hour] = kwh;
                storedPrices[hour] = price;
            }
            levelKwh = (levelKwh - kwh + standingLossKwh(hour % hours)) / keptShare;
            levelKwh = Math.max(0, Math.min(store.maxCapacityKwh(), levelKwh));
        }
        return storedKwh;
    }

    private double standingLossKwh(int hour) {
        return store.standingLoss(airC.at(hour)) * store.maxCapacityKwh();
    }

    private void age(int hour) {
        lowestKwh = keptShare * lowestKwh - standingLossKwh(hour);
        int kept = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (lengthsKwh[piece] > SHORTEST_KWH) {
                prices[kept] = prices[piece] / keptShare;
                lengthsKwh[kept++] = lengthsKwh[piece] * keptShare;
            }
        }
        pieces = kept;
    }

    /** Merges an hour's steps into the list, and returns the level at which each starts. */
    private double[] merge(List<Step> steps) {
        double[] fromKwh = new double[steps.size()];
        fromKwh[0] = Double.NEGATIVE_INFINITY;
        lowestKwh += steps.get(0).kwh;
        for (int step = 1; step < fromKwh.length; step++) {
            fromKwh[step] = Math.max(
                    fromKwh[step - 1] + steps.get(step - 1).kwh, insert(steps.get(step).price, steps.get(step).kwh));
        }
        return fromKwh;
    }

    /** Returns the level at which the new piece starts. */
    private double insert(double price, double lengthKwh) {
        if (pieces == prices.length) {
            prices = Arrays.copyOf(prices, 2 * pieces);
            lengthsKwh = Arrays.copyOf(lengthsKwh, 2 * pieces);
        }
        int place = 0;
        double fromKwh = lowestKwh;
        while (place < pieces && prices[place] <= price) {
            fromKwh += lengthsKwh[place++];
        }
        System.arraycopy(prices, place, prices, place + 1, pieces - place);
        System.arraycopy(lengthsKwh, place, lengthsKwh, place + 1, pieces - place);
        prices[place] = price;
        lengthsKwh[place] = lengthKwh;
        pieces++;
        return fromKwh;
    }

    private double cutBelowEmpty() {
        double price = Double.NEGATIVE_INFINITY;
        for (int piece = 0; piece < pieces && lowestKwh < 0; piece++) {
            double cutKwh = Math.min(lengthsKwh[piece], -lowestKwh);
            lengthsKwh[piece] -= cutKwh;
            lowestKwh += cutKwh;
            price = prices[piece];
        }
        lowestKwh = Math.max(0, lowestKwh);
        return price;
    }

    private double cutAboveFull() {
        double excessKwh = lowestKwh - store.maxCapacityKwh();
        for (int piece = 0; piece < pieces; piece++) {
            excessKwh += lengthsKwh[piece];
        }
        double price = Double.POSITIVE_INFINITY;
        for (int piece = pieces - 1; piece >= 0 && excessKwh > 0; piece--) {
            double cutKwh = Math.min(lengthsKwh[piece], excessKwh);
            lengthsKwh[piece] -= cutKwh;
            excessKwh -= cutKwh;
            price = prices[piece];
        }
        lowestKwh = Math.min(store.maxCapacityKwh(), lowestKwh);
        return price;
    }
}
