package org.anergy.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionTest {
    @ParameterizedTest
    @CsvSource({"1,1", "1,9", "7,1", "5,8", "64,64", "100,7", "1000,33"})
    void aPastTakenInPiecesGivesThePlainSums(int past, int hours) {
        Random random = new Random(past);
        double[] loads = random.doubles(past, -50, 100).toArray();
        double[] response = random.doubles(past + hours - 1, 0, 1e-3).toArray();

        assertThat(Convolution.whereWhole(loads, response))
                .containsExactly(
                        Arrays.copyOfRange(MathArrays.convolve(loads, response), past - 1, past - 1 + hours),
                        within(1e-10));
    }
}
