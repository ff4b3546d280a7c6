package org.anergy.planning.bound;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The least value of an island's Lagrangian over the real hours. Whatever the multipliers, no plan costs less.
 *
 * <p>Each hour's heat balance has a multiplier of its own, the price of heat. The hour's least value is concave in it,
 * so the best price is found by intersecting tangents.
 */
final class Lagrangian {
    /** Tangents tried in an hour at most, once the best price is enclosed; each halves the error or better. */
    private static final int STEPS = 12;

    /** The search for a price stays within this multiple of the dearest kWh. */
    private static final double WIDEST_PRICE = 50;

    /** Each try to enclose the best price goes this many times as far as the one before. */
    private static final double WIDENING = 4;

    /** An hour is done when it could gain less than this many kWh at the dearest price, or this share of its value. */
    private static final double ENOUGH_KWH = 1e-4;

    private static final double ENOUGH_SHARE = 1e-5;

    /** Taken off the result, as a share of its terms' sizes: far more than doubles lose in the sums and the FFT. */
    private static final double ROUNDING = 1e-9;

    private final List<ServiceBound> units;
    private final List<Conductor> conductors;
    private final double[] slopes;
    private final double priceScale;

    /** The hour's least value at a price of heat, and the draw in excess of what is given, which is its slope. */
    private record Tangent(double price, double value, double slopeKw) {}

    Lagrangian(Island island, List<Conductor> fields, double priceScale) {
        units = island.units();
        conductors =
                Stream.concat(fields.stream(), island.mediaAtSlopes().stream()).toList();
        slopes = island.terms().slope;
        this.priceScale = priceScale;
    }

    /**
     * The bound. The prices of heat are where each hour's search starts, and are replaced by where it ends. The fields
     * are left with their loads at those prices.
     */
    double value(double[] heatPrices) {
        Usage unused = new Usage(heatPrices.length);
        units.stream().filter(unit -> unit.store != null).forEach(unit -> unit.respond(heatPrices, unused));
        DoubleStream.Builder terms = DoubleStream.builder();
        units.forEach(unit -> terms.add(unit.yearlyTerms()));
        conductors.forEach(conductor -> terms.add(conductor.constant));
        for (int hour = 0; hour < heatPrices.length; hour++) {
            Tangent best = best(hour, heatPrices[hour]);
            heatPrices[hour] = best.price;
            terms.add(best.value);
            for (Conductor conductor : conductors) {
                conductor.least(hour, best.price);
            }
        }
        return terms.build().map(term -> term - ROUNDING * Math.abs(term)).sum();
    }

    private Tangent best(int hour, double firstPrice) {
        for (ServiceBound unit : units) {
            unit.choices(hour);
        }
        Tangent near = at(hour, firstPrice);
        double widest = WIDEST_PRICE * priceScale;
        // With a slope the value is smooth, and the price lies within the worth of a few kelvin.
        double reach = Math.copySign(slopes[hour] > 0 ? slopes[hour] / 2 : 2 * widest, near.slopeKw);
        Tangent far = near;
        while (far.slopeKw * reach > 0 && Math.signum(reach) * far.price < widest) {
            near = far;
            far = at(hour, Math.max(-widest, Math.min(widest, near.price + reach)));
            reach *= WIDENING;
        }
        return near.slopeKw >= 0 ? between(hour, near, far) : between(hour, far, near);
    }

    private Tangent between(int hour, Tangent low, Tangent high) {
        Tangent rising = low;
        Tangent falling = high;
        Tangent best = high.value > low.value ? high : low;
        for (int step = 0; step < STEPS && rising.slopeKw > 0 && falling.slopeKw < 0; step++) {
            double run = (falling.value - rising.value - falling.slopeKw * (falling.price - rising.price))
                    / (rising.slopeKw - falling.slopeKw);
            double enough = Math.max(ENOUGH_KWH * priceScale, ENOUGH_SHARE * Math.abs(best.value));
            if (rising.value + rising.slopeKw * run - best.value < enough) {
                break;
            }
            Tangent next = at(hour, Math.max(rising.price, Math.min(falling.price, rising.price + run)));
            best = next.value > best.value ? next : best;
            if (next.slopeKw > 0) {
                rising = next;
            } else {
                falling = next;
            }
        }
        return best;
    }

    private Tangent at(int hour, double price) {
        double value = 0;
        double slopeKw = 0;
        for (ServiceBound unit : units) {
            int choice = unit.cheapest(hour, price);
            value += unit.value(hour, choice, price);
            slopeKw += unit.drawKw(choice);
        }
        for (Conductor conductor : conductors) {
            value += conductor.least(hour, price);
            slopeKw -= conductor.loadKw[hour];
        }
        return new Tangent(price, value, slopeKw);
    }
}
