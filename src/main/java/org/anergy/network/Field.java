package org.anergy.network;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.anergy.physics.Convolution;
import org.anergy.physics.GFunction;
import org.anergy.physics.HeatTransfer;
import org.anergy.physics.SeasonalWave;

/**
 * A geothermal field of boreholes or a horizontal loop. Extraction is positive where it warms the fluid.
 *
 * @param activeLengthM the length of all boreholes, or of all the loop's pipe
 * @param undisturbed the wall if it never had a load, by the year's hours; constant round boreholes
 * @param historyKw the hourly extraction before the year, oldest first; it may have any length, or none
 */
public record Field(
        Link link,
        double activeLengthM,
        Collector collector,
        double conductivityWPerMK,
        SeasonalWave undisturbed,
        double minWallC,
        double maxWallC,
        FluidModel fluidModel,
        GFunction gFunction,
        Series historyKw)
        implements Edge {

    /** The steps of flow over which a worst case is taken are 1% apart. */
    private static final double FLOW_STEP_SHARE = 0.99;

    /** Below this share of the largest flow, one step takes the rest. */
    private static final double LAST_STEP_SHARE = 1e-3;

    /** The extraction for each kelvin by which the wall is warmer than the inlet. It rises with the flow. */
    public double conductanceKwPerK(double capacityRateKwPerK) {
        return conductanceKwPerK(capacityRateKwPerK, capacityRateKwPerK);
    }

    /**
     * No flow up to the given one has a lower effectiveness {@code G / C}. That of U-tubes is constant at a trickle.
     */
    public double leastEffectiveness(double maxRateKwPerK) {
        double trickleKwPerK = collector instanceof Collector.UTubes tubes
                ? tubes.boreholes() * tubes.each().trickleKwPerK()
                : 0;
        return maxRateKwPerK > 0
                ? -mostOverFlows(
                        Math.min(trickleKwPerK, maxRateKwPerK),
                        maxRateKwPerK,
                        (conductance, rate) -> -conductance / rate)
                : 0;
    }

    /**
     * At no flow between the given ones does the outlet lag the wall by more for each kW: {@code 1 / G - 1 / C}. For
     * U-tubes that has no limit as the flow stops.
     */
    public double mostOutletLagKPerKw(double minRateKwPerK, double maxRateKwPerK) {
        return mostOverFlows(minRateKwPerK, maxRateKwPerK, (conductance, rate) -> 1 / conductance - 1 / rate);
    }

    /**
     * An upper bound on a function of {@code G} and {@code C} that rises with the flow at a given resistance, and with
     * the resistance at a given flow. At a constant resistance the worst is at full flow. Else it may lie at any flow,
     * so each step of flow is taken at its upper end, with the resistance of its lower one.
     */
    private double mostOverFlows(double minRateKwPerK, double maxRateKwPerK, DoubleBinaryOperator function) {
        double lastKwPerK = collector instanceof Collector.Boreholes
                ? maxRateKwPerK
                : minRateKwPerK > 0 ? minRateKwPerK : LAST_STEP_SHARE * maxRateKwPerK;
        double most = Double.NEGATIVE_INFINITY;
        double upper = maxRateKwPerK;
        for (; FLOW_STEP_SHARE * upper > lastKwPerK; upper *= FLOW_STEP_SHARE) {
            most = Math.max(most, function.applyAsDouble(conductanceKwPerK(upper, FLOW_STEP_SHARE * upper), upper));
        }
        return Math.max(most, function.applyAsDouble(conductanceKwPerK(upper, minRateKwPerK), upper));
    }

    private double conductanceKwPerK(double capacityRateKwPerK, double resistanceAtKwPerK) {
        double uaKwPerK = activeLengthM / collector.resistanceMKPerW(resistanceAtKwPerK) / 1000;
        return fluidModel == FluidModel.EFFECTIVENESS && !(collector instanceof Collector.UTubes)
                ? HeatTransfer.effectiveConductance(uaKwPerK, capacityRateKwPerK)
                : HeatTransfer.meanTemperatureConductance(uaKwPerK, capacityRateKwPerK);
    }

    /** How far the wall has fallen after one kW was extracted for so many hours; zero for no time at all. */
    public double stepResponseKPerKw(double hours) {
        return hours <= 0 ? 0 : gFunction.at(hours) * 1000 / (2 * Math.PI * conductivityWPerMK * activeLengthM);
    }

    @Override
    public Field withLink(Link changed) {
        return new Field(
                changed,
                activeLengthM,
                collector,
                conductivityWPerMK,
                undisturbed,
                minWallC,
                maxWallC,
                fluidModel,
                gFunction,
                historyKw);
    }

    /** The same field after another past. */
    public Field withHistory(Series extractionKw) {
        return new Field(
                link,
                activeLengthM,
                collector,
                conductivityWPerMK,
                undisturbed,
                minWallC,
                maxWallC,
                fluidModel,
                gFunction,
                extractionKw);
    }

    /** The wall in an hour of the year if it never had a load. A year that is repeated has the same seasons again. */
    public double undisturbedC(int hour) {
        return undisturbed.inHour(hour);
    }

    /**
     * The wall in the first hours of a year if only the history acted on it.
     *
     * @param firstHour when that year begins, counted from the start of the planned one
     */
    public double[] restingWallsC(int firstHour, int hours) {
        int past = historyKw.hours();
        double[] wallsC = new double[hours];
        Arrays.setAll(wallsC, this::undisturbedC);
        if (past > 0) {
            double[] pulse = new double[past + hours - 1];
            Arrays.setAll(
                    pulse,
                    lag -> stepResponseKPerKw(firstHour + lag + 2.0) - stepResponseKPerKw(firstHour + lag + 1.0));
            double[] fallsK = Convolution.whereWhole(historyKw.toArray(), pulse);
            Arrays.setAll(wallsC, hour -> undisturbedC(hour) - fallsK[hour]);
        }
        return wallsC;
    }
}
