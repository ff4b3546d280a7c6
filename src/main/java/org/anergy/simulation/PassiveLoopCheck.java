package org.anergy.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Round every loop of passive edges the signed pressure drops sum to zero. What is left of the sum is judged as the
 * flow that would have to be added round the loop, which may be 0.5% of the loop's largest flow.
 */
final class PassiveLoopCheck {
    private static final double FLOW_SHARE = 0.005;

    /** The hours whose pressure drops are held at a time. */
    private static final int BLOCK = 64;

    /** An edge, with 1 if it points the way in which it is walked and -1 if not. */
    private record Step(int edge, int sense) {}

    /** A junction in a tree of shortest ways, with its step towards the root. */
    private record Way(@Nullable Way parent, Step step, int depth) {}

    private final Fluid fluid;
    private final List<Link> links;
    private final double[][] flowsKgPerS;
    private final List<List<Step>> loops;
    private final int[] onLoops;

    private PassiveLoopCheck(List<Edge> passive, Fluid fluid, Schedule schedule) {
        this.fluid = fluid;
        links = passive.stream().map(Edge::link).toList();
        flowsKgPerS = passive.stream().map(schedule::flowKgPerS).toArray(double[][]::new);
        loops = loops(links);
        onLoops = loops.stream()
                .flatMap(List::stream)
                .mapToInt(Step::edge)
                .distinct()
                .toArray();
    }

    static void check(Network network, Schedule schedule, ViolationLog findings, boolean parallel) {
        PassiveLoopCheck check = new PassiveLoopCheck(
                network.edges().stream().filter(edge -> edge.link().passive()).toList(), network.fluid(), schedule);
        int hours = findings.hours();
        double[][] excess = new double[check.loops.size()][hours];
        IntStream blocks = IntStream.range(0, check.loops.isEmpty() ? 0 : (hours + BLOCK - 1) / BLOCK);
        (parallel ? blocks.parallel() : blocks)
                .forEach(block -> check.fill(block * BLOCK, Math.min(hours, (block + 1) * BLOCK), excess));
        for (int loop = 0; loop < excess.length; loop++) {
            double[] kgPerS = excess[loop];
            findings.inspect(check.links.get(check.loops.get(loop).get(0).edge).id())
                    .hourly(ViolationKind.PRESSURE_BALANCE, hour -> kgPerS[hour]);
        }
    }

    /**
     * A drop rises at least in proportion to the flow, so drop over flow never exceeds its slope. That passes a sound
     * loop without a second look at the friction.
     */
    private void fill(int first, int end, double[][] excess) {
        int count = end - first;
        double[][] dropsKpa = new double[links.size()][];
        for (int edge : onLoops) {
            dropsKpa[edge] = new double[count];
            Arrays.setAll(dropsKpa[edge], at -> dropKpa(edge, Math.abs(flowsKgPerS[edge][first + at])));
        }
        for (int loop = 0; loop < loops.size(); loop++) {
            double[] leftKpa = new double[count];
            double[] leastSlope = new double[count];
            double[] mostKgPerS = new double[count];
            for (Step step : loops.get(loop)) {
                for (int at = 0; at < count; at++) {
                    double flow = flowsKgPerS[step.edge][first + at];
                    if (flow != 0) {
                        double perFlow = dropsKpa[step.edge][at] / Math.abs(flow);
                        leftKpa[at] += step.sense * flow * perFlow;
                        leastSlope[at] += perFlow;
                        mostKgPerS[at] = Math.max(mostKgPerS[at], Math.abs(flow));
                    }
                }
            }
            for (int at = 0; at < count; at++) {
                double roomKgPerS = FLOW_SHARE * mostKgPerS[at];
                if (!(Math.abs(leftKpa[at]) <= roomKgPerS * leastSlope[at])) {
                    excess[loop][first + at] = Math.abs(leftKpa[at]) / slope(loops.get(loop), first + at) - roomKgPerS;
                }
            }
        }
    }

    /** In kPa for each kg/s that is added round the loop. */
    private double slope(List<Step> loop, int hour) {
        double stepKgPerS = Tolerance.FLOW.amount();
        double riseKpa = 0;
        for (Step step : loop) {
            double flow = Math.abs(flowsKgPerS[step.edge][hour]);
            riseKpa += dropKpa(step.edge, flow + stepKgPerS) - dropKpa(step.edge, flow);
        }
        return riseKpa / stepKgPerS;
    }

    private double dropKpa(int edge, double flowKgPerS) {
        return links.get(edge).pressureDrop().kpa(flowKgPerS, fluid);
    }

    /** A basis of the loops: one for each edge outside a breadth-first forest, which is the loop's first step. */
    private static List<List<Step>> loops(List<Link> links) {
        Map<String, List<Step>> arriving = new LinkedHashMap<>();
        for (int edge = 0; edge < links.size(); edge++) {
            arriving.computeIfAbsent(links.get(edge).from(), id -> new ArrayList<>())
                    .add(new Step(edge, -1));
            arriving.computeIfAbsent(links.get(edge).to(), id -> new ArrayList<>())
                    .add(new Step(edge, 1));
        }
        Map<String, Way> ways = new HashMap<>();
        boolean[] inTree = new boolean[links.size()];
        for (String root : arriving.keySet()) {
            Deque<String> queue = new ArrayDeque<>();
            if (ways.putIfAbsent(root, new Way(null, new Step(-1, 0), 0)) == null) {
                queue.add(root);
            }
            while (!queue.isEmpty()) {
                String junction = queue.remove();
                Way here = Objects.requireNonNull(ways.get(junction));
                for (Step step : Objects.requireNonNull(arriving.get(junction))) {
                    String other = step.sense > 0
                            ? links.get(step.edge).from()
                            : links.get(step.edge).to();
                    if (ways.putIfAbsent(other, new Way(here, step, here.depth + 1)) == null) {
                        inTree[step.edge] = true;
                        queue.add(other);
                    }
                }
            }
        }
        return IntStream.range(0, links.size())
                .filter(edge -> !inTree[edge])
                .mapToObj(edge -> close(
                        edge,
                        Objects.requireNonNull(ways.get(links.get(edge).to())),
                        Objects.requireNonNull(ways.get(links.get(edge).from()))))
                .toList();
    }

    /** Climbs from both ends of an edge until the two ways meet. */
    private static List<Step> close(int edge, Way end, Way start) {
        List<Step> loop = new ArrayList<>(List.of(new Step(edge, 1)));
        Way out = end;
        Way back = start;
        while (out.depth != back.depth || !out.step.equals(back.step)) {
            if (out.depth >= back.depth) {
                loop.add(out.step);
                out = Objects.requireNonNull(out.parent);
            } else {
                loop.add(new Step(back.step.edge, -back.step.sense));
                back = Objects.requireNonNull(back.parent);
            }
        }
        return loop;
    }
}
