package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.anergy.network.FluidModel;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.physics.ground.BoreholeBuild;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.simulation.Figures;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans with boreholes whose resistance follows the flow. */
class UTubePlanTest {
    private static final Duration AMPLE = Duration.ofHours(1);

    @TempDir
    private Path folder;

    private static Plan plan(Network network, Control control) {
        return Planner.plan(
                network, Past.none(network), new PlanSettings(Objective.CO2, 1, AMPLE, 1, 1), control, line -> {});
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void noPlanPassesTheBound(int seed) {
        Network network = RandomDistricts.of(seed, 24)
                .field(
                        "F0",
                        field -> field.fluidModel(FluidModel.EFFECTIVENESS)
                                .uTubes(BoreholeBuild.Legs.values()[seed / 2]))
                .build();
        double bound = LowerBound.of(network, Objective.CO2, Deadline.after(AMPLE));

        for (Control control : List.of(Control.OPTIMISED, Control.RULES)) {
            Figures figures = plan(network, control).replay().figures();
            assertThat(Objective.CO2.total(figures.emissionsT(), figures.cost()))
                    .as("%s", control)
                    .isGreaterThanOrEqualTo(bound);
        }
    }
}
