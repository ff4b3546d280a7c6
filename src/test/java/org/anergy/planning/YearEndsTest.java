package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.anergy.network.Backup;
import org.anergy.network.GroundRule;
import org.anergy.network.Service;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tank with no boiler, in the year's first and last hours. */
class YearEndsTest {
    private static NetworkBuilder withTank(int hours, double minLoad, Tank tank, double... demandKw) {
        return Plans.heated(hours, demandKw)
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(20, minLoad)
                                .backup(Service.HEAT, new Backup(0.9, 0))
                                .tank(tank));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.02, 0", "0.02, 1", "0.005, 5"})
    void aPeakThatTheFlowCannotFeedIsMetFromTheTank(double lossPerHour, int peakHour) {
        double[] demandKw = {10, 10, 10, 10, 10, 10};
        demandKw[peakHour] = 130;
        NetworkBuilder network = withTank(6, 0, new Tank(200, 200, lossPerHour, 0, 1, 1, 35, 55, 2), demandKw)
                .edge("C", edge -> edge.maxFlowKgPerS(1));

        assertThat(Plans.figures(network).unmetKwh()).isCloseTo(0, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theLastHoursAreMetThoughTheHeatPumpHasAMinimumLoad(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tank tank = new Tank(300, 300, random.nextDouble(0.01), 0, 0.95, 0.95, 35, 55, 2);
        NetworkBuilder network = withTank(
                        48,
                        random.nextDouble(0.1, 0.4),
                        tank,
                        random.doubles(48, 2, random.nextDouble(10, 90)).toArray())
                .electricityKgCo2PerKwh(random.doubles(48, 0.02, 0.2).toArray());

        assertThat(Plans.figures(network).unmetKwh()).isCloseTo(0, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.05, 0.08})
    void aLossyTankWastesNoneOfTheGroundsAllowance(double toleranceMwh) {
        NetworkBuilder network = withTank(3, 0, new Tank(200, 200, 0.02, 0, 1, 1, 35, 55, 2), 120, 10, 10)
                .groundRule(new GroundRule.Balanced(toleranceMwh));

        // At a COP of 5, the ground gives four fifths of the heat.
        assertThat(Plans.figures(network).unmetKwh()).isCloseTo(140 - 1000 * toleranceMwh / 0.8, within(0.5));
    }

    /** The demand is what a random run of the heat pump and the tank leaves, so a plan exists that meets it. */
    @ParameterizedTest
    @CsvSource({"1, 4", "2, 4", "3, 24", "4, 24", "5, 240", "6, 240"})
    void noDemandIsUnmetWhereAPlanExistsThatMeetsIt(long seed, int hours) {
        SplittableRandom random = new SplittableRandom(seed);
        double minLoad = random.nextDouble(0.05, 0.6);
        Tank tank = new Tank(200, 200, random.nextDouble(0.02), 0, 0.95, 0.95, 35, 55, 2);
        double[] levelsKwh = random.doubles(hours, 60, 130).toArray();
        double[] demandKw = new double[hours];
        double heatKwh = 0;
        for (int hour = 0; hour < hours; hour++) {
            double storedKwh = levelsKwh[hour] - (1 - tank.lossPerHour()) * levelsKwh[(hour + hours - 1) % hours];
            double intakeKw = storedKwh > 0 ? storedKwh / 0.95 : storedKwh * 0.95;
            double heatKw = intakeKw < 0 && random.nextBoolean()
                    ? 0
                    : Math.min(100, random.nextDouble(Math.max(100 * minLoad, intakeKw), 120));
            demandKw[hour] = heatKw - intakeKw;
            heatKwh += heatKw;
        }
        NetworkBuilder network = withTank(hours, minLoad, tank, demandKw)
                .field("F", field -> field.activeLengthM(20_000))
                .groundRule(new GroundRule.Balanced(1.002 * 0.8 * heatKwh / 1000));

        assertThat(Plans.figures(network).unmetKwh()).isCloseTo(0, within(1e-3));
    }
}
