package org.anergy.study.design;

import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Outcome;

/** What a delivered MWh costs and emits over the plant's life, as planned or as predicted. */
record Score(double costPerMwh, double kgCo2PerMwh) {
    static final Score UNKNOWN = new Score(Double.NaN, Double.NaN);

    static Score of(Outcome outcome) {
        return new Score(outcome.number("lifeCycle", "costPerMwh"), outcome.number("lifeCycle", "kgCo2PerMwh"));
    }

    static Score ofBaseline(Outcome outcome) {
        return new Score(
                outcome.number("lifeCycle", "baseline", "costPerMwh"),
                outcome.number("lifeCycle", "baseline", "kgCo2PerMwh"));
    }

    boolean isKnown() {
        return Double.isFinite(costPerMwh) && Double.isFinite(kgCo2PerMwh);
    }

    /** What each tonne costs that a cleaner design avoids. */
    double costPerTonneTo(Score cleaner) {
        return 1000 * (cleaner.costPerMwh - costPerMwh) / (kgCo2PerMwh - cleaner.kgCo2PerMwh);
    }

    String inWords() {
        return Amounts.amount(costPerMwh) + " a MWh in cost and " + Amounts.amount(kgCo2PerMwh) + " kg in CO2";
    }
}
