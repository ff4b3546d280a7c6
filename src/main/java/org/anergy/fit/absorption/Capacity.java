package org.anergy.fit.absorption;

import static org.anergy.fit.absorption.Influence.CHILLED;
import static org.anergy.fit.absorption.Influence.COOLING_WATER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.anergy.fit.absorption.ChillerLog.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The most that the machine cools: a quadratic in the chilled water's and the cooling water's temperatures (equation
 * 12). Only readings with a known load show it, since {@code cooling = load capacity}.
 */
final class Capacity {
    private static final String CURVE = "capacityCurve";

    /** In the order of the curve's coefficients. */
    private static final List<Term> TERMS =
            List.of(new Term(0, 0), new Term(1, 0), new Term(0, 1), new Term(2, 0), new Term(1, 1), new Term(0, 2));

    /** The powers of the two temperatures, each counted from its rated value. */
    private record Term(int chilled, int coolingWater) {
        double at(Reading reading) {
            return Math.pow(CHILLED.aboveRated(reading), chilled)
                    * Math.pow(COOLING_WATER.aboveRated(reading), coolingWater);
        }
    }

    private record Candidate(List<Term> terms, Term degrees, Regression regression) {}

    private final List<Term> terms;
    private final double[] coefficientsKw;

    private Capacity(List<Term> terms, double... coefficientsKw) {
        this.terms = terms;
        this.coefficientsKw = coefficientsKw;
    }

    static Capacity identify(ChillerLog log, @Nullable Double nominalKw, AbsorptionFit fit) {
        List<Reading> steady = log.steady(false);
        log.source().requireEnough(steady.size(), "complete lines of steady running, with cooling and heat above 0,");
        List<Reading> loaded = withLoad(steady);
        Candidate best = candidates(loaded).stream()
                .min(Comparator.comparingDouble(
                        candidate -> candidate.regression().criterion()))
                .orElse(null);
        if (best == null) {
            return assume(steady, nominalKw, fit);
        }
        Capacity capacity = new Capacity(best.terms(), best.regression().parameters());
        if (!best.regression().estimate(0).isFirm() || steady.stream().anyMatch(reading -> capacity.kw(reading) <= 0)) {
            return assume(steady, nominalKw, fit);
        }
        if (nominalKw != null) {
            fit.note("--nominal-kw is not used, for the column load shows the capacity.");
        }
        fit.put("nominalKw", best.regression().estimate(0));
        fit.putCurve(CURVE, TERMS.size(), capacity.curve());
        fit.errors("cooling", "Kw", loaded, Reading::coolingKw, capacity::coolingKw);
        fit.errors("heldOutCooling", "Kw", withLoad(log.steady(true)), Reading::coolingKw, capacity::coolingKw);
        CHILLED.explain(CURVE, best.degrees().chilled(), 2, loaded, fit);
        COOLING_WATER.explain(CURVE, best.degrees().coolingWater(), 2, loaded, fit);
        CHILLED.warnIfInStep(COOLING_WATER, loaded, fit);
        return capacity;
    }

    double nominalKw() {
        return coefficientsKw[0];
    }

    double kw(Reading reading) {
        double kw = 0;
        for (int index = 0; index < terms.size(); index++) {
            kw += coefficientsKw[index] * terms.get(index).at(reading);
        }
        return kw;
    }

    private double coolingKw(Reading reading) {
        return reading.load() * kw(reading);
    }

    /** Over the nominal capacity, and in the temperatures themselves. */
    private double[] curve() {
        double[] curve = new double[TERMS.size()];
        for (int index = 0; index < terms.size(); index++) {
            double[] inChilled = CHILLED.inOwnUnit(power(terms.get(index).chilled()));
            double[] inCoolingWater =
                    COOLING_WATER.inOwnUnit(power(terms.get(index).coolingWater()));
            for (int one = 0; one < inChilled.length; one++) {
                for (int other = 0; other < inCoolingWater.length; other++) {
                    curve[TERMS.indexOf(new Term(one, other))] +=
                            coefficientsKw[index] / nominalKw() * inChilled[one] * inCoolingWater[other];
                }
            }
        }
        return curve;
    }

    private static double[] power(int exponent) {
        double[] polynomial = new double[exponent + 1];
        polynomial[exponent] = 1;
        return polynomial;
    }

    private static Capacity assume(List<Reading> steady, @Nullable Double nominalKw, AbsorptionFit fit) {
        double kw = nominalKw != null
                ? nominalKw
                : steady.stream().mapToDouble(Reading::coolingKw).max().orElseThrow();
        fit.put("nominalKw", kw);
        fit.putCurve(CURVE, TERMS.size(), 1);
        fit.note("The capacity is not identified, so " + CURVE + " is flat, and nominalKw is "
                + (nominalKw != null ? "as given" : "the most cooling seen, unless you give --nominal-kw")
                + ". It takes a column load, with 1 in lines at full load.");
        return new Capacity(TERMS.subList(0, 1), kw);
    }

    private static List<Reading> withLoad(List<Reading> readings) {
        return readings.stream().filter(reading -> reading.load() > 0).toList();
    }

    /** A fit for each pair of degrees that the readings can fix. */
    private static List<Candidate> candidates(List<Reading> loaded) {
        List<Candidate> candidates = new ArrayList<>();
        double[] measuredKw = loaded.stream().mapToDouble(Reading::coolingKw).toArray();
        for (int chilled = 0; !loaded.isEmpty() && chilled <= CHILLED.degree(loaded, 2); chilled++) {
            for (int coolingWater = 0; coolingWater <= COOLING_WATER.degree(loaded, 2); coolingWater++) {
                Term degrees = new Term(chilled, coolingWater);
                List<Term> terms = TERMS.stream()
                        .filter(term ->
                                term.chilled() <= degrees.chilled() && term.coolingWater() <= degrees.coolingWater())
                        .toList();
                Regression.of(
                                coefficientsKw -> loaded.stream()
                                        .mapToDouble(new Capacity(terms, coefficientsKw)::coolingKw)
                                        .toArray(),
                                measuredKw,
                                new double[terms.size()])
                        .ifPresent(regression -> candidates.add(new Candidate(terms, degrees, regression)));
            }
        }
        return candidates;
    }
}
