package org.anergy.study.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidatesTest {
    private static final Scope USUAL = new Scope(List.of(), List.of(), List.of(), Map.of());

    @TempDir
    private Path folder;

    /** Houses that take 2 kW, with heat pumps that are rated up to 50 C. */
    private NetworkFile street(int houses, double supplyC) {
        String ratings = Stream.of("0, supplyC: 35", "10, supplyC: 35", "0, supplyC: 50", "10, supplyC: 50")
                .map(point -> "{heatKw: 6, cop: 4, sourceC: " + point + "}")
                .collect(Collectors.joining(", "));
        NetworkDocument document = NetworkReader.open(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES)
                .document();
        String clusters = IntStream.range(0, houses)
                .mapToObj(house -> "{id: h" + house
                        + ", from: warm, to: cold, maxFlowKgPerS: 1, demand: {heatingKw: 2},"
                        + " heater: {maxPowerKw: 3}, heatPump: {supplyC: "
                        + supplyC + ", ratings: [" + ratings + "]}}")
                .collect(Collectors.joining(", ", "[", "]"));
        return document.with("clusters", clusters).open();
    }

    private static List<Tank> tanks(Candidates candidates, Addition addition) {
        return addition.applyTo(candidates.reference()).open().network().clusters().stream()
                .flatMap(house -> house.all(Tank.class).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"34.5, 35, 45", "44, 44, 50"})
    void aRatedHeatPumpCanFillItsTank(double supplyC, double minC, double maxC) {
        Candidates candidates = Candidates.of(street(1, supplyC), USUAL);

        assertThat(tanks(
                        candidates,
                        candidates.sizesOf(Addition.Kind.TANK).get(0).get(0)))
                .extracting(Tank::minC, Tank::maxC)
                .containsExactly(tuple(minC, maxC));
    }

    @ParameterizedTest
    @CsvSource({"35, , , 28, 35", "50, , , 43, 50", "35, minC, 40, 40, 47", "35, maxC, 25, 18, 25"})
    void theTankOfALinearMapIsNoHotterThanTheHeating(
            String heatingC, String key, String value, double minC, double maxC) {
        NetworkFile file = NetworkReader.open(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES)
                .document()
                .with("exergy.heatingC", heatingC)
                .open();
        Candidates candidates = Candidates.of(
                file, new Scope(List.of(), List.of(), List.of(), key == null ? Map.of() : Map.of(key, value)));

        assertThat(tanks(
                        candidates,
                        candidates.sizesOf(Addition.Kind.TANK).get(0).get(0)))
                .extracting(Tank::minC, Tank::maxC)
                .containsExactly(tuple(minC, maxC));
    }

    @Test
    void triesNoTankWhereTheHeatPumpIsAtItsHottest() {
        Candidates candidates = Candidates.of(street(1, 50), USUAL);

        assertThat(candidates.sizesOf(Addition.Kind.TANK)).isEmpty();
        assertThat(candidates.remarks())
                .anyMatch(remark -> remark.startsWith("Nothing was tried at h0: the heat pump has no rating above"));
    }

    @Test
    void triesManyHousesAllAtOnce() {
        Candidates candidates = Candidates.of(street(30, 35), USUAL);

        assertThat(candidates.sizesOf(Addition.Kind.TANK)).singleElement().satisfies(sizes -> {
            assertThat(sizes).map(Addition::size).containsExactly(60.0, 180.0, 480.0, 1440.0);
            assertThat(tanks(candidates, sizes.get(1))).hasSize(30).allMatch(tank -> tank.maxCapacityKwh() == 6);
        });
    }
}
