package org.anergy.planning.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

/** A store behind a unit whose heat has a known price. A boiler's kWh costs 0.2 / 0.9. */
class StoreSizingTest {
    private static final Backup NO_BOILER = new Backup(0.9, 0);

    /** A unit with no minimum load, whose prices repeat. */
    private record Priced(double firmHeatKw, double surcharge, List<Double> prices) implements Outlook {
        @Override
        public double leastHeatKw(int hour) {
            return 0;
        }

        @Override
        public double mostHeatKw(int hour) {
            return firmHeatKw;
        }

        @Override
        public double runCost(int hour, double heatKw) {
            return prices.get(hour % prices.size()) * heatKw;
        }

        @Override
        public double storedSurcharge(int hour) {
            return surcharge;
        }
    }

    private static Network house(int hours, Tank tank, double... demandKw) {
        return TestNetworks.singleLoop(hours)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(Service.HEAT, demandKw)
                                .backup(Service.HEAT, NO_BOILER)
                                .tank(tank))
                .build();
    }

    private static Tank tank(double capacityKwh, double lossPerHour) {
        return new Tank(capacityKwh, capacityKwh, lossPerHour, 0, 1, 1, 35, 55, 1);
    }

    private static StorePolicy best(Network network, Outlook outlook) {
        return StoreSizing.best(network, 0, Past.none(network), new Tariff(network, Objective.CO2), outlook, 0);
    }

    /** The levels if each hour takes the cheapest heat, in steps of a tenth of a kW. */
    private static double[] levelsKwh(Network network, StorePolicy policy, Outlook outlook) {
        Cluster cluster = network.clusters().get(0);
        Schedule schedule = new Schedule(network);
        Shortfall heat = new Shortfall(new Tariff(network, Objective.CO2), cluster, Service.HEAT);
        StoreRun run = policy.start(cluster, heat, schedule);
        for (int hour = 0; hour < network.hours(); hour++) {
            heat.startHour(hour, Shortfall.NO_DISSIPATION);
            run.moveTo(hour);
            double mostKw = Math.min(run.mostHeatKw(), outlook.mostHeatKw(hour));
            double bestKw = 0;
            double bestCost = Double.POSITIVE_INFINITY;
            for (int tenths = 0; tenths <= 10 * mostKw + 1; tenths++) {
                double kw = Math.min(mostKw, tenths / 10.0);
                double cost = outlook.runCost(hour, kw) + run.cost(kw, true);
                if (cost < bestCost) {
                    bestCost = cost;
                    bestKw = kw;
                }
            }
            run.settle(bestKw, true);
        }
        return schedule.read(cluster, Tank.LEVEL_KWH);
    }

    @Test
    void cheapHeatIsStoredForTheDearHour() {
        Network network = house(4, tank(10, 0), 10);
        Outlook outlook = new Priced(30, 0.01, List.of(0.02, 0.05));

        assertThat(levelsKwh(network, best(network, outlook), outlook))
                .containsExactly(new double[] {10, 0, 10, 0}, within(1e-9));
    }

    @Test
    void aStoreStaysEmptyWhereItsSurchargeOutweighsTheGain() {
        Network network = house(48, tank(10, 0), 10);
        Outlook outlook = new Priced(30, 0.031, List.of(0.02, 0.05));

        assertThat(levelsKwh(network, best(network, outlook), outlook)).containsOnly(new double[] {0}, within(1e-9));
    }

    @Test
    void aLossyStoreStaysEmptyAtAFlatPrice() {
        Network network = house(48, tank(100, 0.005), 3, 12, 7);
        Outlook outlook = new Priced(30, 0, List.of(0.02));

        assertThat(levelsKwh(network, best(network, outlook), outlook)).containsOnly(new double[] {0}, within(1e-9));
    }

    @Test
    void aLongYearBeginsWithWhatItsFirstHourLacks() {
        double[] demandKw = new double[1000];
        Arrays.fill(demandKw, 5);
        demandKw[0] = 50;
        Network network = house(demandKw.length, tank(100, 0.01), demandKw);
        Outlook outlook = new Priced(20, 0, List.of(0.02));

        double[] levelsKwh = levelsKwh(network, best(network, outlook), outlook);

        assertThat(levelsKwh[999]).isBetween(30 / 0.99, 35.0);
        assertThat(levelsKwh[500]).isLessThan(0.1);
    }

    @Test
    void theSmallestSizeThatDoesAsWellIsTaken() {
        Network network = house(48, new Tank(0, 1000, 0, 0, 1, 1, 35, 55, 1), 10);

        // The sizes tried are 0, 5, 11, 23 and so on, and a dear hour takes 10 kWh.
        assertThat(best(network, new Priced(30, 0, List.of(0.02, 0.05))).capacityKwh())
                .isEqualTo(11);
    }

    @Test
    void aRestingStoreTakesOnlyWhatItLosesWhenEmpty() {
        // Empty, it loses 1 kW to the air at 20 C.
        Network network = house(4, new Tank(100, 100, 0.1, 0.01, 0.8, 0.5, 40, 60, 2), 10);
        Cluster cluster = network.clusters().get(0);
        Tariff tariff = new Tariff(network, Objective.CO2);
        Outlook outlook = new Priced(30, 0, List.of(0.001, 0.1));
        StorePolicy policy = StoreSizing.resting(network, 0, Past.none(network), tariff, outlook);
        Shortfall heat = new Shortfall(tariff, cluster, Service.HEAT);
        StoreRun run = policy.start(cluster, heat, new Schedule(network));

        heat.startHour(0, Shortfall.NO_DISSIPATION);
        run.moveTo(0);

        assertThat(run.mostHeatKw()).isCloseTo(10 + 1 / 0.8, within(1e-9));
        assertThat(levelsKwh(network, policy, outlook)).containsOnly(new double[] {0}, within(1e-9));
    }
}
