package org.anergy.study.batch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.anergy.input.InputException;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.Plan;
import org.anergy.planning.Stage;
import org.anergy.report.PlannedYear;
import org.anergy.report.StoredPlan;
import org.anergy.run.Operator;
import org.anergy.run.Site;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;

/**
 * Lets a case take over the better plan of a narrower one, where that passes its own check. A search may miss such a
 * plan, and more freedom would then rank worse than less.
 */
final class Inheritance {
    /** A gain below this share of the baseline is the rounding of a stored schedule. */
    private static final double ROUNDING = 1e-6;

    private final Workers workers;
    private final Map<CaseFolder, Outcome> outcomes;
    private final Set<Attempt> tried = ConcurrentHashMap.newKeySet();

    private record Attempt(String heir, String donor, double donorsValue) {}

    private Inheritance(Workers workers, Map<CaseFolder, Outcome> outcomes) {
        this.workers = workers;
        this.outcomes = outcomes;
    }

    /** Rewrites the cases that gain, and their outcomes in the map, until none does. */
    static void settle(Question question, List<CaseFolder> cases, Map<CaseFolder, Outcome> outcomes, Workers workers)
            throws IOException {
        new Inheritance(workers, outcomes).settle(question, cases);
    }

    private void settle(Question question, List<CaseFolder> cases) throws IOException {
        boolean changed = true;
        while (changed && !workers.stopped()) {
            Outcomes all = new Outcomes(cases.stream().map(outcomes::get).toList(), List.of());
            // All reading comes before any writing, since a donor may be an heir too.
            List<Optional<List<PlannedYear>>> plans = workers.map(cases, heir -> bestFor(heir, question, all));
            changed = false;
            for (int index = 0; index < cases.size(); index++) {
                if (plans.get(index).isPresent()) {
                    outcomes.put(
                            cases.get(index),
                            cases.get(index).keep(plans.get(index).get()));
                    changed = true;
                }
            }
        }
    }

    private Optional<List<PlannedYear>> bestFor(CaseFolder heir, Question question, Outcomes all) {
        return all.planOf(heir.asked)
                .flatMap(own -> question.narrower(heir.asked, all).stream()
                        .flatMap(narrower -> all.planOf(narrower).stream())
                        .filter(donor -> Outcome.BEST_FIRST.compare(donor, own) < 0)
                        .sorted(Outcome.BEST_FIRST)
                        .filter(donor -> tried.add(new Attempt(own.name(), donor.name(), donor.minimised())))
                        .flatMap(donor -> takeOver(heir, question, own, donor).stream())
                        .findFirst());
    }

    private Optional<List<PlannedYear>> takeOver(CaseFolder heir, Question question, Outcome own, Outcome donor) {
        Site site = heir.site();
        Network network = site.file().network();
        if (network.groundRule() instanceof GroundRule.Life) {
            // A donor's folder need not hold all the hours of its life.
            return Optional.empty();
        }
        Schedule schedule;
        try {
            schedule = StoredPlan.read(network, donor.folder()).schedule();
        } catch (InputException e) {
            // It has other hours or elements, so it is no plan for this network.
            return Optional.empty();
        }
        question.adapt(network, schedule);
        Replay replay = Simulator.replay(network, schedule);
        Approach approach = heir.asked.approach();
        Objective objective = approach.objective();
        Figures figures = replay.figures();
        double value = objective.total(figures.emissionsT(), figures.cost());
        double gain = own.minimised() - value;
        boolean better = own.leavesDemandUnmet()
                ? figures.unmetKwh() < own.unmetKwh() - Outcome.UNMET_KWH
                : figures.unmetKwh() <= Outcome.UNMET_KWH && gain > ROUNDING * own.baselineSizeUnder(objective);
        if (!replay.passed() || !better) {
            return Optional.empty();
        }
        double saving = Figures.saving(value, objective.total(figures.baselineEmissionsT(), figures.baselineCost()));
        String note = "This is the plan of " + donor.name()
                + ", which passes here too and beats the one found for this case.";
        Plan plan = new Plan(
                schedule,
                replay,
                own.lowerBound(),
                List.of(new Stage(Outcome.TAKEN_OVER, saving, "passed with the plan of " + donor.name())),
                List.of(note),
                own.cutShort() || donor.cutShort());
        workers.report(own.name() + " takes over the better plan of " + donor.name());
        return Optional.of(Operator.plan(
                site,
                Past.none(network),
                1,
                (year, past, settings, progress) -> plan,
                approach.settings(1, () -> false),
                line -> {}));
    }
}
