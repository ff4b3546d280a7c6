package org.anergy.study.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkDocument;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;
import org.jspecify.annotations.Nullable;

/**
 * Which values of some keys give the best life-cycle cost and CO2. It plans a Latin hypercube of designs, and then, in
 * two rounds, the designs that a surrogate of all plans so far puts on the front. The method is that of Maragna et al.,
 * <i>Design and optimization of a geothermal absorption cooling system in a tropical climate</i>, section 4, but for
 * the rounds, which let far fewer plans do.
 */
public final class Design implements Question {
    /** The usual rule for a Gaussian process, and as many again for the whole. */
    private static final int PLANS_PER_VARIABLE = 10;

    /** A fit's work grows with the cube of this, and would soon outlast the plans. */
    private static final int MOST_PLANS = 500;

    /** Of all plans. The others go to the front, where they count most. */
    private static final double SAMPLED_SHARE = 0.6;

    /** For each round, in standard deviations: the first also looks where the surrogate is unsure. */
    private static final List<Double> OPTIMISM = List.of(1.0, 0.0);

    private final String networkName;
    private final NetworkDocument document;
    private final Approach approach;
    private final Space space;
    private final int mostPlans;
    private final List<Proposal> samples;

    /** Only to spare fitting anew each time that the cases are asked for. */
    private final Map<Evidence, List<Proposal>> rounds = new HashMap<>();

    /**
     * A design to plan.
     *
     * @param predicted unknown for a sample
     */
    record Proposal(Case asked, Space.Point point, Score predicted) {
        Trial endedAs(Outcome outcome) {
            Score score = Score.of(outcome);
            return new Trial(point, score, score.isKnown() && !outcome.leavesDemandUnmet());
        }
    }

    private record Evidence(int round, List<Trial> trials) {}

    /**
     * The question for a network.
     *
     * @param ranges each as {@code PATH=LOW:HIGH}
     * @param plans the most designs to plan; null for a number that suits the variables
     * @throws InputException if a range or the number is wrong
     */
    public Design(
            String networkName,
            NetworkDocument document,
            Approach approach,
            List<String> ranges,
            @Nullable Integer plans) {
        this.networkName = networkName;
        this.document = document;
        this.approach = approach;
        space = Space.parse(ranges, document);
        mostPlans = plans != null ? plans : Math.min(MOST_PLANS, PLANS_PER_VARIABLE * (space.axes() + 1));
        int fewestPlans = (int) Math.ceil(Surrogate.fewestDesigns(space.axes()) / SAMPLED_SHARE);
        if (mostPlans < fewestPlans || mostPlans > MOST_PLANS) {
            throw new InputException("--plans is " + mostPlans + ", but for so many variables it must be from "
                    + fewestPlans + " to " + MOST_PLANS + ".");
        }
        List<Space.Point> points =
                LatinHypercube.spread((int) Math.round(SAMPLED_SHARE * mostPlans), space.axes(), random(0)).stream()
                        .map(space::pointAt)
                        .distinct()
                        .toList();
        samples = proposals("sample", points, point -> Score.UNKNOWN);
    }

    @Override
    public List<Case> cases(Outcomes known) {
        return proposals(known).stream().map(Proposal::asked).toList();
    }

    @Override
    public Answer answer(Outcomes all) {
        return new Verdict(space, proposals(all), all).answer(networkName);
    }

    private List<Proposal> proposals(Outcomes known) {
        Map<String, Outcome> outcomes = new HashMap<>();
        known.all().forEach(outcome -> outcomes.put(outcome.name(), outcome));
        List<Proposal> proposals = new ArrayList<>(samples);
        for (int round = 1; round <= OPTIMISM.size(); round++) {
            List<Trial> trials = new ArrayList<>();
            for (Proposal proposal : proposals) {
                Outcome outcome = outcomes.get(proposal.asked().name());
                if (outcome == null) {
                    return proposals;
                }
                trials.add(proposal.endedAs(outcome));
            }
            proposals.addAll(rounds.computeIfAbsent(new Evidence(round, trials), this::refine));
        }
        return proposals;
    }

    private List<Proposal> refine(Evidence evidence) {
        int round = evidence.round();
        int most = (mostPlans - evidence.trials().size()) / (OPTIMISM.size() - round + 1);
        return Surrogate.of(space, evidence.trials())
                .map(surrogate -> proposals(
                        "round" + round,
                        new FrontSearch(
                                        space,
                                        point -> surrogate.predict(point, OPTIMISM.get(round - 1)),
                                        random(round))
                                .propose(evidence.trials(), most),
                        point -> surrogate.predict(point, 0).score()))
                .orElse(List.of());
    }

    private List<Proposal> proposals(String stem, List<Space.Point> points, Function<Space.Point, Score> prediction) {
        List<Proposal> proposals = new ArrayList<>();
        for (Space.Point point : points) {
            List<String> assignments = space.assignments(point);
            NetworkDocument designed = document;
            for (String assignment : assignments) {
                designed = designed.with(assignment);
            }
            String name = String.format(Locale.ROOT, "%s-%02d", stem, proposals.size() + 1);
            Case asked = new Case(name, String.join(", ", assignments), designed, approach);
            proposals.add(new Proposal(asked, point, prediction.apply(point)));
        }
        return proposals;
    }

    private Random random(int round) {
        return new Random(approach.seed() * (OPTIMISM.size() + 1) + round);
    }
}
