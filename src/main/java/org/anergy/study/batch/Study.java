package org.anergy.study.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.input.Memo;
import org.anergy.report.StudyTable;

/**
 * Works through a question in a folder. Cases that the folder holds for the same input are not planned again.
 *
 * <p>The first round's cases are those that need no outcome. Only they are shared out among shards. A case
 * starts from its {@linkplain Question#neighbour neighbour} wherever it is planned, so all runs give it the same plan.
 */
public final class Study {
    /** Two more plans give a rough figure for the scatter at a cost that a small study can bear. */
    private static final int FURTHER_SEEDS = 2;

    private final Question question;
    private final Path folder;
    private final Workers workers;
    private final Fingerprints fingerprints = new Fingerprints();
    private final Memo memo = new Memo();
    private final Map<String, CaseFolder> folders = new HashMap<>();
    private final Map<CaseFolder, Outcome> outcomes = new HashMap<>();
    private final Case first;
    private final List<CaseFolder> repeats;
    private final List<CaseFolder> firstRound;

    public Study(Question question, Path folder, Workers workers) {
        this.question = question;
        this.folder = folder;
        this.workers = workers;
        first = question.cases(Outcomes.NONE).get(0);
        repeats = IntStream.rangeClosed(1, question.needsScatter() ? FURTHER_SEEDS : 0)
                .mapToObj(step -> repeat(step))
                .toList();
        firstRound =
                Stream.concat(cases(Outcomes.NONE).stream(), repeats.stream()).toList();
    }

    /** Plans what is missing or has failed before, and answers. Empty if it was stopped. */
    public Optional<StudyTable> run() throws IOException {
        return complete(firstRound) ? finish() : Optional.empty();
    }

    /** Plans one shard's cases, and gives their outcomes. Empty if it was stopped. */
    public Optional<List<Outcome>> run(Shard shard) throws IOException {
        List<CaseFolder> own = IntStream.range(0, firstRound.size())
                .filter(index -> Shard.holding(index, shard.count()).equals(shard))
                .mapToObj(firstRound::get)
                .toList();
        return complete(own) ? Optional.of(outcomesOf(own)) : Optional.empty();
    }

    /**
     * Takes what so many shards have left, plans the cases that follow from it, and answers. Empty if it was stopped.
     *
     * @throws InputException if a shard has not finished, or the input has changed since
     */
    public Optional<StudyTable> collect(int shards) throws IOException {
        List<Optional<Outcome>> found = workers.map(firstRound, CaseFolder::read);
        SortedSet<Integer> unfinished = new TreeSet<>();
        for (int index = 0; index < found.size(); index++) {
            if (found.get(index).isPresent()) {
                outcomes.put(firstRound.get(index), found.get(index).get());
            } else {
                unfinished.add(Shard.holding(index, shards).number());
            }
        }
        if (!unfinished.isEmpty()) {
            throw new InputException(folder + ": " + (found.size() - outcomes.size()) + " of " + found.size()
                    + " plans are missing, or were made from other input or by another build of Anergy. Run "
                    + (shards == 1 ? "the study" : "these of the " + shards + " shards") + " again"
                    + (shards == 1
                            ? "."
                            : unfinished.stream().map(String::valueOf).collect(Collectors.joining(",", ": ", "."))));
        }
        return finish();
    }

    private Optional<StudyTable> finish() throws IOException {
        List<CaseFolder> cases = cases(Outcomes.NONE);
        for (List<CaseFolder> next = cases(known(cases)); !next.equals(cases); next = cases(known(cases))) {
            if (!complete(next)) {
                return Optional.empty();
            }
            cases = next;
        }
        Inheritance.settle(question, cases, outcomes, workers);
        Outcomes all = known(cases);
        return workers.stopped()
                ? Optional.empty()
                : Optional.of(Ranking.table(question.answer(all), all, question.needsScatter()));
    }

    /** Gives every case an outcome, and tells whether that was done before any request to stop. */
    private boolean complete(List<CaseFolder> cases) throws IOException {
        List<CaseFolder> open =
                cases.stream().filter(asked -> !outcomes.containsKey(asked)).toList();
        List<Optional<Outcome>> found = workers.map(open, CaseFolder::read);
        for (int index = 0; index < open.size(); index++) {
            CaseFolder asked = open.get(index);
            found.get(index).filter(Outcome::planned).ifPresent(outcome -> outcomes.put(asked, outcome));
        }
        List<CaseFolder> missing =
                open.stream().filter(asked -> !outcomes.containsKey(asked)).toList();
        int kept = open.size() - missing.size();
        workers.report("Plans to make: " + missing.size() + (kept > 0 ? ". Kept from an earlier run: " + kept : ""));
        outcomes.putAll(workers.plan(missing));
        return outcomes.keySet().containsAll(cases);
    }

    private List<CaseFolder> cases(Outcomes known) {
        return question.cases(known).stream().map(this::folderOf).toList();
    }

    private CaseFolder folderOf(Case asked) {
        CaseFolder known = folders.get(asked.name());
        if (known == null) {
            CaseFolder neighbour = asked.name().equals(first.name())
                    ? null
                    : question.neighbour(asked, first)
                            .filter(other -> asked.approach().canStartFrom(other.approach()))
                            .map(this::folderOf)
                            .orElse(null);
            known = new CaseFolder(asked, folder.resolve("cases").resolve(asked.name()), neighbour, fingerprints, memo);
            folders.put(asked.name(), known);
        }
        return known;
    }

    private CaseFolder repeat(int step) {
        long seed = first.approach().seed() + step;
        Case again = new Case(
                "seed-" + seed,
                first.description(),
                first.document(),
                first.approach().withSeed(seed));
        return new CaseFolder(again, folder.resolve("scatter").resolve(again.name()), null, fingerprints, memo);
    }

    private Outcomes known(List<CaseFolder> cases) {
        return new Outcomes(outcomesOf(cases), outcomesOf(repeats));
    }

    private List<Outcome> outcomesOf(List<CaseFolder> cases) {
        return cases.stream()
                .map(asked -> Objects.requireNonNull(outcomes.get(asked)))
                .toList();
    }
}
