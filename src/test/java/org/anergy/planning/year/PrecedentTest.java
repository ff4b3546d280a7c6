package org.anergy.planning.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.anergy.network.GroundRule;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.Schedule;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

/** A field whose ration is half of what the heat pump could draw. */
class PrecedentTest {
    private static final int HOURS = 200;

    @Test
    void anotherSizeOfTankKeepsTheHoursPatternsButAFirstTankDoesNot() {
        YearProblem planned = problem(rationed().cluster("C", cluster -> cluster.losslessTank(100)));
        Precedent precedent = Objects.requireNonNull(
                planner(planned).plan(Optional.empty(), ample(), () -> {}).precedent());

        assertThat(searchedAgain(precedent, rationed().cluster("C", cluster -> cluster.losslessTank(300))))
                .isZero();
        assertThat(searchedAgain(precedent, rationed())).isEqualTo(HOURS);
    }

    @Test
    void theRulesBeginWithTheCoursesOfAYearThatDiffersOnlyInItsTanks() {
        RuledCourses courses =
                planner(problem(rationed())).byRules(null, ample()).courses();
        YearProblem withTank = problem(rationed().cluster("C", cluster -> cluster.losslessTank(100)));
        Schedule cold = new Schedule(withTank.network);
        Schedule warm = new Schedule(withTank.network);

        int coldMends = new YearPlanner(withTank, cold, 1, line -> {})
                .byRules(null, ample())
                .mends();
        int warmMends = new YearPlanner(withTank, warm, 1, line -> {})
                .byRules(courses, ample())
                .mends();

        assertThat(coldMends).isPositive();
        assertThat(warmMends).isZero();
        assertThat(withTank.costOf(warm)).isCloseTo(withTank.costOf(cold), within(1e-3 * withTank.baselineCost()));
        assertThat(Objects.requireNonNull(courses).suit(problem(rationed().groundRule(new GroundRule.Balanced(9)))))
                .isFalse();
    }

    private static long searchedAgain(Precedent precedent, NetworkBuilder network) {
        YearProblem problem = problem(network);
        return Arrays.stream(
                        precedent.contentGains(problem, precedent.start(problem).targets(), 1))
                .filter(Double::isInfinite)
                .count();
    }

    private static NetworkBuilder rationed() {
        return TestNetworks.singleLoop(HOURS)
                .cluster("C", cluster -> cluster.demandKw(Service.HEAT, 100))
                .groundRule(new GroundRule.Balanced(8));
    }

    private static YearProblem problem(NetworkBuilder network) {
        return new YearProblem(network.build(), Objective.CO2, 0.01);
    }

    private static YearPlanner planner(YearProblem problem) {
        return new YearPlanner(problem, new Schedule(problem.network), 1, line -> {});
    }

    private static Deadline ample() {
        return Deadline.after(Duration.ofHours(1));
    }
}
