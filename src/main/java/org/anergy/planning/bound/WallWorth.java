package org.anergy.planning.bound;

import java.util.Objects;
import java.util.function.IntFunction;
import org.anergy.network.Series;
import org.anergy.planning.ground.LifeResponse;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a field's own loads take from the worth of its heat, by cooling its wall: {@code F(Q) = Σ d(t) Q(t) fall(t)},
 * with {@code d} the slope of the price of heat. This ties all hours together, so it is replaced by a sum over the
 * hours that is nowhere above it, and that touches it at a guess {@code Q0}:
 *
 * <pre>F(Q) >= F(Q0) + gradient (Q - Q0) + Σ e(t) (Q(t) - Q0(t))²</pre>
 *
 * <p>With a constant slope, {@code e / d} is the response's least eigenvalue. Otherwise put {@code z = √d (Q - Q0)}.
 * The response {@code K} then gains {@code K(t - k) (√(d(t) / d(k)) - 1)}, and by Gershgorin's theorem that takes no
 * more from an hour than half the sum of its sizes over the hour's row and column.
 *
 * <p>Over a life that loss would outweigh the gain. There {@code d}, times its year's weight, must fall by one factor
 * from each hour to the next. The root of that factor then only tilts the response.
 */
final class WallWorth {
    final FieldPrices prices;

    private final FieldRange range;
    private final HourlyTerms terms;

    WallWorth(FieldPrices prices, HourlyTerms terms) {
        this.prices = prices;
        this.terms = terms;
        range = prices.limits().range();
    }

    /** For each hour, a valid {@code e / d} at the terms' slopes, which must all be positive. */
    double[] provenKPerKw() {
        int hours = terms.slope.length;
        if (range.life != null) {
            return Series.constant(hours, Response.tilted(range.life).leastEigenvalue())
                    .toArray();
        }
        double[] root = new double[hours];
        double[] inverse = new double[hours];
        double[] half = new double[hours];
        for (int hour = 0; hour < hours; hour++) {
            root[hour] = Math.sqrt(terms.slope[hour]);
            inverse[hour] = 1 / root[hour];
            half[hours - 1 - hour] = Math.abs(range.response.at(hour)) / 2;
        }
        double[] kPerKw =
                Series.constant(hours, range.response.leastEigenvalue()).toArray();
        for (int hour = 1; hour < hours; hour++) {
            double row = 0;
            int shift = hours - 1 - hour;
            for (int earlier = 0; earlier < hour; earlier++) {
                double size = half[shift + earlier] * Math.abs(root[hour] * inverse[earlier] - 1);
                kPerKw[earlier] -= size;
                row += size;
            }
            kPerKw[hour] -= row;
        }
        return kPerKw;
    }

    /** The field round a guess of its loads. It belongs to a bound only with no more than the proven {@code e / d}. */
    Conductor conductor(double[] guessKw, double[] kPerKw) {
        return conductor(
                guessKw,
                kPerKw,
                range.restingC,
                range.response.fallsK(guessKw),
                range.response.pricesPerKw(MathArrays.ebeMultiply(terms.slope, guessKw)));
    }

    /** The same for each year of a life, all of which have that guess. */
    IntFunction<Conductor> inEachYear(double[] guessKw, double[] kPerKw) {
        LifeResponse life = Objects.requireNonNull(range.life);
        IntFunction<double[]> fallsK = life.fallsK(guessKw);
        IntFunction<double[]> laterCosts = life.pricesPerKw(MathArrays.ebeMultiply(terms.slope, guessKw));
        return year -> conductor(guessKw, kPerKw, life.restingC(year), fallsK.apply(year), laterCosts.apply(year));
    }

    private Conductor conductor(
            double[] guessKw, double[] kPerKw, double[] restingC, double[] fallsK, double[] laterCosts) {
        Conductor conductor = prices.conductor(terms);
        for (int hour = 0; hour < guessKw.length; hour++) {
            double slope = terms.slope[hour];
            double curvature = slope * kPerKw[hour];
            conductor.givingCost[hour] +=
                    laterCosts[hour] - slope * (restingC[hour] - fallsK[hour]) - 2 * curvature * guessKw[hour];
            conductor.takingCost[hour] = conductor.givingCost[hour];
            conductor.curvature[hour] = curvature;
            conductor.lagPrice[hour] = slope;
            conductor.constant += guessKw[hour] * (curvature * guessKw[hour] - slope * fallsK[hour]);
        }
        return conductor;
    }
}
