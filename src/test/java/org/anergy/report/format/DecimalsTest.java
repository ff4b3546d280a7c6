package org.anergy.report.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    private static String written(double value, int decimals) {
        StringBuilder text = new StringBuilder();
        Decimals.append(text, value, decimals);
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 6, 0",
        "-0.0, 6, 0",
        "-1e-9, 6, 0",
        "1200, 6, 1200",
        "-0.05, 6, -0.05",
        "0.9999999, 6, 1",
        "1.0000051, 6, 1.000005",
        "1e-8, 8, 0.00000001",
        "8760, 0, 8760",
        "-1e15, 8, -1000000000000000",
        "NaN, 6, ''"
    })
    void writesPlainNumbers(double value, int decimals, String expected) {
        assertThat(written(value, decimals)).isEqualTo(expected);
    }

    @Test
    void staysWithinHalfOfTheLastDecimal() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-7, 7));

            assertThat(new BigDecimal(written(value, 6)).doubleValue()).isCloseTo(value, within(0.501e-6));
        }
    }
}
