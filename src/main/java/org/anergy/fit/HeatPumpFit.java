package org.anergy.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anergy.input.InputException;
import org.anergy.physics.CarnotHeatPump;
import org.anergy.technology.heatpump.HeatPump;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** The map {@code heat = heatPerPower power + heatPerInletC inlet + heatOffsetKw} that errs least in squares. */
public record HeatPumpFit(double heatPerPower, double heatPerInletC, double heatOffsetKw, List<OperatingPoint> points) {
    /** One more than the coefficients, or the fit would be exact whatever the data. */
    private static final int FEWEST_POINTS = 4;

    /** A power that varies by less than this share of itself is one power and a meter's noise. */
    private static final double LEAST_POWER_SPREAD = 0.01;

    /** The same for a thermometer. */
    private static final double LEAST_INLET_SPREAD_K = 0.1;

    /** Beyond this, the coefficients' errors are over twenty times what independent points would give. */
    private static final double MOST_CORRELATION = 0.999;

    /** Points along each side of a sampled range: plenty for a smooth surface, and no time to compute. */
    private static final int SAMPLES = 41;

    /**
     * Fits the points.
     *
     * @param source what a message calls the points
     * @throws InputException if they cannot fix three coefficients, or give a map that no heat pump has
     */
    public static HeatPumpFit of(List<OperatingPoint> points, String source) {
        double[] powerKw = points.stream().mapToDouble(OperatingPoint::powerKw).toArray();
        double[] inletC = points.stream().mapToDouble(OperatingPoint::inletC).toArray();
        Optional<String> flaw = flaw(powerKw, inletC);
        if (flaw.isPresent()) {
            throw new InputException(source + ": " + flaw.get());
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                points.stream().mapToDouble(OperatingPoint::heatKw).toArray(),
                points.stream()
                        .map(point -> new double[] {point.powerKw(), point.inletC()})
                        .toArray(double[][]::new));
        double[] coefficients = regression.estimateRegressionParameters();
        if (!(coefficients[1] > 1)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the fit gives %.3g kW more heat for each kW more power, but heatPerPower must be above 1. "
                            + "Are heat and power swapped, or in different units?",
                    source,
                    coefficients[1]));
        }
        return new HeatPumpFit(coefficients[1], coefficients[2], coefficients[0], List.copyOf(points));
    }

    /** An even grid of the machine's points over a range of powers above 0 and a range of inlets. */
    public static List<OperatingPoint> sample(
            CarnotHeatPump machine, double minPowerKw, double maxPowerKw, double minInletC, double maxInletC) {
        List<OperatingPoint> points = new ArrayList<>();
        for (int row = 0; row < SAMPLES; row++) {
            double powerKw = minPowerKw + (maxPowerKw - minPowerKw) * row / (SAMPLES - 1);
            for (int column = 0; column < SAMPLES; column++) {
                double inletC = minInletC + (maxInletC - minInletC) * column / (SAMPLES - 1);
                points.add(new OperatingPoint(powerKw, inletC, machine.heatKw(powerKw, inletC)));
            }
        }
        return points;
    }

    /** The root of the mean squared error in the heat. */
    public double rmsErrorKw() {
        return Math.sqrt(StatUtils.sumSq(errorsKw()) / points.size());
    }

    public double maxErrorKw() {
        return StatUtils.max(errorsKw());
    }

    /** The largest error as a share of its point's heat. */
    public double maxErrorShare() {
        return points.stream()
                .mapToDouble(point -> errorKw(point) / point.heatKw())
                .max()
                .orElseThrow();
    }

    private double[] errorsKw() {
        return points.stream().mapToDouble(this::errorKw).toArray();
    }

    private double errorKw(OperatingPoint point) {
        return Math.abs(
                heatPerPower * point.powerKw() + heatPerInletC * point.inletC() + heatOffsetKw - point.heatKw());
    }

    private static Optional<String> flaw(double[] powerKw, double[] inletC) {
        if (powerKw.length < FEWEST_POINTS) {
            return Optional.of("a fit needs at least " + FEWEST_POINTS
                    + " complete points with heat and power above 0, but finds " + powerKw.length + ".");
        }
        if (StatUtils.min(powerKw) > (1 - LEAST_POWER_SPREAD) * StatUtils.max(powerKw)) {
            return Optional.of("the power hardly varies, so its effect cannot be told from the offset. "
                    + "Add points at part load.");
        }
        if (StatUtils.max(inletC) - StatUtils.min(inletC) < LEAST_INLET_SPREAD_K) {
            return Optional.of("the inlet temperature hardly varies, so its effect cannot be told from the offset. "
                    + "Add points at another inlet temperature.");
        }
        if (Math.abs(new PearsonsCorrelation().correlation(powerKw, inletC)) > MOST_CORRELATION) {
            return Optional.of("power and inlet temperature move in step, so their effects cannot be told apart. "
                    + "Add points in which only one of them changes.");
        }
        return Optional.empty();
    }

    /** A warning if the map gives no more heat than power somewhere within the range of its points. */
    public Optional<String> warning() {
        DoubleSummaryStatistics powerKw =
                points.stream().mapToDouble(OperatingPoint::powerKw).summaryStatistics();
        DoubleSummaryStatistics inletC =
                points.stream().mapToDouble(OperatingPoint::inletC).summaryStatistics();
        HeatPump pump = new HeatPump(
                powerKw.getMax(),
                powerKw.getMin() / powerKw.getMax(),
                heatPerPower,
                heatPerInletC,
                heatOffsetKw,
                Double.POSITIVE_INFINITY,
                inletC.getMin());
        return Optional.ofNullable(pump.heatBelowPower(inletC.getMin(), inletC.getMax()))
                .map(flaw -> "The map " + flaw + " Fit a narrower range of powers or inlets.");
    }
}
