package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.networknt.schema.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads heat-driven plants. Its site serves the tests of the weather too. */
public class DrivenReaderTest {
    /** A lone building with every part, for a day in June. */
    public static final String SITE = """
            format: 1
            period: {start: 2018-06-21, hours: 24}
            electricity: {kgCo2PerKwh: 0.8}
            gas: {kgCo2PerKwh: 0.2}
            weather: {airTemperatureC: 28, dewPointC: 22, directNormalWPerM2: 0, latitudeDeg: 37, longitudeDeg: -6}
            clusters:
              - id: A
                demand: {highCoolingKw: 80, hotWaterKw: 20}
                well: {temperatureC: 80, flowKgPerS: 7.178, pumpHeadM: 0}
                absorptionChiller: {nominalKw: 104.3}
                coolingTower: {}
                solarField: {apertureM2: 352}
                phaseChangeStore: {capacityKwh: 275}
                chilledWaterTank: {capacityKwh: 50}
                hotWaterTank: {capacityKwh: 20}
                hotWaterExchanger: {}
                waterHeater: {}
                highChiller: {type: airCooled, maxPowerKw: 30}
            """;

    @TempDir
    private Path folder;

    private NetworkDocument site;

    @BeforeEach
    void write() throws IOException {
        site = NetworkDocument.read(Files.writeString(folder.resolve("site.yaml"), SITE), Catalog.TECHNOLOGIES);
    }

    /** Overrides are joined by semicolons. CHILLER and A stand for their paths. */
    private NetworkFile open(String overrides) {
        NetworkDocument changed = site;
        for (String override : overrides.split("; ", -1)) {
            changed = changed.with(
                    override.replaceFirst("^CHILLER", "A.absorptionChiller").replaceFirst("^A\\.", "clusters.A."));
        }
        return changed.open();
    }

    private Cluster cluster(String overrides) {
        return open(overrides).network().clusters().get(0);
    }

    @Test
    void aFewKeysGiveThePapersPlantWithoutAWarning() {
        NetworkFile file = site.open();
        DrivenPlant plant = file.network().clusters().get(0).find(DrivenPlant.class);

        assertThat(file.warnings()).isEmpty();
        assertThat(plant.chiller().sink().tower().maxAirKgPerS() * 3.6).isCloseTo(54.93, within(1e-9));
        assertThat(plant.chiller().sink().tower().maxFanKw()).isCloseTo(0.0569 * 54.93, within(1e-9));
        assertThat(plant.chiller().sink().climateC().at(0)).isCloseTo(23.7, within(0.1));
        assertThat(plant.well().loop().supplyC(150.2)).isCloseTo(78, within(0.01));
        assertThat(plant.well().pumpKw()).isCloseTo(2 * 7.178 * 0.05 / 0.75, within(1e-3));
        assertThat(file.network()
                        .clusters()
                        .get(0)
                        .demand(Service.HOT_WATER)
                        .backup()
                        .maxOutputKw(0))
                .isBetween(20.0, 20.001);
        assertThat(plant.solarField().supplyC()).isEqualTo(170);
    }

    @Test
    void towerLoopAndPipesGrowWithTheChiller() {
        DrivenPlant small = cluster("A.well.pipeLengthM=500").find(DrivenPlant.class);
        DrivenPlant large =
                cluster("A.well.pipeLengthM=500; CHILLER.nominalKw=417.2").find(DrivenPlant.class);

        assertThat(large.chiller().sink().tower().maxFanKw()
                        / small.chiller().sink().tower().maxFanKw())
                .isCloseTo(4, within(1e-9));
        assertThat(large.well().pipeDiameterM() / small.well().pipeDiameterM()).isCloseTo(1.69, within(0.02));
        assertThat(small.well().pumpKw()).isCloseTo(7.178 * (50 + 50 + 100) / 750, within(1e-3));
        assertThat(cluster("CHILLER.nominalKw=0").find(DrivenPlant.class).chiller())
                .isNull();
    }

    @Test
    void theKeysOfAFitMakeADoubleEffectWhoseHeatIsTheirProduct() {
        DrivenChiller chiller = cluster(
                        "CHILLER={nominalKw: 200, cop: 1.25, capacityCurve: [1.23, 0.01, -0.01, 0, 0, 0],"
                                + " heatCurve: [0.7, 0.01, 0], partLoadCurve: [0.2, 0.9, 0, 0], burner: {}}")
                .find(DrivenPlant.class)
                .chiller();
        double capacityKw = chiller.map().at(170, 25).capacityKw();

        assertThat(capacityKw).isCloseTo(210, within(1e-9));
        assertThat(105
                        * chiller.map().at(170, 25).heatPerCooling()
                        * chiller.partLoad().at(0.5))
                .isCloseTo(200 / 1.25 * 0.95 * 0.65, within(0.01));
        assertThat(chiller.burner().maxHeatKw()).isCloseTo(7922 * 200 / 174.0 * 103 / 3600, within(1e-3));
    }

    @Test
    void aRatedCopScalesTheAirCooledCurve() {
        Backup chiller =
                cluster("A.highChiller.cop=4").demand(Service.HIGH_COOLING).backup();

        assertThat(chiller.ratedOutputPerInput()).isCloseTo(4, within(1e-9));
        assertThat(chiller.outputPerInput(0)).isCloseTo(4 * 3.6932 / 3.10275, within(1e-6));
    }

    @Test
    void itServesTheOnlyCoolingThatIsNeeded() {
        assertThat(cluster("A.demand={lowCoolingKw: 50}")
                        .find(DrivenPlant.class)
                        .cooling())
                .isEqualTo(Service.LOW_COOLING);
        assertThat(cluster("A.demand.lowCoolingKw=50").find(DrivenPlant.class).cooling())
                .isEqualTo(Service.HIGH_COOLING);
    }

    @Test
    void loneBuildingsWithLikeNamesAreNoMistypedJunctions() {
        assertThat(open("clusters.hotel={id: hotel}; clusters.hostel={id: hostel}; operation.minFlowKgPerS=1")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weather.dewPointC=null | absorptionChiller needs the air's humidity
            weather=null | highChiller needs the air's temperature
            weather.latitudeDeg=null | solarField needs the sun
            weather.wetBulbC=20 | dewPointC gives the humidity too
            weather=site.yaml | weather is "site.yaml", but that is no EPW file
            weather=absent.epw | weather cannot be read from
            CHILLER.coolingWaterC=20 | coolingWaterC cools the chiller too
            CHILLER.cop=70 | cop is 70, but it must be a number from 0.1 to 3
            CHILLER.chilledC=4 | from 5 to 13 C
            CHILLER.warmUpMinutes=40 | it belongs to the type doubleEffect
            CHILLER.capacityCurve=[1, 0] | it must be a list of 6 numbers
            CHILLER.capacityCurve=[-5, 0.02, 0, 0, 0, 0] | They must be for temperatures in C
            CHILLER.partLoadCurve=[-0.5, 1.5, 0, 0] | Raise minLoad
            CHILLER.minCoolingWaterC=30; CHILLER.maxCoolingWaterC=26 | from 30 up to 26 C
            A.well.temperatureC=353.15 | Did you mean 80?
            A.well.pipeDiameterM=0.1; A.well.pipeGradientPaPerM=50 | Keep one or the other
            A.phaseChangeStore.meltingC=190 | could not melt it
            A.solarField.peakEfficiency=40 | Did you mean 0.4?
            A.highChiller={cop: 3, maxPowerKw: 30, chilledC: 6} | it belongs to the type airCooled
            A.highExchanger={capacityKw: 10} | from is missing
            A.deadBands.well={onK: 2, offK: 3} | it must not be above onK
            A.solarModes.startC=175 | give only 170 C
            A.lowChiller={cop: 3, maxPowerKw: 9, partLoadLoss: 0.1} | only the chiller of highCoolingKw
            economics.priceByAmount.gas={yearlyMwh: [5, 2], pricePerKwh: [1, 2]} | amounts that rise
            economics.priceByAmount.gas={yearlyMwh: [2, 5], pricePerKwh: [1]} | as many numbers as yearlyMwh
            A.from=warm | fluid is missing
            """)
    void namesAMistake(String overrides, String message) {
        assertThatThrownBy(() -> open(overrides))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A.well.temperatureC=65; A.solarField.supplyC=60 | no well or solarField gives it 70 C
            A.well.temperatureC=50 | well can never run: its water reaches the plant at 50 C
            A.well.flowKgPerS=2584 | Is it in kg/h?
            A.well.pipeLengthM=900; A.well.pipeDiameterM=0.02 | kW to pump
            A.well.pumpHeadM=null | Each 100 m would take 9.39 kW
            A.deadBands={} | deadBands is not used
            A.solarModes={} | solarModes is not used
            A.solarField=null | phaseChangeStore can never run: the cluster has no solarField
            CHILLER=null | coolingTower can never run
            CHILLER.type=doubleEffect; A.phaseChangeStore.fullChargeHours=4 | a cold start takes 136 kWh
            CHILLER.nominalKw=104300 | Is it in W
            CHILLER.serves=lowCooling | the cluster has no lowCoolingKw
            A.coolingTower.maxFanKw=4230 | Is it in W?
            A.chilledWaterTank.capacityKwh=500000 | Is it in Wh?
            weather.dewPointC=null; weather.relativeHumidityPercent=0.7 | Is it a fraction
            weather.dewPointC=null; weather.wetBulbC=35 | its cooling water is never below 32 C
            weather.directNormalWPerM2=0.8 | Is it in kW/m2
            weather.directNormalWPerM2=500 | comes while the sun is down
            """)
    void warnsOfASlip(String overrides, String warning) {
        assertThat(open(overrides).warnings()).anyMatch(line -> line.contains(warning));
    }

    @Test
    void theSchemaStatesTheDefaultsThatTheReadersTake() {
        NetworkDocument bare = site.with("clusters.A.absorptionChiller.burner={}");
        NetworkDocument stated = bare;
        for (String path : paths()) {
            String value = catchThrowable(() -> bare.value(path)) == null
                    ? bare.value(path).orElse("")
                    : "";
            stated = value.isEmpty() || value.startsWith("{") ? stated : stated.with(path, value);
        }

        assertThat(stated.overrides()).hasSizeGreaterThan(40);
        assertThat(stated.open().network().clusters())
                .usingRecursiveComparison()
                .isEqualTo(bare.open().network().clusters());
    }

    @Test
    void anyValueAtAnyKeyIsRefusedOrFitsTheSchema() {
        NetworkDocument doubled =
                site.with("clusters.A.absorptionChiller={nominalKw: 9, type: doubleEffect, burner: {}}");
        int accepted = 0;
        for (String path : paths()) {
            for (String value : List.of("0", "-1", "1e300", "1e-300", "x", "[0, 0, 0, 0]")) {
                NetworkDocument base = value.length() % 2 == 0 ? doubled : site;
                Throwable refusal = catchThrowable(() -> base.with(path, value).open());
                if (refusal == null) {
                    accepted++;
                    assertThat(NetworkSchemaTest.SCHEMA.validate(
                                    base.with(path, value).toJson(folder), InputFormat.JSON))
                            .as(path + "=" + value)
                            .isEmpty();
                } else {
                    assertThat(refusal).as(path + "=" + value).isInstanceOf(InputException.class);
                }
            }
        }

        assertThat(accepted).isGreaterThan(50);
    }

    /** The keys of the weather and of a cluster, but for those of a series' file. */
    private static List<String> paths() {
        return NetworkSchemaTest.keys().keySet().stream()
                .filter(key -> key.matches("(weather|clusters)\\..*") && !key.matches(".*(C|Kw|Percent|M2)\\..*"))
                .map(key -> key.replaceFirst("^clusters", "clusters.A"))
                .toList();
    }
}
