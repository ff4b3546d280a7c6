package org.anergy.study.size;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.anergy.analysis.lifecycle.LifeCycle;
import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Network;
import org.anergy.network.Source;
import org.anergy.report.format.Amounts;
import org.anergy.run.Method;
import org.anergy.study.batch.Answer;
import org.anergy.study.batch.Approach;
import org.anergy.study.batch.Case;
import org.anergy.study.batch.Outcome;
import org.anergy.study.batch.Outcomes;
import org.anergy.study.batch.Question;

/**
 * How many metres the fields need under each way of running them, and how many cost least. Estimates of one year each
 * find the sizes, and plans of the whole life then decide.
 */
public final class Sizing implements Question {
    /** The first estimates, as shares of the pilot's size. Planning and sources mostly need less than that. */
    private static final double[] FIRST_SHARES = {0.7, 0.85, 1, 1.3};

    private final Network network;
    private final Approach approach;
    private final Criterion criterion;
    private final int years;
    private final Drilling drilling;
    private final Pilot pilot;
    private final List<String> regenerators;
    private final List<Running> runnings = new ArrayList<>();
    private final Map<Probe, Case> asked = new LinkedHashMap<>();

    /** Runs the {@link Pilot}, which takes a few seconds. */
    public Sizing(NetworkFile file, SizeLimits limits, Criterion criterion, Approach approach) {
        if (approach.method() instanceof Method.Published) {
            throw new InputException("The published method plans no life. Size with the default method or the rules.");
        }
        network = file.network();
        this.approach = approach.withLivesAlone();
        this.criterion = criterion;
        years = Lifetime.years(network, criterion.years());
        drilling = new Drilling(file.document(), network.fields(), limits, criterion.stepPercent() / 100);
        regenerators = network.sources().stream()
                .map(Source::id)
                .filter(id ->
                        file.document().number("sources." + id + ".gasPerKw").orElse(0) == 0)
                .toList();
        if (!approach.method().equals(Method.RULES)) {
            runnings.add(Running.PLANNED);
            if (!regenerators.isEmpty()) {
                runnings.add(Running.NO_SOURCES);
            }
        }
        runnings.add(Running.RULES);
        pilot = new Pilot(drilling, years, approach);
    }

    @Override
    public boolean needsScatter() {
        return false;
    }

    @Override
    public List<Case> cases(Outcomes known) {
        Trials trials = trials(known);
        List<Probe> next = runnings.stream()
                .flatMap(running -> estimates(running, trials).map(size -> new Probe(running, size, false)))
                .toList();
        if (next.isEmpty()) {
            // The lives wait for all estimates, since a round lasts as long as its longest plan.
            next = runnings.stream()
                    .flatMap(running -> lives(running, trials).map(size -> new Probe(running, size, true)))
                    .toList();
        }
        return Stream.concat(
                        known.all().stream().map(Outcome::of), next.stream().map(this::caseOf))
                .toList();
    }

    private Stream<Integer> estimates(Running running, Trials trials) {
        if (trials.hasFailed(running)) {
            return Stream.empty();
        }
        SizeSearch search = trials.search(running, false);
        if (search.tried().isEmpty()) {
            int centre = Math.min(drilling.top(), pilot.size());
            return DoubleStream.of(FIRST_SHARES)
                    .mapToObj(share -> drilling.scaled(centre, share))
                    .distinct();
        }
        return search
                .towardsSmallest()
                .or(() -> isMain(running) ? search.towardsCheapest() : Optional.empty())
                .stream();
    }

    private Stream<Integer> lives(Running running, Trials trials) {
        if (trials.hasFailed(running)) {
            return Stream.empty();
        }
        SizeSearch estimated = trials.search(running, false);
        SizeSearch search = trials.search(running, true);
        if (search.tried().isEmpty()) {
            return estimated
                    .smallest()
                    .map(size -> Stream.of(size, Math.max(0, size - 1)).distinct())
                    .orElse(Stream.of(drilling.top()));
        }
        return search
                .towardsSmallest()
                .or(() -> estimated
                        .cheapest()
                        .filter(size -> isMain(running)
                                && !estimated.smallest().equals(Optional.of(size))
                                && size > search.smallest().orElse(drilling.top())
                                && !search.tried().containsKey(size)))
                .stream();
    }

    /** The cheapest field is sought only for the way in which the network is meant to run. */
    private boolean isMain(Running running) {
        return running == runnings.get(0) && LifeCycle.unpriced(network).isEmpty();
    }

    private Case caseOf(Probe probe) {
        return asked.computeIfAbsent(probe, absent -> {
            NetworkDocument document = probe.wholeLife()
                    ? drilling.document(probe.size()).with("groundRule", "{type: life, years: " + years + "}")
                    : pilot.typicalYear(probe.size());
            for (String id : probe.running() == Running.NO_SOURCES ? regenerators : List.<String>of()) {
                // It stays in its place, since a loop may run through it.
                document = document.with("sources." + id + ".maxHeatingKw", "0")
                        .with("sources." + id + ".maxCoolingKw", "0");
            }
            return new Case(
                    (probe.wholeLife() ? "" : "estimate-") + probe.running().key + "-" + drilling.label(probe.size()),
                    drilling.words(probe.size()) + " under " + probe.running().words
                            + (probe.wholeLife() ? ", for the whole life" : ", estimated from one typical year"),
                    document,
                    probe.running() == Running.RULES ? approach.withMethod(Method.RULES) : approach);
        });
    }

    private Trials trials(Outcomes known) {
        Map<String, Probe> probes = new HashMap<>();
        asked.forEach((probe, each) -> probes.put(each.name(), probe));
        return new Trials(
                known.all().stream()
                        .map(outcome -> new TriedSize(
                                Objects.requireNonNull(probes.get(outcome.name())), outcome, network, criterion))
                        .toList(),
                drilling.top());
    }

    @Override
    public Answer answer(Outcomes all) {
        Trials trials = trials(all);
        SizeFindings findings = new SizeFindings(network, drilling, trials, runnings);
        List<String> sentences = new ArrayList<>(findings.sizes());
        sentences.addAll(regenerators.isEmpty() ? findings.withoutSource(pilot) : findings.worthOf(regenerators));
        sentences.addAll(drilling.leftOut());
        sentences.add("A field serves if every limit holds and all demand is met for "
                + Amounts.counted(years, "year", "years") + ", and in no year backup serves more than "
                + Spelling.plain(criterion.maxBackupPercent()) + "% of the demand for want of the ground.");
        sentences.add("A case named estimate is one typical year on ground that is already cooled or warmed. Only a"
                + " plan of the whole life decides.");
        return new SizeTable(drilling, trials, findings).answer("Field size for " + network.name(), sentences);
    }
}
