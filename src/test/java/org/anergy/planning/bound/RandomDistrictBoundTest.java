package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.Control;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.simulation.Figures;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bound as it is proven, before a result lowers it to the plan, against every plan that is found. */
final class RandomDistrictBoundTest {
    private static final Duration AMPLE = Duration.ofHours(1);
    private static final List<Objective> OBJECTIVES =
            List.of(Objective.CO2, Objective.cost(0), Objective.cost(150), Objective.CO2);

    static IntStream seeds() {
        return IntStream.range(0, 18);
    }

    /** Every third district of each layout is large enough for its buildings to be pooled. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanPassesTheBound(int seed) {
        Network network = (seed / 3 % 3 == 2
                        ? RandomDistricts.of(seed, 24, RandomDistricts.Layout.values()[seed % 3], 12)
                        : RandomDistricts.of(seed, 24))
                .build();
        Objective objective = OBJECTIVES.get(seed % OBJECTIVES.size());
        double bound = LowerBound.of(network, objective, Deadline.after(AMPLE));

        for (Control control : List.of(Control.OPTIMISED, Control.RULES)) {
            PlanSettings settings = new PlanSettings(objective, 1, AMPLE, 1, seed);
            Figures figures = Planner.plan(network, Past.none(network), settings, control, line -> {})
                    .replay()
                    .figures();
            assertThat(objective.total(figures.emissionsT(), figures.cost()))
                    .as("%s", control)
                    .isGreaterThanOrEqualTo(bound);
        }
    }
}
