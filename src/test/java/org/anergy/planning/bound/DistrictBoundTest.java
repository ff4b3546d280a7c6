package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.year.Deadline;
import org.anergy.technology.heater.Heater;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.ClusterBuilder;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A kWh of electricity emits 0.1 kg. At 35 C the ratings' COP is 4.6 from 0 C, 5.9 from 10 C and 7 from 20 C. */
final class DistrictBoundTest {
    private static final int HOURS = 24;
    private static final Series UNLIMITED = Series.constant(HOURS, Double.POSITIVE_INFINITY);

    @Test
    void aWarmSourceRaisesTheCopAboveThatOfTheWall() {
        NetworkBuilder network = house().field("F", "cold", "warm").source("S", "cold", "warm", medium(20, 1e4, 0));

        assertThat(copOf(network, 10)).isCloseTo(7, within(1e-3));
    }

    @Test
    void theSoilAloneFeedsALoop() {
        NetworkBuilder network = house().buriedBranch("B", "cold", "warm", 1e4, 10);

        assertThat(copOf(network, 10)).isCloseTo(5.9, within(1e-3));
    }

    @Test
    void aSmallSurfaceLowersTheCop() {
        // With the fluid's mean 4 K below the medium, at 6 C, the table is read at 7.5 C at best.
        double cop = 4.6 + 0.13 * 7.5;
        NetworkBuilder network = house().source("S", "cold", "warm", medium(10, 10 * (1 - 1 / cop) / 4, 0));

        assertThat(copOf(network, 10)).isBetween(cop, 1.015 * cop);
    }

    @Test
    void aFieldsOwnLoadLowersTheCop() {
        // The wall falls by 4 K to 10 C, and the fluid's mean stays 0.1 K below it.
        double cop = 5.9 + 0.11 * 1.4;
        NetworkBuilder network = house().field("F", "cold", "warm")
                .branch("bypass", "warm", "cold")
                .field("F", field -> field.steadyResponseKPerKw(4 / (10 * (1 - 1 / cop))));

        assertThat(copOf(network, 10)).isBetween(cop, 1.015 * cop);
    }

    @Test
    void aSourcesElectricityCounts() {
        NetworkBuilder network = house().source("S", "cold", "warm", medium(10, 1e4, 0.05));

        assertThat(1 / copOf(network, 10)).isCloseTo(1 / 5.9 + 0.05 * (1 - 1 / 5.9), within(1e-4));
    }

    @Test
    void aSourceCoolsWhereTheGroundIsTooWarm() {
        NetworkBuilder network = TestNetworks.singleLoop(HOURS)
                .cluster("C", plant -> plant.demandKw(Service.LOW_COOLING, 35))
                .field("F", field -> field.undisturbedC(18));

        assertThat(bound(network.build())).isCloseTo(HOURS, within(1e-3));
        assertThat(bound(network.source("S", "cold", "warm", medium(5, 100, 0)).build()))
                .isCloseTo(0, within(1e-3));
    }

    @Test
    void hotWaterIsMadeAtItsOwnTemperature() {
        NetworkBuilder network = house().cluster(
                        "C", plant -> plant.demandKw(Service.HEAT, 0).demandKw(Service.HOT_WATER, 10))
                .buriedBranch("B", "cold", "warm", 1e4, 10);

        assertThat(copOf(network, 10)).isCloseTo(3.5, within(1e-3));
    }

    @Test
    void aStoreIsChargedAtItsOwnTemperature() {
        NetworkBuilder network = house().electricityKgCo2PerKwh(0.01, 0.1)
                .cluster(
                        "C", plant -> plant.demandKw(Service.HEAT, 0, 10).tank(new Tank(50, 50, 0, 0, 1, 1, 37, 45, 1)))
                .buriedBranch("B", "cold", "warm", 1e4, 10);

        assertThat(bound(network.build())).isCloseTo(HOURS / 2.0 * 10 * 0.01 / 4.5, within(1e-4));
    }

    @Test
    void withoutABoilerTheRodsPriceCounts() {
        NetworkBuilder network = house().electricityKgCo2PerKwh(0.5).cluster("C", plant -> plant.with(new Heater(10)));

        assertThat(bound(network.build())).isCloseTo(HOURS * 10 * 0.5, within(1e-3));
    }

    @Test
    void aSmallRodMayLeaveDemandUnmetAtTheBaselinesPrice() {
        NetworkBuilder network = house().electricityKgCo2PerKwh(0.5).cluster("C", plant -> plant.with(new Heater(1)));

        assertThat(bound(network.build())).isBetween(HOURS * 10 * 0.2 / 0.9 - 1e-3, HOURS * (0.5 + 9 * 0.2 / 0.9));
    }

    @Test
    void aPoolOfLikeHousesHasTheBoundOfTwoHalvesKeptApart() {
        NetworkBuilder town =
                new NetworkBuilder(HOURS).electricityKgCo2PerKwh(0.05, 0.1).field("F", "cold", "warm");
        for (int house = 1; house <= 12; house++) {
            double size = house;
            town.cluster(
                    "C" + house,
                    "warm",
                    "cold",
                    plant -> heated(plant, size / 10).losslessTank(size));
        }
        Network halves = new NetworkBuilder(HOURS)
                .electricityKgCo2PerKwh(0.05, 0.1)
                .field("F", "cold", "warm")
                .cluster("A", "warm", "cold", plant -> heated(plant, 3.9).losslessTank(39))
                .cluster("B", "warm", "cold", plant -> heated(plant, 3.9).losslessTank(39))
                .build();

        assertThat(ClusterPool.of(town.build())).hasSize(1);
        assertThat(bound(town.build())).isCloseTo(bound(halves), within(1e-4 * bound(halves)));
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noWayToRunOneLoopPassesTheBound(int seed) {
        Network network = SeriesLoop.random(seed);
        Objective objective = seed % 3 == 0 ? Objective.cost(0) : Objective.CO2;

        assertThat(SeriesLoop.least(network, objective))
                .isFinite()
                .isGreaterThanOrEqualTo(LowerBound.of(network, objective, Deadline.after(Duration.ofHours(1))));
    }

    private static NetworkBuilder house() {
        return new NetworkBuilder(HOURS)
                .fluidRangeC(-3, 25)
                .cluster("C", "warm", "cold", plant -> heated(plant, 1).maxFlowKgPerS(20));
    }

    private static ClusterBuilder heated(ClusterBuilder plant, double size) {
        return plant.ratedHeatPump(RandomDistricts.RATINGS, 2 * size, 35)
                .demandKw(Service.HEAT, 10 * size)
                .backup(Service.HEAT, Backup.absent(Service.HEAT))
                .maxFlowKgPerS(size);
    }

    private static MediumExchanger medium(double temperatureC, double kwPerK, double powerPerKw) {
        return new MediumExchanger(Series.constant(HOURS, temperatureC), kwPerK, UNLIMITED, UNLIMITED, powerPerKw, 0);
    }

    private static double copOf(NetworkBuilder network, double demandKw) {
        return HOURS * demandKw * 0.1 / bound(network.build());
    }

    private static double bound(Network network) {
        return LowerBound.of(network, Objective.CO2, Deadline.after(Duration.ofHours(1)));
    }

    @Test
    void aBalancedFieldLeavesTheHeatToAColdSource() {
        // The source alone allows this COP, as above, and the field alone 6.34.
        double cop = 4.6 + 0.13 * 7.5;
        NetworkBuilder network = house().field("F", "cold", "warm")
                .source("S", "cold", "warm", medium(10, 10 * (1 - 1 / cop) / 4, 0))
                .groundRule(new GroundRule.Balanced(0));

        assertThat(copOf(network, 10)).isBetween(cop, 1.03 * cop);
    }
}
