package org.anergy.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.anergy.network.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DemandProfileTest {
    @Test
    void withoutInertiaOrPatternItIsDegreeHoursOverABase() {
        DemandProfile profile = new DemandProfile(Series.of(5, 10, 15, 20), null, UsePattern.CONSTANT, 0);

        assertThat(profile.heatingKw(100, 15, 0.4).toArray()).containsExactly(50, 30, 10, 10);
        assertThat(profile.coolingKw(80, 12.5, 0).toArray()).containsExactly(0, 0, 20, 60);
    }

    @Test
    void halfOfAColdSpellArrivesWithTheLag() {
        double[] airC = new double[1000];
        Arrays.fill(airC, 500, 1000, -10);
        Series kw = new DemandProfile(Series.of(airC), null, UsePattern.CONSTANT, 20).heatingKw(1e6, 0, 0);

        assertThat(kw.at(519) / kw.at(999)).isCloseTo(1 - 0.5 / Math.E, within(1e-5));
        assertThat(kw.at(19) / kw.at(999)).isCloseTo(0.5 / Math.E, within(1e-5));
    }

    @Test
    void anOfficeRestsAtNightAndAtTheWeekend() {
        Series kw = new DemandProfile(Series.constant(168, 0), null, UsePattern.OFFICE, 24).heatingKw(1e6, 15, 0);

        assertThat(kw.at(6) / kw.at(7)).isCloseTo(0.75, within(1e-5));
        assertThat(kw.at(5 * 24 + 12) / kw.at(4 * 24 + 12)).isCloseTo(0.75, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void keepsTheTotalToTheWattHour(UsePattern use) {
        Series airC = Series.of(new Random(1).doubles(8760, -10, 30).toArray());
        double[] kw = new DemandProfile(airC, null, use, 24)
                .heatingKw(1234.567, 15, 0.15)
                .toArray();

        assertThat(Arrays.stream(kw)
                        .mapToLong(value -> Math.round(1000 * value))
                        .sum())
                .isEqualTo(1_234_567);
        assertThat(Arrays.stream(kw).min().orElseThrow()).isNotNegative();
    }

    @Test
    void refusesWeatherThatNeverCallsForTheDemand() {
        DemandProfile tropics = new DemandProfile(Series.constant(4, 25), null, UsePattern.CONSTANT, 24);

        assertThatThrownBy(() -> tropics.heatingKw(8, 15, 0.5)).hasMessageContaining("--heating-base-share 1");
        assertThat(tropics.heatingKw(8, 15, 1).toArray()).containsOnly(2);
    }
}
