package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.anergy.network.Series;
import org.anergy.technology.tank.Tank;

/**
 * The multipliers of a tank's hourly balance {@code E(t) = k E(t - 1) - A(t) S + stored(t)}.
 *
 * <p>They are chosen by dynamic programming on the convex hull of each hour's choices. The least cost of reaching a
 * level is then convex and piecewise linear: a list of pieces in order of price, into which each hour merges its own.
 */
final class TankPrices {
    /** The year is a cycle, so the program starts this much before it and ends this much after. A week forgets both. */
    private static final int OVERLAP_HOURS = 168;

    /** Shorter pieces are rounding. */
    private static final double SHORTEST_KWH = 1e-7;

    /** Keeps the prices finite in a tank that loses everything within the hour. */
    private static final double LEAST_KEPT_SHARE = 1e-3;

    private final Tank tank;
    private final Series airC;
    private final double keptShare;
    private double[] prices = new double[64];
    private double[] lengthsKwh = new double[64];
    private int pieces;
    private double lowestKwh;

    /** A part of an hour's hull, with its place among the levels and what taking all of it adds. */
    private record Piece(double fromKwh, double lengthKwh, double cost, double drawKw, double dissipatedKw) {}

    /**
     * One hour of the program.
     *
     * @param hull the choice that stores least, and then the pieces that store more
     * @param emptyPrice below this price the tank ends the hour empty
     * @param fullPrice above this price it ends the hour full
     */
    private record Step(List<Piece> hull, double emptyPrice, double fullPrice) {}

    TankPrices(Tank tank, Series airC) {
        this.tank = tank;
        this.airC = airC;
        keptShare = Math.max(LEAST_KEPT_SHARE, 1 - tank.lossPerHour());
    }

    /** The least of {@code Σ σ(t) (E(t) - k E(t - 1) + A(t) S)} over all levels and sizes, for any prices σ. */
    double leastLevelTerms(double[] storedPrices) {
        double perKwhOfSize = 0;
        for (int hour = 0; hour < storedPrices.length; hour++) {
            double nextPrice = storedPrices[(hour + 1) % storedPrices.length];
            perKwhOfSize += storedPrices[hour] * ambientShare(hour)
                    + Math.min(0, storedPrices[hour] - (1 - tank.lossPerHour()) * nextPrice);
        }
        return Math.min(perKwhOfSize * tank.minCapacityKwh(), perKwhOfSize * tank.maxCapacityKwh());
    }

    /** Fills in the prices that suit the tank at its largest, and adds the year that goes with them to the usage. */
    void choose(
            IntFunction<Choices> choices,
            double[] heatPrices,
            double dissipationPrice,
            double[] storedPrices,
            Usage usage) {
        int hours = heatPrices.length;
        Step[] steps = new Step[hours + 2 * OVERLAP_HOURS];
        for (int step = 0; step < steps.length; step++) {
            int hour = Math.floorMod(step - OVERLAP_HOURS, hours);
            age(hour);
            List<Piece> hull = merge(choices.apply(hour), heatPrices[hour], dissipationPrice);
            steps[step] = new Step(hull, cutBelowEmpty(), cutAboveFull());
        }
        double price = 0;
        double levelKwh = lowestKwh;
        for (int step = steps.length - 1; step >= OVERLAP_HOURS; step--) {
            int hour = step - OVERLAP_HOURS;
            price = Math.min(steps[step].fullPrice, Math.max(steps[step].emptyPrice, keptShare * price));
            double storedKwh = 0;
            for (Piece piece : steps[step].hull) {
                double share = piece.fromKwh == Double.NEGATIVE_INFINITY
                        ? 1
                        : Math.max(0, Math.min(1, (levelKwh - piece.fromKwh) / piece.lengthKwh));
                storedKwh += share * piece.lengthKwh;
                if (hour < hours) {
                    usage.add(hour, share * piece.cost, share * piece.drawKw, share * piece.dissipatedKw);
                    storedPrices[hour] = price;
                }
            }
            levelKwh = (levelKwh - storedKwh + ambientShare(hour % hours) * tank.maxCapacityKwh()) / keptShare;
            levelKwh = Math.max(0, Math.min(tank.maxCapacityKwh(), levelKwh));
        }
    }

    private double ambientShare(int hour) {
        return tank.ambientLossPerHour() * (tank.minC() - airC.at(hour)) / (tank.maxC() - tank.minC());
    }

    private void age(int hour) {
        lowestKwh = keptShare * lowestKwh - ambientShare(hour) * tank.maxCapacityKwh();
        int kept = 0;
        for (int piece = 0; piece < pieces; piece++) {
            if (lengthsKwh[piece] > SHORTEST_KWH) {
                prices[kept] = prices[piece] / keptShare;
                lengthsKwh[kept++] = lengthsKwh[piece] * keptShare;
            }
        }
        pieces = kept;
    }

    /** Wraps the lower hull of cost against what is stored, from the left, and merges its pieces into the list. */
    private List<Piece> merge(Choices hour, double heatPrice, double dissipationPrice) {
        int at = 0;
        for (int choice = 1; choice < hour.count; choice++) {
            double moreKwh = hour.storedKwh[choice] - hour.storedKwh[at];
            if (moreKwh < -SHORTEST_KWH
                    || (moreKwh <= SHORTEST_KWH
                            && hour.priced(choice, heatPrice, dissipationPrice)
                                    < hour.priced(at, heatPrice, dissipationPrice))) {
                at = choice;
            }
        }
        List<Piece> hull = new ArrayList<>();
        hull.add(new Piece(
                Double.NEGATIVE_INFINITY, hour.storedKwh[at], hour.cost[at], hour.drawKw[at], hour.dissipatedKw[at]));
        lowestKwh += hour.storedKwh[at];
        while (true) {
            int next = -1;
            double price = Double.POSITIVE_INFINITY;
            double here = hour.priced(at, heatPrice, dissipationPrice);
            for (int choice = 0; choice < hour.count; choice++) {
                double moreKwh = hour.storedKwh[choice] - hour.storedKwh[at];
                double rise = hour.priced(choice, heatPrice, dissipationPrice) - here;
                if (moreKwh > SHORTEST_KWH && rise < price * moreKwh) {
                    price = rise / moreKwh;
                    next = choice;
                }
            }
            if (next < 0) {
                return hull;
            }
            double lengthKwh = hour.storedKwh[next] - hour.storedKwh[at];
            Piece last = hull.get(hull.size() - 1);
            hull.add(new Piece(
                    Math.max(last.fromKwh + last.lengthKwh, insert(price, lengthKwh)),
                    lengthKwh,
                    hour.cost[next] - hour.cost[at],
                    hour.drawKw[next] - hour.drawKw[at],
                    hour.dissipatedKw[next] - hour.dissipatedKw[at]));
            at = next;
        }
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
        double excessKwh = lowestKwh - tank.maxCapacityKwh();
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
        lowestKwh = Math.min(tank.maxCapacityKwh(), lowestKwh);
        return price;
    }
}
