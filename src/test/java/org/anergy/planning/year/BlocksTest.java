package org.anergy.planning.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.anergy.network.GroundRule;
import org.junit.jupiter.api.Test;

class BlocksTest {
    private static final GroundRule NONE = new GroundRule.None();

    @Test
    void aYearHasTwentySixFortnights() {
        Blocks blocks = new Blocks(0, 8760, NONE);

        // 8760 / 26 = 336.9.
        assertThat(IntStream.range(0, blocks.count()).map(blocks::hours))
                .hasSize(26)
                .containsOnly(336, 337);
        assertThat(blocks.cuts()).startsWith(0, 336, 673).endsWith(8760);
        assertThat(IntStream.of(0, 335, 336, 8759).map(blocks::of)).containsExactly(0, 0, 1, 25);
    }

    @Test
    void theEndTemperatureRuleCutsTheLastHoursFinely() {
        GroundRule rule = new GroundRule.EndTemperature(1);

        assertThat(new Blocks(0, 674, rule).cuts()).containsExactly(0, 337, 554, 638, 666, 673, 674);
        assertThat(new Blocks(0, 24, rule).cuts()).containsExactly(0, 16, 23, 24);
    }

    @Test
    void hoursThatHavePassedAreInNoBlock() {
        Blocks blocks = new Blocks(400, 1000, NONE);
        double[] hourly = IntStream.range(0, 1000).asDoubleStream().toArray();

        assertThat(blocks.cuts()).containsExactly(400, 700, 1000);
        assertThat(blocks.cutsOfWholeYear()).containsExactly(0, 337, 400, 700, 1000);
        // (400 + 699) / 2 and (700 + 999) / 2.
        assertThat(blocks.means(hourly)).containsExactly(new double[] {549.5, 849.5}, within(1e-9));
        assertThat(blocks.sums(hourly)).containsExactly(300 * 549.5, 300 * 849.5);
    }
}
