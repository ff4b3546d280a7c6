package org.anergy.planning.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrictionTest {
    private static final Fluid WATER = new Fluid(4, 1000, 0.001, 2, 30);

    private static Friction of(PressureDrop drop) {
        return Friction.of(List.of(new Branch(new Link("pipe", "a", "b", 1, Direction.EITHER, drop))), WATER)[0];
    }

    static Stream<PressureDrop> drops() {
        return Stream.of(
                new PressureDrop.Pipe(100, 0.026, 1.5e-6),
                new PressureDrop.Pipe(35, 0.1, 1e-4),
                new PressureDrop.Pipe(2000, 0.5, 1e-3),
                new PressureDrop.Quadratic(70, 3),
                new PressureDrop.Parallel(
                        40, new PressureDrop.Pipe(300, 0.026, 1.5e-6), new PressureDrop.Quadratic(20, 10)));
    }

    @ParameterizedTest
    @MethodSource("drops")
    void theTableIsWithinATenthOfAPercentOfTheFormula(PressureDrop drop) {
        Friction friction = of(drop);

        for (double flow = 1e-3; flow < 1e3; flow *= 1.003) {
            assertThat(flow * friction.resistance(flow))
                    .as("%s kg/s", flow)
                    .isCloseTo(drop.kpa(flow, WATER), withinPercentage(0.1));
        }
    }

    @Test
    void aPipeAtRestHasItsLaminarResistance() {
        // Hagen-Poiseuille: 128 * viscosity * length / (pi * density * diameter^4), in Pa for each kg/s.
        double kpaPerKgPerS = 128 * 0.001 * 100 / (Math.PI * 1000 * 1e-4) / 1000;
        Friction friction = of(new PressureDrop.Pipe(100, 0.1, 1e-4));

        assertThat(friction.resistance(0)).isCloseTo(kpaPerKgPerS, withinPercentage(0.1));
        assertThat(friction.slope(0)).isCloseTo(kpaPerKgPerS, withinPercentage(0.1));
    }

    @Test
    void theSlopeOfAQuadraticLawIsTwiceItsResistance() {
        // The drop is 5 m^2, whose slope at 3 kg/s is 30.
        assertThat(of(new PressureDrop.Quadratic(20, 2)).slope(3)).isCloseTo(30, withinPercentage(1));
    }
}
