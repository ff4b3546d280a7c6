package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.CycleFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.physics.PerformanceMap;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ammonia-water machine in a cluster. */
class PowerAndCoolingTest {
    private static final Path SCALED_UP = Path.of("networks/cycles/scaled-up.yaml");

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheCycle() throws IOException {
        Files.copy(SCALED_UP, folder.resolve("cycle.yaml"));
    }

    private Path network(String chillerKeys) throws IOException {
        return Files.writeString(folder.resolve("site.yaml"), """
                format: 1
                electricity: {kgCo2PerKwh: 0.5}
                gas: {kgCo2PerKwh: 0.2}
                clusters:
                  - id: site
                    demand: {highCoolingKw: 60}
                    well: {temperatureC: 110, flowKgPerS: 11}
                    absorptionChiller: {coolingWaterC: 25, %s}
                    highChiller: {cop: 4, maxPowerKw: 20}
                """.formatted(chillerKeys));
    }

    private DrivenChiller chiller(String keys) throws IOException {
        return NetworkReader.read(network(keys), Catalog.TECHNOLOGIES)
                .clusters()
                .get(0)
                .find(DrivenPlant.class)
                .chiller();
    }

    @Test
    void isItsCycleAtTheRatedPointAndScalesWithItsNominalCooling() throws IOException {
        Cycle cycle = CycleFile.read(SCALED_UP).solve();

        DrivenChiller whole = chiller("cycle: cycle.yaml");
        DrivenChiller half = chiller("cycle: cycle.yaml, nominalKw: " + cycle.coolingKw() / 2);

        PerformanceMap.Point rated = whole.map().at(100, 25);
        assertThat(whole.kind()).isEqualTo(DrivenChiller.Kind.AMMONIA_WATER);
        assertThat(rated.capacityKw()).isCloseTo(cycle.coolingKw(), withinPercentage(0.5));
        assertThat(rated.capacityKw() * rated.generatedPerCooling()).isCloseTo(cycle.netKw(), withinPercentage(0.5));
        assertThat(half.map().at(100, 25).capacityKw()).isCloseTo(rated.capacityKw() / 2, within(1e-9));
        assertThat(half.auxiliaryKw()).isCloseTo(whole.auxiliaryKw() / 2, within(1e-9));
    }

    @Test
    void itsElectricityOffsetsTheGridsInAPlanThatPassesTheCheck() throws IOException {
        Path network = network("cycle: cycle.yaml, minCoolingWaterC: 25, maxCoolingWaterC: 25");
        Path results = folder.resolve("results");

        Run plan = Run.of("plan", network, "--out", results);

        assertThat(plan.exitCode()).as(plan.err()).isZero();
        assertThat(plan.out()).containsPattern("generated +-").containsPattern("Emissions, t CO2 +-");
        JsonNode plant = new ObjectMapper()
                .readTree(results.resolve("summary.json").toFile())
                .at("/drivenPlants/site");
        assertThat(plant.at("/absorption/coolingKwh").asDouble()).isCloseTo(60 * 8760, withinPercentage(0.1));
        assertThat(-plant.at("/electricityKwh/generated").asDouble() / (60 * 8760))
                .isBetween(0.05, 0.12);
        assertThat(Run.of("check", network, results).exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: ammoniaWater | absorptionChiller.cycle is missing",
                "cycle: other.yaml | other.yaml: there is no such file",
                "cycle: cycle.yaml, cop: 0.5 | takes its performance from its cycle",
                "type: singleEffect, nominalKw: 90, cycle: cycle.yaml | it belongs to the type ammoniaWater",
                "cycle: cycle.yaml, minCoolingWaterC: 8 | the cooling water must be at least 13 C",
                "cycle: cycle.yaml, chilledC: -25, minCoolingWaterC: 33 | cannot chill water to -25 C"
            })
    void refusesWithTheCause(String keys, String message) throws IOException {
        Run.of("validate", network(keys)).assertRefused(message);
    }
}
