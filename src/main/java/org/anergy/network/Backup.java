package org.anergy.network;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A boiler, a water heater or a chiller: it serves a demand from bought energy, without the network.
 *
 * @param ratedOutputPerInput a boiler's efficiency or a chiller's COP; where that varies, the one that sizes it
 * @param maxInputKw the most gas or electricity that it takes
 * @param hourly the COP of each hour, where it follows the air
 * @param electricHeater whether it makes heat from electricity, and not from gas
 * @param partLoadLoss while it runs, it takes this share of the input that its unused capacity would take
 */
public record Backup(
        double ratedOutputPerInput,
        double maxInputKw,
        @Nullable Series hourly,
        boolean electricHeater,
        double partLoadLoss) {
    /** Less output than this is rounding, and starts nothing. */
    public static final double IDLE_KW = 0.001;

    public Backup(double ratedOutputPerInput, double maxInputKw, @Nullable Series hourly, boolean electricHeater) {
        this(ratedOutputPerInput, maxInputKw, hourly, electricHeater, 0);
    }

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

    public Backup withPartLoadLoss(double loss) {
        return new Backup(ratedOutputPerInput, maxInputKw, hourly, electricHeater, loss);
    }

    /** The gas or electricity that it takes to deliver so much in an hour. */
    public double inputKw(int hour, double outputKw) {
        double inputKw = outputKw / outputPerInput(hour);
        return partLoadLoss > 0 && outputKw > IDLE_KW
                ? inputKw + partLoadLoss * Math.max(0, maxInputKw - inputKw)
                : inputKw;
    }

    /** The same over all hours. */
    public double inputKwh(double[] outputKw) {
        return IntStream.range(0, outputKw.length)
                .mapToDouble(hour -> inputKw(hour, outputKw[hour]))
                .sum();
    }

    /** Its size. What a chiller gives in an hour is {@link #maxOutputKw}. */
    public double ratedOutputKw() {
        return ratedOutputPerInput * maxInputKw;
    }

    public double maxOutputKw(int hour) {
        return outputPerInput(hour) * maxInputKw;
    }
}
