package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.analysis.lifecycle.Appraisal;
import org.anergy.analysis.lifecycle.Component;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the figures of Korichi's thesis. */
class DesertHouseTest {
    private static final String HOUSE = "networks/desert-house.json";
    /** Table 6.2. */
    private static final double RECOVERY_FACTOR = 0.1627;

    @TempDir
    private Path folder;

    private JsonNode plan(String network, String... overrides) throws IOException {
        Run run = Run.of(Stream.concat(
                        Stream.of("plan", network, "--out", folder),
                        Stream.of(overrides).map(set -> "--set=" + set))
                .toArray());
        assertThat(run.exitCode()).as(run::toString).isZero();
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    /** The best loops for cooling and for heating, in tables 6.9 and 6.11. */
    @ParameterizedTest
    @CsvSource({"1.85, 360.18, 387.33, 6173.06", "0.54, 265.22, 163.05, 2598.70"})
    void theFilesEconomicsAreThoseOfTheThesis(double pumpKw, double pumpPrice, double firstYear, double tenYears) {
        Economics economics =
                NetworkReader.read(Path.of(HOUSE), Catalog.TECHNOLOGIES).economics();
        Component pump = new Component("house", ComponentKind.PUMP, pumpKw, 1, economics.costs(ComponentKind.PUMP));

        Appraisal season = new Appraisal(economics, List.of(pump), firstYear / 1.1, 0, 0, 2);

        assertThat(pump.investment()).isCloseTo(pumpPrice, withinPercentage(0.2));
        assertThat(season.presentEnergyCost()).isCloseTo(tenYears, withinPercentage(0.01));
        assertThat(season.costPerMwh()).isCloseTo(RECOVERY_FACTOR * (pumpPrice + tenYears) / 2, withinPercentage(0.1));
    }

    @Test
    void aSeasonPlannedAloneHasItsOwnPumpAndObjective() throws IOException {
        JsonNode summary = plan(
                HOUSE, "clusters.house.demand.heatingKw=0", "clusters.house.tank=null", "operation.minFlowKgPerS=1");

        JsonNode cooling = summary.at("/compressors/house/highCooling");
        double electricityKwh = summary.get("electricityKwh").asDouble();
        // The house is cooled for 18 hours on each of 170 days, but for a few cool ones.
        double pumpKw = summary.get("pumpElectricityKwh").asDouble() / (18 * 170);
        double investment = 1926 + 2830 + 308.9 * Math.pow(pumpKw, 0.25);
        double tenYears = 0.034 * electricityKwh * (Math.pow(1.1, 10) - 1) / 0.1;
        assertThat(cooling.get("seasonalCop").asDouble()).isCloseTo(3.92, within(0.1));
        assertThat(summary.at("/lifeCycle/investment").asDouble()).isCloseTo(investment, within(1.0));
        assertThat(summary.at("/lifeCycle/costPerMwh").asDouble())
                .isCloseTo(
                        1000
                                * RECOVERY_FACTOR
                                * (investment + tenYears)
                                / cooling.get("deliveredKwh").asDouble(),
                        withinPercentage(0.1));
    }

    /** The thesis prints no measurement. This range is from its source for the rig, Naili et al. (2013). */
    @Test
    void theTestRigCoolsWithinItsMeasuredRange() throws IOException {
        assertThat(plan("networks/studies/tunis-rig.yaml")
                        .at("/compressors/office/highCooling/seasonalCop")
                        .asDouble())
                .isBetween(3.8, 4.5);
    }
}
