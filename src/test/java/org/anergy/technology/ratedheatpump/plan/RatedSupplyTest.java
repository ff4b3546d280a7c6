package org.anergy.technology.ratedheatpump.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.physics.RatingGrid;
import org.anergy.planning.bound.Performance;
import org.anergy.planning.bound.Supply;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;

final class RatedSupplyTest {
    @Test
    void theCheapestSourceIsThatOfAFineScanAtPricesOfAnySign() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double[][] cops = {{random.nextDouble(2, 5)}, {random.nextDouble(3, 6)}, {random.nextDouble(3, 8)}};
            RatingGrid ratings = new RatingGrid(new double[] {0, 8, 20}, new double[] {35}, cops, cops);
            Network network = new NetworkBuilder(1)
                    .cluster("C", "a", "b", plant -> plant.ratedHeatPump(ratings, 1, 35))
                    .build();
            Cluster cluster = network.clusters().get(0);
            Supply supply = new RatedSupply(
                            cluster.all(RatedHeatPump.class).get(0), cluster, Service.HEAT, network.fluid())
                    .supply(0, 2, 24);
            double powerPrice = random.nextDouble(-0.3, 1);
            double heatPrice = random.nextDouble(-0.5, 0.5);
            double slope = random.nextDouble(0.01);

            double cheapest = Objects.requireNonNull(supply.performance())
                    .cheapest(false, powerPrice, heatPrice, slope)
                    .cost(powerPrice, heatPrice, slope);

            double scanned = IntStream.rangeClosed(200, 2400)
                    .mapToDouble(step -> new Performance.PerKw(1 / ratings.cop(step / 100.0, 35), step / 100.0 - 1.5)
                            .cost(powerPrice, heatPrice, slope))
                    .min()
                    .orElseThrow();
            assertThat(cheapest).as("trial %d", trial).isBetween(scanned - 1e-6, scanned + 1e-12);
        }
    }
}
