package org.anergy.planning.hour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.planning.controls.ControlGraph;

/**
 * The moves round a ring whose pipes follow one control, though they have valves. A good pattern often leaves one of
 * them idle, which keeps fluid of two temperatures apart, and no gradient leads from one idle pipe to another.
 */
final class RingMoves {
    private final ControlGraph grid;
    private final FlowSharing sharing;
    private final List<Ring> rings = new ArrayList<>();
    /** A control, and by how much each pipe with a valve changes with it. */
    private static final class Ring {
        final int control;
        final int[] pipes;
        final double[] changes;

        Ring(int control, int[] pipes, double[] changes) {
            this.control = control;
            this.pipes = pipes;
            this.changes = changes;
        }
    }

    RingMoves(ControlGraph grid, FlowSharing sharing) {
        this.grid = grid;
        this.sharing = sharing;
        for (int control = grid.stations; control < grid.groups.length; control++) {
            if (grid.from[control] == grid.to[control] && grid.canTurn(control)) {
                double[] changes = new double[grid.whole.edges.length];
                changes[grid.groups[control].edges()[0]] = 1;
                sharing.following().complete(changes);
                int[] pipes = IntStream.range(grid.whole.stations, changes.length)
                        .filter(edge -> Math.abs(changes[edge]) == 1
                                && !grid.whole.edges[edge].link().passive())
                        .toArray();
                if (pipes.length > 1) {
                    rings.add(new Ring(control, pipes, changes));
                }
            }
        }
    }
    /**
     * Sets each ring's flow so that one of its pipes is idle after another move: mostly the one that leaves the least
     * flow in all, or else any. Some rings are left as they are.
     */
    Pattern withIdlePipes(Pattern pattern, SplittableRandom random) {
        double[] flows = new double[rings.isEmpty() ? 0 : grid.whole.edges.length];
        if (rings.isEmpty() || !sharing.spread(pattern, flows)) {
            return pattern;
        }
        int[] steps = pattern.steps.clone();
        for (Ring ring : rings) {
            double[] along = Arrays.stream(ring.pipes)
                    .mapToDouble(pipe -> flows[pipe] * ring.changes[pipe])
                    .sorted()
                    .toArray();
            double less = switch (random.nextInt(4)) {
                case 0 -> 0;
                case 1 -> along[random.nextInt(along.length)];
                default -> along[(along.length - random.nextInt(2)) / 2];
            };
            steps[ring.control] = (int) Math.max(
                    grid.minSteps[ring.control],
                    Math.min(grid.maxSteps[ring.control], steps[ring.control] - Math.rint(less)));
        }
        return pattern.withSteps(grid, steps);
    }
}
