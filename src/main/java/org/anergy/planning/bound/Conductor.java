package org.anergy.planning.bound;

/**
 * A field or a medium, cut loose from the network. In each hour it gives the heat {@code Q} and takes the flow for
 * which this is least:
 *
 * <pre>(cost - price of heat) Q + (curvature + lagPrice lag(flow)) Q² + power price pumping(flow)</pre>
 *
 * <p>Its owner fills in the hourly terms. Pumping that earns money is counted elsewhere.
 */
final class Conductor {
    /** The cost of each kW of {@code Q} while that is positive, and while it is negative. */
    final double[] givingCost;

    final double[] takingCost;
    final double[] curvature;
    final double[] lagPrice;

    /** What each hour gave when it was last asked. */
    final double[] loadKw;

    /** What belongs to no hour. */
    double constant;

    private final FlowSteps steps;
    private final double[] minKw;
    private final double[] maxKw;
    private final double[] powerPrice;
    private double least;

    Conductor(FlowSteps steps, double[] minKw, double[] maxKw, double[] powerPrice) {
        this.steps = steps;
        this.minKw = minKw;
        this.maxKw = maxKw;
        this.powerPrice = powerPrice;
        givingCost = new double[minKw.length];
        takingCost = new double[minKw.length];
        curvature = new double[minKw.length];
        lagPrice = new double[minKw.length];
        loadKw = new double[minKw.length];
    }

    /** The hour's least value at a price of heat. */
    double least(int hour, double heatPrice) {
        least = Double.POSITIVE_INFINITY;
        double giving = givingCost[hour] - heatPrice;
        double taking = takingCost[hour] - heatPrice;
        int count = lagPrice[hour] > 0 ? steps.pumpKw().length : 1;
        for (int step = 0; step < count; step++) {
            double pumping = Math.max(0, powerPrice[hour]) * steps.pumpKw()[step];
            double square = curvature[hour] + lagPrice[hour] * steps.lagKPerKw()[step];
            if (giving == taking) {
                consider(hour, pumping, giving, square, minKw[hour], maxKw[hour]);
            } else {
                consider(hour, pumping, giving, square, 0, maxKw[hour]);
                consider(hour, pumping, taking, square, minKw[hour], 0);
            }
        }
        return least;
    }

    /** Adds its best year at these prices of heat to the usage. */
    void respond(double[] heatPrices, Usage usage) {
        for (int hour = 0; hour < heatPrices.length; hour++) {
            double value = least(hour, heatPrices[hour]);
            usage.add(hour, value + heatPrices[hour] * loadKw[hour], -loadKw[hour], 0);
        }
    }

    private void consider(int hour, double fixed, double linear, double square, double fromKw, double toKw) {
        double kw;
        if (square > 0) {
            kw = -linear / (2 * square);
            kw = kw < fromKw ? fromKw : kw > toKw ? toKw : kw;
        } else {
            kw = linear + square * (fromKw + toKw) < 0 ? toKw : fromKw;
        }
        double value = fixed + kw * (linear + square * kw);
        if (value < least) {
            least = value;
            loadKw[hour] = kw;
        }
    }
}
