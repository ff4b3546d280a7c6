package org.anergy.planning.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Branch;
import org.anergy.network.Direction;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.anergy.testing.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FollowingFlowsTest {
    private static final double STEP_KG_PER_S = 0.01;

    private static Branch pump(String from, String to) {
        return new Branch(new Link("pump " + from + to, from, to, 20, Direction.EITHER, PressureDrop.NONE));
    }

    private static Branch pipe(String from, String to, PressureDrop drop) {
        return new Branch(new Link(from + to + drop, from, to, 20, Direction.EITHER, drop, true));
    }

    /** Loses {@code k m^2} at the flow {@code m}. */
    private static Branch pipe(String from, String to, double k) {
        return pipe(from, to, new PressureDrop.Quadratic(k, 1));
    }

    private static FollowingFlows following(List<Branch> edges) {
        boolean[] follows = new boolean[edges.size()];
        for (int edge = 0; edge < follows.length; edge++) {
            follows[edge] = edges.get(edge).link().passive();
        }
        return new FollowingFlows(new FollowingEdges(
                new EdgeGraph(new NetworkBuilder(1).build().withEdges(edges), STEP_KG_PER_S), follows));
    }

    /** In steps, from those of the pumps, which come first. */
    private static double[] flows(List<Branch> edges, double... pumped) {
        double[] flows = Arrays.copyOf(pumped, edges.size());
        assertThat(following(edges).complete(flows)).isTrue();
        return flows;
    }

    @Test
    void aTreeCarriesWhatIsPumpedBeyondEachPipe() {
        List<Branch> tree =
                List.of(pump("b", "a"), pump("c", "a"), pipe("a", "b", 1), pipe("c", "b", 1), pipe("b", "d", 1));

        assertThat(flows(tree, 30, 12)).containsExactly(30, 12, 42, -12, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1100, -110, 0})
    void parallelPipesLoseTheSamePressure(double pumped) {
        double[] flows =
                flows(List.of(pump("b", "a"), pipe("a", "b", 1), pipe("a", "b", 4), pipe("b", "a", 9)), pumped);

        // 1 * 6^2 = 4 * 3^2 = 9 * 2^2, and 6 + 3 + 2 = 11.
        assertThat(flows)
                .containsExactly(
                        new double[] {pumped, pumped * 6 / 11, pumped * 3 / 11, -pumped * 2 / 11}, within(0.05));
        assertThat(flows[1] + flows[2] - flows[3]).isEqualTo(pumped);
    }

    @Test
    void laminarPipesShareInverselyToTheirLengths() {
        // 0.4 kg/s in a bore of 0.3 m have a Reynolds number of 1,700.
        List<Branch> pair = List.of(
                pump("b", "a"),
                pipe("a", "b", new PressureDrop.Pipe(100, 0.3, 0)),
                pipe("a", "b", new PressureDrop.Pipe(300, 0.3, 0)));

        assertThat(flows(pair, 40)).containsExactly(new double[] {40, 30, 10}, within(0.01));
    }

    @Test
    void aBalancedBridgeCarriesNothing() {
        // Both ways lose a third of the pressure before the bridge, and 3 * 2^2 = 12 * 1^2.
        List<Branch> bridge = List.of(
                pump("d", "a"),
                pipe("a", "b", 1),
                pipe("b", "d", 2),
                pipe("a", "c", 4),
                pipe("c", "d", 8),
                pipe("b", "c", 5));

        assertThat(flows(bridge, 300)).containsExactly(new double[] {300, 200, 200, 100, 100, 0}, within(0.05));
    }

    @Test
    void changesAgreeWithFiniteDifferences() {
        List<Branch> mesh = List.of(
                pump("d", "a"),
                pump("e", "a"),
                pipe("a", "b", 1),
                pipe("b", "d", new PressureDrop.Pipe(200, 0.06, 1e-4)),
                pipe("a", "c", new PressureDrop.Pipe(300, 0.05, 1e-4)),
                pipe("d", "c", 2),
                pipe("b", "c", 5),
                pipe("c", "e", 3));
        double[][] changes = new double[mesh.size()][2];
        changes[0][0] = 1;
        changes[1][1] = 1;

        following(mesh).completeChanges(flows(mesh, 600, 300), changes, 2);

        double[][] more = {flows(mesh, 610, 300), flows(mesh, 600, 310)};
        double[][] less = {flows(mesh, 590, 300), flows(mesh, 600, 290)};
        for (int edge = 0; edge < mesh.size(); edge++) {
            for (int pump = 0; pump < 2; pump++) {
                assertThat(changes[edge][pump]).isCloseTo((more[pump][edge] - less[pump][edge]) / 20, within(0.003));
            }
        }
    }
}
