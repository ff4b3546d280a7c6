package org.anergy.network;

import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A boiler, a water heater or a chiller: it serves a demand from bought energy, without the network.
 *
 * @param ratedOutputPerInput a boiler's efficiency or a chiller's COP; where that varies, the one that sizes it
 * @param maxInputKw the most gas or electricity that it takes
 * @param hourly the COP of each hour, where it follows the air
 * @param electricHeater whether it makes heat from electricity, and not from gas
 */
public record Backup(
        double ratedOutputPerInput,
        double maxInputKw,
        @Nullable Series hourly,
        boolean electricHeater) {
    public Backup(double ratedOutputPerInput, double maxInputKw, @Nullable Series hourly) {
        this(ratedOutputPerInput, maxInputKw, hourly, false);
    }

    public Backup(double ratedOutputPerInput, double maxInputKw) {
        this(ratedOutputPerInput, maxInputKw, null);
    }

    /** A unit of no size, with the efficiency that the baseline assumes where a cluster has none. */
    public static Backup absent(Service service) {
        return new Backup(service.isCooling() ? 3.5 : 0.9, 0);
    }
    /** Whether it buys gas for that service. Otherwise it buys electricity. */
    public boolean burnsGas(Service service) {
        return !service.isCooling() && !electricHeater;
    }

    public double outputPerInput(int hour) {
        return hourly == null ? ratedOutputPerInput : hourly.at(hour);
    }

    /** The gas or electricity that it takes to deliver so much in each hour. */
    public double inputKwh(double[] outputKw) {
        return inputCost(Series.constant(outputKw.length, 1).toArray(), outputKw);
    }

    /** What it costs to deliver so much in each hour, at these prices of its input. */
    public double inputCost(double[] pricesPerKwh, double[] outputKw) {
        return hourly == null
                ? MathArrays.linearCombination(pricesPerKwh, outputKw) / ratedOutputPerInput
                : MathArrays.linearCombination(pricesPerKwh, MathArrays.ebeDivide(outputKw, hourly.toArray()));
    }

    /** Its size. What a chiller gives in an hour is {@link #maxOutputKw}. */
    public double ratedOutputKw() {
        return ratedOutputPerInput * maxInputKw;
    }

    public double maxOutputKw(int hour) {
        return outputPerInput(hour) * maxInputKw;
    }
}
