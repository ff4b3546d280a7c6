package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.anergy.network.GroundRule;
import org.anergy.network.Service;
import org.anergy.planning.days.TimeMethod;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class GroundConstraintsTest {

    private static NetworkBuilder heating(GroundRule rule) {
        return Cases.loop(24, Service.HEAT, 200).groundRule(rule);
    }

    private static void assertGround(NetworkBuilder builder, double extractionKw) {
        assertThat(Cases.extractionKw(builder.build(), new Resolution(1, true, 1, 1, TimeMethod.M1)))
                .isCloseTo(extractionKw, within(1e-3));
    }

    @Test
    void ampleGroundGivesAllThatIsWanted() {
        assertGround(heating(new GroundRule.None()), 160);
    }

    @Test
    void aWallAtItsLimitCapsTheHeat() {
        assertGround(heating(new GroundRule.None()).field("F", field -> field.steadyResponseKPerKw(0.1)), 60);
    }

    @Test
    void aBalancedYearTakesOnlyItsTolerance() {
        assertGround(heating(new GroundRule.Balanced(1.2)), 50);
    }

    @Test
    void theWallEndsWithinItsTolerance() {
        assertGround(
                heating(new GroundRule.EndTemperature(2)).field("F", field -> field.steadyResponseKPerKw(0.1)), 20);
    }

    @Test
    void aSteadyLoadTakesTheWallToItsLimitInTheLastYear() {
        NetworkBuilder network = TestNetworks.singleLoop(8760)
                .cluster("C", cluster -> cluster.demandKw(Service.HEAT, 250))
                .groundRule(new GroundRule.LongTerm(25));
        assertGround(network, 6 / network.build().fields().get(0).stepResponseKPerKw(25 * 8760));
    }

    @Test
    void summersHeatIsCarriedToWinter() {
        NetworkBuilder network = TestNetworks.singleLoop(48)
                .cluster(
                        "C",
                        cluster -> cluster.demandKw(Service.HEAT, twoDays(200, 0))
                                .demandKw(Service.HIGH_COOLING, twoDays(0, 40)))
                .groundRule(new GroundRule.Balanced(0));
        Cases.assertClaims(network, (50 * Cases.PUMP_KG + 150 * Cases.BOILER_KG) / 2);
    }

    private static double[] twoDays(double first, double second) {
        return IntStream.range(0, 48)
                .mapToDouble(hour -> hour < 24 ? first : second)
                .toArray();
    }
}
