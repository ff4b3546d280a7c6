package org.anergy.study.size;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses the next size to try from those that were tried. It takes it that a larger field serves where a smaller one
 * does, and that the cost has one minimum.
 *
 * @param top the number of the largest size; the smallest is 0
 */
record SizeSearch(NavigableMap<Integer, Result> tried, int top) {
    /** What a size gave. The cost is NaN where it is not known. */
    record Result(boolean serves, double cost) {}

    /** Of those that were tried. */
    Optional<Integer> smallest() {
        return serving().findFirst();
    }

    /** Of those that were tried and serve. Among equals it is the smallest. */
    Optional<Integer> cheapest() {
        return serving()
                .filter(size -> Double.isFinite(result(size).cost()))
                .min(Comparator.comparingDouble(size -> result(size).cost()));
    }

    /**
     * Empty once a size that serves stands next to one that does not, or an end of the range is reached. Until there is
     * one of each, every stride is as long as the span that was tried.
     */
    Optional<Integer> towardsSmallest() {
        int stride = Math.max(1, tried.lastKey() - tried.firstKey());
        Integer serving = smallest().orElse(null);
        if (serving == null) {
            return untried(tried.lastKey() + stride);
        }
        Integer failing = tried.lowerKey(serving);
        return untried(failing == null ? serving - stride : (failing + serving) / 2);
    }

    /** Empty once both neighbours of the cheapest size are known. Asked only when the smallest has been found. */
    Optional<Integer> towardsCheapest() {
        return cheapest().flatMap(best -> {
            Integer above = tried.higherKey(best);
            int below = Objects.requireNonNullElse(tried.lowerKey(best), best);
            if (above == null) {
                return untried(best + Math.max(1, 2 * (best - below))).or(() -> untried((below + best) / 2));
            }
            if (smallest().equals(Optional.of(best))) {
                // The cost mostly rises from the smallest size on, which its neighbour then shows at once.
                return untried(best + 1);
            }
            return untried(above - best > best - below ? (best + above) / 2 : (below + best) / 2);
        });
    }

    private Optional<Integer> untried(int size) {
        return Optional.of(Math.max(0, Math.min(top, size))).filter(within -> !tried.containsKey(within));
    }

    private Stream<Integer> serving() {
        return tried.keySet().stream().filter(size -> result(size).serves());
    }

    private Result result(int size) {
        return Objects.requireNonNull(tried.get(size));
    }
}
