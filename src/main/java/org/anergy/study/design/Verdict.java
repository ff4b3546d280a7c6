package org.anergy.study.design;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.anergy.report.StudyTable;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Answer.Column;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.questions.Front;

/** What the planned designs show. No predicted figure has a say in it. */
final class Verdict {
    private static final String COST = "cost_per_mwh";
    private static final String CO2 = "kg_co2_per_mwh";

    private final Space space;
    private final Map<String, Trial> trials = new LinkedHashMap<>();
    private final Map<Trial, Outcome> outcomes = new HashMap<>();
    private final Map<Trial, Score> predictions = new HashMap<>();
    private final Front<Trial> front;
    private final List<String> surrogateFindings;

    Verdict(Space space, List<Design.Proposal> proposals, Outcomes all) {
        this.space = space;
        Map<String, Outcome> byName = all.all().stream().collect(Collectors.toMap(Outcome::name, outcome -> outcome));
        for (Design.Proposal proposal : proposals) {
            Outcome outcome = Objects.requireNonNull(byName.get(proposal.asked().name()));
            Trial trial = proposal.endedAs(outcome);
            trials.put(outcome.name(), trial);
            outcomes.put(trial, outcome);
            if (proposal.predicted().isKnown()) {
                predictions.put(trial, proposal.predicted());
            }
        }
        front = Trial.front(List.copyOf(trials.values()));
        surrogateFindings = Surrogate.of(space, List.copyOf(trials.values()))
                .map(this::validate)
                .orElse(List.of("Too few designs have figures for a surrogate, so only the samples were planned."));
    }

    Answer answer(String networkName) {
        List<Column> columns = new ArrayList<>();
        for (int axis = 0; axis < space.axes(); axis++) {
            int own = axis;
            columns.add(Column.shown(
                    space.variables().get(axis).path(),
                    space.title(axis),
                    outcome -> trial(outcome).point().values().get(own)));
        }
        columns.addAll(List.of(
                Column.shown("investment", "Investment", outcome -> outcome.number("lifeCycle", "investment")),
                Column.shown(COST, "Cost a MWh", outcome -> Score.of(outcome).costPerMwh()),
                Column.shown(
                        "predicted_" + COST,
                        "Predicted",
                        outcome -> predicted(outcome).costPerMwh()),
                Column.shown(CO2, "kg CO2 a MWh", outcome -> Score.of(outcome).kgCo2PerMwh()),
                Column.shown(
                        "predicted_" + CO2,
                        "Predicted",
                        outcome -> predicted(outcome).kgCo2PerMwh()),
                Column.shown(StudyTable.Picture.PLACE, "Front", outcome -> front.placeOf(trial(outcome)))));
        Comparator<Trial> ranking = Comparator.<Trial, Boolean>comparing(trial -> !trial.sound())
                .thenComparing(trial -> !front.items().contains(trial))
                .thenComparingDouble(front::distance)
                .thenComparingDouble(trial -> trial.score().costPerMwh());
        return new Answer(
                networkName + ": life-cycle cost against life-cycle CO2",
                columns,
                Comparator.comparing(this::trial, ranking),
                findings(),
                StudyTable.Picture.front(CO2, COST));
    }

    private List<String> findings() {
        List<String> findings = new ArrayList<>();
        front.knee()
                .ifPresentOrElse(
                        knee -> findings.addAll(describe(knee)),
                        () -> findings.add("There is no front, for no design both has figures and meets its demand."));
        long unmet =
                outcomes.values().stream().filter(Outcome::leavesDemandUnmet).count();
        if (unmet > 0) {
            findings.add(Amounts.counted(
                            (int) unmet, "design leaves demand unmet and is", "designs leave demand unmet and are")
                    + " kept off the front.");
        }
        findings.addAll(surrogateFindings);
        findings.add("Ties and scatter concern a year's operation alone. Designs that tie may differ over their life.");
        return findings;
    }

    private List<String> describe(Trial knee) {
        Trial cleanest = front.items().get(0);
        Trial cheapest = front.items().get(front.items().size() - 1);
        List<String> findings = new ArrayList<>();
        findings.add(
                (cleanest.equals(cheapest) ? "Cost and CO2 do not conflict here: the best in both is " : "The knee is ")
                        + named(knee) + ": " + outcome(knee).of().description() + ".");
        if (!cleanest.equals(cheapest)) {
            findings.add("The cheapest is " + named(cheapest) + ".");
            findings.add("The cleanest is " + named(cleanest) + ".");
        }
        if (!knee.equals(cheapest)) {
            findings.add("From the cheapest to the knee, " + step(cheapest, knee));
        }
        if (!knee.equals(cleanest)) {
            findings.add("From the knee to the cleanest, " + step(knee, cleanest));
        }
        findings.add("The baseline comes to " + Score.ofBaseline(outcome(knee)).inWords() + ".");
        Stream.of(knee, cheapest, cleanest).distinct().flatMap(this::rangeEnds).forEach(findings::add);
        String unpriced = listed(knee, "unpriced");
        if (!unpriced.isEmpty()) {
            findings.add(
                    "Warning: the costs leave out what has no price, and so favour small plant: " + unpriced + ".");
        }
        if (!listed(knee, "assumptions").isEmpty()) {
            findings.add("Assumptions stand in for what \"economics\" leaves out, with any money in euros;"
                    + " each case's summary.json lists them.");
        }
        return findings;
    }

    private static String step(Trial cheaper, Trial cleaner) {
        return "a tonne avoided costs " + Amounts.amount(cheaper.score().costPerTonneTo(cleaner.score())) + ".";
    }

    /** A sentence if a range may have held the design back, and else none. */
    private Stream<String> rangeEnds(Trial trial) {
        String titles = IntStream.range(0, space.axes())
                .filter(axis -> space.variables()
                        .get(axis)
                        .isAtAnEnd(trial.point().values().get(axis)))
                .mapToObj(space::title)
                .collect(Collectors.joining(" and "));
        return titles.isEmpty()
                ? Stream.empty()
                : Stream.of(outcome(trial).name() + " lies at an end of the range of " + titles
                        + ", so a wider range may hold better designs.");
    }

    /** A sample was planned before there was a surrogate, so its prediction is that of one fitted without it. */
    private List<String> validate(Surrogate surrogate) {
        CrossValidation cost = surrogate.validate(Score::costPerMwh);
        CrossValidation co2 = surrogate.validate(Score::kgCo2PerMwh);
        List<Trial> scored = surrogate.scored();
        for (int index = 0; index < scored.size(); index++) {
            predictions.putIfAbsent(scored.get(index), new Score(cost.prediction(index), co2.prediction(index)));
        }
        String error = "The surrogate's cross-validated error is "
                + new Score(cost.rmsError(), co2.rmsError()).inWords()
                + " (RMS), or " + Amounts.percent(cost.errorShare()) + " and " + Amounts.percent(co2.errorShare())
                + " of the " + scored.size() + " designs' standard deviation.";
        return cost.isPoor() || co2.isPoor()
                ? List.of(
                        error,
                        "Warning: the surrogate is poor. The plans are real, but better designs may have been missed."
                                + " Raise --plans, or narrow the ranges.")
                : List.of(error);
    }

    private String listed(Trial trial, String key) {
        JsonNode list = outcome(trial).summary().path("lifeCycle").path(key);
        return StreamSupport.stream(list.spliterator(), false)
                .map(JsonNode::asText)
                .collect(Collectors.joining(", "));
    }

    private String named(Trial trial) {
        return outcome(trial).name() + ", at " + trial.score().inWords();
    }

    private Score predicted(Outcome outcome) {
        return predictions.getOrDefault(trial(outcome), Score.UNKNOWN);
    }

    private Trial trial(Outcome outcome) {
        return Objects.requireNonNull(trials.get(outcome.name()));
    }

    private Outcome outcome(Trial trial) {
        return Objects.requireNonNull(outcomes.get(trial));
    }
}
