package org.anergy.study.size;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.anergy.study.batch.Outcome;

/**
 * The sizes that have been tried so far.
 *
 * @param top the number of the largest size
 */
record Trials(List<TriedSize> all, int top) {
    Stream<TriedSize> of(Running running, boolean wholeLife) {
        return all.stream()
                .filter(tried -> tried.probe().running() == running
                        && tried.probe().wholeLife() == wholeLife
                        && tried.outcome().planned());
    }

    TriedSize of(Outcome outcome) {
        return all.stream()
                .filter(tried -> tried.outcome().name().equals(outcome.name()))
                .findFirst()
                .orElseThrow();
    }

    /** The plan of the whole life at a size, if there is one. */
    Optional<TriedSize> life(Running running, int size) {
        return of(running, true).filter(tried -> tried.probe().size() == size).findFirst();
    }

    /** A case without a plan says nothing about its size, so the search cannot go on from it. */
    boolean hasFailed(Running running) {
        return all.stream()
                .anyMatch(tried ->
                        tried.probe().running() == running && !tried.outcome().planned());
    }

    SizeSearch search(Running running, boolean wholeLife) {
        NavigableMap<Integer, SizeSearch.Result> results = new TreeMap<>();
        of(running, wholeLife)
                .forEach(tried ->
                        results.put(tried.probe().size(), new SizeSearch.Result(tried.serves(), tried.yearlyCost())));
        return new SizeSearch(results, top);
    }
}
