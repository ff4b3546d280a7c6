package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.anergy.network.Cluster;
import org.anergy.network.Field;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.planning.ground.Lifespan;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class MaxHeatDrawTest {
    private static final int HOURS = 48;

    /** A heat pump far larger than its demand, and cheap hours in which it fills a lossy tank at once. */
    private static Network network() {
        return TestNetworks.singleLoop(HOURS)
                .airC(0)
                .electricityKgCo2PerKwh(0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.01)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(Service.HEAT, 20, 10)
                                .tank(new Tank(150, 150, 0.01, 0.002, 0.9, 0.9, 40, 60, 0.5)))
                .field("F", field -> field.activeLengthM(4000).wallRangeC(2, 24))
                .build();
    }

    @Test
    void holdsEveryRunOfAPlansHoursAndItsWall() {
        Network network = network();
        Field field = network.fields().get(0);
        Schedule schedule = Planner.plan(
                        network, new PlanSettings(Objective.CO2, 2, Duration.ofHours(1), 1, 1), line -> {})
                .schedule();
        double[] drawKw = schedule.extractionKw(field);
        MaxHeatDraw most = new MaxHeatDraw(network.airTemperatureC());
        FieldRange range = new FieldRange(field, network, new Lifespan(1, 1));

        Cluster cluster = network.clusters().get(0);
        most.add(cluster.demand(Service.HEAT), cluster.all(HeatStore.class).get(0));
        range.narrowWalls(most);

        assertThat(Series.of(drawKw).max())
                .isGreaterThan(3 * Series.of(most.sustainedKw).max());
        for (int last = 0; last < HOURS; last++) {
            double beyondKwh = 0;
            for (int first = last; first >= 0; first--) {
                beyondKwh += drawKw[first] - most.sustainedKw[first];
                assertThat(beyondKwh).isLessThanOrEqualTo(most.burstKwh);
            }
            assertThat(range.minWallC[last]).isBetween(schedule.wallC(field)[last] - 3, schedule.wallC(field)[last]);
        }
    }
}
