package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.anergy.network.Backup;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.physics.RatingGrid;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;
import org.anergy.technology.heater.Heater;
import org.anergy.technology.source.MediumExchanger;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.RandomDistricts;
import org.junit.jupiter.api.Test;

/** From the ground's 14 C the ratings' COP is 6.34 at 35 C and 3.78 at 55 C, and the heat 13.88 and 12.6 kW. */
class DistrictRowsTest {
    private static final Series UNLIMITED = Series.constant(1, Double.POSITIVE_INFINITY);

    private static NetworkBuilder house(double heatKw, double hotWaterKw) {
        return Cases.loop(1, Service.HEAT, heatKw)
                .cluster(
                        "C",
                        plant -> plant.ratedHeatPump(RandomDistricts.RATINGS, 1, 35)
                                .demandKw(Service.HOT_WATER, hotWaterKw)
                                .backup(Service.HEAT, Backup.absent(Service.HEAT))
                                .backup(Service.HOT_WATER, Backup.absent(Service.HOT_WATER))
                                .with(new Heater(20)));
    }

    @Test
    void eachDemandHasItsOwnCop() {
        Cases.assertClaims(house(6, 3), 0.1 * (6 / 6.34 + 3 / 3.78));
    }

    @Test
    void theDemandsShareTheCapacityAndTheRodGivesTheRest() {
        Cases.assertClaims(house(13.88 / 2, 10), 0.1 * (13.88 / 2 / 6.34 + 6.3 / 3.78 + 3.7));
    }

    @Test
    void aPumpDoesNotRunBelowItsColdestRating() {
        RatingGrid warm =
                new RatingGrid(new double[] {25}, new double[] {35}, new double[][] {{10}}, new double[][] {{5}});
        Network network = house(6, 0)
                .cluster("C", plant -> plant.ratedHeatPump(warm, 1, 35))
                .build();

        assertThat(claimedAtFlow(network, 1)).isCloseTo(0.6, within(1e-6));
    }

    @Test
    void atAGivenFlowASourceAndAPipeGiveWhatTheirTemperaturesAllow() {
        // The pump leaves the fluid at 2 C at the coldest, 8 K below the medium, and makes 1.25 kW of each kW.
        double heatKw = 1.25 * 8 * HeatTransfer.effectiveConductance(3, 8);
        double kg = heatKw * Cases.PUMP_KG + (100 - heatKw) * Cases.BOILER_KG;
        MediumExchanger medium = new MediumExchanger(Series.of(10), 3, UNLIMITED, UNLIMITED, 0.01, 0);

        assertThat(claimedAtFlow(
                        fieldless().buriedBranch("B", "cold", "warm", 3, 10).build(), 2))
                .isCloseTo(kg, within(1e-6));
        assertThat(claimedAtFlow(fieldless().source("S", "cold", "warm", medium).build(), 2))
                .isCloseTo(kg + 0.1 * 0.01 * heatKw / 1.25, within(1e-6));
    }

    @Test
    void aSourceKeepsItsLimitAndBurnsItsGas() {
        MediumExchanger boiler = new MediumExchanger(Series.of(70), 50, Series.of(40), Series.of(0), 0, 1.1);

        Cases.assertClaims(
                fieldless().source("S", "cold", "warm", boiler).gasKgCo2PerKwh(0.9),
                40 * 1.1 * 0.9 + 50 * Cases.PUMP_KG + 50);
    }

    @Test
    void everyRandomDistrictHasAnAnswerThatSaves() {
        for (int seed = 0; seed < 9; seed++) {
            RelaxedEstimate plan = Relaxation.solve(
                            RandomDistricts.of(seed, 48).build(), Objective.CO2, 2, 1, Cases.ample())
                    .orElseThrow()
                    .estimate();

            assertThat(plan.claimed()).as("seed %d", seed).isLessThan(plan.baseline());
        }
    }

    private static NetworkBuilder fieldless() {
        return new NetworkBuilder(1)
                .cluster("C", "warm", "cold", plant -> plant.heatPump(50, 0).demandKw(Service.HEAT, 100));
    }

    private static double claimedAtFlow(Network network, double flowKgPerS) {
        return new DayModels(network, Objective.CO2, TypicalDays.of(network, Objective.CO2, 1, 0), TimeMethod.M1)
                .atFlows(new double[][] {{flowKgPerS}, {flowKgPerS}}, Cases.ample())
                .solve(30)
                .orElseThrow()
                .claimed();
    }
}
