package org.anergy.study.questions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.anergy.report.StudyTable;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;

/** What a comparison of configurations and one of networks tell alike. */
final class Standings {
    private Standings() {}

    static Answer answer(String title, Approach approach, List<String> findings) {
        return new Answer(
                title,
                List.of(Answer.Column.shown(
                        "reversals", "Reversals", outcome -> outcome.planned() ? reversals(outcome) : null)),
                Outcome.BEST_FIRST,
                findings,
                StudyTable.Picture.bars(approach.objective().countsCost() ? "cost" : "saving_percent"));
    }

    /** How one plan stands to another, as in "emits 3 t of CO2 more than b, and costs 20 less". */
    static String against(Outcome one, Outcome other, Outcomes all) {
        if (all.tie(one, other)) {
            return "differs from " + other.name() + " by less than the planner's scatter";
        }
        String unmet = one.leavesDemandUnmet() == other.leavesDemandUnmet()
                ? ""
                : one.leavesDemandUnmet() ? ". It leaves demand unmet" : ". It alone meets all demand";
        return "emits " + difference(one.emissionsT() - other.emissionsT(), " t of CO2") + " than " + other.name()
                + ", and costs " + difference(one.cost() - other.cost(), "") + unmet;
    }

    private static String difference(double value, String unit) {
        return Amounts.amount(Math.abs(value)) + unit + (value < 0 ? " less" : " more");
    }

    /** Of all clusters and fields in the year. */
    private static int reversals(Outcome outcome) {
        return outcome.summary()
                .path("operation")
                .path("reversals")
                .valueStream()
                .mapToInt(JsonNode::asInt)
                .sum();
    }
}
