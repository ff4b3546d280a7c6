package org.anergy.technology.heater;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.Violation;
import org.anergy.simulation.ViolationKind;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lone house with a rod of 15 kW. It needs 10, 20 and 0 kW of heating, and 2 kW of hot water throughout. */
class HeaterTest {
    @TempDir
    private Path folder;

    private NetworkDocument house() {
        return NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES)
                .with("fields=[]")
                .with("clusters=[{id: A, heater: {maxPowerKw: 15}, demand: "
                        + "{heatingKw: {file: demand.csv, column: heat}, hotWaterKw: 2}}]");
    }

    /** In the second hour the rod gives so much heating, and the rest is unmet. */
    private Replay replay(double heatKw) {
        Network network = house().open().network();
        Cluster cluster = network.clusters().get(0);
        Schedule schedule = new Schedule(network);
        Arrays.fill(schedule.of(cluster, Heater.HOT_WATER_KW), 2);
        schedule.of(cluster, Heater.HEAT_KW)[0] = 10;
        schedule.of(cluster, Heater.HEAT_KW)[1] = heatKw;
        schedule.of(cluster, DemandColumns.unmetKw(Service.HEAT))[1] = 20 - heatKw;
        return Simulator.replay(network, schedule);
    }

    @Test
    void isReadAndHeldToItsRange() {
        assertThat(house().open().network().clusters().get(0).equipment()).containsExactly(new Heater(15));
        assertThatThrownBy(house().with("clusters.A.heater.maxPowerKw=-1")::open)
                .hasMessageContaining("cluster A, heater.maxPowerKw is -1");
        assertThat(house().with("clusters.A.heater.maxPowerKw=15000").open().warnings())
                .singleElement()
                .asString()
                .contains("Is it in W");
    }

    @Test
    void buysElectricityCoversNothingAndLeavesTheBaseline() {
        Replay replay = replay(13);
        Figures figures = replay.figures();

        assertThat(replay.violations()).isEmpty();
        assertThat(figures.electricityKwh()).isEqualTo(29);
        assertThat(figures.allClusters().standbyKwh()).isEqualTo(29);
        assertThat(figures.allClusters().standbyHours()).isEqualTo(3);
        assertThat(figures.unmetKwh()).isEqualTo(7);
        assertThat(figures.totalCoverage()).isZero();
        assertThat(figures.baselineEmissionsT()).isCloseTo(36 / 0.9 * 0.25 / 1000, within(1e-12));
    }

    @Test
    void keepsItsSizeOverBothDemandsAndRunsBeforeHeatIsUnmet() {
        assertThat(replay(14).violations())
                .extracting(Violation::kind, Violation::size)
                .containsExactly(tuple(ViolationKind.ABOVE_CAPACITY, 1.0));
        assertThat(replay(11).violations())
                .extracting(Violation::kind, Violation::size)
                .containsExactly(tuple(ViolationKind.UNMET_WITH_BACKUP_TO_SPARE, 2.0));
    }
}
