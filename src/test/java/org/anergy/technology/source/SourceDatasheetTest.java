package org.anergy.technology.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.physics.HeatTransfer;
import org.anergy.planning.Control;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.bound.LowerBound;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.Past;
import org.anergy.testing.DatasheetExample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceDatasheetTest {
    private static final String SOURCE = "sources.roof={id: roof, from: warm, to: cold, maxFlowKgPerS: 2, ";
    private static final String COOLER = "airTemperatureC=30; " + SOURCE
            + "dryCooler: {capacityKw: 100, inletC: 40, outletC: 35, airC: 25, fanKw: 2}}";
    private static final String COLLECTOR =
            "weather={airTemperatureC: 20, windMPerS: 4, infraredWPerM2: 318.77}; " + SOURCE
                    + "collector: {areaM2: 50, tiltDeg: 0, irradianceWPerM2: 600, "
                    + "eta0: 0.5, c1: 8, c3: 2, c4: 0.4, c6: 0.01}}";

    @TempDir
    private Path folder;

    private Network network(String... overrides) {
        return DatasheetExample.open(
                        folder,
                        Stream.concat(Stream.of("period={hours: 24}", "sources=[]"), Stream.of(overrides))
                                .toArray(String[]::new))
                .network();
    }

    private MediumExchanger exchanger(String... overrides) {
        return network(overrides).sources().get(0).all(MediumExchanger.class).get(0);
    }

    @Test
    void aDryCoolerMeetsItsRatedPoint() {
        MediumExchanger cooler = exchanger(COOLER);

        assertThat(HeatTransfer.effectiveConductance(cooler.kwPerK().at(0), 100 / 5.0) * 15)
                .isCloseTo(100, within(1e-9));
        assertThat(cooler.temperatureC().at(0)).isEqualTo(30);
        assertThat(cooler.powerPerKw()).isEqualTo(0.02);
    }

    /**
     * Half the wind is 2 m/s. So it loses 12 W/(m² K), and gains 300 - 12 - 40 W/m² under a sky 100 W/m² short of the
     * air.
     */
    @Test
    void aCollectorIsAsWorkedByHandInEitherEdition() {
        String newer = "sources.roof.collector={areaM2: 50, tiltDeg: 0, irradianceWPerM2: 600, "
                + "eta0: 0.47, a1: 14, a3: 2, a4: 0.37, a6: 0.01, a7: 0.03}";

        for (MediumExchanger collector : List.of(exchanger(COLLECTOR), exchanger(COLLECTOR, newer))) {
            assertThat(collector.kwPerK().at(0)).isCloseTo(0.6, within(1e-9));
            assertThat(collector.temperatureC().at(0)).isCloseTo(20 + 248 / 12.0, within(0.01));
        }
    }

    /**
     * At noon on the equinox at 45° the sun stands square on it. It has 800 W/m² direct, 85.4 of the sky and 19.5 of
     * the ground.
     */
    @ParameterizedTest
    @CsvSource({"45", "-45"})
    void aCollectorFacesTheEquator(double latitudeDeg) {
        MediumExchanger collector = exchanger(
                COLLECTOR,
                "period={start: 2021-03-20, hours: 24}",
                "weather={airTemperatureC: 0, directNormalWPerM2: 800, "
                        + "diffuseHorizontalWPerM2: 100, longitudeDeg: -5.6, utcOffsetHours: 0, latitudeDeg: "
                        + latitudeDeg + "}",
                "sources.roof.collector={areaM2: 50, tiltDeg: 45, eta0: 0.5, c1: 10, iam50: 0.9, iamDiffuse: 0.8}");

        assertThat(collector.temperatureC().at(12)).isCloseTo(0.5 * (800 + 0.8 * 104.9) / 10, within(0.1));
        // Four hours on, the sun is 60° off: half the direct light, with a modifier of 0.82, and the ground gives 11.2.
        assertThat(collector.temperatureC().at(16)).isCloseTo(0.5 * (400 * 0.82 + 0.8 * 96.6) / 10, within(0.2));
    }

    @Test
    void aPlanDrawsWhatEachHoursWindAllowsAndKeepsTheBound() throws IOException {
        Files.writeString(folder.resolve("wind.csv"), "wind (km/h)\n" + "0\n36\n".repeat(12));
        Network network = network(
                COLLECTOR,
                "weather.windMPerS={file: wind.csv, unit: km/h}; sources.roof.collector.irradianceWPerM2=0; fields=[]; "
                        + "sources.roof.from=cold; sources.roof.to=warm; "
                        + "branches.main.depthM=null; clusters.flats.demand.heatingKw=25");
        PlanSettings settings = new PlanSettings(Objective.CO2, 1, Duration.ofHours(1), 1, 1);

        Plan plan = Planner.plan(network, Past.none(network), settings, Control.OPTIMISED, line -> {});

        // The fluid leaves the heat pump at -3 C. Still air: 0.4 kW/K from 15 C. Wind: 0.9 kW/K from 17.8 C.
        double[] heatKw = plan.schedule().read(network.sources().get(0), MediumExchanger.HEAT_KW);
        assertThat(heatKw[0]).isBetween(6.5, 7.2);
        assertThat(heatKw[1]).isBetween(16.5, 18.7);
        assertThat(Objective.CO2.total(plan.replay().figures().emissionsT(), 0))
                .isGreaterThanOrEqualTo(LowerBound.of(network, Objective.CO2, Deadline.after(Duration.ofHours(1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | airTemperatureC=null | dryCooler needs the air's temperature
            true  | sources.roof.dryCooler.outletC=20 | between inletC and airC
            true  | sources.roof.kwPerK=5 | dryCooler gives the surface too
            false | weather.windMPerS=null | collector needs the wind
            false | sources.roof.collector.irradianceWPerM2=null | collector needs the sun
            false | sources.roof.collector.a3=2 | use the letter of one
            false | sources.roof.collector.eta0=50 | Did you mean 0.5?
            false | sources.roof.temperatureC=5 | collector describes the exchanger too
            """)
    void namesTheCause(boolean cooler, String override, String message) {
        assertThatThrownBy(() -> network(cooler ? COOLER : COLLECTOR, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
