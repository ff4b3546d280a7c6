package org.anergy.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.anergy.solver.Solution.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinearSolverTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);
    private static final MilpLimits EXACT = new MilpLimits(0, Long.MAX_VALUE, AMPLE);

    @ParameterizedTest
    @EnumSource(names = {"CLP_LINEAR_PROGRAMMING", "GLOP_LINEAR_PROGRAMMING"})
    void dualsAreTheObjectivesSlopeInTheRowsBound(SolverType backEnd) {
        LinearModel model = new LinearModel();
        int cheap = model.addVariable(0, LinearModel.INFINITY, 2);
        int dear = model.addVariable(0, LinearModel.INFINITY, 5);
        int demand = model.addAtLeast(Expression.of(cheap).addConstant(1), 11);
        model.addTerm(demand, 1, dear);
        int capacity = model.addAtMost(Expression.of(cheap).add(1, cheap), 8);
        model.addCost(7, new Expression().addConstant(1));

        Solution solution = LinearSolver.solveLp(model, AMPLE, List.of(backEnd));

        assertThat(solution.values()).containsExactly(new double[] {4, 6}, within(1e-9));
        assertThat(solution.objective()).isCloseTo(45, within(1e-9));
        assertThat(solution.dual(demand)).isCloseTo(5, within(1e-9));
        assertThat(solution.dual(capacity)).isCloseTo(-1.5, within(1e-9));
    }

    @Test
    void onlyTheMilpKeepsIntegers() {
        LinearModel model = knapsack();
        assertThat(LinearSolver.solveLp(model).objective()).isCloseTo(-240, within(1e-9));
        Solution solution =
                BranchAndBound.solve(model, EXACT, new double[] {1, 1, 1}).solution();
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.values()).containsExactly(new double[] {0, 1, 1}, within(1e-9));
        assertThat(solution.bound()).isCloseTo(-220, within(1e-6));
    }

    @Test
    void withoutTimeOnlyAFeasibleHintComesBack() {
        MilpLimits noTime = new MilpLimits(0, 1, Duration.ZERO);
        Solution hinted =
                BranchAndBound.solve(knapsack(), noTime, new double[] {1, 1, 0}).solution();
        assertThat(hinted.status()).isEqualTo(Status.FEASIBLE);
        assertThat(hinted.objective()).isEqualTo(-160);
        for (double[] bad : new double[][] {{1, 1, 1}, {0.5, 0, 0}, {2, 0, 0}}) {
            assertThat(BranchAndBound.solve(knapsack(), noTime, bad).solution().status())
                    .isEqualTo(Status.NONE);
        }
        assertThat(LinearSolver.solveLp(knapsack(), Duration.ZERO).status()).isEqualTo(Status.NONE);
    }

    @Test
    void anInfeasibleModelHasNoValues() {
        LinearModel model = knapsack();
        model.addAtLeast(Expression.of(0).add(1, 1).add(1, 2), 3);
        assertThat(BranchAndBound.solve(model, EXACT).solution().status()).isEqualTo(Status.INFEASIBLE);
        Solution solution = LinearSolver.solveLp(model);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThatThrownBy(solution::values).hasMessageContaining("INFEASIBLE");
    }

    @Test
    void aCoefficientThatIsNoNumberIsRefusedWhereItIsAdded() {
        assertThatThrownBy(() -> knapsack().addTerm(0, Double.NaN, 0)).hasMessageContaining("NaN");
    }

    @Test
    void concurrentSolvesAgreeToTheLastBit() {
        Random random = new Random(1);
        LinearModel model = new LinearModel();
        IntStream.range(0, 30).forEach(row -> model.addAtLeast(new Expression(), 3));
        for (int column = 0; column < 80; column++) {
            int variable = model.addInteger(0, 9, 1 + random.nextInt(3));
            random.ints(5, 0, 30).forEach(row -> model.addTerm(row, 1, variable));
        }
        MilpLimits root = new MilpLimits(0.2, 1, AMPLE);
        List<String> answers = IntStream.range(0, 6)
                .parallel()
                .mapToObj(run -> Arrays.toString(LinearSolver.solveLp(model).values())
                        + Arrays.toString(
                                BranchAndBound.solve(model, root).solution().values()))
                .toList();
        assertThat(answers).containsOnly(answers.get(0));
    }

    private static LinearModel knapsack() {
        LinearModel model = new LinearModel();
        Expression weight = new Expression()
                .add(10, model.addBinary(-60))
                .add(20, model.addBinary(-100))
                .add(30, model.addBinary(-120));
        model.addAtMost(weight, 50);
        return model;
    }
}
