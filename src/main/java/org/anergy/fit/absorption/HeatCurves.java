package org.anergy.fit.absorption;

import static org.anergy.fit.absorption.Influence.CHILLED;
import static org.anergy.fit.absorption.Influence.COOLING_WATER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anergy.fit.absorption.ChillerLog.Reading;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * The heat that the running machine takes (equations 14, 16 and 17):
 *
 * <pre>
 * heat = nominalKw / cop heatCurve(cooling water) partLoadCurve(cooling / capacity)
 * </pre>
 *
 * <p>Without terms of their own, the first curve is 1 and the second is the load, so that the COP is constant.
 */
final class HeatCurves {
    private static final int MOST_WATER_DEGREE = 2;
    private static final int MOST_LOAD_DEGREE = 3;

    /** Several times a heat meter's noise. */
    private static final double LOAD_RESOLUTION = 0.1;

    /** Its parameters are the COP, then so many terms of the cooling water, and then those of the load. */
    private record Candidate(int waterDegree, int loadDegree, Regression regression) {}

    private final Capacity capacity;
    private final Influence load;

    private HeatCurves(Capacity capacity) {
        this.capacity = capacity;
        load = new Influence("the load", reading -> reading.coolingKw() / capacity.kw(reading), 1, LOAD_RESOLUTION);
    }

    static void identify(ChillerLog log, Capacity capacity, AbsorptionFit fit) {
        new HeatCurves(capacity).identify(log, fit);
    }

    private void identify(ChillerLog log, AbsorptionFit fit) {
        List<Reading> steady = log.steady(false);
        double meanCop = steady.stream().mapToDouble(Reading::coolingKw).sum()
                / steady.stream().mapToDouble(Reading::heatKw).sum();
        log.source().requirePlausible(meanCop);
        Candidate best = candidates(steady, meanCop).stream()
                .filter(candidate -> candidate.regression().estimate(0).isFirm())
                .min(Comparator.comparingDouble(
                        candidate -> candidate.regression().criterion()))
                .orElseThrow(() -> log.source().refusal("the heat does not follow the cooling, so no COP fits."));
        double[] parameters = best.regression().parameters();
        fit.put("cop", best.regression().estimate(0));
        fit.putCurve(
                "heatCurve",
                MOST_WATER_DEGREE + 1,
                COOLING_WATER.inOwnUnit(waterCurve(parameters, best.waterDegree())));
        fit.putCurve("partLoadCurve", MOST_LOAD_DEGREE + 1, load.inOwnUnit(loadCurve(parameters, best.waterDegree())));
        ToDoubleFunction<Reading> heatKw = heatKw(parameters, best.waterDegree());
        List<Reading> heldOut = log.steady(true);
        fit.errors("heat", "Kw", steady, Reading::heatKw, heatKw);
        fit.errors("heldOutHeat", "Kw", heldOut, Reading::heatKw, heatKw);
        range("chilledC", CHILLED, steady, fit);
        range("coolingWaterC", COOLING_WATER, steady, fit);
        range("load", load, steady, fit);
        COOLING_WATER.explain("heatCurve", best.waterDegree(), MOST_WATER_DEGREE, steady, fit);
        load.explain("The COP", best.loadDegree(), MOST_LOAD_DEGREE, steady, fit);
        COOLING_WATER.warnIfInStep(load, steady, fit);
        int leftOut = log.size() - steady.size() - heldOut.size();
        if (leftOut > 0) {
            fit.note("The curves leave out " + leftOut + " of " + log.size()
                    + " lines, in which a cell is empty or the machine does not run steadily.");
        }
    }

    private List<Candidate> candidates(List<Reading> steady, double meanCop) {
        List<Candidate> candidates = new ArrayList<>();
        double[] measuredKw = steady.stream().mapToDouble(Reading::heatKw).toArray();
        for (int inWater = 0; inWater <= COOLING_WATER.degree(steady, MOST_WATER_DEGREE); inWater++) {
            for (int inLoad = 0; inLoad <= load.degree(steady, MOST_LOAD_DEGREE); inLoad++) {
                int waterDegree = inWater;
                int loadDegree = inLoad;
                Regression.of(
                                parameters -> steady.stream()
                                        .mapToDouble(heatKw(parameters, waterDegree))
                                        .toArray(),
                                measuredKw,
                                Arrays.copyOf(new double[] {meanCop}, 1 + waterDegree + loadDegree))
                        .ifPresent(regression -> candidates.add(new Candidate(waterDegree, loadDegree, regression)));
            }
        }
        return candidates;
    }

    private ToDoubleFunction<Reading> heatKw(double[] parameters, int waterDegree) {
        PolynomialFunction byWater = new PolynomialFunction(waterCurve(parameters, waterDegree));
        PolynomialFunction byLoad = new PolynomialFunction(loadCurve(parameters, waterDegree));
        return reading -> capacity.nominalKw()
                / parameters[0]
                * byWater.value(COOLING_WATER.aboveRated(reading))
                * byLoad.value(load.aboveRated(reading));
    }

    private static double[] waterCurve(double[] parameters, int waterDegree) {
        double[] curve = Arrays.copyOf(parameters, waterDegree + 1);
        curve[0] = 1;
        return curve;
    }

    private static double[] loadCurve(double[] parameters, int waterDegree) {
        double[] curve = Arrays.copyOfRange(parameters, waterDegree, waterDegree + MOST_LOAD_DEGREE + 1);
        curve[0] = 1;
        curve[1] += 1;
        return curve;
    }

    private static void range(String name, Influence influence, List<Reading> steady, AbsorptionFit fit) {
        DoubleSummaryStatistics values =
                steady.stream().mapToDouble(influence.quantity()).summaryStatistics();
        if (Double.isNaN(values.getMin())) {
            return;
        }
        fit.figure(name, List.of(values.getMin(), values.getMax()));
        if (Math.max(values.getMin() - influence.rated(), influence.rated() - values.getMax())
                > influence.resolution()) {
            fit.note("No line has " + influence.name() + " near its rated " + (int) influence.rated()
                    + ", so the keys describe the lines' range, and the rating point is extrapolated.");
        }
    }
}
