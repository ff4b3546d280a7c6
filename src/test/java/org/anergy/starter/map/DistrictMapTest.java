package org.anergy.starter.map;

import static org.anergy.testing.MapFiles.crs;
import static org.anergy.testing.MapFiles.feature;
import static org.anergy.testing.MapFiles.field;
import static org.anergy.testing.MapFiles.house;
import static org.anergy.testing.MapFiles.point;
import static org.anergy.testing.MapFiles.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistrictMapTest {
    @TempDir
    private Path folder;

    private final Remarks remarks = new Remarks();

    private DistrictMap read(String members, String... features) {
        return new DistrictMap(List.of(write(folder.resolve("map.geojson"), members, features)), null, remarks);
    }

    /** A thousandth of a degree at 60 degrees north is 55.80 m to the east and 111.41 m to the north on WGS 84. */
    @ParameterizedTest
    @CsvSource({
        "'', 10, 60, 0.001, 0, 55.80",
        "urn:ogc:def:crs:OGC:1.3:CRS84, 10, 60, 0, 0.001, 111.41",
        "EPSG:4258, 10, 60, 0.001, 0, 55.80",
        "urn:ogc:def:crs:EPSG::3857, 1113195, 8399738, 111.32, 0, 55.80",
        "EPSG:102100, 1113195, 8399738, 111.32, 0, 55.80",
        "urn:ogc:def:crs:EPSG::2056, 2683000, 1248000, 60, 80, 100",
        "EPSG:25832, 500000, 5500000, 0, 99.96, 100",
        "EPSG:27700, 530000, 180000, 60, 80, 100.02",
        "EPSG:2263, 1000000, 200000, 1000, 0, 304.8",
        "'', 20, 30, 30, 40, 50"
    })
    void distancesAreMetresOnTheGround(String system, double x, double y, double east, double north, double metres) {
        DistrictMap map = read(system.isEmpty() ? "" : crs(system), house("a", x, y), house("b", x + east, y + north));

        assertThat(map.buildings()
                        .get(0)
                        .centre()
                        .distance(map.buildings().get(1).centre()))
                .isCloseTo(metres, withinPercentage(0.03));
    }

    @Test
    void metresWithoutACoordinateSystemGetAWarningThatNamesAFeature() {
        read("", house("first", 500_000, 5_500_000), house("second", 500_040, 5_500_000));

        assertThat(remarks.warnings())
                .singleElement()
                .asString()
                .contains("first [500000, 5500000]", "taken as metres", "--crs");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 9, 49, 500000, 5500000, odd [500000",
        "'', 9, 49, 0, 0, odd [0",
        "'', 500000, 5500000, 9, 49, odd [9",
        "'', 35, 139, 35, 139.0002, the longitude comes first",
        "EPSG:4326, 500000, 5500000, 500010, 5500000, the map is in degrees",
        "EPSG:25832, 9, 49, 9, 49.0002, looks like degrees",
        "EPSG:999999, 500000, 5500000, 500010, 5500000, is not known"
    })
    void unclearCoordinatesAreRefused(String system, double x, double y, double oddX, double oddY, String message) {
        assertThatThrownBy(() -> read(
                        system.isEmpty() ? "" : crs(system),
                        house("a", x, y),
                        house("b", x, y + 1e-4),
                        house("odd", oddX, oddY)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(message, "--crs");
    }

    @Test
    void whatIsLeftOutIsNamed() {
        DistrictMap map = read(
                crs("EPSG:25832"),
                feature("Point", "[500000, 5500000, 312.5]", "`name`: `kept`, `Waermebedarf`: 9000"),
                "{`type`: `Feature`, `properties`: {`name`: `ghost`}, `geometry`: null}",
                feature("Polygon", "[[[1, 2], [3, 4]]]", "`name`: `flat`"),
                feature("Circle", "[1, 2]", ""),
                point(0, 0, "`name`: `oak`, `TYPE`: `Tree`"));

        assertThat(map.buildings()).map(Feature::label).containsExactly("kept");
        assertThat(remarks.warnings())
                .map(warning -> warning.replaceFirst(": left out.*", ""))
                .containsExactly("ghost", "flat", "feature 4", "oak");
        assertThat(remarks.notes()).containsExactly("These properties were not used: Waermebedarf.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "1250",
                "`1250.0`",
                "`1 250`",
                "`1'250`",
                "`1,250`",
                "`1,250.00`",
                "`1.250,0`",
                "`1250,0`",
                "`1250 m2`",
                "1.25e3"
            })
    void aNumberMayBeAText(String value) {
        Feature building =
                read("", point(9, 49, "`Floor Area`: " + value)).buildings().get(0);

        assertThat(building.attributes().number(Attribute.FLOOR_AREA, Range.POSITIVE))
                .hasValue(1250);
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void aValueThatIsNoNumberIsWarnedOfAndAnEmptyOneIsNot() {
        Attributes attributes = read(
                        "", point(9, 49, "`id`: `a`, `heating_kwh`: `12 MWh`, `storeys`: null, `floor_area`: `NULL`"))
                .buildings()
                .get(0)
                .attributes();

        assertThat(List.of(Attribute.HEATING_KWH, Attribute.STOREYS, Attribute.FLOOR_AREA))
                .allMatch(attribute ->
                        attributes.number(attribute, Range.POSITIVE).isEmpty());
        assertThat(remarks.warnings()).singleElement().asString().startsWith("a: heating_kwh is \"12 MWh\"");
    }

    @Test
    void layersMayBeInSeveralFilesAndCoordinateSystems() {
        Path houses = write(folder.resolve("houses.geojson"), "", house("a", 9, 0));
        Path holes = write(
                folder.resolve("boreholes.geojson"),
                crs("EPSG:32632"),
                point(500_100, 0, ""),
                point(500_110, 0, ""),
                point(500_120, 0, ""));

        DistrictMap map = new DistrictMap(List.of(houses, holes), null, remarks);

        assertThat(map.fields()).singleElement().satisfies(field -> {
            assertThat(field.geometry().getNumPoints()).isEqualTo(3);
            assertThat(field.centre().distance(map.buildings().get(0).centre())).isCloseTo(110, within(0.1));
        });
    }

    @Test
    void aCourtyardIsNoFloorAndAnOutlineMayBeALine() {
        DistrictMap map = read(
                "",
                feature(
                        "MultiPolygon",
                        "[[[[0,0],[30,0],[30,30],[0,30]], [[10,10],[20,10],[20,20],[10,20],[10,10]]],"
                                + " [[[40,0],[50,0],[50,10],[40,10],[40,0]]]]",
                        ""),
                feature("LineString", "[[0,50],[10,50],[10,60],[0,60],[0,50]]", "`type`: `building`"));

        assertThat(map.buildings())
                .map(building -> building.geometry().getArea())
                .containsExactly(900.0, 100.0);
    }
}
