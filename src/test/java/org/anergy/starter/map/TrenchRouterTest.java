package org.anergy.starter.map;

import static org.anergy.testing.MapFiles.feature;
import static org.anergy.testing.MapFiles.field;
import static org.anergy.testing.MapFiles.house;
import static org.anergy.testing.MapFiles.line;
import static org.anergy.testing.MapFiles.square;
import static org.anergy.testing.MapFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrenchRouterTest {
    private static final String MAIN = line("main", "[[0,0],[200,0]]");

    @TempDir
    private Path folder;

    private final Remarks remarks = new Remarks();

    private List<Trenchwork> route(String... features) {
        return TrenchRouter.route(
                new DistrictMap(List.of(write(folder.resolve("map.geojson"), "", features)), "metres", remarks),
                remarks);
    }

    private static double[] lengthsM(List<Trenchwork> works) {
        assertThat(works).hasSize(1);
        return works.get(0).trenches().stream()
                .mapToDouble(trench -> Math.rint(trench.lengthM()))
                .sorted()
                .toArray();
    }

    /** It meets the main, stops short of it, or crosses it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 4, -0.4, -3, -40})
    void aSideStreetJoinsPartWayAlong(double startM) {
        List<Trenchwork> works = route(
                MAIN,
                line("side", "[[80," + startM + "],[80,50]]"),
                field(0, 0),
                house("a", 200, 0),
                house("b", 80, 50));

        assertThat(lengthsM(works)).containsExactly(50, 80, 120);
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void aBuildingBesideTheTrenchGetsAServicePipeFromItsWall() {
        List<Trenchwork> works = route(MAIN, field(0, 0), square(55, 12, 10, "`id`: `a`"), house("b", 150, -20));

        assertThat(lengthsM(works)).containsExactly(12, 60, 90 + 20);
        assertThat(remarks.assumptions(9))
                .contains(
                        "a, b: connected to the nearest trench by a straight service pipe.",
                        "main: 50 m of it lead to no building or field, and get no pipe.");
    }

    @Test
    void crossingStreetsMakeAMesh() {
        Trenchwork work = route(
                        feature(
                                "MultiLineString",
                                "[[[-9,0],[109,0]], [[-9,100],[109,100]], [[0,-9],[0,109]], [[50,-9],[50,109]],"
                                        + " [[100,-9],[100,109]]]",
                                ""),
                        field(0, 0),
                        house("a", 100, 100))
                .get(0);

        assertThat(work.trenches().size() - work.nodes().size() + 1).as("rings").isEqualTo(2);
        assertThat(work.trenches().stream().mapToDouble(Trench::lengthM).sum()).isCloseTo(500, within(1e-6));
    }

    @Test
    void aFlowAndAReturnLineAreOneTrench() {
        assertThat(lengthsM(route(MAIN, line("return", "[[0,0.5],[200,0.5]]"), field(0, 0), house("a", 200, 0))))
                .containsExactly(200);
        assertThat(remarks.warnings()).singleElement().asString().startsWith("return: adds no trench");
    }

    @Test
    void linesThatEndAtOneBuildingMeetThere() {
        List<Trenchwork> works = route(
                field(0, 0),
                line("in", "[[0,0],[40,0]]"),
                square(40, -10, 20, ""),
                line("out", "[[60,0],[90,0]]"),
                house("b", 90, 0));

        assertThat(lengthsM(works)).containsExactly(30, 40);
    }

    @Test
    void withoutTrenchesTheShortestTreeIsLaid() {
        assertThat(lengthsM(route(house("a", 0, 0), house("b", 30, 0), house("c", 30, 40), field(80, 40))))
                .containsExactly(30, 40, 50);
    }

    @Test
    void streetsStandInOnlyWhereThereAreNoTrenches() {
        String street =
                feature("LineString", "[[0,0],[0,30],[200,30],[200,0]]", "`name`: `High Street`, `type`: `road`");

        assertThat(lengthsM(route(street, field(0, 0), house("a", 200, 0)))).containsExactly(260);
        assertThat(lengthsM(route(street, MAIN, field(0, 0), house("a", 200, 0))))
                .containsExactly(200);
        assertThat(remarks.warnings()).singleElement().asString().startsWith("High Street: left out");
    }

    @Test
    void aBuildingOutOfReachIsNamed() {
        List<Trenchwork> works = route(MAIN, field(0, 0), house("near", 200, 300), house("far", 1200, 0));

        assertThat(works.get(0).buildings().keySet()).map(Feature::label).containsExactly("near");
        assertThat(remarks.warnings())
                .singleElement()
                .asString()
                .startsWith("far: cannot be connected, for it is 1000 m");
    }

    @Test
    void trenchesWithoutAFieldAreJoinedToThoseWithOne() {
        List<Trenchwork> works =
                route(MAIN, line("apart", "[[100,30],[100,90]]"), field(0, 0), house("a", 200, 0), house("b", 100, 90));

        assertThat(lengthsM(works)).containsExactly(90, 100, 100);
        assertThat(remarks.warnings())
                .singleElement()
                .asString()
                .startsWith("b: its trenches reach no field, so a straight one of 30 m");
    }

    @Test
    void networksWithTheirOwnFieldsStayApart() {
        assertThat(route(
                        MAIN,
                        field(0, 0),
                        house("a", 200, 0),
                        line("other", "[[0,80],[50,80]]"),
                        field(0, 80),
                        house("b", 50, 80)))
                .hasSize(2);
    }

    @Test
    void connectorsThatNameTheirEndsDoNotMeetWhereTheyCross() {
        BiFunction<String, String, String> connector = (ends, course) -> feature(
                "LineString",
                course,
                "`type`: `ThermalConnector`, `startFeatureId`: `" + ends.charAt(0) + "`, `endFeatureId`: `"
                        + ends.charAt(1) + "`");

        Trenchwork work = route(
                        house("a", 0, 0),
                        house("b", 50, 50),
                        house("c", 50, 0),
                        house("d", 0, 50),
                        connector.apply("ab", "[[3,3],[47,47]]"),
                        connector.apply("bc", "[[50,45],[50,5]]"),
                        connector.apply("cd", "[[47,3],[3,47]]"),
                        connector.apply("da", "[[0,45],[0,5]]"))
                .get(0);

        assertThat(work.isRing()).isTrue();
        assertThat(work.trenches()).hasSize(4);
    }
}
