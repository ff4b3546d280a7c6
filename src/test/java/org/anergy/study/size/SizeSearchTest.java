package org.anergy.study.size;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SizeSearchTest {
    private static final int TOP = 60;

    private static SizeSearch finished(
            IntPredicate serves, IntToDoubleFunction cost, boolean cheapestToo, int... first) {
        NavigableMap<Integer, SizeSearch.Result> tried = new TreeMap<>();
        IntConsumer attempt =
                size -> assertThat(tried.put(size, new SizeSearch.Result(serves.test(size), cost.applyAsDouble(size))))
                        .isNull();
        IntStream.of(first).forEach(attempt);
        SizeSearch search = new SizeSearch(tried, TOP);
        while (true) {
            Optional<Integer> next =
                    search.towardsSmallest().or(() -> cheapestToo ? search.towardsCheapest() : Optional.empty());
            if (next.isEmpty()) {
                return search;
            }
            attempt.accept(next.get());
        }
    }

    @Test
    void findsEveryThresholdAndShowsThatTheSizeBelowFails() {
        for (int threshold = 0; threshold <= TOP; threshold++) {
            int least = threshold;
            SizeSearch search = finished(size -> size >= least, size -> size, false, 29, 30);

            assertThat(search.smallest()).contains(least);
            assertThat(search.tried()).containsKey(Math.max(0, least - 1)).hasSizeLessThanOrEqualTo(12);
        }
    }

    @Test
    void aRightGuessNeedsNoFurtherTry() {
        assertThat(finished(size -> size >= 30, size -> size, false, 29, 30).tried())
                .hasSize(2);
    }

    @Test
    void triesTheLargestSizeBeforeItGivesUp() {
        SizeSearch search = finished(size -> false, size -> size, true, 3);

        assertThat(search.smallest()).isEmpty();
        assertThat(search.cheapest()).isEmpty();
        assertThat(search.tried()).containsKey(TOP);
    }

    @Test
    void findsEveryMinimumOfCostAmongTheSizesThatServe() {
        for (int place = 0; place <= TOP + 5; place++) {
            double best = place + 0.1;
            SizeSearch search = finished(size -> size >= 20, size -> Math.abs(size - best), true, 15, 19, 22, 27);

            assertThat(search.cheapest()).as("minimum at %d", place).contains(Math.max(20, Math.min(TOP, place)));
            assertThat(search.tried()).hasSizeLessThanOrEqualTo(20);
        }
    }
}
