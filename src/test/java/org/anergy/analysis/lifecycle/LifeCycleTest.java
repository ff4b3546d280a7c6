package org.anergy.analysis.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Simulator;
import org.anergy.technology.heatpump.HeatPumpAccounts;
import org.anergy.technology.tank.TankAccounts;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeCycleTest {
    @TempDir
    private Path folder;

    private Network network(String... overrides) {
        NetworkDocument document = NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES);
        for (String override : overrides) {
            document = document.with(override);
        }
        return document.open().network();
    }

    /** The project's 10, 20 and 0 kW of heat, from the boiler as far as it reaches. */
    private LifeCycle onBoiler(String... overrides) {
        Network network = network(overrides);
        Schedule schedule = new Schedule(network);
        Cluster cluster = network.clusters().get(0);
        for (int hour = 0; hour < network.hours(); hour++) {
            double demandKw = cluster.demand(Service.HEAT).kw().at(hour);
            double boilerKw =
                    Math.min(demandKw, cluster.demand(Service.HEAT).backup().ratedOutputKw());
            schedule.of(cluster, DemandColumns.backupKw(Service.HEAT))[hour] = boilerKw;
            schedule.of(cluster, DemandColumns.unmetKw(Service.HEAT))[hour] = demandKw - boilerKw;
        }
        return LifeCycle.of(
                network, schedule, Simulator.replay(network, schedule).figures());
    }

    @Test
    void aLoopCostsItsPipeByDiameterAndItsTrenchByDepth() {
        LifeCycle figures = onBoiler(
                "fields.F={id: F, from: cold, to: warm, maxFlowKgPerS: 1, minWallC: 0, maxWallC: 30,"
                        + " conductivityWPerMK: 1.5, heatCapacityMjPerM3K: 2,"
                        + " loop: {lengthM: 300, diameterM: 0.03, depthM: 1.5, trenches: 1},"
                        + " surface: {meanC: 10, amplitudeK: 9, coldestDay: 20}}",
                "economics.components={loopPipe: {investment: {factor: 2000, exponent: 2}},"
                        + " trench: {investment: {factor: 3, exponent: 1}}}");

        assertThat(figures.plan().components())
                .filteredOn(component -> component.id().equals("F"))
                .map(component -> Math.round(component.investment()))
                .containsExactly(540L, 1350L);
    }

    /** A boiler of 1,000 that lasts two years, and bills of 100 for electricity and 200 for gas, for 10 MWh. */
    private Appraisal boiler(String rates) {
        Economics economics = network(
                        "economics=" + rates,
                        "economics.components.boiler={investment: {fixed: 400, factor: 300, exponent: 0.5},"
                                + " maintenance: {fixed: 30, investmentShare: 0.02},"
                                + " embodiedKgCo2: {factor: 25, exponent: 1}, lifetimeYears: 2}")
                .economics();
        Component boiler = new Component("A", ComponentKind.BOILER, 4, 1, economics.costs(ComponentKind.BOILER));
        return new Appraisal(economics, List.of(boiler), 100, 200, 950, 10);
    }

    @Test
    void agreesWithCashFlowsWorkedYearByYear() {
        Appraisal appraisal = boiler("{years: 3, discountRate: 0.25,"
                + " escalation: {electricity: 0.25, gas: 0, maintenance: -0.5, replacement: 0.1}}");

        // Money in years 1, 2 and 3 is worth 0.8, 0.64 and 0.512 today. The second boiler costs 1,210.
        double expenses =
                1000 + 0.8 * (125 + 200 + 25) + 0.64 * (156.25 + 200 + 12.5 + 1210) + 0.512 * (195.3125 + 200 + 6.25);
        double present = expenses - 0.512 * 605;
        assertThat(appraisal.presentCost()).isCloseTo(present, within(1e-9));
        assertThat(appraisal.costPerMwh()).isCloseTo(present / (8 + 6.4 + 5.12), within(1e-9));
        assertThat(appraisal.presentExpensesPerMwh()).isCloseTo(expenses / 30, within(1e-9));
        assertThat(appraisal.kgCo2PerMwh()).isCloseTo((950 + 100 / 2.0) / 10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 1", "4, 1", "25, 12"})
    void withoutInterestTheYearlyCostDoesNotDependOnThePeriod(int years, int replacements) {
        Appraisal appraisal = boiler("{years: " + years
                + ", discountRate: 0, escalation: {electricity: 0, gas: 0, maintenance: 0, replacement: 0}}");

        assertThat(appraisal.replacements(appraisal.components().get(0))).isEqualTo(replacements);
        assertThat(appraisal.yearlyCost()).isCloseTo(500 + 50 + 300, within(1e-9));
    }

    @Test
    void sizesEachComponentAndScalesAShortYear() {
        LifeCycle figures = onBoiler(
                "clusters.A.tank={capacityKwh: 418.6, lossPerHour: 0, ambientLossPerHour: 0, chargeEfficiency: 1,"
                        + " dischargeEfficiency: 1, minC: 40, maxC: 76, fullChargeHours: 1}",
                "branches.p={id: p, from: warm, to: cold, maxFlowKgPerS: 5, lengthM: 100, diameterM: 0.1}");

        assertThat(figures.plan().components())
                .map(Component::kind, component -> Math.round(100 * component.size()) / 100.0)
                .containsExactly(
                        tuple(HeatPumpAccounts.KIND, 50.0),
                        tuple(TankAccounts.KIND, 10.0),
                        tuple(ComponentKind.BOILER, 20.0),
                        tuple(ComponentKind.FIELD, 900.0),
                        tuple(ComponentKind.BRANCH, 0.1));
        assertThat(figures.plan().components().get(4).embodiedKgCo2()).isCloseTo(1437, within(1e-6));
        assertThat(figures.plan().deliveredMwh()).isCloseTo(87.6, within(1e-9));
        assertThat(figures.plan().gasBill()).isCloseTo(87_600 / 0.8 * 0.1, within(1e-6));
        assertThat(figures.plan().electricityBill()).isCloseTo(0, within(1e-6));
        assertThat(figures.notes()).singleElement().asString().contains("scaled");
    }

    @ParameterizedTest
    @CsvSource({"0", "5", "1e9"})
    void aBoilerAloneCostsWhatTheBaselineDoesWhateverItsStatedSize(String maxGasKw) {
        LifeCycle figures = onBoiler(
                "clusters.A.heatPump=null",
                "economics.components.field={investment: 0, embodiedKgCo2: 0}",
                "clusters.A.boiler.maxGasKw=" + maxGasKw);

        assertThat(figures.plan().yearlyCost()).isCloseTo(figures.baseline().yearlyCost(), within(1e-6));
        assertThat(figures.plan().kgCo2PerMwh()).isCloseTo(figures.baseline().kgCo2PerMwh(), within(1e-6));
    }

    @Test
    void namesWhatIsAssumedOrUnpriced() {
        LifeCycle figures =
                onBoiler("gas.pricePerKwh=null", "economics.years=25", "economics.components.field.lifetimeYears=40");

        assertThat(figures.unpriced()).containsExactly("gas");
        assertThat(figures.assumptions())
                .contains("discountRate", "components.field.investment")
                .doesNotContain("years", "components.field.lifetimeYears", "components.tank.investment");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            discountRate=3.55                                        | Did you mean 0.0355?
            components.field.investment=70                           | {factor: 70, exponent: 1} for each unit
            components.tank.investment.factor=30                     | investment.exponent is missing
            components.tank.investment={factor: [1, 2], exponent: 1} | as many numbers as factor, which has 2
            components.tank.investment={factor: [-1], exponent: [1]} | each of its items must be
            components.tank.lifetimeYears=0                          | a whole number from 1 to 200
            components={tnak: {}}                                    | Did you mean tank?
            """)
    void refusesWhatCouldBeMisread(String override, String message) {
        assertThatThrownBy(() -> network("economics." + override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theExampleInTheDocsLoads() throws IOException {
        String example = Files.readString(Path.of("docs/reference/life-cycle.md"))
                .split("```yaml", 2)[1]
                .split("```", 2)[0];
        String street = Files.readString(Path.of("docs/reference/network-file.md"))
                .split("```yaml", 2)[1]
                .split("```", 2)[0];
        Path file = Files.writeString(folder.resolve("street.yaml"), street + example);

        Economics economics = NetworkDocument.read(file, Catalog.TECHNOLOGIES)
                .open()
                .network()
                .economics();

        assertThat(economics.costs(HeatPumpAccounts.KIND).investment().at(32))
                .isCloseTo(2000 * 8 + 150 * 32, within(1e-6));
    }
}
