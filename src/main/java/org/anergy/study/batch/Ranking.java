package org.anergy.study.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.report.StudyTable;
import org.anergy.report.format.Amounts;
import org.anergy.simulation.Figures;
import org.anergy.study.batch.Answer.Column;
import org.jspecify.annotations.Nullable;

/** Lays a question's answer and the figures that every study has into one ranked table. */
final class Ranking {
    private Ranking() {}

    static StudyTable table(Answer answer, Outcomes all, boolean withScatter) {
        List<Outcome> ranked = all.planned().stream().sorted(answer.ranking()).toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.shown(
                        StudyTable.RANK, "Rank", outcome -> outcome.planned() ? ranked.indexOf(outcome) + 1 : null),
                Column.shown(StudyTable.CASE, "Case", Outcome::name),
                Column.shown("emissions_t", "CO2, t", Outcome::emissionsT),
                Column.shown("saving_percent", "Saving, %", Outcome::savingPercent),
                Column.shown("cost", "Energy cost", Outcome::cost)));
        columns.addAll(answer.columns());
        columns.addAll(List.of(
                Column.shown(StudyTable.TIE, "Ties with", outcome -> withScatter ? tie(outcome, ranked, all) : null),
                Column.filed("max_saving_percent", "No plan saves more, %", Ranking::maxSavingPercent),
                new Column(
                        new StudyTable.Heading(
                                StudyTable.UNMET, "Unmet, kWh", ranked.stream().anyMatch(Outcome::leavesDemandUnmet)),
                        Outcome::unmetKwh),
                Column.filed(
                        "life_cycle_cost_per_mwh",
                        "Life-cycle cost a MWh",
                        outcome -> outcome.number("lifeCycle", "costPerMwh")),
                Column.filed(
                        "life_cycle_kg_co2_per_mwh",
                        "Life-cycle CO2, kg/MWh",
                        outcome -> outcome.number("lifeCycle", "kgCo2PerMwh")),
                Column.filed(StudyTable.STATUS, "Status", Ranking::status),
                Column.filed(
                        StudyTable.DESCRIPTION,
                        "Description",
                        outcome -> outcome.of().description()),
                Column.filed(StudyTable.FAILURE, "Failure", Outcome::failure)));
        List<Map<String, Object>> rows = Stream.concat(
                        ranked.stream(), all.all().stream().filter(outcome -> !outcome.planned()))
                .map(outcome -> row(outcome, columns))
                .toList();
        return new StudyTable(
                answer.title(),
                columns.stream().map(Column::heading).toList(),
                rows,
                answer.findings(),
                notes(all, withScatter),
                answer.picture());
    }

    private static Map<String, Object> row(Outcome outcome, List<Column> columns) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (Column column : columns) {
            Object value = column.value().apply(outcome);
            if (value != null && !(value instanceof Double number && !Double.isFinite(number))) {
                row.put(column.heading().key(), value);
            }
        }
        return row;
    }

    /** The best case above this one that cannot be told from it. */
    private static @Nullable String tie(Outcome outcome, List<Outcome> ranked, Outcomes all) {
        return ranked.stream()
                .limit(Math.max(0, ranked.indexOf(outcome)))
                .filter(better -> all.tie(better, outcome))
                .map(Outcome::name)
                .findFirst()
                .orElse(null);
    }

    private static double maxSavingPercent(Outcome outcome) {
        return 100 * Figures.saving(outcome.number("lowerBoundT"), outcome.number("baselineEmissionsT"));
    }

    private static String status(Outcome outcome) {
        return !outcome.planned()
                ? StudyTable.FAILED
                : outcome.cutShort() ? "cut short" : outcome.takenOver() ? "taken over" : "checked";
    }

    private static List<String> notes(Outcomes all, boolean withScatter) {
        List<String> notes = new ArrayList<>();
        String first = all.all().get(0).name();
        if (withScatter) {
            notes.add(
                    all.seeds() > 1
                            ? "The planner's scatter is about " + Amounts.fixed(100 * all.scatter(), 2)
                                    + " points, from "
                                    + all.seeds() + " seeds of " + first
                                    + ". Cases that tie differ by less, so their order means nothing."
                            : "The planner's scatter could not be measured, since " + first + " failed.");
        }
        long cut = all.planned().stream().filter(Outcome::cutShort).count();
        if (cut > 0) {
            notes.add("The time limit cut " + Amounts.counted((int) cut, "plan", "plans")
                    + " short, so the ranking may change with more time.");
        }
        long warned = all.planned().stream().filter(Outcome::hasWarnings).count();
        if (warned > 0) {
            notes.add(Amounts.counted((int) warned, "case has", "cases have") + " warnings; see each one's report.");
        }
        return notes;
    }
}
