package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import org.anergy.network.Field;
import org.anergy.network.FluidModel;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.physics.ground.BoreholeBuild;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.simulation.Figures;
import org.anergy.testing.DatasheetExample;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /**
     * In short boreholes, the best laminar flow is about half of the best turbulent one, and takes more power under a
     * high load.
     */
    @ParameterizedTest
    @CsvSource({"3, false", "10, true", "14, true"})
    void theSearchFindsTheBetterSideOfTheTransition(double heatingKw, boolean turbulent) {
        String site = "period={hours: 6}; groundRule={type: none}; pumpEfficiency=1; "
                + "fluid.massFraction=0.15; fluid.propertiesAtC=5; "
                + "fields.ground.build.type=singleU; "
                + "fields.ground.build.outerDiameterMm=40; fields.ground.depthM=40; "
                + "fields.ground.minWallC=-5; branches.main.depthM=null; "
                + "branches.main.lengthM=5; clusters.flats.demand.heatingKw="
                + heatingKw;
        Network network = DatasheetExample.open(folder, site).network();
        Field field = network.fields().get(0);
        double bestFixedT = DoubleStream.of(0.3, 0.7, 1.3, 1.6)
                .mapToObj(flow -> DatasheetExample.open(
                        folder, site, "fields.ground.maxFlowKgPerS=" + flow, "operation.minFlowKgPerS=" + flow))
                .mapToDouble(fixed -> plan(fixed.network(), Control.OPTIMISED)
                        .replay()
                        .figures()
                        .emissionsT())
                .min()
                .orElseThrow();

        Plan plan = plan(network, Control.OPTIMISED);

        double rateKwPerK =
                Math.abs(plan.schedule().flowKgPerS(field)[3]) * network.fluid().specificHeatKjPerKgK();
        assertThat(rateKwPerK > field.collector().laminarUpToKwPerK()).isEqualTo(turbulent);
        assertThat(plan.replay().figures().emissionsT()).isLessThan(1.003 * bestFixedT);
    }
}
