package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Cluster;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped networks with a heat-driven plant. */
class DrivenExamplesTest {
    private static final String WEEK = "period={start: 2018-07-02, hours: 168}";

    @TempDir
    private Path folder;

    private static Path file(String name) {
        return Path.of("networks", name + ".json");
    }

    private static Cluster building(String name) {
        return NetworkReader.read(file(name), Catalog.TECHNOLOGIES).clusters().get(0);
    }

    @Test
    void theSyntheticYearsHaveThePapersTotals() {
        Cluster hotel = building("tropical-hotel");
        Series coolingKw = hotel.demand(Service.HIGH_COOLING).kw();

        assertThat(coolingKw.sum()).isCloseTo(570_500, within(50.0));
        assertThat(coolingKw.max()).isEqualTo(104.3);
        assertThat(hotel.demand(Service.HOT_WATER).kw().sum()).isCloseTo(151_900, within(50.0));
        assertThat(building("solar-cooling").demandKwh()).isCloseTo(822_790, within(50.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tropical-hotel", "solar-cooling"})
    void aSummerWeekPassesTheCheckAndBeatsTheRules(String name) throws IOException {
        assertThat(checkedEmissionsT(name, "default")).isPositive().isLessThan(checkedEmissionsT(name, "rules"));
    }

    private double checkedEmissionsT(String name, String method) throws IOException {
        Path out = folder.resolve(method);
        Run plan = Run.of("plan", file(name), "--set", WEEK, "--method", method, "--out", out);
        assertThat(plan.exitCode()).as(plan.err()).isZero();
        assertThat(Run.of("check", file(name), out, "--set", WEEK).out()).contains("PASS");
        return new ObjectMapper()
                .readTree(out.resolve("summary.json").toFile())
                .get("emissionsT")
                .asDouble();
    }
}
