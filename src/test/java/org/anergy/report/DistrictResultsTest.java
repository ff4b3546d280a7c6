package org.anergy.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anergy.analysis.lifecycle.Component;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.ClusterFigures;
import org.anergy.simulation.Simulator;
import org.anergy.technology.heater.Heater;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.anergy.testing.WorkedDistrict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistrictResultsTest {
    private final WorkedDistrict worked = WorkedDistrict.oneHour();

    @TempDir
    private Path folder;

    private static List<PlannedYear> year(Network network, Schedule schedule) {
        Plan plan = new Plan(schedule, Simulator.replay(network, schedule), 0, List.of(), List.of(), false);
        return List.of(
                new PlannedYear(network, PlanSettings.defaults(), Executed.NOTHING, Provenance.PLAIN, plan, false));
    }

    private JsonNode written(String file) throws IOException {
        assertThat(worked.replay().violations()).isEmpty();
        ResultFolder.write(folder, year(worked.network(), worked.schedule()));
        return new ObjectMapper().readTree(folder.resolve(file).toFile());
    }

    private static void assertFigures(JsonNode json, Map<String, Double> expected) {
        expected.forEach((pointer, value) ->
                assertThat(json.at(pointer).asDouble(Double.NaN)).as(pointer).isCloseTo(value, within(1e-6)));
    }

    @Test
    void summarisesThePerformanceAndWhereTheHeatCameFrom() throws IOException {
        assertFigures(
                written("summary.json"),
                Map.of(
                        "/performance/seasonalFactor",
                        4.7,
                        "/performance/clusters/house/coldestInletC",
                        10.0,
                        "/performance/clusters/house/heaterHours",
                        1.0,
                        "/performance/heaterKwh",
                        6.0,
                        "/soilKwh",
                        4.0,
                        "/sources/plant/givenKwh",
                        3.4,
                        "/sources/plant/gasKwh",
                        1.7,
                        "/peakElectricityKw",
                        8.34,
                        "/compressors/house/heating/seasonalCop",
                        5.9,
                        "/compressors/house/hotWater/seasonalCop",
                        3.5));
    }

    @Test
    void pumpingLowersTheSeasonalFactor() {
        assertThat(PerformanceReport.seasonalFactorWithPumps(new ClusterFigures("A", 10, 2, 0.5, 5, 0, 0)))
                .isEqualTo(4);
    }

    @Test
    void blamesTheRodOnCapacityOnlyBeyondWhatTheHourLeaves() throws IOException {
        double spareKw = (1 - 5.9 / 12.8 - 3.5 / 11.6) * 12.8;

        assertFigures(
                written("summary.json"),
                Map.of("/backupKwh/total/heating/capacity", 6 - spareKw, "/backupKwh/total/heating/other", spareKw));
    }

    @Test
    void closesTheExergyBalance() throws IOException {
        JsonNode exergy = written("summary.json").path("exergy");
        double surroundingsK = 273.15 + 5;

        assertFigures(
                exergy,
                Map.of(
                        "/residualKwh",
                        0.0,
                        "/inKwh/gas",
                        1.04 * 1.7,
                        "/inKwh/sources",
                        1.7 * (1 - surroundingsK / 293.15),
                        "/destroyedKwh/heater",
                        6 * surroundingsK / 308.15));
        assertThat(exergy.path("notes")).isEmpty();
    }

    @Test
    void sizesTheNewPlant() {
        assertThat(year(worked.network(), worked.schedule())
                        .get(0)
                        .lifeCycle()
                        .plan()
                        .components())
                .extracting(part -> part.kind().key(), Component::size)
                .contains(tuple("heatPump", 12.8), tuple("heater", 9.0), tuple("source", 3.4));
    }

    @Test
    void drawsEveryFlowOfEnergy() throws IOException {
        assertThat(written("report.json").path("flows").valueStream())
                .map(flow -> flow.path("from").asText() + " " + flow.path("to").asText() + " " + flow.path("kwh"))
                .containsExactlyInAnyOrder(
                        "ELECTRICITY HEAT_PUMP 2.0",
                        "NETWORK HEAT_PUMP 7.4",
                        "HEAT_PUMP HEATING 5.9",
                        "HEAT_PUMP HOT_WATER 3.5",
                        "ELECTRICITY HEATER 6.0",
                        "HEATER HEATING 6.0",
                        "FROM_SOURCES NETWORK 1.7",
                        "GAS FIRED_SOURCES 1.7",
                        "FIRED_SOURCES NETWORK 1.7",
                        "ELECTRICITY SOURCE_DRIVES 0.34",
                        "FROM_SOIL NETWORK 4.0");
    }

    @Test
    void aHundredHousesFitAScreenAndSayWhyTheySaveNothing() {
        NetworkBuilder builder = new NetworkBuilder(1);
        IntStream.rangeClosed(1, 100)
                .forEach(number -> builder.cluster(
                        "house-" + number,
                        "a",
                        "end-" + number,
                        house -> house.ratedHeatPump(RandomDistricts.RATINGS, 1, 35)
                                .with(new Heater(200))
                                .losslessTank(5)
                                .demandKw(Service.HEAT, number)));
        Network network = builder.electricityKgCo2PerKwh(1).build();
        Schedule schedule = new Schedule(network);
        network.clusters().forEach(house -> schedule.of(house, Heater.HEAT_KW)[0] = house.demandKwh());

        String text = TextSummary.of(year(network, schedule));

        assertThat(text.lines()).hasSizeLessThanOrEqualTo(50);
        assertThat(text)
                .containsPattern("house-100 +- +- +- +1 +100.0")
                .containsIgnoringWhitespaces(
                        "The plan saves nothing. No fluid can circulate through house-1, house-2, house-3 and 97 more",
                        "100.0% of the demand because no unit on a loop can serve it");
    }
}
