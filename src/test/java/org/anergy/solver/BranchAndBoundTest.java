package org.anergy.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.anergy.solver.MilpRun.Ending;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);
    private static final int ITEMS = 18;

    @Test
    void theOptimumIsThatOfTryingEveryChoice() {
        LinearModel model = split();
        BranchAndBound.Result result = BranchAndBound.solve(model, new MilpLimits(0, Long.MAX_VALUE, AMPLE));

        int[][] weights = weights();
        double least = Double.MAX_VALUE;
        for (int choice = 0; choice < 1 << ITEMS; choice++) {
            double cost = 100;
            for (int[] row : weights) {
                int miss = -Arrays.stream(row).sum() / 2;
                for (int item = 0; item < ITEMS; item++) {
                    miss += ((choice >> item) & 1) * row[item];
                }
                cost += Math.abs(miss);
            }
            least = Math.min(least, cost);
        }
        assertThat(result.solution().objective()).isCloseTo(least, within(1e-4));
        assertThat(result.run().status()).isEqualTo(Ending.OPTIMAL);
        assertThat(result.run().nodes()).isGreaterThan(20);
    }

    @Test
    void aSearchThatALimitEndsIsNotOptimalAndRepeatsItself() {
        MilpLimits few = new MilpLimits(0, 20, AMPLE);
        BranchAndBound.Result result = BranchAndBound.solve(split(), few);
        assertThat(result.run().status()).isEqualTo(Ending.NODE_LIMIT);
        assertThat(result.run().nodes()).isEqualTo(20);
        assertThat(result.run().gap()).isPositive();
        assertThat(result.solution().status()).isEqualTo(Solution.Status.FEASIBLE);
        assertThat(BranchAndBound.solve(split(), few).solution().values())
                .isEqualTo(result.solution().values());

        MilpRun loose =
                BranchAndBound.solve(split(), new MilpLimits(0.9, 1000, AMPLE)).run();
        assertThat(loose.status()).isEqualTo(Ending.GAP_LIMIT);
        assertThat(BranchAndBound.solve(split(), new MilpLimits(0, 1, Duration.ZERO))
                        .run()
                        .status())
                .isEqualTo(Ending.TIME_LIMIT);
    }

    @Test
    void aStopEndsASearchThatWouldTakeDays() {
        MilpLimits stopped = new MilpLimits(0, Long.MAX_VALUE, Duration.ofDays(9), () -> true);
        assertThat(BranchAndBound.solve(split(weights(8, 70)), stopped).run().status())
                .isEqualTo(Ending.TIME_LIMIT);
    }

    @Test
    void theIntegersAloneAreAHint() {
        Solution best = BranchAndBound.solve(split(), new MilpLimits(0, Long.MAX_VALUE, AMPLE))
                .solution();
        double[] hint = best.values();
        Arrays.fill(hint, ITEMS, hint.length, Double.NaN);
        MilpLimits root = new MilpLimits(0, 1, AMPLE);

        assertThat(BranchAndBound.solve(split(), root).solution().objective()).isGreaterThan(best.objective() + 0.5);
        assertThat(BranchAndBound.solve(split(), root, hint).solution().objective())
                .isCloseTo(best.objective(), within(1e-4));
    }

    @Test
    void runsTogetherAreAsWeakAsTheWeakest() {
        MilpRun proven = new MilpRun("SCIP", Ending.OPTIMAL, 3, 0);
        MilpRun cut = new MilpRun("SCIP", Ending.NODE_LIMIT, 50, 0.02);
        assertThat(MilpRun.combined(List.of(proven, cut, proven)))
                .isEqualTo(new MilpRun("SCIP", Ending.NODE_LIMIT, 56, 0.02));
        assertThat(MilpRun.combined(List.of())).isNull();
    }

    /** Choose items that come as near as they can to half of each row's weight. Its linear program says little. */
    private static LinearModel split() {
        return split(weights());
    }

    private static LinearModel split(int[][] weights) {
        int items = weights[0].length;
        LinearModel model = new LinearModel();
        for (int item = 0; item < items; item++) {
            model.addBinary(0);
        }
        model.addCost(100, new Expression().addConstant(1));
        for (int[] row : weights) {
            Expression sum = Expression.of(model.addVariable(0, LinearModel.INFINITY, 1))
                    .add(-1, model.addVariable(0, LinearModel.INFINITY, 1));
            for (int item = 0; item < items; item++) {
                sum.add(row[item], item);
            }
            model.addEqual(sum, Math.floorDiv(Arrays.stream(row).sum(), 2));
        }
        return model;
    }

    private static int[][] weights() {
        return weights(3, ITEMS);
    }

    private static int[][] weights(int rows, int items) {
        Random random = new Random(1);
        int[][] weights = new int[rows][];
        Arrays.setAll(weights, row -> random.ints(items, 1, 100).toArray());
        return weights;
    }
}
