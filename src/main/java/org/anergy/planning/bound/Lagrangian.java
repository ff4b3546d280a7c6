package org.anergy.planning.bound;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The least value of an island's Lagrangian over the real hours. Whatever the multipliers, no plan costs less.
 *
 * <p>Each hour's heat balance has a multiplier of its own, the price of heat. The hour's least value is concave and
 * piecewise linear in it, so the best price is found by intersecting tangents.
 */
final class Lagrangian {
    /** Tangents tried in an hour at most; each halves the error or better. */
    private static final int STEPS = 12;

    /** The search for a price stays within this multiple of the dearest kWh. */
    private static final double WIDEST_PRICE = 50;

    /** An hour is done when it could gain less than this many kWh at the dearest price. */
    private static final double ENOUGH_KWH = 1e-4;

    /** Taken off the result, as a share of its terms' sizes: far more than doubles lose in the sums and the FFT. */
    private static final double ROUNDING = 1e-9;

    private final List<ServiceBound> units;
    private final List<FieldPrices> fields;
    private final double priceScale;

    /** The hour's least value at a price of heat, and the draw in excess of the fields' loads, which is its slope. */
    private record Tangent(double price, double value, double slopeKw) {}

    Lagrangian(List<ServiceBound> units, List<FieldPrices> fields, double priceScale) {
        this.units = units;
        this.fields = fields;
        this.priceScale = priceScale;
    }

    /** The bound. The prices of heat are where each hour's search starts, and are replaced by where it ends. */
    double value(double[] heatPrices) {
        Usage unused = new Usage(heatPrices.length);
        units.stream().filter(ServiceBound::hasTank).forEach(unit -> unit.respond(heatPrices, unused));
        DoubleStream.Builder terms = DoubleStream.builder();
        units.forEach(unit -> terms.add(unit.yearlyTerms()));
        fields.forEach(field -> terms.add(field.constant()));
        for (int hour = 0; hour < heatPrices.length; hour++) {
            Tangent best = best(hour, heatPrices[hour]);
            heatPrices[hour] = best.price;
            terms.add(best.value);
        }
        return terms.build().map(term -> term - ROUNDING * Math.abs(term)).sum();
    }

    private Tangent best(int hour, double firstPrice) {
        for (ServiceBound unit : units) {
            unit.choices(hour);
        }
        Tangent best = at(hour, firstPrice);
        Tangent far = at(hour, Math.copySign(WIDEST_PRICE * priceScale, best.slopeKw));
        Tangent rising = best.slopeKw >= 0 ? best : far;
        Tangent falling = best.slopeKw >= 0 ? far : best;
        best = far.value > best.value ? far : best;
        for (int step = 0; step < STEPS && rising.slopeKw > 0 && falling.slopeKw < 0; step++) {
            double run = (falling.value - rising.value - falling.slopeKw * (falling.price - rising.price))
                    / (rising.slopeKw - falling.slopeKw);
            if (rising.value + rising.slopeKw * run - best.value < ENOUGH_KWH * priceScale) {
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
        for (FieldPrices field : fields) {
            double loadKw = field.bestKw(hour, price);
            value += (field.perKw()[hour] - price) * loadKw;
            slopeKw -= loadKw;
        }
        return new Tangent(price, value, slopeKw);
    }
}
