package org.anergy.planning.bound;

import java.util.Arrays;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.FluidModel;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.planning.ground.LifeResponse;
import org.anergy.planning.ground.Lifespan;
import org.jspecify.annotations.Nullable;

/** The walls and the loads that a field can have in each hour, under any plan. The ranges only ever narrow. */
final class FieldRange {
    /** Covers the rounding of a convolution by FFT. */
    private static final double ROUNDING_K = 1e-8;

    /** Shares of the full flow at which to part slow flows from fast ones. Each gives a valid limit on the outlet. */
    private static final double[] SLOW_SHARES = {0, 0.03, 0.1, 0.3};

    final Field field;
    final FlowSteps steps;

    /** The wall through the years of a life; null for one year. */
    final @Nullable LifeResponse life;

    /** In a life these two are the mean year's, which only serves to choose multipliers. */
    final Response response;

    final double[] restingC;
    final double[] minKw;
    final double[] maxKw;
    final double[] minWallC;
    final double[] maxWallC;

    /** The conductance at full flow, which is its largest. */
    final double conductanceKwPerK;

    private final Fluid fluid;

    /** Above each of the {@link #SLOW_SHARES}, the most by which the outlet lags the wall for each kW. */
    private final double[] outletLagKPerKw;

    /** Below each of them, the largest share of the way from the inlet to the wall that the outlet still lacks. */
    private final double[] outletShortfall;

    FieldRange(Field field, Network network, Lifespan years) {
        this.field = field;
        fluid = network.fluid();
        int hours = network.hours();
        steps = FlowSteps.of(network, field, field::conductanceKwPerK);
        double rateKwPerK = field.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK();
        conductanceKwPerK = field.conductanceKwPerK(rateKwPerK);
        outletLagKPerKw = Arrays.stream(SLOW_SHARES)
                .map(share -> Math.max(0, field.mostOutletLagKPerKw(share * rateKwPerK, rateKwPerK)))
                .toArray();
        outletShortfall = Arrays.stream(SLOW_SHARES)
                .map(share -> share == 0 ? 0 : 1 - field.leastEffectiveness(share * rateKwPerK))
                .toArray();
        life = years.years() > 1 ? LifeResponse.ofWall(field, hours, years) : null;
        response = life == null ? Response.ofWall(field, hours, 1) : Response.ofMeanYear(life);
        restingC = life == null ? field.restingWallsC(0, hours) : life.meanRestingC();
        minWallC = Series.constant(hours, field.minWallC()).toArray();
        maxWallC = Series.constant(hours, field.maxWallC()).toArray();
        minKw = Series.constant(hours, Double.NEGATIVE_INFINITY).toArray();
        maxKw = Series.constant(hours, Double.POSITIVE_INFINITY).toArray();
        narrowLoads();
    }

    /** No wall is colder than under the largest loads, or warmer than under the smallest. */
    void narrowWalls() {
        double[] mostFallK = response.fallsK(maxKw);
        double[] leastFallK = response.fallsK(minKw);
        double marginK = marginK();
        for (int hour = 0; hour < restingC.length; hour++) {
            minWallC[hour] = Math.max(minWallC[hour], restingC[hour] - mostFallK[hour] - marginK);
            maxWallC[hour] = Math.min(maxWallC[hour], restingC[hour] - leastFallK[hour] + marginK);
        }
        narrowLoads();
    }

    /** For an island's only field. Under a fading response, a burst cools the wall most in its own hour. */
    void narrowWalls(MaxHeatDraw draw) {
        Response fading = response.fading();
        double[] sustainedFallK = fading.fallsK(draw.sustainedKw);
        double moreK = draw.burstKwh * fading.at(0) + marginK();
        for (int hour = 0; hour < restingC.length; hour++) {
            minWallC[hour] = Math.max(minWallC[hour], restingC[hour] - sustainedFallK[hour] - moreK);
        }
    }

    boolean passesWall() {
        return field.fluidModel() == FluidModel.MEAN_TEMPERATURE;
    }

    double minOutletC(int hour) {
        double outletC = minWallC[hour] - outletLagK(maxKw[hour], minWallC[hour] - fluid.minC());
        return passesWall() && minKw[hour] < 0 ? Math.min(outletC, 2 * minWallC[hour] - fluid.maxC()) : outletC;
    }

    double maxOutletC(int hour) {
        double outletC = maxWallC[hour] + outletLagK(-minKw[hour], fluid.maxC() - maxWallC[hour]);
        return passesWall() && maxKw[hour] > 0 ? Math.max(outletC, 2 * maxWallC[hour] - fluid.minC()) : outletC;
    }

    /**
     * The most by which the outlet lags the wall: at fast flows by the load, and at slow ones by the farthest inlet.
     */
    private double outletLagK(double loadKw, double inletFromWallK) {
        double leastK = loadKw > 0 ? Double.POSITIVE_INFINITY : 0;
        for (int share = 0; share < SLOW_SHARES.length && loadKw > 0; share++) {
            leastK = Math.min(
                    leastK,
                    Math.max(outletLagKPerKw[share] * loadKw, outletShortfall[share] * Math.max(0, inletFromWallK)));
        }
        return leastK;
    }

    private double marginK() {
        double spanKw = Series.of(maxKw).max() - Arrays.stream(minKw).min().orElse(0);
        return ROUNDING_K + response.contraryKPerKw() * spanKw;
    }

    private void narrowLoads() {
        for (int hour = 0; hour < restingC.length; hour++) {
            maxKw[hour] = Math.min(maxKw[hour], conductanceKwPerK * Math.max(0, maxWallC[hour] - fluid.minC()));
            minKw[hour] = Math.max(minKw[hour], conductanceKwPerK * Math.min(0, minWallC[hour] - fluid.maxC()));
        }
    }
}
