package org.anergy.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.DrivenReaderTest;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Series;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeatherReaderTest {
    @TempDir
    private Path folder;

    private NetworkDocument site;

    /** The file's site lies 22.5 degrees west of its clock's meridian, so its sun is highest at 13:30. */
    @BeforeEach
    void write() throws IOException {
        StringBuilder epw =
                new StringBuilder("LOCATION,Test,,,,0,40,-97.5,-5,1500\nDATA PERIODS,1,1,Data,Monday,1/1,12/31\n");
        for (int hour = 0; hour < 8760; hour++) {
            LocalDateTime time = LocalDateTime.of(2001, 1, 1, 0, 0).plusHours(hour);
            int direct = Math.abs(time.getHour() - 13) <= 3 ? 800 : 0;
            epw.append("2001,%d,%d,%d,0,?,30,15,40,0,0,0,0,0,%d,0,0,0,0,0,0,1\n"
                    .formatted(time.getMonthValue(), time.getDayOfMonth(), time.getHour() + 1, direct));
        }
        Files.writeString(folder.resolve("west.epw"), epw);
        site = NetworkDocument.read(
                        Files.writeString(folder.resolve("site.yaml"), DrivenReaderTest.SITE), Catalog.TECHNOLOGIES)
                .with("clusters.A.solarField.axisDeg=90");
    }

    private static DrivenPlant plant(NetworkDocument document) {
        return document.open().network().clusters().get(0).find(DrivenPlant.class);
    }

    private static int sunniestHour(NetworkDocument document) {
        Series heatKw = plant(document).solarField().heatKw();
        return IntStream.range(0, 24)
                .boxed()
                .max(Comparator.comparingDouble(heatKw::at))
                .orElseThrow();
    }

    @Test
    void oneKeyBringsAnEpwFilesAirLightAndSite() {
        NetworkDocument moved = site.with("weather=west.epw").with("airTemperatureC=5");
        NetworkFile file = moved.open();

        assertThat(file.warnings()).isEmpty();
        assertThat(file.network().airTemperatureC().at(0)).isEqualTo(30);
        assertThat(file.notes()).anyMatch(note -> note.contains("airTemperatureC is not used"));
        assertThat(plant(moved).chiller().sink().tower().pressureKpa()).isCloseTo(84.56, within(0.01));
        assertThat(sunniestHour(moved)).isEqualTo(13);
        assertThat(moved.dataFiles()).containsExactly(folder.resolve("west.epw"));
        assertThatThrownBy(() -> moved.with("weather.altitudeM=0")).hasMessageContaining("Set it as a whole");
    }

    @Test
    void theSunKeepsToItsLightOnAnyClock() {
        NetworkDocument moved = site.with("weather=west.epw");

        assertThat(sunniestHour(moved.with("period.start=2018-06-21T00:00Z"))).isEqualTo(18);
        assertThat(sunniestHour(moved.with("period=null"))).isEqualTo(13);
    }

    @Test
    void seriesAndASiteGiveTheSameAsTheFile() {
        NetworkDocument byHand = site.with("weather={airTemperatureC: {file: west.epw}, dewPointC: {file: west.epw},"
                + " directNormalWPerM2: {file: west.epw}, latitudeDeg: 40, longitudeDeg: -97.5, utcOffsetHours: -5,"
                + " altitudeM: 1500}");
        DrivenPlant whole = plant(site.with("weather=west.epw"));

        assertThat(plant(byHand).chiller().sink()).isEqualTo(whole.chiller().sink());
        assertThat(plant(byHand).solarField().heatKw().sum()
                        / whole.solarField().heatKw().sum())
                .isCloseTo(1, within(1e-3));
        assertThat(byHand.with("weather.longitudeDeg=97.5").open().warnings())
                .anyMatch(warning -> warning.contains("negative in the west"));
    }

    @Test
    void lightMayBeTheEnergyOfARow() throws IOException {
        Files.writeString(folder.resolve("light.csv"), "DNI (MJ/m\u00B2)\n" + "1.8\n".repeat(24));
        NetworkDocument read = site.with("weather.directNormalWPerM2={file: light.csv}");

        assertThatThrownBy(read::open).hasMessageContaining("says MJ/m2");
        assertThat(plant(read.with("weather.directNormalWPerM2.unit=MJ/m2"))
                        .solarField()
                        .heatKw()
                        .sum())
                .isCloseTo(
                        plant(site.with("weather.directNormalWPerM2=500"))
                                .solarField()
                                .heatKw()
                                .sum(),
                        within(1e-6));
    }
}
