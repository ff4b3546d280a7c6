package org.anergy.planning.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.physics.GFunction;
import org.anergy.planning.ground.Lifespan;
import org.anergy.simulation.WallTemperatures;
import org.anergy.testing.TestNetworks;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

final class WallWorthTest {
    private static final int HOURS = 40;

    /** The worst loads are those of the least eigenvalue, which random ones would miss. */
    @Test
    void theProvenCurvatureLeavesAConvexRest() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            Network network = TestNetworks.singleLoop(HOURS)
                    .field(
                            "F",
                            field -> field.gFunction(new GFunction(
                                    new double[] {1, 3, 9, 1e6},
                                    random.doubles(4, 0.1, 9).sorted().toArray())))
                    .build();
            HourlyTerms terms = new HourlyTerms(network, Objective.CO2);
            double swing = trial;
            Arrays.setAll(terms.slope, hour -> 1 + swing * random.nextDouble());
            FieldRange range = new FieldRange(network.fields().get(0), network, new Lifespan(1, 1));

            double[] proven = wall(range, network, terms).provenKPerKw();

            RealMatrix rest = new Array2DRowRealMatrix(HOURS, HOURS);
            for (int hour = 0; hour < HOURS; hour++) {
                for (int earlier = 0; earlier <= hour; earlier++) {
                    rest.setEntry(hour, earlier, terms.slope[hour] * range.response.at(hour - earlier));
                }
                rest.addToEntry(hour, hour, -terms.slope[hour] * proven[hour]);
            }
            double[] eigenvalues = new EigenDecomposition(rest.add(rest.transpose())).getRealEigenvalues();
            assertThat(StatUtils.min(eigenvalues)).as("trial %d", trial).isGreaterThan(-1e-12);
        }
    }

    @Test
    void theHoursSumTouchesTheWorthAtTheGuessAndLiesBelowItElsewhere() {
        SplittableRandom random = new SplittableRandom(2);
        Network network = TestNetworks.singleLoop(HOURS).build();
        HourlyTerms terms = new HourlyTerms(network, Objective.CO2);
        Arrays.setAll(terms.slope, hour -> random.nextDouble(1, 3));
        FieldRange range = new FieldRange(network.fields().get(0), network, new Lifespan(1, 1));
        WallWorth wall = wall(range, network, terms);
        double[] guessKw = random.doubles(HOURS, -100, 100).toArray();
        Conductor hours = wall.conductor(guessKw, wall.provenKPerKw());

        ToDoubleFunction<double[]> excess = kw -> {
            double[] wallsC = WallTemperatures.inYear(range.field, kw, 1);
            return hours.constant
                    + IntStream.range(0, HOURS)
                            .mapToDouble(hour -> kw[hour]
                                    * (hours.givingCost[hour]
                                            + hours.curvature[hour] * kw[hour]
                                            + terms.slope[hour] * wallsC[hour]))
                            .sum();
        };

        assertThat(excess.applyAsDouble(guessKw)).isCloseTo(0, within(1e-6));
        for (int trial = 0; trial < 50; trial++) {
            assertThat(excess.applyAsDouble(MathArrays.ebeAdd(
                            guessKw, random.doubles(HOURS, -1, 1).toArray())))
                    .isNegative();
        }
    }

    private static WallWorth wall(FieldRange range, Network network, HourlyTerms terms) {
        return new WallWorth(FieldPrices.none(GroundLimits.of(range, network)), terms);
    }
}
