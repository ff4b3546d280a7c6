package org.anergy.study.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Objective;
import org.anergy.report.StudyTable;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;

/**
 * What each tonne of CO2 costs in operation. After the plans for least CO2 and least cost, each gap in the front is
 * planned at the CO2 price at which its two ends cost the same, the widest gaps first.
 */
public final class Pareto implements Question {
    private static final MathContext PRICE_DIGITS = new MathContext(3);

    private final String networkName;
    private final NetworkDocument document;
    private final Approach approach;
    private final int mostPlans;
    private final Case cleanest;
    private final Case cheapest;

    public Pareto(String networkName, NetworkDocument document, Approach approach, int mostPlans) {
        this.networkName = networkName;
        this.document = document;
        this.approach = approach;
        this.mostPlans = mostPlans;
        cleanest = new Case("least-co2", "The least CO2", document, approach.withObjective(Objective.CO2));
        cheapest = new Case("least-cost", "The least cost", document, approach.withObjective(Objective.cost(0)));
    }

    @Override
    public List<Case> cases(Outcomes known) {
        Map<String, Case> cases = new LinkedHashMap<>();
        List<Case> round = List.of(cleanest, cheapest);
        while (!round.isEmpty()) {
            round.forEach(asked -> cases.put(asked.name(), asked));
            if (!round.stream().allMatch(known::ended)) {
                break;
            }
            List<Outcome> front = front(cases.values().stream()
                            .flatMap(asked -> known.planOf(asked).stream())
                            .toList())
                    .items();
            round = IntStream.range(1, front.size())
                    .mapToObj(index -> front.subList(index - 1, index + 1))
                    .filter(gap -> conflict(gap.get(0), gap.get(1), known))
                    .sorted(Comparator.comparingDouble(gap -> -area(gap.get(0), gap.get(1))))
                    .map(gap -> new BigDecimal(costPerT(gap.get(0), gap.get(1)), PRICE_DIGITS).stripTrailingZeros())
                    .distinct()
                    .map(this::atPrice)
                    .filter(asked -> !cases.containsKey(asked.name()))
                    .limit(mostPlans - cases.size())
                    .toList();
        }
        return List.copyOf(cases.values());
    }

    @Override
    public Answer answer(Outcomes all) {
        Front<Outcome> front = front(all.planned());
        return new Answer(
                networkName + ": energy cost against CO2",
                List.of(
                        Answer.Column.shown("co2_price_per_t", "CO2 price a t", outcome -> {
                            Objective objective = outcome.of().approach().objective();
                            return objective.countsCost() ? objective.co2PricePerT() : null;
                        }),
                        Answer.Column.shown(StudyTable.Picture.PLACE, "Front", front::placeOf)),
                Comparator.<Outcome, Boolean>comparing(outcome -> front.placeOf(outcome) == null)
                        .thenComparingDouble(front::distance),
                front.knee().map(knee -> findings(front.items(), knee, all)).orElse(List.of()),
                StudyTable.Picture.front("emissions_t", "cost"));
    }

    private static List<String> findings(List<Outcome> front, Outcome knee, Outcomes all) {
        Outcome clean = front.get(0);
        Outcome cheap = front.get(front.size() - 1);
        if (all.planned().size() < 2) {
            return List.of();
        }
        if (!conflict(clean, cheap, all)) {
            return List.of(
                    "Cost and CO2 do not conflict here: within the planner's scatter, one plan is the best in both.");
        }
        List<String> findings = new ArrayList<>(List.of("The knee is " + knee.name() + "."));
        if (!knee.equals(cheap)) {
            findings.add("From " + cheap.name() + " to the knee, " + step(knee, cheap));
        }
        if (!knee.equals(clean)) {
            findings.add("From the knee to " + clean.name() + ", " + step(clean, knee));
        }
        return findings;
    }

    private static String step(Outcome cleaner, Outcome cheaper) {
        return Amounts.amount(cheaper.emissionsT() - cleaner.emissionsT()) + " t are avoided at "
                + Amounts.amount(costPerT(cleaner, cheaper)) + " a tonne.";
    }

    /** Whether each is clearly the better in its own figure. */
    private static boolean conflict(Outcome cleaner, Outcome cheaper, Outcomes known) {
        return !known.tie(cleaner, cheaper, Objective.CO2) && !known.tie(cleaner, cheaper, Objective.cost(0));
    }

    private static Front<Outcome> front(List<Outcome> planned) {
        return new Front<>(planned, Outcome::emissionsT, Outcome::cost);
    }

    private static double costPerT(Outcome cleaner, Outcome cheaper) {
        return (cleaner.cost() - cheaper.cost()) / (cheaper.emissionsT() - cleaner.emissionsT());
    }

    private static double area(Outcome cleaner, Outcome cheaper) {
        return (cleaner.cost() - cheaper.cost()) * (cheaper.emissionsT() - cleaner.emissionsT());
    }

    private Case atPrice(BigDecimal pricePerT) {
        return new Case(
                "price-" + pricePerT.toPlainString(),
                "The least cost with CO2 at " + pricePerT.toPlainString() + " a tonne",
                document,
                approach.withObjective(Objective.cost(pricePerT.doubleValue())));
    }
}
