package org.anergy.planning.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JunctionSystemTest {
    private static final int JUNCTIONS = 30;

    /** Random graphs have loops, parallel edges and lone junctions. Each system is used again with more sides. */
    @ParameterizedTest
    @ValueSource(ints = {10, 30, 90})
    void agreesWithADenseSolve(int edges) {
        SplittableRandom random = new SplittableRandom(edges);
        int[] from = random.ints(edges, 0, JUNCTIONS).toArray();
        int[] to = random.ints(edges, 0, JUNCTIONS).toArray();
        Elimination pattern = new Elimination(JUNCTIONS, from, to);
        JunctionSystem system = new JunctionSystem(pattern);
        for (int width : new int[] {2, 1, 5}) {
            system.clear(width);
            RealMatrix dense = MatrixUtils.createRealMatrix(JUNCTIONS, JUNCTIONS);
            RealMatrix sides = MatrixUtils.createRealMatrix(JUNCTIONS, width);
            for (int edge = 0; edge < edges; edge++) {
                double rate = random.nextDouble(0.1, 10);
                system.add(pattern.entry(to[edge], to[edge]), rate);
                system.add(pattern.entry(to[edge], from[edge]), -rate);
                dense.addToEntry(to[edge], to[edge], rate);
                dense.addToEntry(to[edge], from[edge], -rate);
            }
            for (int junction = 0; junction < JUNCTIONS; junction++) {
                system.add(pattern.entry(junction, junction), 0.1);
                dense.addToEntry(junction, junction, 0.1);
                sides.setRow(junction, random.doubles(width, -1, 1).toArray());
                System.arraycopy(sides.getRow(junction), 0, system.at(junction), 0, width);
            }

            system.solve();

            RealMatrix expected = new LUDecomposition(dense).getSolver().solve(sides);
            for (int junction = 0; junction < JUNCTIONS; junction++) {
                assertThat(Arrays.copyOf(system.at(junction), width))
                        .containsExactly(expected.getRow(junction), within(1e-9));
            }
        }
    }

    @Test
    void aJunctionWithoutAnEquationIsLeftAsItIs() {
        Elimination pattern = new Elimination(3, new int[] {0, 1}, new int[] {1, 2});
        JunctionSystem system = new JunctionSystem(pattern);
        system.clear(1);
        system.at(0)[0] = 7;
        // 2 x1 - x2 = 1 and 4 x2 = 12.
        system.add(pattern.entry(1, 1), 2);
        system.add(pattern.entry(1, 2), -1);
        system.at(1)[0] = 1;
        system.add(pattern.entry(2, 2), 4);
        system.at(2)[0] = 12;

        system.solve();

        assertThat(IntStream.range(0, 3)
                        .mapToDouble(junction -> system.at(junction)[0])
                        .toArray())
                .containsExactly(7, 2, 3);
    }
}
