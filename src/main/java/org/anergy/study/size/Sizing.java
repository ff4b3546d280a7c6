package org.anergy.study.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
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
 * How many metres the fields need under each way of running them, and how many cost least. A life under the rules is
 * quick, so their sizes are searched with lives alone. For planned operation, estimates of one year each find the
 * sizes, and plans of the whole life then decide.
 */
public final class Sizing implements Question {
    /** The first sizes, as shares of the pilot's. That needs no backup at all, so less mostly serves. */
    private static final double[] FIRST_SHARES = {0.85, 0.7, 1};

    /** A larger size shows whether more metres pay. */
    private static final double GENEROUS_SHARE = 1.3;

    /** With more backup than this, an estimate overstates the cost by as much as a step of size changes it. */
    private static final double TRUSTED_BACKUP_PERCENT = 1;

    private final Network network;
    private final Approach approach;
    private final Criterion criterion;
    private final int years;
    private final Drilling drilling;
    private final Pilot pilot;
    private final List<String> regenerators;
    private final List<Running> runnings;
    private final Map<Probe, Case> asked = new LinkedHashMap<>();

    /** Runs the {@link Pilot}, which takes a few seconds. */
    public Sizing(NetworkFile file, SizeLimits limits, Criterion criterion, Approach approach) {
        if (approach.method() instanceof Method.Published) {
            throw new InputException("The published method plans no life. Size with the default method or the rules.");
        }
        network = file.network();
        this.approach = approach;
        this.criterion = criterion;
        years = Lifetime.years(network, criterion.years());
        drilling = new Drilling(file.document(), network.fields(), limits, criterion.stepPercent() / 100);
        regenerators = network.sources().stream()
                .map(Source::id)
                .filter(id ->
                        file.document().number("sources." + id + ".gasPerKw").orElse(0) == 0)
                .toList();
        runnings = Stream.of(Running.values())
                .filter(running -> running.byRules() || !approach.method().equals(Method.RULES))
                .filter(running -> !running.shutsSources() || !regenerators.isEmpty())
                .toList();
        pilot = new Pilot(drilling, years, approach);
    }

    @Override
    public boolean needsScatter() {
        return false;
    }

    /** An estimate starts from the first of its kind. A life starts from nothing, as it would under {@code plan}. */
    @Override
    public Optional<Case> neighbour(Case later, Case first) {
        Probe probe = probeOf(later.name());
        return asked.keySet().stream()
                .filter(other -> !probe.wholeLife() && other.running() == probe.running())
                .findFirst()
                .filter(other -> !other.equals(probe))
                .map(this::caseOf);
    }

    @Override
    public List<Case> cases(Outcomes known) {
        Trials trials = trials(known);
        List<Running> open =
                runnings.stream().filter(running -> !trials.hasFailed(running)).toList();
        List<Probe> next =
                open.stream().flatMap(running -> quickProbes(running, trials)).toList();
        if (next.isEmpty()) {
            next = open.stream()
                    .filter(running -> !running.byRules())
                    .flatMap(running -> plannedLives(running, trials).map(size -> new Probe(running, size, true)))
                    .toList();
        }
        return Stream.concat(
                        known.all().stream().map(Outcome::of), next.stream().map(this::caseOf))
                .toList();
    }

    /** The rules' lives, or the estimates of a planned way. */
    private Stream<Probe> quickProbes(Running running, Trials trials) {
        boolean wholeLife = running.byRules();
        SizeSearch search = trials.search(running, wholeLife);
        Stream<Integer> sizes = search.tried().isEmpty()
                ? firstSizes(running)
                : search
                        .towardsSmallest()
                        .or(() -> isMain(running) ? search.towardsCheapest() : Optional.empty())
                        .stream();
        return sizes.map(size -> new Probe(running, size, wholeLife));
    }

    private Stream<Integer> firstSizes(Running running) {
        int centre = Math.min(drilling.top(), pilot.size());
        return DoubleStream.concat(
                        DoubleStream.of(FIRST_SHARES),
                        isMain(running) ? DoubleStream.of(GENEROUS_SHARE) : DoubleStream.empty())
                .mapToObj(share -> drilling.scaled(centre, share))
                .distinct();
    }

    /** They begin with a pair of sizes that should lie on either side of the smallest that serves. */
    private Stream<Integer> plannedLives(Running running, Trials trials) {
        SizeSearch estimated = trials.search(running, false);
        SizeSearch search = trials.search(running, true);
        if (search.tried().isEmpty()) {
            // An estimate errs on the large side, and planning seldom needs more than the rules.
            Optional<Integer> byRules = trials.search(
                            running.shutsSources() ? Running.RULES_NO_SOURCES : Running.RULES, true)
                    .smallest();
            return Stream.concat(estimated.smallest().stream(), byRules.stream())
                    .min(Comparator.naturalOrder())
                    .map(size -> Stream.of(size, Math.max(0, size - 1)).distinct())
                    .orElse(Stream.of(drilling.top()));
        }
        return search
                .towardsSmallest()
                .or(() -> isMain(running) ? towardsCheapestLife(running, trials) : Optional.empty())
                .stream();
    }

    /**
     * An estimate's cost is near the life's where backup hardly runs, so there it stands in for all but the cheapest.
     */
    private Optional<Integer> towardsCheapestLife(Running running, Trials trials) {
        SizeSearch lives = trials.search(running, true);
        NavigableMap<Integer, SizeSearch.Result> known = new TreeMap<>(lives.tried());
        trials.of(running, false)
                .filter(estimate -> estimate.probe().size() > lives.smallest().orElse(drilling.top())
                        && !estimate.leavesDemandUnmet()
                        && estimate.worstBackupPercent() <= TRUSTED_BACKUP_PERCENT)
                .forEach(estimate ->
                        known.putIfAbsent(estimate.probe().size(), new SizeSearch.Result(true, estimate.yearlyCost())));
        SizeSearch search = new SizeSearch(known, drilling.top());
        return search.cheapest()
                .filter(size -> !lives.tried().containsKey(size))
                .or(search::towardsCheapest);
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
            for (String id : probe.running().shutsSources() ? regenerators : List.<String>of()) {
                // It stays in its place, since a loop may run through it.
                document = document.with("sources." + id + ".maxHeatingKw", "0")
                        .with("sources." + id + ".maxCoolingKw", "0");
            }
            return new Case(
                    (probe.wholeLife() ? "" : "estimate-") + probe.running().key + "-" + drilling.label(probe.size()),
                    drilling.words(probe.size()) + " under " + probe.running().words
                            + (probe.wholeLife() ? ", for the whole life" : ", estimated from one typical year"),
                    document,
                    probe.running().byRules()
                            ? approach.withMethod(Method.RULES).withLivesAlone()
                            : approach);
        });
    }

    private Probe probeOf(String name) {
        return asked.entrySet().stream()
                .filter(entry -> entry.getValue().name().equals(name))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private Trials trials(Outcomes known) {

        return new Trials(
                known.all().stream()
                        .map(outcome -> new TriedSize(probeOf(outcome.name()), outcome, network, criterion))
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
        if (runnings.contains(Running.PLANNED)) {
            sentences.add("A case named estimate is one typical year on ground that is already cooled or warmed."
                    + " It overstates the" + " backup of a small field, so only a plan of the whole life decides.");
        }
        return new SizeTable(drilling, trials, findings).answer("Field size for " + network.name(), sentences);
    }
}
