package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Direction;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.network.Topology;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * A district's topology as arrays. Flows are whole numbers of a small step, so they balance exactly, an idle edge is
 * exactly idle, and no flow is a trickle.
 */
public final class FlowGraph {
    static final int UNITS_PER_CLUSTER = Service.HEATING_AND_COOLING.size();

    /** Keeps sums of flows within an int. */
    private static final double MOST_STEPS = 1e8;

    final int clusters;
    final int stations;
    final int junctions;
    final Edge[] edges;
    final int[] from;
    final int[] to;
    final int[] minSteps;
    final int[] maxSteps;
    final int[][] cycleEdges;
    final int[][] cycleSigns;
    final int[][] edgesAt;
    final double stepKgPerS;
    final double stepKwPerK;
    private final Network network;

    /** A grid whose edges flow as their own {@code direction} allows. */
    public FlowGraph(Network network, double stepKgPerS) {
        this.network = network;
        this.stepKgPerS = stepKgPerS;
        stepKwPerK = stepKgPerS * network.fluid().specificHeatKjPerKgK();
        clusters = network.clusters().size();
        stations = clusters + network.fields().size();
        edges = network.edges().toArray(Edge[]::new);
        List<String> names = network.junctions();
        junctions = names.size();
        from = Arrays.stream(edges)
                .mapToInt(edge -> names.indexOf(edge.link().from()))
                .toArray();
        to = Arrays.stream(edges)
                .mapToInt(edge -> names.indexOf(edge.link().to()))
                .toArray();
        edgesAt = IntStream.range(0, junctions)
                .mapToObj(j -> IntStream.range(0, edges.length)
                        .filter(e -> from[e] == j || to[e] == j)
                        .toArray())
                .toArray(int[][]::new);
        List<Topology.Cycle> cycles = new Topology(network).cycleBasis();
        cycleEdges = cycles.stream().map(cycle -> toArray(cycle.edges())).toArray(int[][]::new);
        cycleSigns = cycles.stream().map(cycle -> toArray(cycle.signs())).toArray(int[][]::new);
        minSteps = new int[edges.length];
        maxSteps = new int[edges.length];
        Arrays.stream(cycleEdges).flatMapToInt(Arrays::stream).forEach(this::open);
    }

    private FlowGraph(FlowGraph free, int[] headings) {
        network = free.network;
        stepKgPerS = free.stepKgPerS;
        stepKwPerK = free.stepKwPerK;
        clusters = free.clusters;
        stations = free.stations;
        junctions = free.junctions;
        edges = free.edges;
        from = free.from;
        to = free.to;
        edgesAt = free.edgesAt;
        cycleEdges = free.cycleEdges;
        cycleSigns = free.cycleSigns;
        minSteps = free.minSteps.clone();
        maxSteps = free.maxSteps.clone();
        for (int edge = 0; edge < edges.length; edge++) {
            if (free.canTurn(edge)) {
                (headings[edge] > 0 ? minSteps : maxSteps)[edge] = 0;
            }
        }
    }

    /** This grid with each edge that could turn held to its heading, 1 or -1. */
    public FlowGraph pinned(int[] headings) {
        return new FlowGraph(this, headings);
    }

    /** The index of what serves a cluster's demand from the fluid. */
    public static int unit(int cluster, Service service) {
        return cluster * UNITS_PER_CLUSTER + service.position();
    }

    public Network network() {
        return network;
    }

    public int units() {
        return clusters * UNITS_PER_CLUSTER;
    }

    public int stations() {
        return stations;
    }

    public double stepKgPerS() {
        return stepKgPerS;
    }

    /** Whether the edge lies on a cycle and has room for a step of flow. */
    public boolean canFlow(int edge) {
        return minSteps[edge] < maxSteps[edge];
    }

    /** For each station, 1 or -1: the way that it flows in a pattern or, if it rests there, a way that it may. */
    public int[] headingsOf(Pattern pattern) {
        return IntStream.range(0, stations)
                .map(edge -> minSteps[edge] < 0 && (pattern.steps[edge] < 0 || maxSteps[edge] == 0) ? -1 : 1)
                .toArray();
    }

    /** Whether the edge may flow either way. */
    public boolean canTurn(int edge) {
        return minSteps[edge] < 0 && maxSteps[edge] > 0;
    }

    /** Whether two edges meet at a junction. An edge meets itself. */
    public boolean touch(int edge, int other) {
        return from[edge] == from[other] || from[edge] == to[other] || to[edge] == from[other] || to[edge] == to[other];
    }

    /** Adds a flow round a basic cycle. */
    void push(int[] steps, int cycle, int change) {
        for (int k = 0; k < cycleEdges[cycle].length; k++) {
            steps[cycleEdges[cycle][k]] += cycleSigns[cycle][k] * change;
        }
    }

    Cluster cluster(int edge) {
        return (Cluster) edges[edge];
    }

    /** The unit whose network chiller is the cluster's heat pump run backwards, or -1. */
    int reversedUnit(int cluster) {
        for (Service service : Service.COOLING) {
            if (NetworkChiller.reverses(cluster(cluster), service)) {
                return unit(cluster, service);
            }
        }
        return -1;
    }

    Field field(int edge) {
        return (Field) edges[edge];
    }

    boolean allows(int[] steps) {
        for (int edge = 0; edge < steps.length; edge++) {
            if (steps[edge] < minSteps[edge] || steps[edge] > maxSteps[edge]) {
                return false;
            }
        }
        return true;
    }

    int mostSteps(int edge) {
        return Math.max(maxSteps[edge], -minSteps[edge]);
    }

    int upstream(int edge, int heading) {
        return heading >= 0 ? from[edge] : to[edge];
    }

    int downstream(int edge, int heading) {
        return heading >= 0 ? to[edge] : from[edge];
    }

    int across(int edge, int junction) {
        return from[edge] + to[edge] - junction;
    }

    private void open(int edge) {
        Link link = edges[edge].link();
        int steps = (int) Math.min(MOST_STEPS, Math.floor(link.maxFlowKgPerS() / stepKgPerS + 1e-9));
        minSteps[edge] = link.direction() == Direction.FORWARD ? 0 : -steps;
        maxSteps[edge] = link.direction() == Direction.REVERSE ? 0 : steps;
    }

    private static int[] toArray(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }
}
