package org.anergy.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.Label;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.report.page.EnergyFlows.Flow;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.WallTemperatures;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.testing.ProjectFiles;
import org.anergy.testing.WorkedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report works out beyond the summary agrees with the simulator. */
class PictureDataTest {
    private static final String TANK = """
            `tank`: {`capacityKwh`: 10, `lossPerHour`: 0.05, `ambientLossPerHour`: 0, `chargeEfficiency`: 0.9,
                     `dischargeEfficiency`: 0.9, `minC`: 50, `maxC`: 80, `fullChargeHours`: 2},""";

    @TempDir
    private Path folder;

    @Test
    void everyYearsWallIsCloseToTheExactOne() {
        double[] extractionKw = IntStream.range(0, 8760)
                .mapToDouble(hour -> 5 + 20 * Math.cos(2 * Math.PI * hour / 8760) + (hour % 24 < 8 ? 10 : -5))
                .toArray();
        Path network = new ProjectFiles(folder)
                .with("demand.csv", "heat\n" + "1\n".repeat(8760))
                .edit("`type`: `none`", "`type`: `longTerm`, `years`: 10")
                .write();
        Field field = NetworkReader.read(network, Catalog.TECHNOLOGIES)
                .fields()
                .get(0)
                .withHistory(Series.constant(5000, -15));

        List<LongTermWalls.Span> spans =
                LongTermWalls.of(field, extractionKw, WallTemperatures.inYear(field, extractionKw, 1), 9);

        assertThat(spans).hasSize(9);
        for (int year : List.of(1, 2, 3, 9)) {
            DoubleSummaryStatistics exact = Arrays.stream(WallTemperatures.inYear(field, extractionKw, year))
                    .summaryStatistics();
            assertThat(spans.get(year - 1).minC()).isCloseTo(exact.getMin(), within(0.01));
            assertThat(spans.get(year - 1).maxC()).isCloseTo(exact.getMax(), within(0.01));
        }
    }

    @Test
    void theSankeyOfAHeatDrivenPlantBalances() {
        for (WorkedPlant worked : List.of(WorkedPlant.hotel(), WorkedPlant.solar())) {
            Plan plan = Planner.plan(worked.network(), PlanSettings.defaults(), line -> {});
            Figures figures = plan.replay().figures();

            List<Flow> flows = flows(worked.network(), plan);

            assertThat(kwh(flows, Flow::to, "ABSORPTION")).isPositive();
            Stream.of("DRIVING_HEAT", "ABSORPTION", "BURNER", "WATER_HEATER", "WATER_HEAT", "CHILLER")
                    .forEach(part -> assertThat(kwh(flows, Flow::to, part))
                            .as(part)
                            .isCloseTo(kwh(flows, Flow::from, part), within(0.05)));
            assertThat(kwh(flows, Flow::from, "ELECTRICITY")).isCloseTo(figures.electricityKwh(), within(0.05));
            assertThat(kwh(flows, Flow::from, "GAS")).isCloseTo(figures.gasKwh(), within(0.05));
            assertThat(kwh(flows, Flow::to, "HOT_WATER"))
                    .isCloseTo(figures.service(Service.HOT_WATER).demandKwh(), within(0.05));
        }
    }

    @Test
    void theSankeyBalancesAndShowsWhatWasBought() {
        Network network = NetworkReader.read(
                new ProjectFiles(folder)
                        .with("demand.csv", "heat,cold\n92,5\n20,30\n0,10\n")
                        .edit(
                                "`column`: `heat`}",
                                "`column`: `heat`}, `lowCoolingKw`: {`file`: `demand.csv`, `column`: `cold`}")
                        .edit("`boiler`", TANK + " `lowChiller`: {`cop`: 3, `maxPowerKw`: 20}, `boiler`")
                        .write(),
                Catalog.TECHNOLOGIES);
        Plan plan = Planner.plan(network, PlanSettings.defaults(), line -> {});
        Figures figures = plan.replay().figures();

        List<Flow> flows = flows(network, plan);

        Stream.of("BOILER", "HEAT_PUMP", "CHILLER", "NETWORK", "HEAT")
                .forEach(part -> assertThat(kwh(flows, Flow::to, part))
                        .as(part)
                        .isPositive()
                        .isCloseTo(kwh(flows, Flow::from, part), within(0.05)));
        assertThat(kwh(flows, Flow::from, "GAS")).isCloseTo(figures.gasKwh(), within(0.01));
        assertThat(kwh(flows, Flow::from, "ELECTRICITY")).isCloseTo(figures.electricityKwh(), within(0.01));
        assertThat(kwh(flows, Flow::from, "LOW_COOLING")).isCloseTo(45, within(0.01));
    }

    @Test
    void aCoolingDemandKeepsItsSizeWhereColdIsDissipatedOrLeftInATank() {
        WorkedPlant hotel = WorkedPlant.hotel()
                .set(PlantColumns.CHILLED_WATER_INTAKE_KW, 30, -20)
                .set(DemandColumns.backupKw(Service.LOW_COOLING), 0, 51)
                .set(DemandColumns.dissipatedKw(Service.LOW_COOLING), 0, 5);
        Plan plan = new Plan(hotel.schedule(), hotel.replay(), 1, List.of(), List.of(), false);

        List<Flow> flows = flows(hotel.network(), plan);

        assertThat(kwh(flows, Flow::to, "LOW_COOLING")).isZero();
        assertThat(kwh(flows, Flow::from, "LOW_COOLING")).isEqualTo(116);
        assertThat(kwh(flows, Flow::to, "LOW_COLD")).isEqualTo(131);
        assertThat(kwh(flows, Flow::from, "LOW_COLD")).isEqualTo(131);
    }

    @Test
    void partsThatShareALegendDifferInColour() {
        Set<Label> labels = new HashSet<>();
        for (Network network : List.of(
                WorkedPlant.hotel().network(),
                NetworkReader.read(Path.of("networks/campus-heat-recovery.json"), Catalog.TECHNOLOGIES))) {
            Schedule idle = new Schedule(network);
            new Pictures(network, idle, Simulator.replay(network, idle).figures())
                    .terms
                    .keySet()
                    .forEach(term -> labels.add(term.label()));
        }

        assertThat(labels).hasSizeGreaterThan(10).map(Label::colour).doesNotHaveDuplicates();
    }

    private static List<Flow> flows(Network network, Plan plan) {
        return new Pictures(network, plan.schedule(), plan.replay().figures()).flows.toList();
    }

    private static double kwh(List<Flow> flows, Function<Flow, Label> end, String key) {
        return flows.stream()
                .filter(flow -> end.apply(flow).key().equals(key))
                .mapToDouble(Flow::kwh)
                .sum();
    }

    @Test
    void oneTypicalDayMissesTwoUnlikeDaysByHalfTheirRange() {
        Network network = NetworkReader.read(
                new ProjectFiles(folder)
                        .with("demand.csv", "heat\n" + "10\n".repeat(24) + "30\n".repeat(24))
                        .write(),
                Catalog.TECHNOLOGIES);
        PlanSettings usual = PlanSettings.defaults();

        DayFit one = DayFit.of(network, new PlanSettings(Objective.CO2, 1, usual.timeLimit(), 1, 1));

        assertThat(one.curves()).singleElement().satisfies(curve -> {
            assertThat(curve.error()).isEqualTo(0.5);
            assertThat(curve.realKw()).startsWith(30.0).endsWith(10.0);
            assertThat(curve.typicalKw()).containsOnly(20.0);
        });
        assertThat(DayFit.of(network, usual).curves().get(0).error()).isZero();
    }
}
